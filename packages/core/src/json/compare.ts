import { hasMember, memberNames } from "@json-assay/common";
import { equal } from "./equal.ts";
import { DEFAULT_MAX_DEPTH } from "./limits.ts";
import { jsonp } from "./pointer.ts";
import { quote } from "./text.ts";
import { getType, isNumber, isObject, type JsonObject } from "./types.ts";
import { findDuplicate } from "./unique.ts";

/** Options for `isEqual` and `isElementsUnique`, and where they leave their findings. */
export interface ComparisonState {
  /** Read: numeric strings count as numbers. */
  stringyNumbers?: boolean;
  /** Read: deeper or cyclic values throw an error that names this limit. Default 512. */
  maxDepth?: number;
  /** Set by `isEqual`: a pointer to the first difference. */
  path?: string;
  /** Set by `isEqual`: what differs there. */
  error?: string;
  /** Set by `isElementsUnique`: the first item that repeats, after the one that it repeats. */
  equalIndices?: [number, number];
}

/** JSON equality. On a difference, sets `state.path` and `state.error`. */
export function isEqual(a: unknown, b: unknown, state?: ComparisonState): boolean {
  const same = (left: unknown, right: unknown): boolean =>
    equal(left, right, state?.maxDepth ?? DEFAULT_MAX_DEPTH, state?.stringyNumbers);
  if (same(a, b)) return true;
  if (state) [state.path, state.error] = describeDifference(a, b, "", same);
  return false;
}

function describeDifference(
  a: unknown,
  b: unknown,
  path: string,
  same: (a: unknown, b: unknown) => boolean,
): [path: string, error: string] {
  let keys: (string | number)[];
  if (Array.isArray(a) && Array.isArray(b)) {
    if (a.length !== b.length) return [path, `lengths differ: ${a.length} and ${b.length}`];
    keys = [...a.keys()];
  } else if (isObject(a) && isObject(b)) {
    keys = memberNames(a);
    const odd = [...memberNames(a), ...memberNames(b)].find(
      (name) => hasMember(a, name) !== hasMember(b, name),
    );
    if (odd !== undefined) return [path, `only one object has the property ${quote(odd)}`];
  } else {
    const [left, right] = [a, b].map((value) => (isNumber(value) ? "number" : getType(value)));
    return [path, left === right ? `${left}s differ` : `types differ: ${left} and ${right}`];
  }
  const [left, right] = [a as JsonObject, b as JsonObject];
  const key = keys.find((key) => !same(left[key], right[key])) as string | number;
  return describeDifference(left[key], right[key], jsonp(path, key), same);
}

/** Whether no two items are equal, in linear time. Otherwise sets `state.equalIndices`. */
export function isElementsUnique(array: readonly unknown[], state?: ComparisonState): boolean {
  const pair = findDuplicate(array, state?.maxDepth ?? DEFAULT_MAX_DEPTH, state?.stringyNumbers);
  if (pair && state) state.equalIndices = pair;
  return !pair;
}
