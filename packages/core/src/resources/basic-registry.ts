import { getMember, getOrAdd } from "@json-assay/common";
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

export const rootUriOf = (index: ResourceIndex): string => index.root?.resource.uri ?? "";

/** A copy that is embedded in another document has gained an identifier and a `$schema`. */
function isSameSchema(a: Resource, b: Resource): boolean {
  const content = ({ root: { schema }, table }: Resource): unknown =>
    isObject(schema) ? { ...schema, $schema: table.uri, [idKeywordOf(table)]: "" } : schema;
  return equal(a.root.schema, b.root.schema) || equal(content(a), content(b));
}

/** The documents that references can reach, over the bundled metaschemas. It can only grow. */
export class BasicRegistry {
  protected readonly options: LoadOptions;
  /** By URI: each document that holds an equal copy of that resource. The first one counts. */
  protected holders = new Map<string, Map<ResourceIndex, Registered>>();
  protected readonly bundled = new Map<string, Registered>();

  constructor(options: LoadOptions) {
    this.options = options;
  }

  /** Indexes a document without registering it. */
  load(schema: unknown, uri = "", options = this.options): ResourceIndex {
    return new ResourceIndex(schema, uri, options, (name, root, { dialect, catalog }) =>
      this.#findDialect(isUnversioned(name) ? dialect : name, root, catalog),
    );
  }

  /** Registers all documents or, if one gives a URI a second meaning, none. Gives those that are new. */
  add(indexes: readonly ResourceIndex[]): Set<ResourceIndex> {
    const added = new Map<string, Resource>();
    const news = new Set<ResourceIndex>();
    for (const index of indexes) {
      for (const [uri, resource] of index.resources) {
        const rival = this.findOwn(uri)?.resource ?? added.get(uri);
        if (!rival) {
          added.set(uri, resource);
          news.add(index);
        } else if (!isSameSchema(rival, resource)) {
          const reason = `a different schema is already registered as ${quote(uri, 200)}`;
          throw new this.options.parts.Refusal([problemAt(resource.root, reason)]);
        }
      }
    }
    for (const index of news) {
      for (const [uri, resource] of index.resources)
        getOrAdd(this.holders, uri, () => new Map()).set(index, { index, resource });
    }
    return news;
  }

  /** Looks up a normalised URI without a fragment. */
  find(uri: string): Registered | undefined {
    return this.findOwn(uri) ?? this.#findBundled(uri);
  }

  protected findOwn(uri: string): Registered | undefined {
    return this.holders.get(uri)?.values().next().value;
  }

  #findBundled(uri: string): Registered | undefined {
    const key = dialectKey(uri);
    const schema = !this.bundled.has(key) && this.options.parts.findMetaschema?.(uri);
    if (schema) {
      const options = { ...this.options, strict: false, unknownFormats: "ignore" as const };
      const index = this.load(schema, "", options);
      if (index.root) this.bundled.set(key, { index, resource: index.root.resource });
    }
    return this.bundled.get(key);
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
