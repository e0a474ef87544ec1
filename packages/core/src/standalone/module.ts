import type { SchemaSource } from "../api/entry.ts";
import type { Evaluator } from "../api/evaluator.ts";
import type { Options, Settings } from "../api/options.ts";
import { toPortable } from "../api/portable.ts";
import { Program } from "../api/program.ts";
import { openSource } from "../api/source.ts";
import { type Code, identifier, join, js } from "../compile/code.ts";
import { Generator } from "../compile/generator.ts";
import { converts } from "../convert/options.ts";
import { isAtLimit } from "../json/limits.ts";
import { quote } from "../json/text.ts";
import type { Format } from "../keywords/extensions.ts";
import { ImportingHost, valueLiteral } from "./host.ts";
import type { Stored } from "./stored.ts";
import { typeDeclarations } from "./typescript.ts";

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
  for (const [name, value] of Object.entries({ ...extensions, messages: functions })) {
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

/** Declares `verdict`, if code alone can give it. Planning that meets a limit is left to the evaluator. */
function generateAlone(
  { root, guards }: Program,
  host: ImportingHost,
  maxDepth: number,
): Code | undefined {
  try {
    const generator = new Generator(host, guards.canRepeat);
    const direct = generator.verdict(root, maxDepth);
    const declarations = generator.finish();
    if (host.needsEvaluator) return undefined;
    if (!generator.usesGuard) return js`${declarations}\nconst verdict=${direct};`;
    const guarded = js`${host.helper("guardWork")}(${guards.nestedCount},(given)=>{guard=given},${direct})`;
    return js`let guard;${declarations}\nconst verdict=${guarded};`;
  } catch (error) {
    if (isAtLimit(error)) return undefined;
    throw error;
  }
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
  const imports = new Set(["storedEvaluator"]);
  const suffixes = new Set<string>();
  const exports: Code[] = [];
  const types: string[] = [];

  for (const [name, schema] of schemas) {
    const suffix = name === undefined ? "" : exportSuffix(name, suffixes);
    const [check, evaluate] = ["check", "evaluate"].map((verb) =>
      identifier((verb + suffix) as "checked"),
    ) as [Code, Code];
    const { entry, settings: given } = openSource(schema, evaluator, options, standardFormats);
    // The runtime always has the standard formats, so an Evaluator without them must assert none.
    const knowsFormats = Object.keys(given.standardFormats).length > 0;
    const settings = knowsFormats ? given : { ...given, validateFormats: false };
    const program = new Program(entry, settings);
    const stored = store(program, settings);
    const host = new ImportingHost(formatExports);
    const generated = converts(settings)
      ? undefined
      : generateAlone(program, host, settings.maxDepth);

    exports.push(
      js`export const ${evaluate}=/* @__PURE__ */storedEvaluator(()=>(${valueLiteral(stored)}));`,
    );
    if (!generated) {
      exports.push(js`export const ${check}=(data)=>${evaluate}(data).valid;`);
    } else {
      for (const helper of host.imports) imports.add(helper);
      exports.push(
        js`export const ${check}=/* @__PURE__ */(()=>{\n${generated}\nreturn(data)=>{try{return verdict(data)}catch{return false}}})();`,
      );
    }
    const typeName = suffix ? `${suffix}Data` : "Data";
    types.push(
      typeDeclarations(program.root, typeName),
      `export declare const ${check}: (data: unknown) => data is ${typeName};`,
      `export declare const ${evaluate}: (data: unknown) => Result<${typeName}>;`,
    );
  }

  const header = "// Generated by json-assay. Change the schema, not this file.";
  return {
    code: `${header}\nimport { ${[...imports].sort().join(", ")} } from "json-assay/runtime";\n${join(exports, js`\n`)}\n`,
    declaration: `${header}\nimport type { Result } from "json-assay/runtime";\n${types.join("\n")}\nexport {};\n`,
  };
}
