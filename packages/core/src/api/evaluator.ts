import {
  type Caller,
  getMember,
  type Noted,
  type OptionsNote,
  type Overridden,
} from "@json-assay/common";
import { isUnversioned } from "../dialects/catalog.ts";
import { brand } from "../json/brand.ts";
import { freezeDeeply } from "../json/copy.ts";
import { isJsonPointer, jsonpGet } from "../json/pointer.ts";
import { isObject, isSchema, isString } from "../json/types.ts";
import { ALL_PARTS } from "../parts/all.ts";
import { Document } from "../resources/document.ts";
import { isUnreadable } from "../resources/problem.ts";
import { Registry } from "../resources/registry.ts";
import { decodeFragment, resolveUri } from "../resources/uri.ts";
import { abandoned } from "../result/abandoned.ts";
import { SchemaError } from "../result/errors.ts";
import type { Result } from "../result/result.ts";
import type { Conversion, DataOf } from "../types/infer.ts";
import type { Schema } from "../types/schema.ts";
import { bundle } from "./bundle.ts";
import { brokenReferences, findEntry, indexSchema, type SchemaSource } from "./entry-point.ts";
import { evaluateText, type JsonText } from "./evaluate-data.ts";
import { type Loader, loadMissing, missingDocuments } from "./load.ts";
import type { Options, Settings } from "./options.ts";
import { optionsFor } from "./options-for.ts";
import { createProgram, type Program } from "./program.ts";
import { ProgramCache } from "./program-cache.ts";
import { createSettings } from "./settings.ts";
import { SettingsCache } from "./settings-cache.ts";
import { Validator } from "./validator.ts";

/** Options for `compileAsync`. */
export interface AsyncOptions extends Options {
  /** Gives the schema at a URI, or a promise of it. It is called at most once for each. */
  readonly load: Loader;
}

/**
 * A registry of schemas, and the options to compile them with.
 *
 * @example
 * const evaluator = new Evaluator({ strict: true });
 * evaluator.addSchema({ $id: "urn:id", type: "integer" });
 * const ids = evaluator.compile({ items: { $ref: "urn:id" } });
 * @throws TypeError for a wrong option.
 */
export class Evaluator<const Base = unknown> {
  /** Only a type, from which inference reads the options. */
  declare readonly "~options": OptionsNote<Base>;
  #settings: Settings;
  #registry: Registry;
  #overridden: SettingsCache;
  #programs = new ProgramCache();

  constructor(options: Options & Noted<Base> = {} as never) {
    this.#settings = createSettings(options, this.standardFormats(), ALL_PARTS);
    this.#registry = new Registry(this.#settings);
    this.#overridden = new SettingsCache(this.#settings);
  }

  static {
    brand(Evaluator, "Evaluator");
  }

  /** @internal */
  protected standardFormats(): Settings["formats"] {
    return {};
  }

