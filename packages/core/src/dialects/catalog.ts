import { own } from "../json/members.ts";
import { quote } from "../json/text.ts";
import type { Keyword, Vocabulary } from "../keywords/keyword.ts";
import { buildTable, type Dialect, type KeywordTable, keywordsOf } from "./dialect.ts";
import { draft3, draft4, draft6, draft7 } from "./legacy.ts";
import { openApi30, openApi31, openApiVocabulary } from "./openapi.ts";
import { draft2019, draft2020, standardVocabularies } from "./vocabularies.ts";

const DRAFTS = [draft3, draft4, draft6, draft7, draft2019, draft2020];

export interface DialectExtensions {
  readonly keywords?: readonly Keyword[];
  readonly vocabularies?: readonly Vocabulary[];
  readonly dialects?: readonly Dialect[];
}

/** Schemas spell a dialect's URI with either scheme, and with or without the empty fragment. */
export const dialectKey = (uri: string): string => uri.replace(/^https?:|#$/g, "");

/** The URI that older schemas use to mean whichever draft is current. */
export const isUnversioned = (uri: string): boolean =>
  dialectKey(uri) === "//json-schema.org/schema";

/** The standard dialects and a user's own. Each one's table is built when first asked for. */
export class DialectCatalog {
  readonly #keywords: readonly Keyword[];
  readonly #vocabularies: readonly Vocabulary[];
  readonly #dialects: readonly (Dialect & { name?: string })[];
  readonly #tables = new Map<string, KeywordTable | undefined>();

  constructor({ keywords = [], vocabularies = [], dialects = [] }: DialectExtensions) {
    this.#keywords = keywords;
    this.#vocabularies = [...standardVocabularies, openApiVocabulary, ...vocabularies];
    this.#dialects = [...dialects, ...DRAFTS, openApi30, openApi31];
  }

  get(nameOrUri: string): KeywordTable | undefined {
    const key = dialectKey(nameOrUri);
    const dialect = this.#dialects.find(
      (dialect) => own(dialect, "name") === key || dialectKey(dialect.uri) === key,
    );
    if (!dialect) return undefined;
    if (!this.#tables.has(dialect.uri)) {
      // The placeholder turns a dialect that extends itself into an unknown one.
      this.#tables.set(dialect.uri, undefined);
      const base = own(dialect, "extends");
      const parent = base === undefined ? undefined : this.get(base);
      if (parent || base === undefined) {
        this.#tables.set(dialect.uri, buildTable(dialect as Dialect, parent, this.#keywords));
      }
    }
    return this.#tables.get(dialect.uri);
  }

  /** The dialect that a metaschema's `$vocabulary` describes, or why it cannot be supported. */
  fromVocabularies(uri: string, declared: Record<string, unknown>): KeywordTable | string {
    const known = this.#vocabularies.filter(({ uri }) => Object.hasOwn(declared, uri));
    const unknown = Object.keys(declared).find(
      (name) => declared[name] === true && !known.some(({ uri }) => uri === name),
    );
    if (unknown) return `it requires the unknown vocabulary ${quote(unknown, 200)}`;
    const keywords = keywordsOf(known);
    if (!keywords.some(({ name }) => name === "$ref")) return "it lacks the core vocabulary";
    return buildTable({ uri, keywords }, undefined, this.#keywords);
  }

  /** Where a keyword that a dialect lacks does belong, in words. */
  originOf(keyword: string, table: KeywordTable): string | undefined {
    const own = DRAFTS.findIndex(({ uri }) => uri === table.uri);
    const has = DRAFTS.map(({ name }) => this.get(name)?.keywords.has(keyword));
    const later = has.indexOf(true, own + 1);
    const other = DRAFTS[later < 0 ? has.lastIndexOf(true) : later];
    const when = own < 0 ? "another" : later < 0 ? "an earlier" : "a later";
    return other && `${when} draft (${other.name})`;
  }
}
