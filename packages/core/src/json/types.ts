/** The six types of the JSON data model. */
export type JsonType = "null" | "boolean" | "number" | "string" | "array" | "object";

/** What the `type` keyword can name: the JSON types and `integer`. */
export type TypeName = JsonType | "integer";

export type JsonObject = Record<string, unknown>;
export type Primitive = null | boolean | number | bigint | string;
export type Numeric = number | bigint;

/** One step into a value: a property name or an array index. */
export type PathKey = string | number;

/** Class instances and objects of other realms count. A Date, a Map and their like do not. */
export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" &&
  (Object.prototype.toString.call(value) === "[object Object]" || looksPlain(value));

/** Generated code asks this first, where that is quicker. Only a built-in in disguise needs it here. */
const looksPlain = (value: object | null): boolean =>
  !Array.isArray(value) &&
  value?.constructor === Object &&
  (value as Map<0, 0>)[Symbol.toStringTag] === undefined &&
  (value as []).length === undefined;

export const isNumber = (value: unknown): value is Numeric =>
  Number.isFinite(value) || typeof value === "bigint";

export const isInteger = (value: unknown): value is Numeric =>
  Number.isInteger(value) || typeof value === "bigint";

export const isString = (value: unknown): value is string => typeof value === "string";

export const isContainer = (value: unknown): value is JsonObject | unknown[] =>
  Array.isArray(value) || isObject(value);

/** Whether a value is `true` or `false`. */
export const isBool = (value: unknown): value is boolean => typeof value === "boolean";

/** Whether a value has the outer form of a schema: a boolean or an object. */
export const isSchema = (value: unknown): value is boolean | Record<string, unknown> =>
  isBool(value) || isObject(value);

/**
 * The most specific type of a value, so `"integer"` for a whole number. A value that JSON cannot
 * hold is named as what it is: `"Date"`, `"Map"`, `"function"`, `"undefined"`, `"NaN"`.
 */
export function getType(value: unknown): TypeName | (string & {}) {
  if (value === null) return "null";
  if (isInteger(value)) return "integer";
  if (typeof value === "number" && !Number.isFinite(value)) return String(value);
  if (typeof value !== "object") return typeof value;
  if (Array.isArray(value)) return "array";
  return isObject(value) ? "object" : Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether a value is of a type, as the `type` keyword judges it. Integers are numbers too. */
export const isType = (type: TypeName, value: unknown): boolean =>
  type === "number" ? isNumber(value) : getType(value) === type;
