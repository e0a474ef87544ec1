import { jsonp, SchemaError } from "@json-assay/core";
import type { ResourceIndex } from "@json-assay/core/internal";
import type { Problem } from "./flaws.ts";

/** A document that is a part of a description. */
export interface Source {
  /** Where it came from. */
  readonly document: string;
  /** What its references resolve against. */
  readonly base: string;
  readonly index?: ResourceIndex;
}

/** A value in a description, and where it stands. */
export class Place {
  readonly value: unknown;
  readonly source: Source;
  readonly #parent: Place | undefined;
  /** Without a parent, this is the whole pointer. */
  readonly #key: string;
  #pointer: string | undefined;

  constructor(value: unknown, source: Source, key = "", parent?: Place) {
    this.value = value;
    this.source = source;
    this.#key = key;
    this.#parent = parent;
  }

  get pointer(): string {
    this.#pointer ??= this.#parent ? jsonp(this.#parent.pointer, this.#key) : this.#key;
    return this.#pointer;
  }

  get uri(): string {
    return `${this.source.base}#${this.pointer.includes("%") ? this.pointer.replaceAll("%", "%25") : this.pointer}`;
  }

  /** A field of an object whose shape has been checked. */
  get<Value>(name: string): Value | undefined {
    const object = this.value as Record<string, Value>;
    return Object.hasOwn(object, name) ? object[name] : undefined;
  }

  at(name: string): Place | undefined {
    const value = this.get(name);
    return value === undefined ? undefined : new Place(value, this.source, name, this);
  }

  /** The members of a map, or the items of a list. */
  get members(): [name: string, place: Place][] {
    return Object.keys(this.value as object).map((name) => [name, this.at(name) as Place]);
  }

  problem(reason: string, missing?: string): Problem {
    return { reason, document: this.source.document, pointer: this.pointer, missing };
  }

  refuse(reason: string, missing?: string): never {
    throw new SchemaError([this.problem(reason, missing)]);
  }
}
