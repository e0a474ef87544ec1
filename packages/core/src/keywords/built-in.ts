import type { JsonObject, PathKey } from "../json/types.ts";
import type { Parts } from "../parts/parts.ts";
import type { Pattern } from "../pattern/pattern.ts";
import type { CustomFailure, Member } from "./custom-failure.ts";
import type { KeywordOptions } from "./extensions.ts";
import type { Failure } from "./failure.ts";
import type { Evaluation, Keyword, KeywordSite } from "./keyword.ts";
import type { Meaning, SchemaNode } from "./rule.ts";

/** A keyword that can also tell analysis what it means, which lets both engines optimise it. */
export interface BuiltIn<Value = unknown, Instance = unknown> extends Keyword<Value, Instance> {
  /** What its subschemas are applied to. By default, the instance itself. */
  readonly reach?: "members" | "nothing";
  /** How the value refers to a schema, when it is a reference. */
  readonly reference?: "static" | "dynamic" | "recursive";
  /** Whether it reads what the schema's other keywords have evaluated. It then runs last. */
  readonly readsEvaluated?: boolean;
  /** Whether its subschemas are alternatives, which it hands to `failBranches` if none matches. */
  readonly isUnion?: boolean;
  shape?(value: unknown, strict: boolean, suggest?: Parts["suggest"]): string | undefined;
  /** Tells entries that are data from the subschemas that they stand among. */
  isData?(entry: unknown): boolean;
  /** Why a well-formed value cannot be used under these options, if it cannot. */
  refusal?(value: Value, options: KeywordOptions, schema: JsonObject): string | undefined;
  /** Makes its one subschema from its value, as a macro. */
  expand?(value: Value, schema: JsonObject): unknown;
  /** Whether it only makes its name known, and so gives way to a dialect's keyword of that name. */
  readonly isDeclaration?: boolean;
  link?(value: Value, site: Site): Check<Instance> | undefined;
  /** An empty list means that the keyword asserts nothing. No answer makes it opaque. */
  means?(value: Value, site: Site): Meaning | readonly Meaning[] | undefined;
}

/** Whether a user wrote a keyword's check, which may then do all that `Evaluation` allows. */
export const isCustom = ({ link, means }: BuiltIn): boolean =>
  link !== undefined && means === undefined;

export type Check<Instance = unknown> = { check(instance: Instance, run: Run): boolean }["check"];

export interface Site extends KeywordSite {
  readonly options: KeywordOptions;
  /** The schema that the keyword is in. */
  readonly schema: JsonObject;
  subschema(key?: PathKey): SchemaNode;
  /** The subschemas of this keyword, or of a sibling, in order. */
  subschemas(sibling?: string): SchemaNode[];
  /** The schema that this keyword's reference leads to. */
  target(): SchemaNode;
  pattern(source: string): Pattern;
}

export interface Run extends Evaluation {
  /** How many more levels of nesting the depth limit allows. */
  readonly levels: number;
  /** After a failure: whether there is no use in looking for more. */
  readonly done: boolean;
  readonly isAnnotating: boolean;
  /** Whether a union must try every branch, even once its verdict is settled. */
  readonly triesAllBranches: boolean;
  /** The members evaluated so far, when a keyword needs to know. */
  readonly evaluated: ReadonlySet<PathKey> | undefined;
  fail(failure: Failure | CustomFailure | string, member?: Member): false;
  /** Like `apply`, for a property's name. A name has no location, so it gets no annotations. */
  applyToName(node: SchemaNode, name: string): boolean;
  /** Records that no branch matches, with each one's errors. */
  failBranches(branches: readonly SchemaNode[], instance: unknown): false;
  /** Attributes what follows to a sibling that the current keyword evaluates on its behalf. */
  within(keyword: string): void;
}
