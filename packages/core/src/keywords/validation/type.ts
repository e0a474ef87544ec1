import { unquoteNumber } from "../../json/numbers.ts";
import { quote } from "../../json/text.ts";
import { NUMBER, TYPE_SETS, typeOf, typeSetOf } from "../../json/type-set.ts";
import { isString, type TypeName } from "../../json/types.ts";
import type { BuiltIn } from "../built-in.ts";
import { failureByType, failureOf } from "../failure.ts";
import { list } from "../shapes.ts";

type Names = TypeName | readonly TypeName[];

export const isTypeName = (name: unknown): name is TypeName =>
  isString(name) && Object.hasOwn(TYPE_SETS, name);

const toList = (value: Names): readonly TypeName[] => (isString(value) ? [value] : value);

export const type = {
  name: "type",
  shape(value, strict, suggest?) {
    if (isTypeName(value)) return undefined;
    const names: unknown[] = Array.isArray(value) ? value : [value];
    if (names.length > 0 && names.every(isTypeName)) return list(names, strict);
    const wrong = names.filter(isString).find((name) => !isTypeName(name));
    const suggestion = wrong && suggest?.(wrong, Object.keys(TYPE_SETS));
    return suggestion
      ? `a type name, such as ${quote(suggestion)}`
      : `one of ${Object.keys(TYPE_SETS).join(", ")}, or a list of them`;
  },
  link(value, { options }) {
    const expected = toList(value);
    const types = typeSetOf(expected);
    const failure = failureByType((found) => failureOf("type", { expected, found }));
    return (instance, run) =>
      (types & typeOf(instance)) !== 0 ||
      (options.stringyNumbers && (types & typeOf(unquoteNumber(instance))) !== 0) ||
      run.fail(failure(instance));
  },
  means(value, { options }) {
    const types = typeSetOf(toList(value));
    return options.stringyNumbers && types & NUMBER ? undefined : { kind: "type", types };
  },
} satisfies BuiltIn<Names>;
