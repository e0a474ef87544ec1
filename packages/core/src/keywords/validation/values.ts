import { oneOfValues } from "../../json/one-of.ts";
import { getType, isNumber } from "../../json/types.ts";
import type { BuiltIn } from "../built-in.ts";
import { failureByType, failureOf } from "../failure.ts";
import { list } from "../shapes.ts";

/** Whether a value of the named type could be among these values. */
export function isTypeAmong(found: string, values: readonly unknown[]): boolean {
  const isNumeric = found === "integer" || found === "number";
  return values.some((value) => (isNumeric ? isNumber(value) : getType(value) === found));
}

export const enumeration: BuiltIn<readonly unknown[]> = {
  name: "enum",
  shape: list,
  link(allowed, { options }) {
    const isAllowed = oneOfValues(allowed, options.stringyNumbers);
    const failure = failureByType((found) => failureOf("enum", { allowed, found }));
    return (instance, run) => isAllowed(instance) || run.fail(failure(instance));
  },
  means: (values, { options }) => (options.stringyNumbers ? undefined : { kind: "values", values }),
};

export const constant: BuiltIn = {
  name: "const",
  link(expected, { options }) {
    const isExpected = oneOfValues([expected], options.stringyNumbers);
    const failure = failureByType((found) => failureOf("const", { expected, found }));
    return (instance, run) => isExpected(instance) || run.fail(failure(instance));
  },
  means: (value, site) => enumeration.means?.([value], site),
};
