import type { JsonType, PathKey } from "../json/types.ts";
import type { CustomFailure, Member } from "./custom-failure.ts";

/** A keyword: the shape of its value, where its subschemas are, and what it does. */
export interface Keyword<Value = unknown, Instance = unknown> {
  readonly name: string;
  /** Instances of other types pass without reaching the check. */
  readonly appliesTo?: JsonType;
  /** Where the value holds subschemas, so that they are checked, indexed and linked. */
  readonly subschemas?: "one" | "list" | "oneOrList" | "map";
  /** For a malformed value, says what was expected instead: `"a positive number"`. */
  shape?(value: unknown, strict: boolean): string | undefined;
  /** Runs once for each use of the keyword. Without a check, the keyword asserts nothing. */
  link?(value: Value, site: KeywordSite): KeywordCheck<Instance> | undefined;
}

/** Judges one instance. Declared as a method, so that a check may name the type it is given. */
export type KeywordCheck<Instance = unknown> = {
  check(instance: Instance, evaluation: Evaluation): boolean;
}["check"];

/** A linked subschema, ready to be applied. */
export interface Subschema {
  readonly schema: boolean | Readonly<Record<string, unknown>>;
}

/** The place in a schema where a keyword is used. */
export interface KeywordSite {
  /** The value of another keyword in the same schema, if the dialect has that keyword. */
  sibling(name: string): unknown;
  /** This keyword's subschema: its only one, or the one at an index or a name. */
  subschema(key?: PathKey): Subschema;
}

/** What a check can do while it judges an instance. */
export interface Evaluation {
  /**
   * Applies a subschema to the instance or, given its `key`, to one of its members. The
   * subschema's errors become this keyword's.
   */
  apply(subschema: Subschema, value: unknown, key?: PathKey): boolean;
  /** Like `apply`, but a mismatch is only an answer and records no error. */
  test(subschema: Subschema, value: unknown, key?: PathKey): boolean;
  /** Keeps a member from `unevaluatedProperties` and `unevaluatedItems`. */
  markEvaluated(key: PathKey): void;
  /** Records an error at the instance, or at a `member` of it. Returns `false`, for the check to return. */
  fail(failure: string | CustomFailure, member?: Member): false;
  /** Records an annotation, when they are collected. Returns `true`, for the check to return. */
  annotate(value: unknown): true;
}

/** Keywords that a metaschema can switch on through `$vocabulary`. */
export interface Vocabulary {
  readonly uri: string;
  readonly keywords: readonly Keyword[];
}
