import { multipleOf as multiplesOf, unquoteNumber } from "../../json/numbers.ts";
import { NUMBER } from "../../json/type-set.ts";
import { isNumber, type Numeric } from "../../json/types.ts";
import type { BuiltIn, Check, Site } from "../built-in.ts";
import type { Failure } from "../failure.ts";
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

const BOUNDS = {
  minimum: [">=", (limit) => (value) => value >= limit],
  maximum: ["<=", (limit) => (value) => value <= limit],
  exclusiveMinimum: [">", (limit) => (value) => value > limit],
  exclusiveMaximum: ["<", (limit) => (value) => value < limit],
} satisfies Record<string, [Comparison, (limit: Numeric) => (value: Numeric) => boolean]>;

type BoundName = keyof typeof BOUNDS;

/** Up to draft 4, a bound becomes its `exclusive` twin when that keyword is `true`. */
function bound(name: BoundName, exclusive?: BoundName): BuiltIn<Numeric> {
  const codeAt = (site: Site): BoundName =>
    exclusive && site.sibling(exclusive) === true ? exclusive : name;
  return {
    name,
    shape: number,
    link(limit, site) {
      const code = codeAt(site);
      return onNumbers(site, BOUNDS[code][1](limit), { code, params: { limit } });
    },
    means: (limit, site) =>
      unlessStringy(site, {
        kind: "bound",
        on: NUMBER,
        comparison: BOUNDS[codeAt(site)][0],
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
    onNumbers(site, multiplesOf(divisor), { code: "multipleOf", params: { divisor } }),
  means: (divisor, site) => unlessStringy(site, { kind: "multipleOf", on: NUMBER, divisor }),
};
