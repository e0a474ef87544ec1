import { addToGroup, getOrAdd } from "@json-assay/common";
import { dialectKey } from "../dialects/catalog.ts";
import { isObject } from "../json/types.ts";
import { BasicRegistry, type Registered, rootUriOf } from "./basic-registry.ts";
import type { ResourceIndex } from "./resource-index.ts";
import type { LoadOptions } from "./scan.ts";

const MAX_VIEWS = 8;

/** The options in which two ways of reading a schema differ, as `other` has them. */
function differences(base: LoadOptions, other: LoadOptions): Partial<LoadOptions> {
  const names = ["catalog", "dialect", "strict", "unknownFormats"] as (keyof LoadOptions)[];
  if (other.unknownFormats === "refuse") names.push("formats");
  return Object.fromEntries(
    names.filter((name) => base[name] !== other[name]).map((name) => [name, other[name]]),
  );
}

/** An Evaluator's registry, whose documents can be removed, staged, and read with other options. */
export class Registry extends BasicRegistry {
  readonly #parent: Registry | undefined;
  /** By the URI of their root, since one schema can be registered under several names. */
  #documents = new Map<string, ResourceIndex[]>();
  /** Documents whose dialect was chosen for them, so that no override changes it. */
  #fixedDialects = new WeakSet<ResourceIndex>();
  #views: Registry[] = [];
  /** Documents that descriptions refer to, read again in the dialect of each. */
  readonly #inherited = new WeakMap<ResourceIndex, Map<string, ResourceIndex>>();
  /** For a view: how its options differ, and the documents that it has read again with them. */
  #rereading:
    | { changes: Partial<LoadOptions>; indexes: WeakMap<ResourceIndex, ResourceIndex> }
    | undefined;

  /** With a `parent`, it stages documents without changing the parent. */
  constructor(options: LoadOptions, parent?: Registry) {
    super(options);
    this.#parent = parent;
  }

  /** The same documents, as other options read them. Each is read again when it is first found. */
  viewFor(options: LoadOptions): Registry {
    const changes = differences(this.options, options);
    if (Object.keys(changes).length === 0) return this;
    const isSame = (view: Registry): boolean =>
      Object.keys(differences(view.options, options)).length === 0;
    let view = this.#views.find(isSame);
    if (!view) {
      view = new Registry(options, this.#parent?.viewFor(options));
      view.holders = this.holders;
      view.#documents = this.#documents;
      view.#fixedDialects = this.#fixedDialects;
      view.#rereading = { changes, indexes: new WeakMap() };
      this.#views = [view, ...this.#views].slice(0, MAX_VIEWS);
    }
    return view;
  }

  /** A `dialect` is for this document alone, and for good. */
  override load(
    schema: unknown,
    uri?: string,
    options = this.options,
    dialect?: string,
  ): ResourceIndex {
    const index = super.load(
      schema,
      uri,
      dialect === undefined ? options : { ...options, dialect },
    );
    if (dialect !== undefined) this.#fixedDialects.add(index);
    return index;
  }

  override add(indexes: readonly ResourceIndex[]): Set<ResourceIndex> {
    const news = super.add(indexes);
    for (const index of news) {
      addToGroup(this.#documents, rootUriOf(index), index);
      if (index.dialect !== this.options.dialect) this.#fixedDialects.add(index);
    }
    return news;
  }

  /** Removes the document that holds a URI, under all of its names. */
  remove(uri: string): boolean {
    const { holders } = this;
    const entry = this.findOwn(uri);
    if (!entry) return false;
    for (const index of this.#documents.get(rootUriOf(entry.index)) ?? []) {
      for (const name of index.resources.keys()) {
        holders.get(name)?.delete(index);
        if (holders.get(name)?.size === 0) holders.delete(name);
      }
    }
    return this.#documents.delete(rootUriOf(entry.index));
  }

  /** What was added to this registry itself. */
  get documents(): ResourceIndex[] {
    return [...this.#documents.values()].flat();
  }

  override find(uri: string): Registered | undefined {
    const own = this.findOwn(uri);
    return own ? this.#reread(own, uri) : (this.#parent?.find(uri) ?? super.find(uri));
  }

  /** A document in the dialect of the description that refers to it, unless it has one of its own. */
  readAs(registered: Registered, dialect: string): Registered {
    const { index: first, resource } = registered;
    const { schema, root, isContainer } = first;
    const hasOwn = isContainer || (isObject(schema) && Object.hasOwn(schema, "$schema"));
    if (hasOwn || root?.resource.table.uri === dialect || this.#hasFixedDialect(first))
      return registered;
    const index = getOrAdd(
      getOrAdd(this.#inherited, first, () => new Map<string, ResourceIndex>()),
      dialect,
      () => this.load(schema, first.uri || rootUriOf(first), first.options, dialect),
    );
    const found = resource.root === root ? index.root?.resource : index.resources.get(resource.uri);
    return found ? { index, resource: found } : registered;
  }

  #hasFixedDialect(index: ResourceIndex): boolean {
    if (this.#fixedDialects.has(index)) return true;
    return this.#parent ? this.#parent.#hasFixedDialect(index) : false;
  }

  isBundled(index: ResourceIndex): boolean {
    const isOwn = this.bundled.get(dialectKey(rootUriOf(index)))?.index === index;
    return isOwn || (this.#parent?.isBundled(index) ?? false);
  }

  #reread(registered: Registered, uri: string): Registered | undefined {
    if (!this.#rereading) return registered;
    const { changes, indexes } = this.#rereading;
    const { index: first, resource } = registered;
    let index = indexes.get(first);
    if (!index) {
      // A metaschema that describes itself is found while it is being read.
      indexes.set(first, first);
      const dialect = this.#fixedDialects.has(first) ? first.dialect : undefined;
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
}
