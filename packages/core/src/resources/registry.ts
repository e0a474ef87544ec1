import { type DialectCatalog, dialectKey, isUnversioned } from "../dialects/catalog.ts";
import type { KeywordTable } from "../dialects/dialect.ts";
import { bundledMetaschema } from "../dialects/metaschemas.ts";
import { equal } from "../json/equal.ts";
import { getMember } from "../json/members.ts";
import { quote } from "../json/text.ts";
import { isObject, isString, type JsonObject } from "../json/types.ts";
import { SchemaError } from "../result/errors.ts";
import type { Resource } from "./position.ts";
import { ResourceIndex } from "./resource-index.ts";
import type { DialectProblem, LoadContext } from "./scan.ts";
import { resolveUri } from "./uri.ts";

/** A resource, with the index of the document that it is in. */
export interface Registered {
  readonly index: ResourceIndex;
  readonly resource: Resource;
}

export interface LoadOptions {
  readonly catalog: DialectCatalog;
  readonly dialect: string;
  readonly strict: boolean;
  readonly maxDepth: number;
}

/** The documents that references can reach, over the bundled metaschemas. */
export class Registry {
  #documents: ResourceIndex[] = [];
  readonly #entries = new Map<string, Registered>();
  readonly #bundled = new Map<string, Registered>();
  readonly #options: LoadOptions;
  readonly #parent: Registry | undefined;

  /** With a `parent`, it stages documents without changing the parent. */
  constructor(options: LoadOptions, parent?: Registry) {
    this.#options = options;
    this.#parent = parent;
  }

  /** Indexes a document without registering it. */
  load(schema: unknown, uri = "", options = this.#options): ResourceIndex {
    const { catalog, dialect, strict, maxDepth } = options;
    const findDialect: LoadContext["findDialect"] = (name, root) =>
      this.#findDialect(isUnversioned(name) ? dialect : name, root, catalog);
    return new ResourceIndex(schema, uri, { catalog, dialect, strict, maxDepth, findDialect });
  }

  /** Registers all documents or, if one gives a URI a second meaning, none. False if none is new. */
  add(...indexes: ResourceIndex[]): boolean {
    const added = new Map<string, Registered>();
    for (const index of indexes) {
      for (const [uri, resource] of index.resources) {
        const rival = (this.#entries.get(uri) ?? added.get(uri))?.resource;
        if (!rival) added.set(uri, { index, resource });
        else if (!equal(rival.root.schema, resource.root.schema)) {
          const reason = `a different schema is already registered as ${quote(uri, 200)}`;
          const { document, root } = resource;
          throw new SchemaError([{ reason, document, pointer: root.pointerFrom() }]);
        }
      }
    }
    for (const [uri, entry] of added) this.#entries.set(uri, entry);
    this.#documents.push(...new Set([...added.values()].map(({ index }) => index)));
    return added.size > 0;
  }

  /** Removes the document that holds a URI, under all of its names. */
  remove(uri: string): boolean {
    const entry = this.#entries.get(uri);
    if (!entry) return false;
    const rootOf = (index: ResourceIndex): unknown => index.root?.resource.uri;
    const kept = this.#documents.filter((index) => rootOf(index) !== rootOf(entry.index));
    // Rebuilt, because another document may hold an equal copy of an embedded resource.
    this.#documents = [];
    this.#entries.clear();
    this.add(...kept);
    return true;
  }

  /** What was added to this registry itself, in order. */
  get documents(): readonly ResourceIndex[] {
    return this.#documents;
  }

  /** Looks up a normalised URI without a fragment. */
  find(uri: string): Registered | undefined {
    return this.#entries.get(uri) ?? this.#parent?.find(uri) ?? this.#findBundled(uri);
  }

  isBundled(index: ResourceIndex): boolean {
    return [...this.#bundled.values()].some((entry) => entry.index === index);
  }

  #findBundled(uri: string): Registered | undefined {
    const key = dialectKey(uri);
    const schema = !this.#bundled.has(key) && bundledMetaschema(uri);
    if (schema) {
      const index = this.load(schema, "", { ...this.#options, strict: false });
      if (index.root) this.#bundled.set(key, { index, resource: index.root.resource });
    }
    return this.#bundled.get(key);
  }

  #findDialect(
    name: string,
    schema: JsonObject,
    catalog: DialectCatalog,
  ): KeywordTable | DialectProblem {
    const known = catalog.get(name);
    if (known) return known;

    const [uri] = resolveUri("", name);
    const id = getMember(schema, "$id");
    const describesItself = isString(id) && resolveUri("", id)[0] === uri;
    const metaschema = this.find(uri)?.resource;
    const vocabularies = metaschema
      ? metaschema.root.get("$vocabulary")
      : describesItself && getMember(schema, "$vocabulary");
    if (isObject(vocabularies)) {
      const table = catalog.fromVocabularies(uri, vocabularies);
      return isString(table)
        ? { reason: `cannot use the dialect ${quote(name, 200)}: ${table}` }
        : table;
    }
    if (metaschema) return { ...metaschema.table, uri, name: uri, parent: metaschema.table };
    return {
      reason: `unknown dialect ${quote(name, 200)}: name a standard one, or add its metaschema first`,
      missing: uri,
    };
  }
}
