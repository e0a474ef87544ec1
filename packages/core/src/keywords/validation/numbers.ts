import { exactValue, multipleOf as multiplesOf, unquoteNumber } from "../../json/numbers.ts";
import { NUMBER } from "../../json/type-set.ts";
import { isNumber, type Numeric } from "../../json/types.ts";
import type { BuiltIn, Check, Site } from "../built-in.ts";
import { type Failure, failureOf } from "../failure.ts";
import type { Comparison, Meaning } from "../rule.ts";
import { boolean, expecting, number } from "../shapes.ts";

// `stringyNumbers` makes these keywords look at strings too, so they choose their own instances.

const onNumbers =
  (site: Site, accepts: (value: Numeric) => boolean, failure: Failure): Check =>
  (instance, run) => {
    const value = site.options.stringyNumbers ? unquoteNumber(instance) : instance;
    return !isNumber(value) || accepts(value) || run.fail(failure);
  };

const unlessStringy = (site: Site, meaning: Meaning): Meaning | undefined =>
  site.options.stringyNumbers ? undefined : meaning;

type Within = (limit: Numeric) => (value: Numeric) => boolean;

const BOUNDS = {
  minimum: [">=", (limit) => (value) => value >= limit],
  maximum: ["<=", (limit) => (value) => value <= limit],
  exclusiveMinimum: [">", (limit) => (value) => value > limit],
  exclusiveMaximum: ["<", (limit) => (value) => value < limit],
} satisfies Record<string, [Comparison, Within]>;

function exactly(within: Within, limit: Numeric): (value: Numeric) => boolean {
  const exact = exactValue(limit);
  const accepts = within(exact);
  if (typeof exact === "number") return accepts;
  // Comparing a number with a bigint is slow, and matters only where the two are close.
  const rounded = Number(exact);
  const roughly = within(rounded);
  return (value) =>
    typeof value === "number" && value !== rounded ? roughly(value) : accepts(exactValue(value));
}

type BoundName = keyof typeof BOUNDS;

/** Up to draft 4, a bound becomes its `exclusive` twin when that keyword is `true`. */
function bound(name: BoundName, exclusive?: BoundName): BuiltIn<Numeric> {
  const boundAt = (site: Site): BoundName =>
    exclusive && site.sibling(exclusive) === true ? exclusive : name;
  return {
    name,
    shape: number,
    link(limit, site) {
      const code = boundAt(site);
      return onNumbers(site, exactly(BOUNDS[code][1], limit), failureOf(code, { limit }));
    },
    means: (limit, site) =>
      unlessStringy(site, {
        kind: "bound",
        on: NUMBER,
        comparison: BOUNDS[boundAt(site)][0],
        limit,
      }),
  };
}

export const minimum = bound("minimum", "exclusiveMinimum");
export const maximum = bound("maximum", "exclusiveMaximum");
export const exclusiveMinimum = bound("exclusiveMinimum");
export const exclusiveMaximum = bound("exclusiveMaximum");
export const exclusiveMinimumFlag: BuiltIn = { name: "exclusiveMinimum", shape: boolean };
export const exclusiveMaximumFlag: BuiltIn = { name: "exclusiveMaximum", shape: boolean };

export const multipleOf: BuiltIn<Numeric> = {
  name: "multipleOf",
  shape: expecting("a number above zero", (value) => isNumber(value) && value > 0),
  link: (divisor, site) =>
    onNumbers(site, multiplesOf(divisor), failureOf("multipleOf", { divisor })),
  means: (divisor, site) => unlessStringy(site, { kind: "multipleOf", on: NUMBER, divisor }),
};
