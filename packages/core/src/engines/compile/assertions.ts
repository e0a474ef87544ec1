import { exactValue } from "../../json/numbers.ts";
import { ARRAY, NUMBER, STRING } from "../../json/type-set.ts";
import { isContainer, isInteger, isNumber, isString, type Primitive } from "../../json/types.ts";
import type { Comparison, RuleOf } from "../../keywords/rule.ts";
import type { Pattern } from "../../pattern/pattern.ts";
import { simplify } from "../../pattern/simplify.ts";
import type { Step, StepOf } from "../../plan/steps.ts";
import { and, anyOf, type Code, js, literal, or, TRUE } from "./code.ts";
import type { Emitter, Subject } from "./emitter.ts";

const ASSERTIONS = ["values", "bound", "multipleOf", "pattern", "format", "unique"] as const;

/** A step that applies no subschema, and so can be one expression. */
export type Assertion = StepOf<(typeof ASSERTIONS)[number]>;

export const isAssertion = (step: Step): step is Assertion =>
  ASSERTIONS.some((kind) => kind === step.kind);

export function assertion(step: Assertion, subject: Subject, emitter: Emitter): Code {
  const { host } = emitter;
  const { value, levels } = subject;
  switch (step.kind) {
    case "values":
      return valuesTest(step.values, value, emitter);
    case "bound":
      return boundTest(step, value, emitter);
    case "multipleOf": {
      const test = js`${host.helper("multipleOf")}(${literal(step.divisor)})`;
      return js`${emitter.constant(test)}(${value})`;
    }
    case "pattern":
      return patternTest(step.pattern, value, emitter);
    case "format":
      return js`${emitter.constant(host.format(step))}(${value})`;
    case "unique":
      return js`(${value}.length<2||!${host.helper("findDuplicate")}(${value},${levels}-1))`;
  }
}

/** Beyond this many values, a lookup beats comparing one by one. */
const MAX_COMPARED = 12;

function valuesTest(values: readonly unknown[], value: Code, emitter: Emitter): Code {
  const isPlain = (item: unknown): boolean =>
    isNumber(item)
      ? typeof item === "number" && Math.abs(item) <= Number.MAX_SAFE_INTEGER
      : item === null || typeof item === "boolean" || isString(item);
  if (values.length <= MAX_COMPARED && values.every(isPlain)) {
    const twins = values.filter(isInteger).map(BigInt);
    return anyOf(
      [...values, ...twins].map((item) => js`(${value}===${literal(item as Primitive)})`),
    );
  }
  const list = emitter.host.value(values);
  return values.some((item) => isNumber(item) || isContainer(item))
    ? js`${emitter.constant(js`${emitter.host.helper("oneOfValues")}(${list})`)}(${value})`
    : js`${emitter.constant(js`new Set(${list})`)}.has(${value})`;
}

const operator = (comparison: Comparison): Code =>
  ({ ">=": js`>=`, "<=": js`<=`, ">": js`>`, "<": js`<` })[comparison];

function boundTest(
  { on, comparison, limit }: RuleOf<"bound">,
  value: Code,
  emitter: Emitter,
): Code {
  const compare = (size: Code, bound = limit): Code =>
    js`(${size}${operator(comparison)} ${literal(bound)})`;
  if (on === NUMBER) {
    const exact = exactValue(limit);
    if (typeof exact === "number") return compare(value);
    // Only for the double nearest to the limit does it matter which integer it stands for.
    const rounded = Number(limit);
    const nearest = Number.isFinite(rounded) ? literal(exactValue(rounded)) : value;
    const asNumber = js`(${value}===${literal(rounded)}?${compare(nearest, exact)}:${compare(value, rounded)})`;
    return js`(typeof ${value}==="bigint"?${compare(value, exact)}:${asNumber})`;
  }
  const units = js`${value}.length`;
  if (on === ARRAY || (on === STRING && comparison === ">=" && limit <= 1)) return compare(units);
  if (on !== STRING) return compare(js`${emitter.host.helper("countMembers")}(${value})`);
  // A code point is one or two code units, so the length alone settles most strings.
  const exact = compare(js`${emitter.host.helper("countCodePoints")}(${value})`);
  return comparison === ">="
    ? or(compare(units, 2 * Number(limit)), and(compare(units), exact))
    : or(compare(units), exact);
}

export function patternTest(pattern: Pattern, text: Code, emitter: Emitter): Code {
  const simple = !pattern.ignoresCase && simplify(pattern.source);
  if (!simple) return js`${emitter.constant(emitter.host.pattern(pattern))}(${text})`;
  const { atStart, atEnd, alternatives } = simple;
  return anyOf(
    alternatives.map((part) => {
      if (atStart && atEnd) return js`(${text}===${literal(part)})`;
      const method = atStart ? js`startsWith` : atEnd ? js`endsWith` : js`includes`;
      return part === "" ? TRUE : js`${text}.${method}(${literal(part)})`;
    }),
  );
}
