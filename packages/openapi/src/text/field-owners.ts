import { addToGroup } from "@json-assay/common";
import { withoutBrackets } from "@json-assay/http/internal";
import type { Serialization } from "../description/model.ts";
import { deepObject } from "./deep-object.ts";
import { type Fields, groupByName } from "./fields.ts";
import { fromValues, isSpread, type Outline, objectOf, type Reader } from "./styles.ts";

/** A value that is written as fields: a query parameter, a cookie, or a property of a form. */
export interface Owner extends Serialization {
  readonly name: string;
  readonly outline: Outline;
}

/** Tells which values each field is a part of. Most are named for theirs, but not those of an object. */
export class FieldOwners<Own extends Owner> {
  readonly #byName = new Map<string, Own[]>();
  readonly #deep: readonly Own[];
  /** The object that takes whatever no other value does. */
  readonly #dictionary: Own | undefined;
  /** The names that hold arrays. */
  readonly #lists = new Set<string>();

  /** No object may take a field that is `reserved`. `whole` is for a form, whose other properties have no owner. */
  constructor(owners: readonly Own[], reserved: Iterable<string> = [], whole?: Outline) {
    const spread = owners.filter((owner) => isSpread(owner, owner.outline));
    for (const owner of spread)
      for (const name of owner.outline.names) addToGroup(this.#byName, name, owner);
    for (const name of reserved) this.#byName.set(name, []);
    for (const owner of owners)
      if (!this.#byName.get(owner.name)?.includes(owner))
        addToGroup(this.#byName, owner.name, owner);
    this.#deep = owners.filter(({ style }) => style === "deepObject");
    this.#dictionary = spread.find(({ outline }) => outline.isDictionary);
    for (const outline of [...spread.map((owner) => owner.outline), ...(whole ? [whole] : [])])
      for (const name of outline.names)
        if (outline.property(name).takesArray) this.#lists.add(name);
    for (const { name, outline } of owners) if (outline.takesArray) this.#lists.add(name);
    for (const { name } of this.#deep) this.#lists.delete(name);
  }

  /** `ids[]` and `ids[0]` are the array `ids`, unless something has that very name. */
  nameOf(field: string): string {
    const name = withoutBrackets(field);
    return name !== field && this.#lists.has(name) && !this.#byName.has(field) ? name : field;
  }

  /** The same fields, each under its `nameOf`. */
  withoutBrackets<Value>(
    fields: ReadonlyMap<string, readonly Value[]>,
  ): ReadonlyMap<string, readonly Value[]> {
    let hasItems = false;
    for (const field of fields.keys()) hasItems ||= this.nameOf(field) !== field;
    if (!hasItems) return fields;
    return groupByName(
      [...fields].flatMap(([field, values]) =>
        values.map((value) => [this.nameOf(field), value] as const),
      ),
    );
  }

  /** The fields of each value. Those that belong to none are under `undefined`. */
  sort(fields: Fields): Map<Own | undefined, Map<string, readonly string[]>> {
    const sorted = new Map<Own | undefined, Map<string, readonly string[]>>();
    for (const [name, texts] of fields) {
      const owners = this.#byName.get(name) ?? [
        this.#deep.find((each) => name.startsWith(`${each.name}[`)) ?? this.#dictionary,
      ];
      for (const owner of owners.length > 0 ? owners : [undefined])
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
