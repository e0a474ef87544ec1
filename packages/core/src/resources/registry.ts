import { addToGroup } from "../../../common/src/groups.ts";
import { getMember } from "../../../common/src/members.ts";
import { type DialectCatalog, dialectKey, isUnversioned } from "../dialects/catalog.ts";
import type { KeywordTable } from "../dialects/dialect.ts";
import { equal } from "../json/equal.ts";
import { quote } from "../json/text.ts";
import { isObject, isString, type JsonObject } from "../json/types.ts";
import type { Resource } from "./position.ts";
import { idKeywordOf } from "./position.ts";
import { problemAt } from "./problem.ts";
import { ResourceIndex } from "./resource-index.ts";
import type { DialectProblem, LoadOptions } from "./scan.ts";
import { resolveUri } from "./uri.ts";

/** A resource, with the index of the document that it is in. */
export interface Registered {
  readonly index: ResourceIndex;
  readonly resource: Resource;
}

/** What a Registry and its views have in common. */
interface Store {
  /** By URI: each document that holds an equal copy of that resource. The first one counts. */
  readonly holders: Map<string, Map<ResourceIndex, Registered>>;
  /** By the URI of their root, since one schema can be registered under several names. */
  readonly documents: Map<string, ResourceIndex[]>;
  /** Documents whose dialect was chosen for them, so that no override changes it. */
  readonly fixedDialects: WeakSet<ResourceIndex>;
}

const MAX_VIEWS = 8;

const rootUriOf = (index: ResourceIndex): string => index.root?.resource.uri ?? "";

/** A copy that is embedded in another document has gained an identifier and a `$schema`. */
function isSameSchema(a: Resource, b: Resource): boolean {
  const content = ({ root: { schema }, table }: Resource): unknown =>
    isObject(schema) ? { ...schema, $schema: table.uri, [idKeywordOf(table)]: "" } : schema;
  return equal(a.root.schema, b.root.schema) || equal(content(a), content(b));
}

/** The options in which two ways of reading a schema differ, as `other` has them. */
function differences(base: LoadOptions, other: LoadOptions): Partial<LoadOptions> {
  const names = ["catalog", "dialect", "strict", "unknownFormats"] as (keyof LoadOptions)[];
  if (other.unknownFormats === "refuse") names.push("formats");
  return Object.fromEntries(
    names.filter((name) => base[name] !== other[name]).map((name) => [name, other[name]]),
  );
}

/** The documents that references can reach, over the bundled metaschemas. */
export class Registry {
  readonly #options: LoadOptions;
  readonly #parent: Registry | undefined;
  readonly #bundled = new Map<string, Registered>();
  #store: Store = { holders: new Map(), documents: new Map(), fixedDialects: new WeakSet() };
  #views: Registry[] = [];
  /** Documents that descriptions refer to, read again in the dialect of each. */
  readonly #inherited = new WeakMap<ResourceIndex, Map<string, ResourceIndex>>();
  /** For a view: how its options differ, and the documents that it has read again with them. */
  #rereading:
    | { changes: Partial<LoadOptions>; indexes: WeakMap<ResourceIndex, ResourceIndex> }
    | undefined;

  /** With a `parent`, it stages documents without changing the parent. */
  constructor(options: LoadOptions, parent?: Registry) {
    this.#options = options;
    this.#parent = parent;
  }

