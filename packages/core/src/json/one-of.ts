import { canonicalText } from "./canonical.ts";
import { equal } from "./equal.ts";
import { DEFAULT_MAX_DEPTH, LimitError } from "./limits.ts";
import { normalizeNumber, unquoteNumber } from "./numbers.ts";
import { getType, isContainer } from "./types.ts";
import { ValueMap } from "./value-map.ts";

const MAX_COMPARED = 20;

/** What is nested more deeply than a schema may be cannot equal any of its values. */
function textOf(value: unknown, stringy: boolean): string | undefined {
  try {
    return canonicalText(value, 2 * DEFAULT_MAX_DEPTH, stringy, getType);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** A test for being equal to one of a schema's values, in time that does not grow with their number. */
export function oneOfValues(
  values: readonly unknown[],
  stringy = false,
): (instance: unknown) => boolean {
  const keyOf = (value: unknown): unknown =>
    normalizeNumber(stringy ? unquoteNumber(value) : value);
  const scalars = new ValueMap<true>();
  for (const value of values) scalars.set(keyOf(value), true);
  const containers = values.filter(isContainer);
  const byText = containers.length > MAX_COMPARED ? new ValueMap<unknown>() : undefined;
  for (const value of containers) byText?.set(textOf(value, stringy), value);
  return (instance) => {
    if (typeof instance !== "object" || instance === null) return scalars.has(keyOf(instance));
    // The schema's value bounds the depth of the comparison.
    if (byText) return equal(byText.get(textOf(instance, stringy)), instance, Infinity, stringy);
    for (const value of containers) if (equal(value, instance, Infinity, stringy)) return true;
    return false;
  };
}
