import { setMember } from "@json-assay/common";

type Members = Record<string, unknown>;

const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

const isAlike = (a: unknown, b: unknown): boolean =>
  tagOf(a) === tagOf(b) && (Array.isArray(a) || tagOf(a) === "[object Object]");

/**
 * Changes a value in place until it equals its converted copy.
 * False if it cannot, because one is a scalar or they are containers of different kinds.
 */
export function writeBack(original: unknown, converted: unknown): boolean {
  if (Object.is(original, converted)) return true;
  if (!isAlike(original, converted)) return false;
  const [target, source] = [original as Members, converted as Members];
  if (!Array.isArray(target)) {
    for (const name of Object.keys(target)) {
      if (!Object.hasOwn(source, name) && target[name] !== undefined) delete target[name];
    }
  }
  for (const name of Object.keys(source)) {
    const value = source[name];
    if (!Object.hasOwn(target, name) || !writeBack(target[name], value))
      setMember(target, name, value);
  }
  return true;
}
