import { countMembers, getMember, isOwn } from "@json-assay/common";
import { refuseDepth } from "./limits.ts";
import { normalizeNumber, unquoteNumber } from "./numbers.ts";
import { isObject } from "./types.ts";

/** JSON equality, looking at most `levels` containers deep. */
export function equal(a: unknown, b: unknown, levels = Infinity, stringy = false): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object") {
    return stringy
      ? equal(unquoteNumber(a), unquoteNumber(b))
      : Object.is(normalizeNumber(a === 0 ? 0 : a), normalizeNumber(b === 0 ? 0 : b));
  }
  if (levels <= 0) refuseDepth();
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) {
      if (!equal(a[index], b[index], levels - 1, stringy)) return false;
    }
    return true;
  }
  if (!isObject(a) || !isObject(b)) return false;
  let count = 0;
  for (const name in a) {
    if (!isOwn(a, name) || a[name] === undefined) continue;
    // Most objects differ at a scalar, which shows without the slow question of membership.
    if (typeof a[name] === "string" && !stringy && a[name] !== b[name]) return false;
    if (!equal(a[name], getMember(b, name), levels - 1, stringy)) return false;
    count++;
  }
  return count === countMembers(b);
}
