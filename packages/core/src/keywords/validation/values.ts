import { oneOfValues } from "../../json/one-of.ts";
import type { BuiltIn } from "../built-in.ts";
import { failureByType } from "../failure.ts";
import { list } from "../shapes.ts";

export const enumeration: BuiltIn<readonly unknown[]> = {
  name: "enum",
  shape: list,
  link(allowed, { options }) {
    const isAllowed = oneOfValues(allowed, options.stringyNumbers);
    const failure = failureByType((found) => ({ code: "enum", params: { allowed, found } }));
    return (instance, run) => isAllowed(instance) || run.fail(failure(instance));
  },
  means: (values, { options }) => (options.stringyNumbers ? undefined : { kind: "values", values }),
};

export const constant: BuiltIn = {
  name: "const",
  link(expected, { options }) {
    const isExpected = oneOfValues([expected], options.stringyNumbers);
    const failure = failureByType((found) => ({ code: "const", params: { expected, found } }));
    return (instance, run) => isExpected(instance) || run.fail(failure(instance));
  },
  means: (value, site) => enumeration.means?.([value], site),
};
