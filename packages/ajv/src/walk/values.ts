// How Ajv sees JavaScript's values, where that differs from the JSON data model.

import { hasMember } from "@json-assay/common";
import {
  FOREIGN,
  FRACTION,
  INTEGER,
  type JsonObject,
  OBJECT,
  type TypeSet,
  typeOf,
} from "@json-assay/core/internal";

/** A Date or a Buffer is an object. Without `strictNumbers`, NaN and Infinity are numbers. */
export function ajvTypeOf(value: unknown, strictNumbers: boolean): TypeSet {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return OBJECT;
  const type = typeOf(value);
  if (type !== FOREIGN || strictNumbers || typeof value !== "number") return type;
  return Number.isNaN(value) ? FRACTION : INTEGER;
}

/** Whether an object was made by a class, such as Date or a model of the user's. */
export const isInstance = ({ constructor: maker }: object): boolean =>
  maker !== Object && typeof maker === "function";

/** A property's value. What an instance inherits from its class counts, as a File's `size` does. */
export function propertyOf(object: JsonObject, name: string): unknown {
  const value = object[name];
  if (value === undefined || hasMember(object, name)) return value;
  return isInstance(object) && !(name in Object.prototype) ? value : undefined;
}
