import { memberNames } from "../json/members.ts";
import { isObject } from "../json/types.ts";
import type { Entry, Outcome } from "./outcome.ts";

/** The property names of the objects that issues may need, as they were during the evaluation. */
export type NameLists = Map<unknown, readonly string[]>;

/** Adds a value's names, if it is an object. The Map is made only when one is. */
export function keepNames(lists: NameLists | undefined, value: unknown): NameLists | undefined {
  if (!isObject(value) || lists?.has(value)) return lists;
  return (lists ?? new Map()).set(value, memberNames(value));
}

/** Whether some of these errors are about a property that is missing or forbidden. */
export function isAboutNames(first: Entry | undefined): boolean {
  for (let entry = first; entry; entry = entry.next) {
    if (entry.kind === "error" && entry.detail.code === "required") return true;
    if (entry.kind === "cause" && entry.detail.node?.schema === false) return true;
  }
  return false;
}

export const sampleOf = (value: unknown, lists: NameLists | undefined): Outcome["sample"] =>
  typeof value === "string" ? value : lists?.get(value);
