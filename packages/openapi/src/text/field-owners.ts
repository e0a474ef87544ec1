import type { Serialization } from "../description/model.ts";
import { deepObject } from "./deep-object.ts";
import type { Fields } from "./fields.ts";
import { fromValues, isSpread, type Outline, objectOf, type Reader } from "./styles.ts";

/** A value that is written as fields: a query parameter, a cookie, or a property of a form. */
export interface Owner extends Serialization {
  readonly name: string;
  readonly outline: Outline;
}

/** Tells which value each field is a part of. Most are named for theirs, but not those of an object. */
export class FieldOwners<Own extends Owner> {
  readonly #byName = new Map<string, Own | undefined>();
  readonly #deep: readonly Own[];
  /** The object that takes whatever no other value does. */
  readonly #dictionary: Own | undefined;

  /** No value may take a field that is `reserved`. */
  constructor(owners: readonly Own[], reserved: Iterable<string> = []) {
    const spread = owners.filter((owner) => isSpread(owner, owner.outline));
    for (const owner of spread)
      for (const name of owner.outline.names) this.#byName.set(name, owner);
    for (const name of reserved) this.#byName.set(name, undefined);
    for (const owner of owners) this.#byName.set(owner.name, owner);
    this.#deep = owners.filter(({ style }) => style === "deepObject");
    this.#dictionary = spread.find(({ outline }) => outline.isDictionary);
  }

  /** The fields of each value. Those that belong to none are under `undefined`. */
  sort(fields: Fields): Map<Own | undefined, Map<string, readonly string[]>> {
    const sorted = new Map<Own | undefined, Map<string, readonly string[]>>();
    for (const [name, texts] of fields) {
      const owner = this.#byName.has(name)
        ? this.#byName.get(name)
        : (this.#deep.find((each) => name.startsWith(`${each.name}[`)) ?? this.#dictionary);
      sorted.set(owner, (sorted.get(owner) ?? new Map()).set(name, texts));
    }
    return sorted;
  }
}

/** A value, from the fields that it owns. */
export function fromFields(fields: Fields, owner: Owner, reader: Reader): unknown {
  const { name, outline } = owner;
  if (owner.style === "deepObject") return deepObject(fields, name, outline, reader);
  const own = fields.size === 1 ? fields.get(name) : undefined;
  const isProperty = isSpread(owner, outline) && outline.names.has(name);
  return own && !isProperty
    ? fromValues(own, owner, outline, reader)
    : objectOf(fields, outline, reader);
}
