// The wording of `errors` and of the output formats. It has been released, and does not change.

import { own } from "@json-assay/common";
import { listWithOr, plural, quote } from "../json/text.ts";
import type { ErrorCode, ErrorParams } from "../keywords/error-params.ts";
import type { Failure } from "../keywords/failure.ts";
import { isTypeAmong } from "../keywords/validation/values.ts";
import { listed, slashed } from "../keywords/wording.ts";

/** A sentence for each code, made from its parameters. */
export type ByCode = {
  readonly [Code in ErrorCode]: (params: Readonly<ErrorParams[Code]>) => string;
};

const expectedValues = ({ allowed, found }: ErrorParams["enum"]): string =>
  allowed.length === 0
    ? "no value is allowed here"
    : `expected ${listWithOr(listed(allowed))}, found ${isTypeAmong(found, allowed) ? "another " : ""}${found}`;

const expectedCount =
  (bound: "least" | "most", one: string, many?: string) =>
  ({ limit, found }: ErrorParams["minItems"]): string =>
    `expected at ${bound} ${plural(limit, one, many)}, found ${found}`;

const givenReason = ({ reason }: { reason: string }): string => reason;

export const ERROR_WORDING: ByCode = {
  type: ({ expected, found }) => `expected ${listWithOr(expected)}, found ${found}`,
  enum: expectedValues,
  const: ({ expected, found }) => expectedValues({ allowed: [expected], found }),
  minimum: ({ limit }) => `expected at least ${limit}, found a smaller number`,
  maximum: ({ limit }) => `expected at most ${limit}, found a larger number`,
  exclusiveMinimum: ({ limit }) => `expected a number greater than ${limit}`,
  exclusiveMaximum: ({ limit }) => `expected a number less than ${limit}`,
  multipleOf: ({ divisor }) => `expected a multiple of ${divisor}`,
  minLength: /* @__PURE__ */ expectedCount("least", "character"),
  maxLength: /* @__PURE__ */ expectedCount("most", "character"),
  pattern: ({ pattern }) => `expected a string matching ${slashed(pattern)}`,
  format: ({ format }) => `expected a value in the format ${quote(format)}`,
  minItems: /* @__PURE__ */ expectedCount("least", "item"),
  maxItems: /* @__PURE__ */ expectedCount("most", "item"),
  uniqueItems: ({ indices }) =>
    `expected unique items, but items ${indices.join(" and ")} are equal`,
  minContains: /* @__PURE__ */ expectedCount("least", "matching item"),
  maxContains: /* @__PURE__ */ expectedCount("most", "matching item"),
  additionalItems: () => "no item is allowed at this position",
  minProperties: /* @__PURE__ */ expectedCount("least", "property", "properties"),
  maxProperties: /* @__PURE__ */ expectedCount("most", "property", "properties"),
  required: ({ property }) => `missing required property ${quote(property)}`,
  dependentRequired: ({ property, requiredBy }) =>
    `missing property ${quote(property)}, which ${quote(requiredBy)} requires`,
  additionalProperties: ({ property }) => `property ${quote(property)} is not allowed`,
  propertyNames: () => "not all property names are valid",
  not(params) {
    const properties = own(params, "properties");
    if (!properties) return "this value is not allowed here";
    return properties.length > 1
      ? `properties ${listed(properties).join(" and ")} are not allowed together`
      : `property ${quote(properties.at(0))} is not allowed here`;
  },
  anyOf: () => "none of the alternatives matches",
  oneOf: ({ matches }) => `expected exactly one alternative to match, found ${matches.length}`,
  false: () => "no value is allowed here",
  contentEncoding: ({ encoding }) => `expected text encoded as ${quote(encoding)}`,
  contentMediaType: ({ mediaType }) => `expected content of the type ${quote(mediaType)}`,
  readOnly: () => "this is read-only, and may not be sent in a request",
  writeOnly: () => "this is write-only, and may not be sent in a response",
  default: ({ reason }) => `no value was given, and the schema's default is invalid: ${reason}`,
  properties: () => "not all properties are valid",
  items: () => "not all items are valid",
  subschema: () => "not all constraints are met",
  syntax: ({ reason, line, column }) => `invalid JSON at line ${line}, column ${column}: ${reason}`,
  limit: givenReason,
  schema: givenReason,
  exception: givenReason,
  custom: () => "the value is not valid",
};

/** A failure in those words, or in the user's own. */
export function englishOf(failure: Failure): string {
  failure.english ??= failure.customMessage ?? ERROR_WORDING[failure.code](failure.params as never);
  return failure.english;
}
