// How Ajv sees JavaScript's values, where that differs from the JSON data model.

import { getMember } from "../../../common/src/members.ts";
import {
  FOREIGN,
  FRACTION,
  INTEGER,
  OBJECT,
  type TypeSet,
  typeOf,
} from "../../../core/src/json/type-set.ts";
import { isObject, type JsonObject } from "../../../core/src/json/types.ts";

/** A Date or a Buffer is an object. Without `strictNumbers`, NaN and Infinity are numbers. */
export function ajvTypeOf(value: unknown, strictNumbers: boolean): TypeSet {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return OBJECT;
  const type = typeOf(value);
  if (type !== FOREIGN || strictNumbers || typeof value !== "number") return type;
  return Number.isNaN(value) ? FRACTION : INTEGER;
}

/** A property's value. A File's size and a Buffer's length are inherited, and count all the same. */
export function propertyOf(object: JsonObject, name: string): unknown {
  if (object[name] === undefined) return undefined;
  const own = getMember(object, name);
  return own !== undefined || isObject(object) || name in Object.prototype ? own : object[name];
}
