import { own } from "../../../common/src/members.ts";
import { quote } from "../json/text.ts";
import { mergeOptions } from "../keywords/extensions.ts";
import type { Keyword, Vocabulary } from "../keywords/keyword.ts";
import { buildTable, type Dialect, type KeywordTable, keywordsOf } from "./dialect.ts";
import { draft3, draft4, draft6, draft7 } from "./legacy.ts";
import { openApi30, openApi31, openApiVocabulary } from "./openapi.ts";
import { draft2019, draft2020, standardVocabularies } from "./vocabularies.ts";

const DRAFTS = [draft3, draft4, draft6, draft7, draft2019, draft2020];

interface DialectExtensions {
  readonly keywords: readonly Keyword[];
  readonly vocabularies: readonly Vocabulary[];
  readonly dialects: readonly Dialect[];
}

/** Schemas spell a dialect's URI with either scheme, and with or without the empty fragment. */
export const dialectKey = (uri: string): string => uri.trim().replace(/^https?:|#$/g, "");

/** The URI that older schemas use to mean whichever draft is current. */
export const isUnversioned = (uri: string): boolean =>
  dialectKey(uri) === "//json-schema.org/schema";

/** Tables by name and by URI.  */
function tablesOf(
  dialects: readonly Dialect[],
  custom: readonly Keyword[],
  known: ReadonlyMap<string, KeywordTable> = new Map(),
): ReadonlyMap<string, KeywordTable> {
  const tables = new Map(known);
  for (const dialect of dialects) {
    const base = own(dialect, "extends");
    const parent = base === undefined ? undefined : tables.get(dialectKey(base));
    if (base !== undefined && !parent) {
      throw new TypeError(
        `the dialect ${quote(dialect.uri, 200)} extends ${quote(base, 200)}, which is not defined before it`,
      );
    }
    const borrowed = Object.entries(own(dialect, "borrows") ?? {}).flatMap(([lender, names]) =>
      names.map((name) => {
        const keyword = tables.get(dialectKey(lender))?.keywords.get(name);
        if (keyword) return keyword;
        throw new TypeError(
          `the dialect ${quote(lender, 200)} has no keyword ${quote(name)} to borrow`,
        );
      }),
    );
    const keywords = [...borrowed, ...(own(dialect, "keywords") ?? [])];
    const table = buildTable({ ...dialect, keywords }, parent, custom);
    // One that takes over a standard dialect's URI takes over its name too.
    const replaced = tables.get(dialectKey(table.uri));
    if (replaced) tables.set(dialectKey(replaced.name), table);
    tables.set(dialectKey(table.uri), table).set(dialectKey(table.name), table);
  }
  return tables;
}

/** The OpenAPI Initiative publishes one dialect under several dates. That of 3.2 has no new keyword. */
const DATED_OPEN_API = /^\/\/spec\.openapis\.org\/oas\/3\.[12]\/dialect\/(?:\d{4}-\d\d-\d\d|base)$/;

/** Draft 5 only reworded draft 4, and has no metaschema of its own. */
const DRAFT_5 = "//json-schema.org/draft-05/schema";

const STANDARD_DIALECTS = [...DRAFTS, openApi30, openApi31];
const STANDARD_TABLES = tablesOf(STANDARD_DIALECTS, []);

/** The standard dialects and a user's own. */
export class DialectCatalog {
  readonly #extensions: DialectExtensions;
  readonly #tables: ReadonlyMap<string, KeywordTable>;

  constructor(extensions: DialectExtensions) {
    const { keywords, dialects } = extensions;
    const standard = keywords.length > 0 ? tablesOf(STANDARD_DIALECTS, keywords) : STANDARD_TABLES;
    this.#extensions = extensions;
    this.#tables = dialects.length > 0 ? tablesOf(dialects, keywords, standard) : standard;
  }

  /** This catalog, with the extensions among some options added. */
  with(options: Partial<DialectExtensions>): DialectCatalog {
    return new DialectCatalog(mergeOptions(this.#extensions, options));
  }

  get(nameOrUri: string): KeywordTable | undefined {
    const key = dialectKey(nameOrUri);
    const other = DATED_OPEN_API.test(key) ? openApi31 : key === DRAFT_5 ? draft4 : undefined;
    return this.#tables.get(key) ?? (other && this.#tables.get(dialectKey(other.uri)));
  }

  /** The dialect that a metaschema's `$vocabulary` describes, or why it cannot be supported. */
  fromVocabularies(uri: string, declared: Record<string, unknown>): KeywordTable | string {
    const { keywords: custom, vocabularies } = this.#extensions;
    const known = [...standardVocabularies, openApiVocabulary, ...vocabularies].filter(({ uri }) =>
      Object.hasOwn(declared, uri),
    );
    const unknown = Object.keys(declared).find(
      (name) => declared[name] === true && !known.some(({ uri }) => uri === name),
    );
    if (unknown) return `it requires the unknown vocabulary ${quote(unknown, 200)}`;
    const keywords = keywordsOf(known);
    if (!keywords.some(({ name }) => name === "$ref")) return "it lacks the core vocabulary";
    return buildTable({ uri, keywords }, undefined, custom);
  }

  /** Where a keyword that a dialect lacks does belong, in words. */
  originOf(keyword: string, table: KeywordTable): string | undefined {
    const own = DRAFTS.findIndex(({ uri }) => uri === table.uri);
    const has = DRAFTS.map(({ name }) => this.get(name)?.keywords.has(keyword));
    const later = has.indexOf(true, own + 1);
    const other = later < 0 ? DRAFTS.findLast((_, at) => has[at]) : DRAFTS[later];
    const when = own < 0 ? "another" : later < 0 ? "an earlier" : "a later";
    return other && `${when} draft (${other.name})`;
  }
}

export const STANDARD_CATALOG = new DialectCatalog({
  keywords: [],
  vocabularies: [],
  dialects: [],
});

/** The drafts that Standard JSON Schema asks every library to offer, with their URIs. */
export const STANDARD_TARGETS = { "draft-2020-12": draft2020.uri, "draft-07": draft7.uri };
