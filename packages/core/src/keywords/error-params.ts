import type { Numeric, TypeName } from "../json/types.ts";

/** An HTTP status, and the reason to give with it. */
export type RecommendedResponse = readonly [status: number, reason: string];

type None = Record<never, never>;
type Size = { limit: Numeric; found: number };

/**
 * The parameters of each error code. They describe the schema, and the instance only by type, size
 * or property name. Augment this interface to type the codes of custom keywords.
 */
export interface ErrorParams {
  type: { expected: readonly TypeName[]; found: string };
  /** `types` lists what is allowed besides, when an issue merges alternatives. */
  enum: {
    allowed: readonly unknown[];
    found: string;
    types?: readonly TypeName[];
    suggestion?: string;
  };
  const: { expected: unknown; found: string; suggestion?: string };
  minimum: { limit: Numeric };
  maximum: { limit: Numeric };
  exclusiveMinimum: { limit: Numeric };
  exclusiveMaximum: { limit: Numeric };
  multipleOf: { divisor: Numeric };
  minLength: Size;
  maxLength: Size;
  pattern: { pattern: string };
  format: { format: string };
  minItems: Size;
  maxItems: Size;
  uniqueItems: { indices: readonly [number, number] };
  /** Each has the other limit too, where that is not its default. */
  minContains: Size & { maxContains?: number };
  maxContains: Size & { minContains?: number };
  /** An item that the schema has no place for. */
  additionalItems: { index: number };
  minProperties: Size;
  maxProperties: Size;
  /** `misspelt` is a property of the instance that was probably meant to be this one. */
  required: { property: string; misspelt?: string };
  /** `dependents` are all that `requiredBy` requires. */
  dependentRequired: { property: string; requiredBy: string; dependents: readonly string[] };
  /** A property that the schema has no place for. An issue adds a near name, or the patterns. */
  additionalProperties: { property: string; suggestion?: string; patterns?: readonly string[] };
  /** In an issue, `reason` says what is wrong with the name. */
  propertyNames: { reason?: string };
  /** `properties` are the ones that may not be present together, when that is all it says. */
  not: { properties?: readonly string[] };
  /** No alternative matches. An issue says what each needs: one of `properties`, or `reasons`. */
  anyOf: { reasons?: readonly string[]; properties?: readonly string[] };
  /** More than one alternative matches. */
  oneOf: { matches: readonly number[] };
  /** The schema is `false`. */
  false: None;
  contentEncoding: { encoding: string };
  contentMediaType: { mediaType: string };
  /** A value that is marked so was sent the other way, as an OpenAPI request or response. */
  readOnly: None;
  writeOnly: None;
  /** Only in an issue: a default that was filled in is invalid, for this `reason`. */
  default: { reason: string };
  /** Summaries of the errors before them. */
  properties: None;
  items: None;
  subschema: None;
  /** The text is not JSON. */
  syntax: { reason: string; line: number; column: number };
  /** The input is past a limit. */
  limit: { reason: string };
  /** The schema cannot be used. */
  schema: { reason: string };
  /** A custom keyword, a format or a getter threw. */
  exception: { reason: string };
  /** From `Result.fail`, or from a custom keyword that gave no code. */
  custom: Readonly<Record<string, unknown>>;
}

/** The stable identifier of a kind of error. */
export type ErrorCode = keyof ErrorParams;

/** A code with the parameters that belong to it. */
export type Coded = {
  [Code in ErrorCode]: { readonly code: Code; readonly params: Readonly<ErrorParams[Code]> };
}[ErrorCode];
