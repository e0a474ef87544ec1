import { Evaluator, jsonpGet, type Options, type Validator } from "json-assay";
import { SchemaLoader, toUri } from "../../node/src/loader.ts";
import type { Flags } from "./arguments.ts";
import { oneOf } from "./arguments.ts";
import type { Recipe } from "./lines/tallier.ts";
import { expandGlobs } from "./paths.ts";

/** The schemas of one run of the command, each loaded once. */
export class Schemas {
  readonly options: Options;
  readonly evaluator: Evaluator;
  readonly loader: SchemaLoader;
  /** How many documents came from `--ref`. */
  readonly #given: number;
  readonly #compiled = new Map<string, Promise<Validator>>();

  constructor(flags: Flags, outputFormat?: Options["outputFormat"]) {
    const { dialect, strict, fetch, ref = [] } = flags;
    const unknownFormats = oneOf("unknown-formats", flags["unknown-formats"] ?? "ignore", [
      "ignore",
      "refuse",
    ]);
    this.options = {
      dialect,
      strict,
      unknownFormats,
      outputFormat,
      validateFormats: !flags["no-formats"],
    };
    this.evaluator = new Evaluator(this.options);
    this.loader = new SchemaLoader(
      (schema) => this.evaluator.compile(schema),
      fetch && { allow: fetch },
    );
    for (const uri of expandGlobs(ref).map(toUri)) {
      this.evaluator.addSchema(this.loader.loadLocal(uri, "#") as object, uri);
    }
    this.#given = this.loader.loaded.size;
  }

  compile(uri: string): Promise<Validator> {
    const validator =
      this.#compiled.get(uri) ?? this.evaluator.compileAsync(uri, { load: this.loader.load });
    this.#compiled.set(uri, validator);
    return validator;
  }

  /** What is loaded, in an order that can be registered again: metaschemas are loaded last. */
  get documents(): Recipe["documents"] {
    const loaded = [...this.loader.loaded];
    return [...loaded.slice(0, this.#given), ...loaded.slice(this.#given).reverse()];
  }

  recipeFor(uri: string): Recipe {
    return { options: this.options, documents: this.documents, uri };
  }

  /** The URI of the schema that a document names for itself, in `$schema` or an editor's comment. */
  declaredBy(value: unknown, text: string, file: string): string | undefined {
    const comment = /^#(?:\s*yaml-language-server:\s*\$schema=|:schema\s+)(\S+)/m;
    const declared = jsonpGet(value, "/$schema") ?? comment.exec(text)?.[1];
    if (typeof declared !== "string") return undefined;
    return this.evaluator.hasSchema(declared) ? declared : new URL(declared, toUri(file)).href;
  }
}
