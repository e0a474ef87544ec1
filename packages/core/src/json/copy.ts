import { LimitError, refuseDepth } from "./limits.ts";
import { isContainer, isObject } from "./types.ts";

/**
 * A deep copy made of plain objects and arrays. `maxContainers` stops objects that are shared many
 * times over from expanding without end.
 */
export function copy<Value>(
  root: Value,
  maxLevels = Infinity,
  maxContainers = Infinity,
  copyForeign = (value: unknown): unknown => value,
): Value {
  let containers = 0;
  const visit = (value: unknown, levels: number): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (!isContainer(value)) return copyForeign(value);
    if (levels <= 0) refuseDepth();
    if (++containers > maxContainers) {
      throw new LimitError(`the value has more than ${maxContainers} objects and arrays`);
    }
    if (Array.isArray(value)) {
      const array: unknown[] = [];
      for (const item of value) array.push(visit(item, levels - 1));
      return array;
    }
    // Spreading defines every name as the copy's own, so assigning to `__proto__` is then safe.
    const object = { ...value };
    for (const name of Object.keys(object)) {
      const member = object[name];
      if (member === undefined) delete object[name];
      else if (typeof member === "object") object[name] = visit(member, levels - 1);
    }
    return object;
  };
  return visit(root, maxLevels) as Value;
}

/** Freezes a value of ours before it is handed out. */
export function freezeDeeply<Value>(value: Value): Value {
  if ((Array.isArray(value) || isObject(value)) && !Object.isFrozen(value)) {
    for (const member of Object.values(Object.freeze(value))) freezeDeeply(member);
  }
  return value;
}
