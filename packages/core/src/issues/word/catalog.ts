// The phrases of one language. Every text that they are given has been quoted, listed or worded already.

import type { Numeric, TypeName } from "../../json/types.ts";
import type { Comparison } from "../../keywords/rule.ts";
import type { ByCode } from "../../result/error-wording.ts";
import type { Limit, Unit } from "../description.ts";

export type Phrase<Count extends number> = (...parts: Texts<Count>) => string;
type Texts<Count, Parts extends string[] = []> = Parts["length"] extends Count
  ? Parts
  : Texts<Count, [...Parts, string]>;
/** A phrase about a list, which has `count` items. */
type Counted = (list: string, count: number) => string;

/** All the wording of issues. The English catalog shows what each entry says. */
export interface Catalog {
  /** Its language tag. */
  readonly language: string;
  readonly or: (items: readonly string[]) => string;
  readonly and: (items: readonly string[]) => string;
  /** What stands between a problem and each hint. */
  readonly separator: string;
  readonly comma: string;
  /** A type as it is expected or found. */
  readonly type: Phrase<1>;
  /** The types in descriptions. */
  readonly nouns: Readonly<Record<TypeName, string>>;
  readonly anything: string;
  readonly another: Phrase<1>;
  /** How many of something. `other` is for the rest of a list that is cut. */
  readonly amount: (count: Numeric, unit: Unit | "other") => string;
  readonly bounds: Readonly<Record<Comparison, Phrase<1>>>;

  // Descriptions
  readonly limited: (noun: string, limits: readonly string[]) => string;
  readonly valued: (bound: string, isInclusive: boolean) => string;
  readonly limits: Readonly<Record<Exclude<Limit["kind"], "bound">, Phrase<1>>>;
  readonly sized: Phrase<1>;
  readonly objectWhere: Phrase<1>;

  // Conditions
  readonly theValue: string;
  readonly is: Phrase<2>;
  readonly isNot: Phrase<2>;
  readonly isOrAbsent: Phrase<2>;
  readonly present: Counted;
  readonly absent: Phrase<1>;
  readonly untrue: Phrase<1>;
  readonly when: Phrase<2>;
  readonly unless: Phrase<2>;

  // Problems: first as they are without advice
  readonly problems: ByCode;
  readonly expected: Phrase<1>;
  readonly expectedFound: Phrase<2>;
  readonly matching: (items: string, description: string, count: Numeric) => string;
  readonly missingOneOf: Phrase<1>;
  readonly cannotRequire: Phrase<3>;
  readonly which: Phrase<2>;
  readonly notAllowedWhen: Phrase<2>;
  readonly allowedOnlyWhen: Phrase<2>;
  readonly notAllowedWith: Phrase<2>;
  readonly notTogether: Phrase<1>;
  readonly mustNotBe: Phrase<1>;
  readonly badName: Phrase<1>;
  readonly fixOne: (alternatives: readonly string[]) => string;
  readonly inBranch: Phrase<2>;
  readonly overlap: Phrase<1>;

  // Hints
  readonly thatIs: Phrase<1>;
  readonly needs: Phrase<1>;
  readonly mayHave: Phrase<1>;
  readonly eachItem: Phrase<1>;
  readonly eachValue: Phrase<1>;
  readonly example: Phrase<1>;
  readonly textIs: Phrase<1>;
  readonly noZone: string;
  readonly orElse: Phrase<1>;
  readonly orWhole: Phrase<1>;
  readonly quotes: Readonly<Record<"add" | "remove", string>>;
  readonly leaveOut: string;
  readonly misspelt: Phrase<1>;
  readonly misspeltFor: Phrase<2>;
  readonly meant: Phrase<1>;
  readonly meantMissing: Phrase<1>;
  readonly allowed: Counted;
  readonly namesMatch: Phrase<1>;
  /** Without `names` it is the property itself, and without a `place` the top level. */
  readonly move: (names: string | undefined, place: string | undefined) => string;
  readonly fetch: (names: string | undefined, place: string | undefined) => string;
  readonly already: Phrase<1>;
  readonly unwrap: string;
  readonly keepOne: string;
  readonly keep: (groups: readonly string[]) => string;
  readonly orFix: (fixes: readonly string[]) => string;
  readonly add: Counted;
  readonly remove: Phrase<1>;
  readonly set: Phrase<2>;
}

/** The ways in which a request can be refused before any schema sees it. */
export type Refusal = "absent" | "unreadable" | 401 | 403 | 404 | 405 | 413 | 415;

/** What responses say beside issues. */
export interface HttpCatalog {
  readonly count: (errors: number) => string;
  /** A refusal that has none keeps its English, which says more. */
  readonly refusals: Readonly<Partial<Record<Refusal, string>>>;
}
