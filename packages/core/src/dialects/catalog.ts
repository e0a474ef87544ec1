import { getOrAdd, own } from "@json-assay/common";
import { quote } from "../json/text.ts";
import type { Keyword, Vocabulary } from "../keywords/keyword.ts";
import { buildTable, type KeywordTable, keywordsOf, type StandardDialect } from "./dialect.ts";
import { draft3, draft4, draft6, draft7 } from "./legacy.ts";
import { draft2019, draft2020, standardVocabularies } from "./vocabularies.ts";

export const DRAFTS = [draft3, draft4, draft6, draft7, draft2019, draft2020];

/** Schemas spell a dialect's URI with either scheme, and with or without the empty fragment. */
export const dialectKey = (uri: string): string => uri.trim().replace(/^https?:|#$/g, "");

/** The URI that older schemas use to mean whichever draft is current. */
export const isUnversioned = (uri: string): boolean =>
  dialectKey(uri) === "//json-schema.org/schema";

/** The drafts, with a user's keywords added to each. A table is built when it is first needed. */
export class DialectCatalog {
  readonly #custom: readonly Keyword[];
  readonly #vocabularies: readonly Vocabulary[];
  readonly #standard: readonly StandardDialect[];
  readonly #tables = new Map<StandardDialect, KeywordTable>();

  constructor(
    custom: readonly Keyword[],
    vocabularies: readonly Vocabulary[] = [],
    others: readonly StandardDialect[] = [],
  ) {
    this.#custom = custom;
    this.#vocabularies = vocabularies;
    this.#standard = [...DRAFTS, ...others];
  }

  get(nameOrUri: string): KeywordTable | undefined {
    return this.#standardTable(dialectKey(nameOrUri));
  }

  #standardTable(key: string | undefined): KeywordTable | undefined {
    const dialect = this.#standard.find(
      (each) =>
        key === each.name || key === dialectKey(each.uri) || own(each, "aliases")?.test(`${key}`),
    );
    return (
      dialect &&
      getOrAdd(this.#tables, dialect, () =>
        buildTable(dialect, this.#standardTable(own(dialect, "extends")), this.#custom),
      )
    );
  }

  /** The dialect that a metaschema's `$vocabulary` describes, or why it cannot be supported. */
  fromVocabularies(uri: string, declared: Record<string, unknown>): KeywordTable | string {
    const known = [...standardVocabularies, ...this.#vocabularies].filter(({ uri }) =>
      Object.hasOwn(declared, uri),
    );
    const unknown = Object.keys(declared).find(
      (name) => declared[name] === true && !known.some(({ uri }) => uri === name),
    );
    if (unknown) return `it requires the unknown vocabulary ${quote(unknown, 200)}`;
    const keywords = keywordsOf(known);
    if (!keywords.some(({ name }) => name === "$ref")) return "it lacks the core vocabulary";
    return buildTable({ uri, keywords }, undefined, this.#custom);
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
