import { isObject, type TypeName } from "./types.ts";

/** A set of types as bits, so that analysis can intersect sets and a check is one `&`. */
export type TypeSet = number;

export const NULL = 1;
export const BOOLEAN = 2;
export const INTEGER = 4;
export const FRACTION = 8;
export const NUMBER = 12;
export const STRING = 16;
export const ARRAY = 32;
export const OBJECT = 64;
/** Values that JSON cannot hold. Only a schema that names no type admits them. */
export const FOREIGN = 128;
export const ANY = 255;

export const TYPE_SETS: Readonly<Record<TypeName, TypeSet>> = {
  string: STRING,
  number: NUMBER,
  integer: INTEGER,
  boolean: BOOLEAN,
  object: OBJECT,
  array: ARRAY,
  null: NULL,
};

export function typeOf(value: unknown): TypeSet {
  if (typeof value === "string") return STRING;
  if (typeof value === "boolean") return BOOLEAN;
  if (typeof value === "object") {
    if (value === null) return NULL;
    return Array.isArray(value) ? ARRAY : isObject(value) ? OBJECT : FOREIGN;
  }
  if (Number.isInteger(value) || typeof value === "bigint") return INTEGER;
  return Number.isFinite(value) ? FRACTION : FOREIGN;
}

export const typeSetOf = (names: readonly TypeName[]): TypeSet =>
  names.reduce((types, name) => types | TYPE_SETS[name], 0);

export const typesOfValues = (values: readonly unknown[]): TypeSet =>
  values.reduce<TypeSet>((types, value) => types | typeOf(value), 0);

/** The names of a set's types. `integer` appears only where `number` does not. */
export const typeNames = (types: TypeSet): TypeName[] =>
  (Object.keys(TYPE_SETS) as TypeName[]).filter((name) =>
    name === "number" || name === "integer"
      ? (types & FRACTION ? "number" : types & INTEGER && "integer") === name
      : types & TYPE_SETS[name],
  );
