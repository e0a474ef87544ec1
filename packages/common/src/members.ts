type JsonObject = Record<string, unknown>;

/** A member is an own enumerable property whose value is not `undefined`. */
export const hasMember = (object: JsonObject, name: string): boolean =>
  object[name] !== undefined && Object.prototype.propertyIsEnumerable.call(object, name);

/** A member's value, or `undefined` if the object has no such member. */
export const getMember = <Value>(object: Record<string, Value>, name: string): Value | undefined =>
  hasMember(object, name) ? object[name] : undefined;

export const memberNames = (object: JsonObject): string[] =>
  Object.keys(object).filter((name) => object[name] !== undefined);

/** Inside `for…in` the engine folds this spelling away, which it does not do for `Object.hasOwn`. */
export const isOwn = (object: object, name: string): boolean =>
  Object.prototype.hasOwnProperty.call(object, name);

/** A table for names that come from `for…in`, which finds them faster than a Map does. */
export function nameTable<Value>(
  entries: Iterable<readonly [string, Value]>,
): Record<string, Value | undefined> {
  const table: Record<string, Value> = Object.create(null);
  for (const [name, value] of entries) table[name] = value;
  return table;
}

/** How many members an object has. */
export function countMembers(object: JsonObject): number {
  let count = 0;
  for (const name in object) {
    if (isOwn(object, name) && object[name] !== undefined) count++;
  }
  return count;
}

/** Gives an object an own property, whatever it inherits. */
export function defineMember(container: object, key: string | number, value: unknown): void {
  const plain = { __proto__: null, value, writable: true, enumerable: true, configurable: true };
  Object.defineProperty(container, key, plain);
}

/** Assignment that is safe for `__proto__` and every other inherited name. */
export function setMember(container: object, key: string | number, value: unknown): void {
  if (key in container && !Object.hasOwn(container, key)) defineMember(container, key, value);
  else (container as JsonObject)[key] = value;
}

/** An optional field of one of our own objects, never one from a polluted Object.prototype. */
export const own = <Owner extends object, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
): Owner[Key] | undefined => (Object.hasOwn(owner, key) ? owner[key] : undefined);

const NO_MEMBERS = {};

/** A user's options, such that one that is left out cannot come from a polluted Object.prototype. */
export function unpolluted<Given extends object>(options: Given): Given {
  for (const _ in NO_MEMBERS) return Object.assign(Object.create(null), options);
  return options;
}
