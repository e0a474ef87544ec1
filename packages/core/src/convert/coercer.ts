import { isExpectation } from "../branch/miss.ts";
import type { MissFinder } from "../branch/miss-finder.ts";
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

/** The scalars of the other types that a plan admits, which a scalar could stand for. */
function readingsOf(plan: ConversionPlan, value: unknown): Converted[] {
  const readings =
    plan.planner.options.coerceTypes === "loose"
      ? typeOrderOf(plan).map((type) => looselyAs(type, value))
      : [equivalentOf(value)];
  return readings
    .filter((other) => other !== undefined && other !== value && typeOf(other) & plan.types)
    .map((other) => ({ value: other, notes: undefined, changes: 1, removals: 0 }));
}

/** Gives scalars the types that their schemas want, and wraps lone values in arrays. */
export class Coercer {
  /** The keys of the plans for which a value is being wrapped, outermost first. */
  readonly #wrapping: string[] = [];
  /** The first of those that came round again. It would wrap for ever, so it does not wrap at all. */
  #endlessFrom = Infinity;
  #missFinder: MissFinder | undefined;

  /** What a scalar that a plan does not keep as it is should become, or `undefined` to leave it. */
  coerce(
    converter: Converter,
    plan: ConversionPlan,
    value: unknown,
    levels: number,
  ): Converted | undefined {
    const { roots, types } = plan;
    const isAdmitted = (typeOf(value) & types) !== 0;
    const readings = readingsOf(plan, value);
    if (readings.length === 0)
      return !isAdmitted && types & ARRAY ? this.#wrap(converter, plan, value, levels) : undefined;
    if (readings.length === 1 && !isAdmitted) return readings[0];

    const passes = (scalar: unknown): boolean =>
      roots.every((node) => converter.evidence.passes(node, scalar, levels));
    if (isAdmitted && passes(value)) return undefined;
    const passing = readings.find((reading) => passes(reading.value));
    if (passing || !isAdmitted) return passing ?? readings[0];

    // Nothing passes. Text that is plainly meant as a number should get a number's error.
    this.#missFinder ??= converter.evidence.createMissFinder();
    const finder = this.#missFinder;
    const hasPlace = (scalar: unknown): boolean =>
      !roots.some((node) => finder.missesOf(node, scalar, levels).some(isExpectation));
    return hasPlace(value) ? undefined : readings.find((reading) => hasPlace(reading.value));
  }

  /** Under `"loose"`: the only item of an array that has no place, as a scalar that has one. */
  unwrap(
    converter: Converter,
    plan: ConversionPlan,
    array: readonly unknown[],
    levels: number,
  ): unknown {
    if (array.length !== 1 || isContainer(array[0])) return undefined;
    const { value } = converter.apart(() => converter.convert(plan, array[0], levels));
    return typeOf(value) & plan.types ? value : undefined;
  }

  #wrap(
    converter: Converter,
    plan: ConversionPlan,
    value: unknown,
    levels: number,
  ): Converted | undefined {
    const wrapping = this.#wrapping;
    const earlier = wrapping.indexOf(plan.key);
    if (earlier >= 0) {
      this.#endlessFrom = Math.min(this.#endlessFrom, earlier);
      return undefined;
    }
    const depth = wrapping.push(plan.key) - 1;
    const wrapped = converter.apart(() => {
      converter.changes++;
      return converter.convert(plan, [value], levels);
    });
    wrapping.pop();
    const isEndless = depth >= this.#endlessFrom;
    if (depth === this.#endlessFrom) this.#endlessFrom = Infinity;
    return isEndless ? undefined : wrapped;
  }
}
