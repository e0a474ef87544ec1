// The keywords that apply no subschema. Our own checks give their verdicts, and Ajv's words their errors.

import { own } from "@json-assay/common";
import { type BoundKeyword, NUMBER, type Rule } from "@json-assay/core/internal";
import type { Step } from "./compiled-schema.ts";
import type { KeywordUse, StepMaker } from "./keyword-use.ts";

type Wording = (value: unknown) => [params: Record<string, unknown>, message: string];

const bound =
  (comparison: string, verb = "must"): Wording =>
  (limit) => [{ comparison, limit }, `${verb} be ${comparison} ${limit}`];

const size =
  (relation: string, unit: string): Wording =>
  (limit) => [{ limit }, `must NOT have ${relation} than ${limit} ${unit}`];

export const tooManyItems: Wording = /* @__PURE__ */ size("more", "items");

const WORDINGS: Readonly<Record<string, Wording>> = {
  const: (allowedValue) => [{ allowedValue }, "must be equal to constant"],
  enum: (allowedValues) => [{ allowedValues }, "must be equal to one of the allowed values"],
  maximum: bound("<="),
  minimum: bound(">="),
  exclusiveMaximum: bound("<"),
  exclusiveMinimum: bound(">"),
  multipleOf: (multipleOf) => [{ multipleOf }, `must be multiple of ${multipleOf}`],
  maxLength: size("more", "characters"),
  minLength: size("fewer", "characters"),
  pattern: (pattern) => [{ pattern }, `must match pattern "${pattern}"`],
  format: (format) => [{ format }, `must match format "${format}"`],
  maxItems: tooManyItems,
  minItems: size("fewer", "items"),
  maxProperties: size("more", "properties"),
  minProperties: size("fewer", "properties"),
  formatMaximum: bound("<=", "should"),
  formatMinimum: bound(">=", "should"),
  formatExclusiveMaximum: bound("<", "should"),
  formatExclusiveMinimum: bound(">", "should"),
};

export const mustPass = (keyword: string): string => `must pass "${keyword}" keyword validation`;

const wordingOf = ({ name, value }: KeywordUse): ReturnType<Wording> =>
  own(WORDINGS, name)?.(value) ?? [{}, mustPass(name)];

/** Our checks pass NaN and Infinity, which are no numbers to them. */
function passesNonFinite(rule: Rule, number: number): boolean {
  if (rule.kind !== "bound") return false;
  return rule.comparison.startsWith(">") ? number === Infinity : number === -Infinity;
}

function testOf(rule: Rule, { compiler }: KeywordUse): (value: unknown) => boolean {
  if (rule.kind === "format") return rule.validate;
  if (rule.kind === "pattern") return rule.pattern.test as (value: unknown) => boolean;
  const { check } = rule.source;
  const run = compiler.verdictRun(0);
  if (rule.on !== NUMBER) return (value) => check(value, run);
  return (value) =>
    typeof value === "number" && !Number.isFinite(value)
      ? passesNonFinite(rule, value)
      : check(value, run);
}

export const assertion = (rule: Rule, use: KeywordUse): Step => {
  const test = testOf(rule, use);
  return {
    on: rule.on,
    test,
    apply: (value, run) => test(value) || (!run.isQuiet && use.fail(run, ...wordingOf(use))),
  };
};

/** A keyword of which nothing is known but its check. That judges its subschemas too, and converts nothing. */
export const opaque: StepMaker<"opaque"> = ({ on, source }, use): Step => ({
  on,
  apply: (value, run) =>
    (source as BoundKeyword).check(value, use.compiler.verdictRun(run.depth, run.evaluated)) ||
    use.fail(run, ...wordingOf(use)),
});
