import { own } from "@json-assay/common";
import { errorMessage } from "../keywords/annotations.ts";
import type { BuiltIn } from "../keywords/built-in.ts";
import type { Keyword, Vocabulary } from "../keywords/keyword.ts";

/** The dialects that have a short name. */
export type DialectName =
  | "draft2020-12"
  | "draft2019-09"
  | "draft7"
  | "draft6"
  | "draft4"
  | "draft3"
  | "openapi3.0"
  | "openapi3.1";

/** A dialect: another one, with keywords added, replaced or taken away. */
export interface Dialect {
  /** What `$schema` and the `dialect` option call it. */
  readonly uri: string;
  /** The name or URI of the dialect that it starts from. */
  readonly extends?: DialectName | (string & {});
  /** These replace keywords of the same name. */
  readonly keywords?: readonly Keyword[];
  /** The names of keywords to leave out. */
  readonly without?: readonly string[];
  /** The names of keywords to take from other dialects, by the name or URI of each. */
  readonly borrows?: Readonly<Record<string, readonly string[]>>;
  /** Whether `$ref` replaces the schema that it is in, as it does up to draft 7. */
  readonly refHidesSiblings?: boolean;
  /** Says why a member of a schema cannot be used, if it cannot. `isKnown` tells if it is a keyword. */
  refusal?(
    name: string,
    schema: Readonly<Record<string, unknown>>,
    isKnown: boolean,
  ): string | undefined;
}

export interface StandardDialect extends Dialect {
  readonly name: DialectName;
  /** Its other URIs, without their scheme. */
  readonly aliases?: RegExp;
}

/** A dialect with its inheritance resolved. */
export interface KeywordTable {
  readonly uri: string;
  readonly name: string;
  readonly keywords: ReadonlyMap<string, BuiltIn>;
  readonly refHidesSiblings: boolean;
  readonly refusal: Dialect["refusal"];
  readonly parent: KeywordTable | undefined;
}

const NO_FIELDS = /* @__PURE__ */ Object.create(null);

/** A keyword none of whose absent fields can be read from a polluted Object.prototype. */
export const withOwnFieldsOnly = (keyword: BuiltIn): BuiltIn =>
  Object.getPrototypeOf(keyword) === Object.prototype
    ? Object.assign(Object.create(NO_FIELDS), keyword)
    : keyword;

export function buildTable(
  dialect: Dialect & Partial<StandardDialect>,
  parent: KeywordTable | undefined,
  custom: readonly Keyword[],
): KeywordTable {
  const keywords = new Map(parent?.keywords);
  for (const name of own(dialect, "without") ?? []) keywords.delete(name);
  for (const keyword of [...(own(dialect, "keywords") ?? []), errorMessage, ...custom]) {
    if (own(keyword as BuiltIn, "isDeclaration") && keywords.has(keyword.name)) continue;
    keywords.set(keyword.name, withOwnFieldsOnly(keyword));
  }
  return {
    uri: dialect.uri,
    name: own(dialect, "name") ?? (parent?.uri === dialect.uri ? parent.name : dialect.uri),
    keywords,
    refHidesSiblings: own(dialect, "refHidesSiblings") ?? parent?.refHidesSiblings ?? false,
    refusal: own(dialect, "refusal") ?? parent?.refusal,
    parent,
  };
}

export const keywordsOf = (vocabularies: readonly Vocabulary[]): Keyword[] =>
  vocabularies.flatMap(({ keywords }) => keywords);
