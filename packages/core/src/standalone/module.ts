import type { SchemaSource } from "../api/entry-point.ts";
import type { Evaluator } from "../api/evaluator.ts";
import type { Options, Settings } from "../api/options.ts";
import { toPortable } from "../api/portable.ts";
import { Program } from "../api/program.ts";
import { openSource } from "../api/source.ts";
import { type Code, identifier, join, js } from "../engines/compile/code.ts";
import { Generator } from "../engines/compile/generator.ts";
import { converts } from "../convert/options.ts";
import { Node } from "../link/node.ts";
import { isAtLimit } from "../json/limits.ts";
import { quote } from "../json/text.ts";
import { ANY } from "../json/type-set.ts";
import type { Format } from "../keywords/extensions.ts";
import { Declarations } from "../typescript/declarations.ts";
import { GENERATED } from "../typescript/types-module.ts";
import { ImportingHost, valueLiteral } from "./host.ts";
import { canStoreLinked, storeLinked } from "./store-linked.ts";
import type { Stored } from "./stored.ts";

/** A generated ES module. */
export interface StandaloneModule {
  /** The JavaScript, for a `.js` or `.mjs` file. */
  readonly code: string;
  /** Its types, for the `.d.ts` or `.d.mts` file beside it. */
  readonly declaration: string;
}

const STORED_OPTIONS = [
  "outputFormat",
  "validateFormats",
  "collectAnnotations",
  "shortCircuit",
  "validateContent",
  "stringyNumbers",
  "withDefaults",
  "coerceTypes",
  "removeAdditional",
  "copy",
  "messages",
  "maxDepth",
  "maxErrors",
] as const;

