import { getOrAdd } from "@json-assay/common";
import { canonicalText } from "./canonical.ts";
import { equal } from "./equal.ts";
import { normalizeNumber, unquoteNumber } from "./numbers.ts";
import { isContainer } from "./types.ts";
import { ValueMap } from "./value-map.ts";

/** Up to this length, comparing every pair is faster than hashing and allocates nothing. */
export const MAX_PAIRWISE = 20;

/** The first item that repeats an earlier one, as their two indices. Takes linear time. */
export function findDuplicate(
  items: readonly unknown[],
  levels: number,
  stringy = false,
): [number, number] | undefined {
  if (items.length > MAX_PAIRWISE) return findByHashing(items, levels, stringy);
  for (let later = 1; later < items.length; later++) {
    const item = items[later];
    const isPlainText = typeof item === "string" && !stringy;
    for (let earlier = 0; earlier < later; earlier++) {
      const other = items[earlier];
      if (isPlainText ? item === other : equal(other, item, levels, stringy)) {
        return [earlier, later];
      }
    }
  }
  return undefined;
}

function findByHashing(
  items: readonly unknown[],
  levels: number,
  stringy: boolean,
): [number, number] | undefined {
  const scalars = new ValueMap<number>();
  const containers = new ValueMap<number>();
  const identities = new Map<unknown, string>();
  const identify = (value: unknown): string =>
    getOrAdd(identities, value, () => `${identities.size}`);

  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const seen = isContainer(item) ? containers : scalars;
    const key =
      seen === containers
        ? canonicalText(item, levels, stringy, identify)
        : normalizeNumber(stringy ? unquoteNumber(item) : item);
    const earlier = seen.get(key);
    if (earlier !== undefined) return [earlier, index];
    seen.set(key, index);
  }
  return undefined;
}
