import { own, unpolluted } from "@json-assay/common";
import { isSchema } from "@json-assay/core";
import {
  bundledMetaschema,
  isContainer,
  isTypeName,
  type JsonObject,
} from "@json-assay/core/internal";
import { MissingRefError, ValidationError } from "./exceptions.ts";
import { keywordHostOf } from "./keyword-host.ts";
import {
  type InstanceOptions,
  instanceOptions,
  type Logger,
  loggerOf,
  type Options,
  unsupported,
} from "./options.ts";
import type { Profile } from "./profile.ts";
import { isAsync, SchemaLibrary } from "./schema-library.ts";
import { idOf, keyOf } from "./schema-store.ts";
import type { JSONSchemaType } from "./typed-schemas.ts";
import type {
  AddedKeywordDefinition,
  AnySchema,
  AnySchemaObject,
  AnyValidateFunction,
  AsyncSchema,
  AsyncValidateFunction,
  ErrorObject,
  Format,
  JSONType,
  KeywordDefinition,
  Schema,
  SchemaEnv,
  SchemaObject,
  ValidateFunction,
  Vocabulary,
} from "./types.ts";
import { validateFunction } from "./validate-function.ts";
import { writtenSchemaOf } from "./walk/nodes.ts";

/** How `errorsText` joins errors. */
export interface ErrorsTextOptions {
  separator?: string;
  dataVar?: string;
}

function typesIn(names: JSONType | JSONType[] = []): JSONType[] {
  const types = [names].flat();
  if (types.every(isTypeName)) return types;
  throw new Error(`type must be JSONType or JSONType[]: ${types}`);
}

function usesDataReference(schema: unknown): boolean {
  const values = new Set([schema]);
  for (const value of values) {
    if (!isContainer(value)) continue;
    if (typeof own(value as JsonObject, "$data") === "string") return true;
    for (const member of Object.values(value)) values.add(member);
  }
  return false;
}

/** Ajv's methods. What differs between its drafts is in a Profile. */
export class AjvBase {
  static readonly ValidationError = ValidationError;
  static readonly MissingRefError = MissingRefError;

  opts: InstanceOptions;
  /** The errors of the last `validate` or `validateSchema`. */
  errors?: ErrorObject[] | null;
  logger: Logger;
  readonly formats: Partial<Record<string, Format>> = Object.create(null);
  /** The schemas that were added, by their keys. */
  readonly schemas: Partial<Record<string, SchemaEnv>>;
  /** The schemas that were added or compiled, by their `$id`. */
  readonly refs: Partial<Record<string, SchemaEnv>>;
  /** @internal */
  protected readonly library: SchemaLibrary;
  readonly #defaultMeta: string | undefined;
  /** The functions for parts of documents, by reference. */
  readonly #parts = new WeakMap<SchemaEnv, Map<string, AnyValidateFunction>>();
  readonly #loading = new Map<string, Promise<AnySchemaObject>>();

