import { oneOfValues } from "../../json/one-of.ts";
import { listWithOr } from "../../json/text.ts";
import { getType, isNumber } from "../../json/types.ts";
import type { BuiltIn } from "../built-in.ts";
import type { ErrorParams } from "../error-params.ts";
import { defineFailure, failureByType } from "../failure.ts";
import { list } from "../shapes.ts";
import { listed } from "../wording.ts";

/** Whether a value of the named type could be among these values. */
export function isTypeAmong(found: string, values: readonly unknown[]): boolean {
  const isNumeric = found === "integer" || found === "number";
  return values.some((value) => (isNumeric ? isNumber(value) : getType(value) === found));
}

/** "string", or "another string" where some are allowed. */
export const foundInstead = (found: string, allowed: readonly unknown[]): string =>
  isTypeAmong(found, allowed) ? `another ${found}` : found;

const expectedValues = ({ allowed, found }: ErrorParams["enum"]): string =>
  allowed.length === 0
    ? "no value is allowed here"
    : `expected ${listWithOr(listed(allowed))}, found ${foundInstead(found, allowed)}`;

export const unlistedValue = defineFailure("enum", expectedValues);
export const wrongConstant = defineFailure("const", ({ expected, found }) =>
  expectedValues({ allowed: [expected], found }),
);

export const enumeration: BuiltIn<readonly unknown[]> = {
  name: "enum",
  shape: list,
  link(allowed, { options }) {
    const isAllowed = oneOfValues(allowed, options.stringyNumbers);
    const failure = failureByType((found) => unlistedValue({ allowed, found }));
    return (instance, run) => isAllowed(instance) || run.fail(failure(instance));
  },
  means: (values, { options }) => (options.stringyNumbers ? undefined : { kind: "values", values }),
};

export const constant: BuiltIn = {
  name: "const",
  link(expected, { options }) {
    const isExpected = oneOfValues([expected], options.stringyNumbers);
    const failure = failureByType((found) => wrongConstant({ expected, found }));
    return (instance, run) => isExpected(instance) || run.fail(failure(instance));
  },
  means: (value, site) => enumeration.means?.([value], site),
};
