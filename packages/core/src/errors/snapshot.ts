import { memberNames } from "@json-assay/common";
import { OBJECT, typeOf } from "../json/type-set.ts";
import { isContainer, isObject, type JsonObject, type PathKey } from "../json/types.ts";
import type { Failure } from "../keywords/failure.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import type { Node } from "../link/node.ts";
import { typesOf } from "../plan/facts.ts";

/** What an object or an array held. An array's names are the indices of its first items. */
export interface Members {
  readonly names: readonly PathKey[];
  /** Absent for an object that is too large to be searched. */
  readonly values: readonly unknown[] | undefined;
}

const MAX_VALUES = 1000;
const MAX_ITEMS = 4;
const MAX_NEIGHBOURS = 32;

/** An object with so few properties may have all the others in a needless wrapper. */
export const MAX_BESIDE_WRAPPER = 3;

/** The containers that issues may need, as they were during the evaluation. The data may change later. */
export class Snapshot {
  readonly #kept = new Map<unknown, Members>();
  #explored: Set<unknown> | undefined;

  readonly membersOf = (value: unknown): Members | undefined => this.#kept.get(value);

  namesOf(value: unknown): readonly string[] | undefined {
    return isObject(value) ? (this.#kept.get(value)?.names as string[]) : undefined;
  }

  keep(value: unknown): Members | undefined {
    if (!isContainer(value)) return undefined;
    let members = this.#kept.get(value);
    if (!members) {
      const names = isObject(value) ? memberNames(value) : [...value.slice(0, MAX_ITEMS).keys()];
      const read = (name: PathKey): unknown => (value as JsonObject)[name];
      members = { names, values: names.length > MAX_VALUES ? undefined : names.map(read) };
      this.#kept.set(value, members);
    }
    return members;
  }

  /** Keeps an object and the nearest containers inside it, where a property might belong. */
  keepInside(value: unknown): void {
    if (this.#explored?.has(value)) return;
    this.#explored = (this.#explored ?? new Set()).add(value);
    const found = [value];
    for (const container of found) {
      for (const member of this.keep(container)?.values ?? [])
        if (typeof member === "object" && found.length < MAX_NEIGHBOURS) found.push(member);
    }
  }

  /** Keeps what the issue for a failure on a value depends on. */
  keepFor({ code }: Failure, value: unknown): void {
    const count = this.keep(value)?.names.length ?? 0;
    if (code === "required" && count <= MAX_BESIDE_WRAPPER) this.keepInside(value);
  }
}

export const readsNames = ({ code }: Failure): boolean =>
  code === "required" || code === "dependentRequired" || code === "not" || code === "oneOf";

/** A condition is described by what the object has. */
export const isConsequence = (keyword: string): boolean => keyword === "then" || keyword === "else";

/** Whether a schema is for the entries of a dictionary that could take in another property by mistake. */
export const takesStrays = (node: Node): boolean =>
  (node.keyword === "additionalProperties" || node.keyword === "patternProperties") &&
  (typesOf(node) === OBJECT || node.position.parent?.get("properties") !== undefined);

/** Whether a member has no place at all where it stands, so that its name or its place may be the mistake. */
export const isStray = (node: SchemaNode, member: unknown): boolean =>
  node.schema === false || (takesStrays(node as Node) && !(typesOf(node) & typeOf(member)));

/** What a Recorder is given, where advice or the choice of a branch will read its snapshot. */
export const snapshots = { create: (): Snapshot => new Snapshot(), isStray };

export type Snapshots = typeof snapshots;
