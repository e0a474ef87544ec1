import { oneOfValues } from "../../json/one-of.ts";
import { getType } from "../../json/types.ts";
import type { BuiltIn } from "../built-in.ts";
import { list } from "../shapes.ts";

export const enumeration: BuiltIn<readonly unknown[]> = {
  name: "enum",
  shape: list,
  link(allowed, { options }) {
    const isAllowed = oneOfValues(allowed, options.stringyNumbers);
    return (instance, run) =>
      isAllowed(instance) ||
      run.fail({ code: "enum", params: { allowed, found: getType(instance) } });
  },
  means: (values, { options }) => (options.stringyNumbers ? undefined : { kind: "values", values }),
};

export const constant: BuiltIn = {
  name: "const",
  link(expected, { options }) {
    const isExpected = oneOfValues([expected], options.stringyNumbers);
    return (instance, run) =>
      isExpected(instance) ||
      run.fail({ code: "const", params: { expected, found: getType(instance) } });
  },
  means: (value, site) => enumeration.means?.([value], site),
};
