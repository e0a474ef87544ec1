import { getMember } from "@json-assay/common";
import {
  equal,
  holdsInstances,
  holdsNamedSchemas,
  isContainer,
  isObject,
  isString,
  resolveUri,
} from "@json-assay/core/internal";
import type { AnySchema, SchemaEnv } from "./types.ts";

/** The one spelling of a key or a reference. To Ajv, "#" and "#/" at the end add nothing. */
export function keyOf(reference: string, base = ""): string {
  const [uri, fragment] = resolveUri(base, reference);
  return fragment === "" || fragment === "/" ? uri : `${uri}#${fragment}`;
}

export const idOf = (schema: unknown): unknown =>
  isObject(schema) ? getMember(schema, "$id") : undefined;

const ambiguous = (uri: string): Error =>
  new Error(`reference "${uri}" resolves to more than one schema`);

/** The schemas in a document that have a URI of their own. */
function embeddedIn(root: AnySchema, rootUri: string): Map<string, unknown> {
  const found = new Map<string, unknown>();
  const bases = new Map<unknown, string>([[root, rootUri]]);
  for (const [schema, outer] of bases) {
    const id = schema === root ? undefined : idOf(schema);
    const base = isString(id) ? resolveUri(outer, id)[0] : outer;
    const key = isString(id) && !id.includes("#/") ? keyOf(id, outer) : outer;
    if (key !== outer && found.has(key) && !equal(found.get(key), schema)) throw ambiguous(key);
    if (key !== outer) found.set(key, schema);
    for (const [name, value] of Object.entries(schema as object)) {
      if (!isContainer(value) || holdsInstances(name)) continue;
      for (const [key, each] of holdsNamedSchemas(name) ? Object.entries(value) : [[name, value]]) {
        // Usually an import that failed. To our reader it is absent, so it would check nothing.
        if (each === undefined)
          throw new Error(`schema is invalid: ${name}/${key} must be object,boolean`);
        if (isContainer(each) && !bases.has(each)) bases.set(each, base);
      }
    }
  }
  return found;
}

/** The schemas of one instance of the class, by Ajv's rules for names. */
export class SchemaStore {
  /** By the keys that they were added under. */
  readonly schemas: Partial<Record<string, SchemaEnv>> = Object.create(null);
  /** By their `$id`. */
  readonly refs: Partial<Record<string, SchemaEnv>> = Object.create(null);
  /** By the URIs of the schemas inside them. */
  readonly #holders = new Map<string, SchemaEnv>();
  #bySchema = new WeakMap<object, SchemaEnv>();

  /** The document with a key or an `$id`. */
  get(reference: string): SchemaEnv | undefined {
    const key = keyOf(reference);
    return this.schemas[key] ?? this.refs[key];
  }

  /** That, or the document that has a schema with this URI inside it. */
  holderOf(uri: string): SchemaEnv | undefined {
    return this.get(uri) ?? this.#holders.get(uri);
  }

  known(schema: AnySchema): SchemaEnv | undefined {
    return typeof schema === "object" ? this.#bySchema.get(schema) : undefined;
  }

  checkFree(key: string): void {
    if (this.holderOf(keyOf(key))) throw new Error(`schema with key or id "${key}" already exists`);
  }

  /** Remembers a schema by its object and, if it `isNamed`, by its URI and those inside it. */
  add(env: SchemaEnv, isNamed: boolean): void {
    const { schema, baseId } = env;
    const key = keyOf(baseId);
    const hasName = isNamed && key !== "" && !key.startsWith("#");
    if (hasName) this.checkFree(baseId);
    const embedded = embeddedIn(schema, resolveUri("", baseId)[0]);
    for (const [uri, inner] of embedded) {
      const rival = uri.startsWith("#") ? undefined : this.get(uri);
      if (rival && !equal(rival.schema, inner)) throw ambiguous(uri);
    }
    for (const uri of isNamed ? embedded.keys() : [])
      if (!uri.startsWith("#")) this.#holders.set(uri.replace(/#.*/s, ""), env);
    if (hasName) this.refs[key] = env;
    if (typeof schema === "object") this.#bySchema.set(schema, env);
  }

  /** Removes the names that pass a test. */
  remove(isChosen: (key: string, env: SchemaEnv) => boolean): void {
    const named = [this.schemas, this.refs].flatMap((table) => Object.entries(table));
    for (const [key, env] of [...named, ...this.#holders])
      if (env && isChosen(key, env)) this.removeKey(key);
  }

  removeKey(key: string): void {
    const env = this.holderOf(key);
    if (!env) return;
    delete this.schemas[key];
    delete this.refs[key];
    this.forget(env.schema);
    for (const [uri, holder] of this.#holders) if (holder === env) this.#holders.delete(uri);
  }

  forget(schema: AnySchema): void {
    if (typeof schema === "object") this.#bySchema.delete(schema);
  }

  forgetAll(): void {
    this.#bySchema = new WeakMap();
  }
}
