import { isSchemaKeyword } from "@json-assay/core/internal";
import {
  Evaluator,
  getType,
  jsonpGet,
  type Options,
  type Result,
  type Validator,
} from "@json-assay/main";
import { SchemaLoader, toUri } from "@json-assay/node/internal";
import { type Flags, oneOf } from "../arguments.ts";
import { findSchemaFiles } from "../files/operands.ts";
import { shownName } from "../report/source.ts";
import type { Terminal } from "../terminal.ts";
import { CommandSources } from "./sources.ts";

/**
 * One schema with all that it refers to. Each has a registry of its own, since two versions of a
 * schema may well share an `$id`, and so may the files that each refers to.
 */
export class SchemaScope {
  readonly evaluator: Evaluator;
  readonly loader: SchemaLoader;
  readonly #shared: SchemaLoader;
  readonly #sources: CommandSources;

  constructor({ evaluator, loader, sources }: Schemas) {
    this.evaluator = evaluator.fork() as Evaluator;
    this.loader = new SchemaLoader((schema) => this.evaluator.compile(schema), sources, loader);
    this.#shared = loader;
    this.#sources = sources;
  }

  readonly load: SchemaLoader["load"] = (uri, context) =>
    this.loader.load(uri, context).catch((error) => {
      throw this.#sources.classify(error, uri);
    });

  compile(uri: string, load = this.load): Promise<Validator> {
    return this.evaluator.compileAsync(uri, { load });
  }

  /** What is loaded, in an order that can be registered again: metaschemas are loaded last. */
  get documents(): [uri: string, schema: unknown][] {
    return [...this.#shared.loaded, ...[...this.loader.loaded].reverse()];
  }
}

export interface Loaded {
  readonly uri: string;
  readonly validator: Validator;
  readonly scope: SchemaScope;
}

/** The schemas of one run of the command, each loaded once. */
export class Schemas {
  readonly options: Options;
  readonly sources: CommandSources;
  /** These have the schemas that all others see, such as those of `--ref`. */
  readonly evaluator: Evaluator;
  readonly loader: SchemaLoader;
  readonly #loaded = new Map<string, Promise<Loaded>>();
  readonly #loaders: SchemaLoader[] = [];
  readonly #terminal: Terminal;
  #metaschemas: Evaluator | undefined;

  constructor(flags: Flags, terminal: Terminal, outputFormat?: Options["outputFormat"]) {
    const { dialect, strict, ref = [] } = flags;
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
      formats: Object.fromEntries(flags["ignore-format"]?.map((name) => [name, /(?:)/]) ?? []),
      // Whether only tagged values are wrong can be told only from all the errors.
      maxErrors: flags["skip-tagged"] ? 100_000 : undefined,
    };
    this.#terminal = terminal;
    this.sources = new CommandSources(flags, terminal);
    this.evaluator = new Evaluator(this.options);
    this.loader = new SchemaLoader((schema) => this.evaluator.compile(schema), this.sources);
    this.#loaders.push(this.loader);
    for (const uri of findSchemaFiles(ref).map(toUri)) {
      this.evaluator.addSchema(this.loader.loadLocal(uri, "#") as object, uri);
    }
  }

  openScope(): SchemaScope {
    const scope = new SchemaScope(this);
    this.#loaders.push(scope.loader);
    return scope;
  }

  compile(uri: string): Promise<Loaded> {
    let loaded = this.#loaded.get(uri);
    if (!loaded) {
      const scope = this.openScope();
      loaded = scope.compile(uri).then((validator) => {
        this.warnIfNoKeyword(validator.schema, uri);
        return { uri, validator, scope };
      });
      this.#loaded.set(uri, loaded);
    }
    return loaded;
  }

  async compileAll(uris: readonly string[]): Promise<Loaded[]> {
    const all: Loaded[] = [];
    for (const uri of uris) all.push(await this.compile(uri));
    return all;
  }

  /** Such a schema accepts everything. It is usually a data file, as when the arguments are swapped. */
  warnIfNoKeyword(schema: unknown, uri: string): void {
    const names = Object.keys(Object(schema)).filter(
      (name) => !/^(?:\$?id|\$schema|\$comment)$/.test(name),
    );
    if (names.some((name) => isSchemaKeyword(name) || name === "openapi")) return;
    if (names.every((name) => /^(?:title|description|default|examples|x-.*)$/.test(name))) return;
    const isDefinition = jsonpGet(schema, "/kind") === "CustomResourceDefinition";
    const hint = isDefinition
      ? "give a CustomResourceDefinition to --kubernetes"
      : "is it a data file?";
    this.#terminal.warn(
      `${shownName(uri)} has no keyword of JSON Schema, so it accepts everything; ${hint}`,
    );
  }

  /** Holds a schema to a standard metaschema as `check-schema` does, which asserts no format. */
  judgeAsSchema(value: unknown, metaschema: string): Result {
    this.#metaschemas ??= new Evaluator({ ...this.options, validateFormats: false });
    const declared =
      getType(value) === "object" ? { ...(value as object), $schema: metaschema } : value;
    return this.#metaschemas.validateSchema(this.sources.redeclare(declared));
  }

  /** The URI of a schema that is named in the file at `base`. */
  resolve(name: string, base: string): string {
    return this.evaluator.hasSchema(name) || !URL.canParse(name, base)
      ? name
      : this.sources.credentials.strip(new URL(name, base).href);
  }

  /** The URLs of the files that schemas have been read from. */
  get files(): string[] {
    return [...new Set(this.#loaders.flatMap(({ files }) => [...files]))];
  }

  /** The URL of the file that a document was read from, if it was. */
  originOf(uri: string): string | undefined {
    return this.#loaders.map(({ origins }) => origins.get(uri)).find(Boolean);
  }
}