function storableOptions(settings: Settings): Options {
  const { formats, keywords, vocabularies, dialects, contentEncodings, contentMediaTypes } =
    settings;
  const extensions = {
    formats,
    keywords,
    vocabularies,
    dialects,
    contentEncodings,
    contentMediaTypes,
  };
  const functions = Object.values(settings.messages ?? {}).filter(
    (text) => typeof text === "function",
  );
  for (const [name, value] of Object.entries({
    ...extensions,
    messages: functions,
    locale: settings.locale ?? {},
  })) {
    if (Object.keys(value).length === 0) continue;
    throw new TypeError(`a standalone module cannot hold the functions in the option "${name}"`);
  }
  const entries = STORED_OPTIONS.map((name) => [
    name,
    settings[name] === Infinity ? Number.MAX_SAFE_INTEGER : settings[name],
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function store({ entry, nodes }: Program, settings: Settings): Stored {
  for (const { resource } of nodes.map(({ position }) => position)) {
    for (const [name, value] of Object.entries(resource.ownOptions ?? {})) {
      if (value === settings[name as keyof Settings]) continue;
      throw new TypeError(
        `a standalone module has one set of options, but a Validator in the schema has its own "${name}"`,
      );
    }
  }
  const { documents, fragment, scope } = toPortable(entry);
  const options = storableOptions(settings);
  return { version: 1, options, documents, fragment, ...(scope !== undefined && { scope }) };
}

/** Declares `verdict` and `guard`, if code alone can give the verdict. Planning that meets a limit is left to the evaluator. */
function generateAlone(
  { root, guards }: Program,
  host: ImportingHost,
  maxDepth: number,
): { declarations: Code; generator: Generator } | undefined {
  try {
    const generator = new Generator(host, guards.canRepeat);
    const direct = generator.verdict(root, maxDepth);
    const functions = generator.finish();
    if (host.needsEvaluator) return undefined;
    const verdict = generator.usesGuard
      ? js`${host.helper("guardWork")}(${guards.nestedCount},(given)=>{guard=given},${direct})`
      : direct;
    return { declarations: js`let guard;${functions}\nconst verdict=${verdict};`, generator };
  } catch (error) {
    if (isAtLimit(error)) return undefined;
    throw error;
  }
}

const named = (verb: "check" | "evaluate" | "code", suffix: string): Code =>
  identifier((verb + suffix) as "checked");

/** The statements that export one schema's functions, and what they import. */
function exportsOf(
  program: Program,
  settings: Settings,
  suffix: string,
  host: ImportingHost,
): { code: Code; imports: Iterable<string> } {
  const [check, evaluate, code] = [
    named("check", suffix),
    named("evaluate", suffix),
    named("code", suffix),
  ];
  const whole = store(program, settings);
  const generated = converts(settings)
    ? undefined
    : generateAlone(program, host, settings.maxDepth);
  const loading = (): Code => js`storedEvaluator(()=>(${valueLiteral(whole)}))`;
  if (!generated) {
    return {
      code: js`export const ${evaluate}=/* @__PURE__ */${loading()};\nexport const ${check}=(data)=>${evaluate}(data).valid;`,
      imports: ["storedEvaluator"],
    };
  }

  const linked =
    !settings.stringyNumbers &&
    canStoreLinked(program) &&
    storeLinked(program, whole.options, host);
  const functions = generated.generator.functions.flatMap(({ name, node, types }) =>
    linked && node instanceof Node && types === ANY ? js`${linked.numberOf(node)}:${name}` : [],
  );
  const evaluator = linked ? js`linkedEvaluator(${code},()=>(${linked.stored}))` : loading();
  return {
    code: js`const ${code}=/* @__PURE__ */(()=>{\n${generated.declarations}\nreturn{verdict,guard,functions:{${join(functions, js`,`)}}}})();
export const ${check}=/* @__PURE__ */(({verdict})=>(data)=>{try{return verdict(data)}catch{return false}})(${code});
export const ${evaluate}=/* @__PURE__ */${evaluator};`,
    imports: [...host.imports, linked ? "linkedEvaluator" : "storedEvaluator"],
  };
}

function exportSuffix(name: string, taken: Set<string>): string {
  const suffix = name.charAt(0).toUpperCase() + name.slice(1);
  if (!/^[A-Za-z]\w*$/.test(name) || taken.has(suffix)) {
    throw new TypeError(
      `cannot export a schema as ${quote(name)}: give each a distinct identifier`,
    );
  }
  taken.add(suffix);
  return suffix;
}

/** Without a name, a schema exports `check` and `evaluate`. With one, `checkName` and so on. */
export function generateModule(
  schemas: readonly (readonly [name: string | undefined, schema: SchemaSource])[],
  evaluator: Evaluator,
  options: Options,
  standardFormats: Settings["formats"],
  formatExports: ReadonlyMap<Format, string>,
): StandaloneModule {
  const imports = new Set<string>();
  const suffixes = new Set<string>();
  const exports: Code[] = [];
  const types: string[] = [];

  for (const [name, schema] of schemas) {
    const suffix = name === undefined ? "" : exportSuffix(name, suffixes);
    const { entry, settings: given } = openSource(schema, evaluator, options, standardFormats);
    // The runtime always has the standard formats, so an Evaluator without them must assert none.
    const knowsFormats = Object.keys(given.standardFormats).length > 0;
    const settings = knowsFormats ? given : { ...given, validateFormats: false };
    const program = new Program(entry, settings);
    const own = exportsOf(program, settings, suffix, new ImportingHost(formatExports));
    exports.push(own.code);
    for (const name of own.imports) imports.add(name);
    const typeName = suffix ? `${suffix}Data` : "Data";
    const declarations = new Declarations({
      privatePrefix: `${typeName}_`,
      withDefaults: settings.withDefaults,
    });
    declarations.add(program.root, typeName);
    types.push(
      declarations.write(),
      `export declare const check${suffix}: (data: unknown) => data is ${typeName};`,
      `export declare const evaluate${suffix}: (data: unknown) => Result<${typeName}>;`,
    );
  }

  return {
    code: `${GENERATED}\nimport { ${[...imports].sort().join(", ")} } from "json-assay/runtime";\n${join(exports, js`\n`)}\n`,
    declaration: `${GENERATED}\nimport type { Result } from "json-assay/runtime";\n${types.join("\n")}\nexport {};\n`,
  };
}
