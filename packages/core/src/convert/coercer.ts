import { ARRAY, typeNames, typeOf } from "../json/type-set.ts";
import { isContainer, type TypeName } from "../json/types.ts";
import { equivalentOf, looselyAs } from "./coerce.ts";
import type { Converted, Converter } from "./converter.ts";
import type { ConversionPlan } from "./plan.ts";

/** The types to try under `"loose"`: as `type` lists them, if just one schema has such a list. */
function typeOrderOf({ applying, types }: ConversionPlan): readonly TypeName[] {
  const lists = applying.map(({ position }) => position.get("type")).filter(Array.isArray);
  return lists.length === 1 ? (lists[0] as TypeName[]) : typeNames(types);
}

/** Gives scalars the types that their schemas want, and wraps lone values in arrays. */
export class Coercer {
  readonly #converter: Converter;
  /** The plans for which a value is being wrapped, outermost first. */
  readonly #wrapping: ConversionPlan[] = [];
  /** The first of those that came round again. It would wrap for ever, so it does not wrap at all. */
  #endlessFrom = Infinity;

  constructor(converter: Converter) {
    this.#converter = converter;
  }

  /** What a scalar that a plan does not keep as it is should become, or `undefined` to leave it. */
  coerce(plan: ConversionPlan, value: unknown, levels: number): Converted | undefined {
    const { roots, types } = plan;
    const { evidence } = this.#converter;
    const isAdmitted = (typeOf(value) & types) !== 0;
    const passes = (candidate: unknown): boolean =>
      roots.every((node) => evidence.passes(node, candidate, levels));
    const candidates = this.#candidates(plan, value, isAdmitted, levels);
    if (candidates.length === 0 || (isAdmitted && passes(value))) return undefined;
    if (candidates.length === 1 && !isAdmitted) return candidates[0];

    const passing = candidates.find((candidate) => passes(candidate.value));
    if (passing || !isAdmitted) return passing ?? candidates[0];
    // Nothing passes. Text that is plainly meant as a number should get a number's error.
    if (!evidence.isUnexpected(roots, value, levels)) return undefined;
    return candidates.find((candidate) => !evidence.isUnexpected(roots, candidate.value, levels));
  }

  /** Under `"loose"`: the only item of an array that has no place, as a scalar that has one. */
  unwrap(plan: ConversionPlan, array: readonly unknown[], levels: number): unknown {
    if (array.length !== 1 || isContainer(array[0])) return undefined;
    const { value } = this.#converter.apart(() => this.#converter.convert(plan, array[0], levels));
    return typeOf(value) & plan.types ? value : undefined;
  }

  #candidates(
    plan: ConversionPlan,
    value: unknown,
    isAdmitted: boolean,
    levels: number,
  ): Converted[] {
    const { types } = plan;
    const isLoose = plan.planner.options.coerceTypes === "loose";
    const scalars = (
      isLoose ? typeOrderOf(plan).map((type) => looselyAs(type, value)) : [equivalentOf(value)]
    )
      .filter((other) => other !== undefined && other !== value && typeOf(other) & types)
      .map((other) => ({
        value: other,
        fills: undefined,
        changes: 1,
        removals: 0,
        isUnsettled: false,
      }));
    if (scalars.length > 0 || isAdmitted || !(types & ARRAY)) return scalars;
    const wrapped = this.#wrap(plan, value, levels);
    return wrapped ? [wrapped] : [];
  }

  #wrap(plan: ConversionPlan, value: unknown, levels: number): Converted | undefined {
    const wrapping = this.#wrapping;
    const earlier = wrapping.indexOf(plan);
    if (earlier >= 0) {
      this.#endlessFrom = Math.min(this.#endlessFrom, earlier);
      return undefined;
    }
    const depth = wrapping.push(plan) - 1;
    const wrapped = this.#converter.apart(() => this.#converter.convert(plan, [value], levels));
    wrapping.pop();
    const isEndless = depth >= this.#endlessFrom;
    if (depth === this.#endlessFrom) this.#endlessFrom = Infinity;
    const { fills, changes, removals, isUnsettled } = wrapped;
    return isEndless
      ? undefined
      : { value: wrapped.value, fills, changes: changes + 1, removals, isUnsettled };
  }
}
