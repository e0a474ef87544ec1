import type { SchemaSource } from "../api/entry-point.ts";
import type { Evaluator } from "../api/evaluator.ts";
import type { Options, Settings } from "../api/options.ts";
import { toPortable } from "../api/portable.ts";
import { createProgram, type Program } from "../api/program.ts";
import { openSource } from "../api/source.ts";
import { converts } from "../convert/options.ts";
import { isTextAmbiguous } from "../convert/plan.ts";
import { type Code, identifier, join, js } from "../engines/compile/code.ts";
import { Generator } from "../engines/compile/generator.ts";
import { isAtLimit } from "../json/limits.ts";
import { quote } from "../json/text.ts";
import { ANY } from "../json/type-set.ts";
import { isBool } from "../json/types.ts";
import type { Format } from "../keywords/extensions.ts";
import { Node } from "../link/node.ts";
import { typesOf } from "../plan/facts.ts";
import { Declarations } from "../typescript/declarations.ts";
import { GENERATED } from "../typescript/types-module.ts";
import { ImportingHost, valueLiteral } from "./host.ts";
import { canStoreLinked, storeLinked, usesLogic } from "./store-linked.ts";
import { storeSmall } from "./store-small.ts";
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

const named = (verb: "check" | "evaluate" | "createValidator" | "code", suffix: string): Code =>
  identifier((verb + suffix) as "checked");

/** The names in the runtime of the parts that a schema needs. */
function partsFor(
  { nodes }: Program,
  hasAdvice: boolean,
  isConverting: boolean,
  isLinked: boolean,
): string[] {
  const hasLogic = !isLinked || usesLogic(nodes);
  const hasChoices = hasLogic || nodes.some((node) => isTextAmbiguous(typesOf(node)));
  const issues = !hasAdvice ? "plainIssues" : hasLogic ? "advice" : "basicAdvice";
  return isConverting ? [issues, hasChoices ? "conversion" : "basicConversion"] : [issues];
}

/** The statements that export one schema's functions. What they import is left in `host`. */
function exportsOf(
  program: Program,
  settings: Settings,
  suffix: string,
  host: ImportingHost,
  hasAdvice: boolean,
): Code {
  const [check, evaluate, create, code] = (
    ["check", "evaluate", "createValidator", "code"] as const
  ).map((verb) => named(verb, suffix)) as [Code, Code, Code, Code];
  const whole = store(program, settings);
  const isConverting = converts(settings);
  const isLinkable = !settings.stringyNumbers && canStoreLinked(program);
  const generated =
    isConverting && !isLinkable ? undefined : generateAlone(program, host, settings.maxDepth);
  if (!generated) host.imports.clear();
  const mayBeSmall = generated && isLinkable && !hasAdvice && !isConverting;
  const trial = new ImportingHost(host.formatExports);
  const small = mayBeSmall && storeSmall(program, whole.options, trial);
  if (small) for (const name of trial.imports) host.helper(name);
  const linked = generated && isLinkable && !small && storeLinked(program, whole.options, host);

  const parts = (): Code => {
    const names = partsFor(program, hasAdvice, isConverting, Boolean(linked));
    return join(
      names.map((name) => host.helper(name)),
      js`,`,
    );
  };
  const factory = small
    ? js`${host.helper("smallValidator")}(${code},${small})`
    : linked
      ? js`${host.helper("linkedValidator")}(${code},()=>(${linked.stored}),${parts()})`
      : js`${host.helper("storedValidator")}(()=>(${valueLiteral(whole)}),${parts()})`;
  const statements = [
    js`export const ${create}=/* @__PURE__ */${factory};`,
    js`export const ${evaluate}=/* @__PURE__ */${host.helper("evaluatorOf")}(${create});`,
    generated && !isConverting
      ? js`export const ${check}=/* @__PURE__ */(({verdict})=>(data)=>{try{return verdict(data)}catch{return false}})(${code});`
      : js`export const ${check}=(data)=>${evaluate}(data).valid;`,
  ];
  if (generated) {
    const functions = generated.generator.functions.flatMap(({ name, node, types }) =>
      linked && node instanceof Node && types === ANY ? js`${linked.numberOf(node)}:${name}` : [],
    );
    statements.unshift(
      js`const ${code}=/* @__PURE__ */(()=>{\n${generated.declarations}\nreturn{verdict,guard,functions:{${join(functions, js`,`)}}}})();`,
    );
  }
  return join(statements, js`\n`);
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

/** Without a name, a schema exports `check`, `evaluate` and `createValidator`. With one, `checkName` and so on. */
export function generateModule(
  schemas: readonly (readonly [name: string | undefined, schema: SchemaSource])[],
  evaluator: Evaluator,
  { advice = true, ...options }: Options & { readonly advice?: boolean },
  standardFormats: Settings["formats"],
  formatExports: ReadonlyMap<Format, string>,
): StandaloneModule {
  if (!isBool(advice)) throw new TypeError('the option "advice" must be of the type boolean');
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
    const program = createProgram(entry, settings);
    const host = new ImportingHost(formatExports);
    exports.push(exportsOf(program, settings, suffix, host, advice));
    for (const name of host.imports) imports.add(name);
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
      `export declare const createValidator${suffix}: (options?: ValidatorOptions) => LightValidator<${typeName}${converts(settings) ? `, Unconverted<${typeName}>` : ""}>;`,
    );
  }

  return {
    code: `${GENERATED}\nimport { ${[...imports].sort().join(", ")} } from "json-assay/runtime";\n${join(exports, js`\n`)}\n`,
    declaration: `${GENERATED}\nimport type { LightValidator, Result, Unconverted, ValidatorOptions } from "json-assay/runtime";\n${types.join("\n")}\nexport {};\n`,
  };
}
