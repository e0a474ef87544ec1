import { equal } from "./equal.ts";
import { normalizeNumber, unquoteNumber } from "./numbers.ts";
import { isContainer } from "./types.ts";

/** A test for being equal to one of a schema's values. Scalars take constant time. */
export function oneOfValues(
  values: readonly unknown[],
  stringy = false,
): (instance: unknown) => boolean {
  const keyOf = (value: unknown): unknown =>
    normalizeNumber(stringy ? unquoteNumber(value) : value);
  const scalars = new Set(values.map(keyOf));
  const containers = values.filter(isContainer);
  return (instance) => {
    if (typeof instance !== "object" || instance === null) return scalars.has(keyOf(instance));
    // The schema's value bounds the depth of the comparison.
    for (const value of containers) if (equal(value, instance, Infinity, stringy)) return true;
    return false;
  };
}