  /** @internal */
  constructor(options: Options, profile: Profile) {
    this.opts = instanceOptions(options, profile.isModern);
    const { formats = {}, keywords = [], schemas = [], meta, logger } = unpolluted(this.opts);
    this.logger = loggerOf(logger);
    this.library = new SchemaLibrary(this, profile, keywordHostOf(this));
    this.schemas = this.library.store.schemas;
    this.refs = this.library.store.refs;
    for (const [name, format] of Object.entries(formats)) if (format) this.addFormat(name, format);
    for (const uri of meta ? profile.metaSchemas : [])
      this.addMetaSchema(bundledMetaschema(uri) as SchemaObject, uri, false);
    this.#defaultMeta = profile.metaSchemas.at(0);
    if (meta && this.#defaultMeta)
      this.refs["http://json-schema.org/schema"] = this.refs[this.#defaultMeta];
    this.addVocabulary(
      Array.isArray(keywords)
        ? keywords
        : Object.entries<object>(keywords).map(([keyword, rest]) => ({ keyword, ...rest })),
    );
    if (typeof meta === "object") this.addMetaSchema(meta);
    if (Array.isArray(schemas)) this.addSchema(schemas);
    else
      for (const [key, schema] of Object.entries(schemas)) this.addSchema(schema as AnySchema, key);
  }

  /** Compiles a schema, or finds one by its key, and validates data. The errors are in `errors`. */
  validate<Data = unknown>(schema: AsyncSchema, data: unknown): Promise<Data>;
  validate<Data = unknown>(
    schema: Schema | JSONSchemaType<Data> | string,
    data: unknown,
  ): data is Data;
  validate(schema: AnySchema | string, data: unknown): boolean | Promise<unknown>;
  validate(schema: AnySchema | string, data: unknown): boolean | Promise<unknown> {
    const validate = typeof schema === "string" ? this.getSchema(schema) : this.compile(schema);
    if (!validate) throw new Error(`no schema with key or ref "${schema}"`);
    const valid = validate(data);
    if (typeof valid === "boolean") this.errors = validate.errors;
    return valid;
  }

  /** A function that validates. It is made once for each schema object. */
  compile<Data = unknown>(
    schema: Schema | JSONSchemaType<Data>,
    isMeta?: boolean,
  ): ValidateFunction<Data>;
  compile<Data = unknown>(schema: AsyncSchema, isMeta?: boolean): AsyncValidateFunction<Data>;
  compile<Data = unknown>(schema: AnySchema, isMeta?: boolean): AnyValidateFunction<Data>;
  compile(schema: AnySchema, isMeta = false): AnyValidateFunction {
    return this.#functionOf(this.register(schema, isMeta));
  }

  /** Compiles a schema, after loading what it refers to with the option `loadSchema`. */
  compileAsync<Data = unknown>(
    schema: SchemaObject | JSONSchemaType<Data>,
    isMeta?: boolean,
  ): Promise<ValidateFunction<Data>>;
  compileAsync<Data = unknown>(
    schema: AsyncSchema,
    isMeta?: boolean,
  ): Promise<AsyncValidateFunction<Data>>;
  compileAsync<Data = unknown>(
    schema: AnySchemaObject,
    isMeta?: boolean,
  ): Promise<AnyValidateFunction<Data>>;
  compileAsync(schema: AnySchemaObject, isMeta = false): Promise<AnyValidateFunction> {
    if (typeof this.opts.loadSchema !== "function")
      throw new Error("options.loadSchema should be a function");
    return this.#loadAndCompile(schema, isMeta);
  }

  /** Registers schemas for references to find, by `key` and by `$id`. They are compiled when first used. */
  addSchema(
    schema: AnySchema | AnySchema[],
    key?: string,
    isMeta = false,
    validates = this.opts.validateSchema,
  ): this {
    if (Array.isArray(schema)) {
      for (const each of schema) this.addSchema(each, undefined, isMeta, validates);
      return this;
    }
    const id = idOf(schema);
    if (id !== undefined && typeof id !== "string") throw new Error("schema $id must be string");
    const name = (key || id || "").replace(/#\/?$/, "");
    this.library.store.checkFree(name);
    this.schemas[keyOf(name)] = this.register(schema, isMeta, name, validates, true);
    return this;
  }

  /** Registers a schema that `$schema` can name. */
  addMetaSchema(schema: AnySchemaObject, key?: string, validates = this.opts.validateSchema): this {
    return this.addSchema(schema, key, true, validates);
  }

  /** Validates a schema against its metaschema. */
  validateSchema(schema: AnySchema, throwsOrLogs?: boolean): boolean {
    if (typeof schema === "boolean") return true;
    const declared: unknown = own(schema, "$schema");
    if (declared !== undefined && typeof declared !== "string")
      throw new Error("$schema must be a string");
    const metaSchema = declared || this.defaultMeta();
    if (!metaSchema) {
      this.logger.warn("meta-schema not available");
      this.errors = null;
      return true;
    }
    const valid = this.validate(metaSchema, schema) as boolean;
    if (valid || !throwsOrLogs) return valid;
    const message = `schema is invalid: ${this.errorsText()}`;
    if (this.opts.validateSchema !== "log") throw new Error(message);
    this.logger.error(message);
    return false;
  }

  /** The metaschema of schemas that name none. */
  defaultMeta(): string | AnySchemaObject | undefined {
    const { defaultMeta, meta } = this.opts;
    if (defaultMeta || typeof meta === "object") return defaultMeta || (meta as SchemaObject);
    return this.#defaultMeta && this.library.store.get(this.#defaultMeta) && this.#defaultMeta;
  }

  /** The function for a key, an `$id`, or a reference to a part of a schema. */
  getSchema<Data = unknown>(reference: string): AnyValidateFunction<Data> | undefined {
    const { store } = this.library;
    const whole = store.get(reference);
    if (whole) return this.#functionOf(whole) as AnyValidateFunction<Data>;
    const key = keyOf(reference);
    const holder = store.holderOf(key.replace(/#.*/s, ""));
    return holder && (this.#functionOfPart(holder, key) as AnyValidateFunction<Data> | undefined);
  }

  /** Removes one schema, those whose keys match, or all but the metaschemas. Compiled functions keep working. */
  removeSchema(which?: AnySchema | string | RegExp): this {
    const { store } = this.library;
    if (which === undefined || which instanceof RegExp) {
      store.remove((key, { meta }) => !meta && (!which || key.search(which) >= 0));
      if (!which) store.forgetAll();
    } else if (typeof which === "string") store.removeKey(keyOf(which));
    else if (typeof which === "object") {
      store.forget(which);
      const id = idOf(which);
      if (id) store.removeKey(keyOf(id as string));
    } else throw new Error("ajv.removeSchema: invalid parameter");
    return this;
  }

  addVocabulary(definitions: Vocabulary): this {
    for (const definition of definitions) this.addKeyword(definition);
    return this;
  }

  /** Adds a keyword, or makes a name known to strict mode. */
  addKeyword(given: string | KeywordDefinition, rest?: Omit<KeywordDefinition, "keyword">): this {
    const isNamed = typeof given === "string";
    if (!isNamed && (typeof given !== "object" || rest))
      throw new Error("invalid addKeywords parameters");
    const fields = (isNamed ? rest && { ...rest, keyword: given } : given) as
      | AddedKeywordDefinition
      | undefined;
    const names = [isNamed ? given : given.keyword].flat();
    if (names.length === 0)
      throw new Error("addKeywords: keyword must be string or non-empty array");
    for (const name of names) this.claimKeyword(name);
    const definition: AddedKeywordDefinition = Object.assign(Object.create(null), fields);
    Object.assign(definition, {
      type: typesIn(definition.type),
      schemaType: typesIn(definition.schemaType),
    });
    if (!definition.code && Object.hasOwn(definition.error ?? {}, "params"))
      this.logger.warn(`json-assay ignores error.params of the keyword "${names}": it is code`);
    for (const name of names) {
      if (!this.library.addKeyword(name, definition))
        this.logger.warn(`rule ${definition.before} is not defined`);
    }
    return this.addVocabulary(definition.implements ?? []);
  }

  /** A keyword's definition, or `false` if it is unknown or only a name. */
  getKeyword(keyword: string): AddedKeywordDefinition | boolean {
    const { keywords } = this.library;
    const definition = keywords.added.get(keyword)?.definition;
    if (definition) return definition.keyword !== undefined && definition;
    const type = keywords.typesOf(keyword);
    return type !== undefined && { keyword, type, schemaType: [] };
  }

  removeKeyword(keyword: string): this {
    this.library.removeKeyword(keyword);
    return this;
  }

  addFormat(name: string, format: Format): this {
    this.formats[name] = typeof format === "string" ? new RegExp(format) : format;
    return this;
  }

  /** Errors as one text. */
  errorsText(
    errors: readonly ErrorObject[] | null | undefined = this.errors,
    { separator = ", ", dataVar = "data" }: ErrorsTextOptions = {},
  ): string {
    if (!errors?.length) return "No errors";
    return errors
      .map((error) => `${dataVar}${error.instancePath} ${error.message}`)
      .join(separator);
  }

  /** @internal Ajv's `standaloneCode` starts by reading this. */
  get scope(): never {
    throw unsupported("Ajv's standalone code: use json-assay/standalone");
  }

  /** @internal Throws if a name cannot be given to a new keyword. */
  protected claimKeyword(name: string): void {
    if (this.library.keywords.known.has(name))
      throw new Error(`Keyword ${name} is already defined`);
    if (typeof name !== "string" || !/^[a-z_$][\w$:-]*$/i.test(name))
      throw new Error(`Keyword ${name} has invalid name`);
  }

  /** @internal */
  protected register(
    schema: AnySchema,
    meta: boolean,
    key = "",
    validates = this.opts.validateSchema,
    isNamed = this.opts.addUsedSchema,
  ): SchemaEnv {
    if (!isSchema(schema) && typeof schema !== "function")
      throw new Error("schema must be object or boolean");
    const known = this.library.store.known(schema);
    if (known) return known;
    if (this.opts.$data && usesDataReference(schema))
      throw unsupported('"$data": write a keyword that compares the values');
    const id = idOf(schema);
    const baseId = (typeof id === "string" && id ? id : key).replace(/#\/?$/, "");
    const env: SchemaEnv = { schema, baseId, meta, $async: isAsync(schema), validate: undefined };
    // A metaschema may name itself, and so must be there to be found.
    this.library.store.add(env, isNamed);
    try {
      if (validates) this.validateSchema(schema, true);
    } catch (error) {
      this.library.store.remove((_, each) => each === env);
      this.library.store.forget(schema);
      throw error;
    }
    return env;
  }

  #functionOf(env: SchemaEnv): AnyValidateFunction {
    env.validate ??= validateFunction(this.library.compileDocument(env), env);
    return env.validate;
  }

  #functionOfPart(holder: SchemaEnv, reference: string): AnyValidateFunction | undefined {
    const parts = this.#parts.get(holder) ?? new Map<string, AnyValidateFunction>();
    if (parts.has(reference)) return parts.get(reference);
    const { reader } = this.library;
    const entry = reader.entryOf(holder, reference);
    if (!entry) return undefined;
    const schema = writtenSchemaOf(entry.position, () => holder.schema) as AnySchema;
    const env: SchemaEnv = { ...holder, schema, $async: isAsync(schema) };
    env.validate = validateFunction(this.library.compile(entry), env);
    this.#parts.set(holder, parts.set(reference, env.validate));
    return env.validate;
  }

  async #loadAndCompile(schema: AnySchemaObject, isMeta: boolean): Promise<AnyValidateFunction> {
    await this.#loadMetaSchemaOf(schema);
    for (;;) {
      try {
        return this.compile(schema, isMeta);
      } catch (error) {
        if (!(error instanceof MissingRefError)) throw error;
        await this.#loadMissing(error, isMeta);
      }
    }
  }

  async #loadMetaSchemaOf({ $schema }: AnySchemaObject): Promise<void> {
    if ($schema && !this.getSchema($schema)) await this.#loadAndCompile({ $ref: $schema }, true);
  }

  async #loadMissing(
    { missingSchema: uri, missingRef }: MissingRefError,
    isMeta: boolean,
  ): Promise<void> {
    const { store } = this.library;
    if (uri === "" || store.holderOf(uri))
      throw new Error(`AnySchema ${uri} is loaded but ${missingRef} cannot be resolved`);
    const loading =
      this.#loading.get(uri) ?? (this.opts.loadSchema?.(uri) as Promise<AnySchemaObject>);
    this.#loading.set(uri, loading);
    const schema = await Promise.resolve(loading).finally(() => this.#loading.delete(uri));
    if (!store.get(uri)) await this.#loadMetaSchemaOf(schema);
    if (!store.get(uri)) this.addSchema(schema, uri, isMeta);
  }
}