  /** The same documents, as other options read them. Each is read again when it is first found. */
  viewFor(options: LoadOptions): Registry {
    const changes = differences(this.#options, options);
    if (Object.keys(changes).length === 0) return this;
    const isSame = (view: Registry): boolean =>
      Object.keys(differences(view.#options, options)).length === 0;
    let view = this.#views.find(isSame);
    if (!view) {
      view = new Registry(options, this.#parent?.viewFor(options));
      view.#store = this.#store;
      view.#rereading = { changes, indexes: new WeakMap() };
      this.#views = [view, ...this.#views].slice(0, MAX_VIEWS);
    }
    return view;
  }

  /** Indexes a document without registering it. A `dialect` is for this document alone, and for good. */
  load(schema: unknown, uri = "", options = this.#options, dialect?: string): ResourceIndex {
    const index = new ResourceIndex(
      schema,
      uri,
      dialect === undefined ? options : { ...options, dialect },
      (name, root, { dialect, catalog }) =>
        this.#findDialect(isUnversioned(name) ? dialect : name, root, catalog),
    );
    if (dialect !== undefined) this.#store.fixedDialects.add(index);
    return index;
  }

  /** Registers all documents or, if one gives a URI a second meaning, none. False if none is new. */
  add(indexes: readonly ResourceIndex[]): boolean {
    const { holders, documents, fixedDialects } = this.#store;
    const added = new Map<string, Resource>();
    const news = new Set<ResourceIndex>();
    for (const index of indexes) {
      for (const [uri, resource] of index.resources) {
        const rival = this.#findOwn(uri)?.resource ?? added.get(uri);
        if (!rival) {
          added.set(uri, resource);
          news.add(index);
        } else if (!isSameSchema(rival, resource)) {
          const reason = `a different schema is already registered as ${quote(uri, 200)}`;
          throw new this.#options.parts.Refusal([problemAt(resource.root, reason)]);
        }
      }
    }
    for (const index of news) {
      addToGroup(documents, rootUriOf(index), index);
      if (index.dialect !== this.#options.dialect) fixedDialects.add(index);
      for (const [uri, resource] of index.resources) {
        holders.set(uri, (holders.get(uri) ?? new Map()).set(index, { index, resource }));
      }
    }
    return news.size > 0;
  }

  /** Removes the document that holds a URI, under all of its names. */
  remove(uri: string): boolean {
    const { holders, documents } = this.#store;
    const entry = this.#findOwn(uri);
    if (!entry) return false;
    for (const index of documents.get(rootUriOf(entry.index)) ?? []) {
      for (const name of index.resources.keys()) {
        holders.get(name)?.delete(index);
        if (holders.get(name)?.size === 0) holders.delete(name);
      }
    }
    return documents.delete(rootUriOf(entry.index));
  }

  /** What was added to this registry itself. */
  get documents(): ResourceIndex[] {
    return [...this.#store.documents.values()].flat();
  }

  /** Looks up a normalised URI without a fragment. */
  find(uri: string): Registered | undefined {
    const own = this.#findOwn(uri);
    return own ? this.#reread(own, uri) : (this.#parent?.find(uri) ?? this.#findBundled(uri));
  }

  /** A document in the dialect of the description that refers to it, unless it has one of its own. */
  readAs(registered: Registered, dialect: string): Registered {
    const { index: first, resource } = registered;
    const { schema, root, isContainer } = first;
    const hasOwn = isContainer || (isObject(schema) && Object.hasOwn(schema, "$schema"));
    if (hasOwn || root?.resource.table.uri === dialect || this.#hasFixedDialect(first))
      return registered;
    const readings = this.#inherited.get(first) ?? new Map<string, ResourceIndex>();
    const index =
      readings.get(dialect) ??
      this.load(schema, first.uri || rootUriOf(first), first.options, dialect);
    this.#inherited.set(first, readings.set(dialect, index));
    const found = resource.root === root ? index.root?.resource : index.resources.get(resource.uri);
    return found ? { index, resource: found } : registered;
  }

  #hasFixedDialect(index: ResourceIndex): boolean {
    if (this.#store.fixedDialects.has(index)) return true;
    return this.#parent ? this.#parent.#hasFixedDialect(index) : false;
  }

  isBundled(index: ResourceIndex): boolean {
    const isOwn = this.#bundled.get(dialectKey(rootUriOf(index)))?.index === index;
    return isOwn || (this.#parent?.isBundled(index) ?? false);
  }

  #findOwn(uri: string): Registered | undefined {
    return this.#store.holders.get(uri)?.values().next().value;
  }

  #reread(registered: Registered, uri: string): Registered | undefined {
    if (!this.#rereading) return registered;
    const { changes, indexes } = this.#rereading;
    const { index: first, resource } = registered;
    let index = indexes.get(first);
    if (!index) {
      // A metaschema that describes itself is found while it is being read.
      indexes.set(first, first);
      const dialect = this.#store.fixedDialects.has(first) ? first.dialect : undefined;
      const options = { ...first.options, ...changes };
      index = this.load(first.schema, first.uri || rootUriOf(first), options, dialect);
      indexes.set(first, index);
    }
    // A document with problems is found all the same, for the resolver to report them.
    const found = index.resources.get(uri) ?? (index.problems.length > 0 ? resource : undefined);
    if (found) return { index, resource: found };
    return resource.root === first.root && index.root
      ? { index, resource: index.root.resource }
      : undefined;
  }

  #findBundled(uri: string): Registered | undefined {
    const key = dialectKey(uri);
    const schema = !this.#bundled.has(key) && this.#options.parts.findMetaschema?.(uri);
    if (schema) {
      const options = { ...this.#options, strict: false, unknownFormats: "ignore" as const };
      const index = this.load(schema, "", options);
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
