import { memberNames } from "../../../common/src/members.ts";
import { isObject } from "../json/types.ts";
import type { Failure } from "../keywords/failure.ts";
import type { Entry } from "./outcome.ts";

/** The property names of the objects that issues may need, as they were during the evaluation. */
export type NameLists = Map<unknown, readonly string[]>;

/** Adds a value's names, if it is an object. The Map is made only when one is. */
export function keepNames(lists: NameLists | undefined, value: unknown): NameLists | undefined {
  if (!isObject(value) || lists?.has(value)) return lists;
  return (lists ?? new Map()).set(value, memberNames(value));
}

export const readsNames = ({ code }: Failure): boolean =>
  code === "required" || code === "not" || code === "oneOf";

/** A condition is described by what the object has. */
export const isConsequence = (keyword: string): boolean => keyword === "then" || keyword === "else";

/** Whether the issues for some of these errors depend on which properties there are. */
export function isAboutNames(first: Entry | undefined): boolean {
  for (let entry = first; entry; entry = entry.next) {
    if (entry.kind === "error" && readsNames(entry.detail)) return true;
    if (
      entry.kind === "cause" &&
      (entry.detail.node?.schema === false || isConsequence(entry.place.keyword))
    )
      return true;
  }
  return false;
}