  /**
   * Registers a schema under `uri` and its `$id`. It may refer to schemas that are added later.
   *
   * @example
   * evaluator.addSchema({ type: "integer" }, "https://example.com/id");
   * @throws SchemaError if it is malformed or a URI is already taken. Nothing is changed then.
   */
  addSchema(schema: Schema | Document | object, uri?: string): Document {
    const index = indexSchema(schema, this.#registry, this.#settings, uri);
    const problems = [...index.problems, ...brokenReferences(index, this.#settings)];
    if (index.resources.has("")) {
      problems.push({
        reason: 'a schema needs an "$id" or a URI to be added',
        document: "",
        pointer: "",
      });
    }
    if (problems.length > 0) throw new SchemaError(problems);
    if (this.#registry.add([index]).size > 0) this.#programs = new ProgramCache();
    return new Document(index as never);
  }

  /** Removes the document that has a URI, and says whether there was one. Validators keep working. */
  removeSchema(uri: string): boolean {
    this.#programs = new ProgramCache();
    return this.#registry.remove(resolveUri("", uri)[0]);
  }

  /** Whether a URI names a registered schema, a part of one, or a standard metaschema. */
  hasSchema(uri: string): boolean {
    return isSchema(this.getSchema(uri));
  }

  /** A frozen copy of what a URI names. With a pointer as its fragment, that can be any value. */
  getSchema<Value = Schema>(uri: string): Value | undefined {
    const [base, encoded] = resolveUri("", uri);
    const resource = this.#registry.find(base)?.resource;
    const find = (fragment: string): unknown =>
      isJsonPointer(fragment)
        ? jsonpGet(resource?.root.schema, fragment)
        : resource?.anchors.get(fragment)?.schema;
    const exact = find(decodeFragment(encoded));
    const found = exact === undefined ? find(decodeFragment(encoded.trimEnd())) : exact;
    return freezeDeeply(found as Value | undefined);
  }

  // It spells `Validator` out, since an editor would show an alias of that with the whole schema.
  /**
   * Compiles a schema, or the one at a URI, without registering it.
   *
   * @example
   * evaluator.compile("https://example.com/id").check(7); // true
   * @throws SchemaError if the schema is malformed, or a reference leads nowhere. TypeError for a
   * wrong option.
   */
  compile<
    Data = never,
    const Source extends SchemaSource = SchemaSource,
    const Given = unknown,
    Own = unknown,
  >(
    this: Caller<Own>,
    schema: Source,
    overrides?: Options & Noted<Given>,
  ): Validator<
    DataOf<Data, Source, Overridden<Own, Given>>,
    Conversion<Source, Overridden<Own, Given>>
  >;
  compile(schema: SchemaSource, overrides?: Options): Validator {
    const settings = this.#settingsFor(schema, overrides);
    return new Validator(this.#link(schema, settings), settings);
  }

  /**
   * Loads and registers the references and metaschemas that are missing, and then compiles.
   *
   * @example
   * await evaluator.compileAsync(schema, { load: async (uri) => library[uri] });
   * @throws SchemaError, as a rejection, if a document cannot be loaded or used.
   */
  compileAsync<
    Data = never,
    const Source extends SchemaSource = SchemaSource,
    const Given = unknown,
    Own = unknown,
  >(
    this: Caller<Own>,
    schema: Source,
    options: AsyncOptions & Noted<Given>,
  ): Promise<
    Validator<
      DataOf<Data, Source, Overridden<Own, Given>>,
      Conversion<Source, Overridden<Own, Given>>
    >
  >;
  async compileAsync(schema: SchemaSource, options: AsyncOptions): Promise<Validator> {
    const { load, ...overrides } = options;
    await loadMissing(schema, this.#registry, this.#settingsFor(schema, overrides), load);
    this.#programs = new ProgramCache();
    return this.compile(schema, overrides);
  }

  /**
   * Evaluates in one call, linking once for each schema object. Bad schemas give a Result too.
   *
   * @example
   * evaluator.evaluate(7, "https://example.com/id").valid; // true
   * @throws TypeError for a wrong option.
   */
  evaluate<
    Data = never,
    const Source extends SchemaSource = SchemaSource,
    const Given = unknown,
    Own = unknown,
  >(
    this: Caller<Own>,
    data: unknown,
    schema: Source,
    overrides?: Options & Noted<Given>,
  ): Result<DataOf<Data, Source, Overridden<Own, Given>>>;
  evaluate(data: unknown, schema: SchemaSource, overrides?: Options): Result {
    const settings = this.#settingsFor(schema, overrides);
    try {
      const evaluate = this.#programs.get(schema, settings, () => this.#link(schema, settings));
      return evaluate(data);
    } catch (error) {
      return abandoned(error, settings, data);
    }
  }

  /** Parses JSON text or UTF-8 bytes, and evaluates that. Bad syntax gives an invalid Result. */
  evaluateJson<
    Data = never,
    const Source extends SchemaSource = SchemaSource,
    const Given = unknown,
    Own = unknown,
  >(
    this: Caller<Own>,
    text: JsonText,
    schema: Source,
    overrides?: Options & Noted<Given>,
  ): Result<DataOf<Data, Source, Overridden<Own, Given>>>;
  evaluateJson(text: JsonText, schema: SchemaSource, overrides?: Options): Result {
    return evaluateText(text, this.#settingsFor(schema, overrides), (data) =>
      this.evaluate(data, schema, overrides),
    );
  }

  /** Evaluates a schema against its metaschema. */
  validateSchema(schema: unknown): Result {
    // Builders' objects and validators are judged by the schema that they stand for.
    const index = indexSchema(schema, this.#registry, this.#settings);
    const unreadable = index.problems.filter(isUnreadable);
    if (unreadable.length > 0) return new SchemaError(unreadable).result;
    const data = index.schema ?? schema;
    const declared = isObject(data) ? getMember(data, "$schema") : undefined;
    const name = isString(declared) && !isUnversioned(declared) ? declared : index.dialect;
    // A dialect without a metaschema of its own is held to that of the dialect it extends.
    let table = this.#settings.catalog.get(name);
    while (table?.parent && !this.hasSchema(table.uri)) table = table.parent;
    return this.evaluate(data, table?.uri ?? name, AS_WRITTEN);
  }

  /** The URIs of the documents that a schema needs and that are not registered yet. */
  missingReferences(schema: SchemaSource): string[] {
    return [...missingDocuments(schema, this.#registry, this.#settingsFor(schema)).keys()];
  }

  /** One self-contained schema that gives the same verdicts as a schema and all it refers to. */
  bundle(schema: SchemaSource): Schema {
    const settings = this.#settingsFor(schema);
    return bundle(findEntry(schema, this.#registry, settings), settings) as Schema;
  }

  /** @internal */
  get internals(): { registry: Registry; settings: Settings } {
    return { registry: this.#registry, settings: this.#settings };
  }

  /** @internal An Evaluator that sees this one's schemas, and whose own hide those with the same URI. */
  fork(): Evaluator {
    const fork = new Evaluator();
    fork.#settings = this.#settings;
    fork.#overridden = this.#overridden;
    fork.#registry = new Registry(this.#settings, this.#registry);
    return fork;
  }

  #settingsFor(schema: unknown, overrides?: Options): Settings {
    return this.#overridden.with(optionsFor(schema, this.#settings, overrides));
  }

  #link(schema: unknown, settings: Settings): Program {
    return createProgram(findEntry(schema, this.#registry, settings), settings);
  }
}

/** A schema is judged as it stands, whatever is done to data. */
const AS_WRITTEN: Options = {
  withDefaults: false,
  coerceTypes: false,
  removeAdditional: false,
  stringyNumbers: false,
};
