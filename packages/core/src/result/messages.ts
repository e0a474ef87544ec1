import { getMember, own } from "../json/members.ts";
import { clip, escapeControls, listWithOr, plural, quote } from "../json/text.ts";
import { getType, isNumber, isObject, isString } from "../json/types.ts";
import type { ErrorCode, ErrorParams, Failure } from "../keywords/failure.ts";

/** Wording by error code: a fixed text, or a function of the error's parameters. */
export type Messages = {
  readonly [Code in ErrorCode]?: string | ((params: Readonly<ErrorParams[Code]>) => string);
} & { readonly [code: string]: string | ((params: never) => string) | undefined };

const MAX_LISTED = 12;

function listed(items: readonly unknown[], word: (item: unknown) => string = quote): string[] {
  const shown = items.slice(0, MAX_LISTED).map((item) => word(item));
  return items.length > MAX_LISTED ? [...shown, plural(items.length - MAX_LISTED, "other")] : shown;
}

const didYouMean = (suggestion: string | undefined): string =>
  suggestion === undefined ? "" : `; did you mean ${quote(suggestion)}?`;

/** Whether a value of the named type could be among these values. */
export function isTypeAmong(found: string, values: readonly unknown[]): boolean {
  const isNumeric = found === "integer" || found === "number";
  return values.some((value) => (isNumeric ? isNumber(value) : getType(value) === found));
}

function expectedValues({ allowed, types = [], found, suggestion }: ErrorParams["enum"]): string {
  const choices = [...types, ...listed(allowed)];
  if (choices.length === 0) return "no value is allowed here";
  const other = isTypeAmong(found, allowed) ? "another " : "";
  return `expected ${listWithOr(choices)}, found ${other}${found}${choices.length > 1 ? didYouMean(suggestion) : ""}`;
}

const size =
  (bound: string, one: string, many?: string) =>
  ({ limit, found }: ErrorParams["minItems"]): string =>
    `expected at ${bound} ${plural(limit, one, many)}, found ${found}`;

const slashed = (pattern: unknown): string => `/${escapeControls(clip(String(pattern), 200))}/`;

const reason = ({ reason }: { reason: string }): string => reason;

const ENGLISH: { readonly [Code in ErrorCode]: (params: ErrorParams[Code]) => string } = {
  type: ({ expected, found }) => `expected ${listWithOr(expected)}, found ${found}`,
  enum: expectedValues,
  const: ({ expected, found }) =>
    expectedValues({ allowed: [expected], types: [], found, suggestion: undefined }),
  minimum: ({ limit }) => `expected at least ${limit}, found a smaller number`,
  maximum: ({ limit }) => `expected at most ${limit}, found a larger number`,
  exclusiveMinimum: ({ limit }) => `expected a number greater than ${limit}`,
  exclusiveMaximum: ({ limit }) => `expected a number less than ${limit}`,
  multipleOf: ({ divisor }) => `expected a multiple of ${divisor}`,
  minLength: size("least", "character"),
  maxLength: size("most", "character"),
  pattern: ({ pattern }) => `expected a string matching ${slashed(pattern)}`,
  format: ({ format }) => `expected a value in the format ${quote(format)}`,
  minItems: size("least", "item"),
  maxItems: size("most", "item"),
  uniqueItems: ({ indices }) =>
    `expected unique items, but items ${indices.join(" and ")} are equal`,
  minContains: size("least", "matching item"),
  maxContains: size("most", "matching item"),
  additionalItems: () => "no item is allowed at this position",
  minProperties: size("least", "property", "properties"),
  maxProperties: size("most", "property", "properties"),
  required: ({ property, misspelt }) =>
    `missing required property ${quote(property)}${misspelt === undefined ? "" : `; is ${quote(misspelt)} a misspelling of it?`}`,
  dependentRequired: ({ property, requiredBy }) =>
    `missing property ${quote(property)}, which ${quote(requiredBy)} requires`,
  additionalProperties: ({ property, suggestion, patterns }) =>
    `property ${quote(property)} is not allowed${patterns ? `; other names must match ${listWithOr(listed(patterns, slashed))}` : didYouMean(suggestion)}`,
  propertyNames: ({ reason }) =>
    reason ? `invalid property name: ${reason}` : "not all property names are valid",
  not: ({ properties }) =>
    properties
      ? properties.length > 1
        ? `properties ${listed(properties).join(" and ")} are not allowed together`
        : `property ${quote(properties[0])} is not allowed here`
      : "this value is not allowed here",
  anyOf({ reasons, properties }) {
    if (properties) return `missing one of the properties ${listWithOr(listed(properties))}`;
    return reasons
      ? `fix one of these: ${listed(reasons, String).join("; or ")}`
      : "none of the alternatives matches";
  },
  oneOf: ({ matches }) => `expected exactly one alternative to match, found ${matches.length}`,
  false: () => "no value is allowed here",
  contentEncoding: ({ encoding }) => `expected text encoded as ${quote(encoding)}`,
  contentMediaType: ({ mediaType }) => `expected content of the type ${quote(mediaType)}`,
  properties: () => "not all properties are valid",
  items: () => "not all items are valid",
  subschema: () => "not all constraints are met",
  syntax: ({ reason, line, column }) => `invalid JSON at line ${line}, column ${column}: ${reason}`,
  limit: reason,
  schema: reason,
  exception: reason,
  custom: () => "the value is not valid",
};

export function wordFailure(failure: Failure, messages?: Messages): string {
  const { code, params } = failure;
  const wording = messages && getMember(messages, code);
  if (wording !== undefined) return isString(wording) ? wording : wording(params as never);
  if (!Object.hasOwn(failure, "worded")) {
    failure.worded =
      own(failure, "message") ?? ENGLISH[code]({ __proto__: null, ...params } as never);
  }
  return failure.worded as string;
}

/**
 * The text that an `errorMessage` keyword gives for a keyword's failure. Its value is one text, or
 * texts by keyword with `_` for the rest. A keyword's entry may in turn be texts by property name.
 */
export function schemaWording(
  errorMessage: unknown,
  keyword: string,
  property: unknown,
): string | undefined {
  if (!isObject(errorMessage)) return isString(errorMessage) ? errorMessage : undefined;
  return keywordWording(errorMessage, keyword, property) ?? keywordWording(errorMessage, "_", "");
}

export function keywordWording(
  errorMessage: unknown,
  keyword: string,
  property: unknown,
): string | undefined {
  const entry = isObject(errorMessage) ? getMember(errorMessage, keyword) : undefined;
  const text = isObject(entry) ? getMember(entry, String(property)) : entry;
  return isString(text) ? text : undefined;
}

export const propertyOf = ({ params }: Failure): unknown => getMember(params, "property");
