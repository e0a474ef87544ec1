// Reads the schemas of a store with our own index and resolver, each when it is first needed.

import { SchemaError, unjsonp } from "@json-assay/core";
import {
  childOf,
  type EntryPoint,
  type KeywordTable,
  type Position,
  type Problem,
  type Registered,
  Registry,
  Resolver,
  type Resource,
  ResourceIndex,
  type Settings,
  splitFragment,
} from "@json-assay/core/internal";
import { MissingRefError } from "./exceptions.ts";
import { idOf, keyOf, type SchemaStore } from "./schema-store.ts";
import type { SchemaEnv } from "./types.ts";

/** How schemas are read. With a `table`, `$schema` has no say in what their keywords mean. */
export interface Reading {
  readonly settings: Settings;
  readonly keywords: KeywordTable | undefined;
}

/** Whether a keyword is a limit that nothing can exceed. JSON has no such number, but Ajv takes it. */
const isEndless = (name: string, value: unknown): boolean =>
  /^(?:exclusiveM|m)ax/.test(name)
    ? value === Infinity
    : /inimum$/.test(name) && value === -Infinity;

export class SchemaReader extends Registry {
  readonly settings: Settings;
  readonly #table: KeywordTable | undefined;
  readonly #store: SchemaStore;
  readonly #indexes = new WeakMap<SchemaEnv, ResourceIndex>();
  readonly #envs = new WeakMap<ResourceIndex, SchemaEnv>();
  readonly #problems = new WeakMap<Position, readonly Problem[]>();

  constructor({ settings, keywords: table }: Reading, store: SchemaStore) {
    super(settings);
    this.settings = settings;
    this.#table = table;
    this.#store = store;
  }

  override find(uri: string): Registered | undefined {
    const env = this.#store.holderOf(uri);
    if (!env) return this.#table ? undefined : super.find(uri);
    const index = this.#indexOf(env);
    const resource = index.resources.get(uri) ?? (this.#store.get(uri) && index.root?.resource);
    return resource && { index, resource };
  }

  /** The schema whose key is a whole reference, fragment and all. */
  named(key: string): Position | undefined {
    const env = key.includes("#") ? this.#store.get(key) : undefined;
    return env && this.#indexOf(env).root;
  }

  /** Where compiling a document, or the part of it that a fragment names, starts. */
  entryOf(env: SchemaEnv, reference?: string): EntryPoint | undefined {
    const index = this.#indexOf(env);
    const root = index.root as Position;
    if (reference === undefined)
      return { position: root, resolver: new AjvResolver(this, index), outer: undefined };
    const [uri, fragment] = splitFragment(reference);
    const position = index.locate(index.resources.get(uri) ?? root.resource, fragment);
    if (Array.isArray(position)) throw new SchemaError(position);
    return (
      position && {
        position: position as Position,
        resolver: new AjvResolver(this, index),
        outer: root,
      }
    );
  }

  /** What is malformed in a schema. As in Ajv, it stops only the compilations that reach it. */
  problemsAt(position: Position): readonly Problem[] {
    return this.#problems.get(position) ?? [];
  }

  /** The document that a schema was read from. */
  envOf({ resource }: Position): SchemaEnv | undefined {
    return this.#envs.get(resource.index);
  }

  #indexOf(env: SchemaEnv): ResourceIndex {
    const known = this.#indexes.get(env);
    if (known) return known;
    const { schema, baseId } = env;
    const uri = idOf(schema) ? "" : splitFragment(baseId)[0];
    const table = this.#table;
    const index = table
      ? new ResourceIndex(schema, uri, this.settings, () => table)
      : this.load(schema, uri);
    const { root, problems } = index;
    if (!root || problems.some((each) => each.isUnreadable)) throw new SchemaError(problems);
    for (const problem of problems.splice(0)) {
      const [position, [name = ""]] = index.descend(root, unjsonp(problem.pointer).slice(1));
      if (!isEndless(name, childOf(position.schema, name)))
        this.#problems.set(position, [...this.problemsAt(position), problem]);
    }
    this.#indexes.set(env, index);
    this.#envs.set(index, env);
    return index;
  }
}

/** Knows the keys that have a fragment, and throws Ajv's error for a reference that leads nowhere. */
class AjvResolver extends Resolver {
  readonly #reader: SchemaReader;
  /** Issues link the schema again, perhaps after a document has been removed. */
  readonly #named = new Map<string, Position | undefined>();

  constructor(reader: SchemaReader, entry: ResourceIndex) {
    super(reader, entry);
    this.#reader = reader;
  }

  override resolve(
    reference: string,
    from: Resource | undefined,
    origin: () => Pick<Problem, "document" | "pointer">,
  ): Position | undefined {
    const base = from?.uri ?? "";
    const key = keyOf(reference, base);
    if (!this.#named.has(key)) this.#named.set(key, this.#reader.named(key));
    const found =
      this.#named.get(key) ?? super.resolve(reference.replace(/#\/$/, "#"), from, origin);
    if (found || this.problems.at(-1)?.missing === undefined) return found;
    // In Ajv a key that is only a fragment can be reached only from a schema without a URI.
    const anywhere = reference.startsWith("#") ? this.#reader.named(reference) : undefined;
    if (!anywhere) throw new MissingRefError(base, reference, key);
    this.problems.pop();
    this.#named.set(key, anywhere);
    return anywhere;
  }
}
