// Finds where a property that has no place in its object does belong.

import { unpolluted } from "@json-assay/common";
import type { Members } from "../../errors/snapshot.ts";
import { OBJECT, typeOf } from "../../json/type-set.ts";
import { isContainer, isObject, type PathKey } from "../../json/types.ts";
import { descends, type SchemaNode } from "../../keywords/rule.ts";
import { typesOf, unionOf } from "../../plan/facts.ts";
import { possibleParts, schemasFor } from "../../plan/in-place.ts";
import type { ReadBudget } from "../../result/read-budget.ts";
import { type MembersOf, mayHold, memberSchemas, verdictOn } from "../schemas/admits.ts";
import { MAX_NAMES } from "../schemas/describe.ts";
import { usableNames } from "../schemas/names.ts";
import { memberIn, type ValueInContext } from "./value-in-context.ts";

/** How many levels up and down it looks, in all. */
const MAX_DISTANCE = 3;
const MAX_VISITED = 200;
const WORK_OF_VISIT = 200;

/** An object that has a place for a property. */
export interface Home {
  readonly pointer: string;
  /** The first object on the way to it that would have to be added. */
  readonly absent: string | undefined;
  readonly distance: number;
  readonly isBelow: boolean;
  /** Whether it has that property already. */
  readonly isTaken: boolean;
}

const holdsMembers = (node: SchemaNode): boolean =>
  possibleParts(node).some(({ rules }) => rules.some(descends));

const namesOfContainers = (node: SchemaNode): string[] =>
  [...usableNames(node)].filter((name) => schemasFor(node, name).some(holdsMembers));

/** Whether most of an object's properties are ones that a schema declares, and that can have those values. */
export function fitsInto(node: SchemaNode, object: unknown, membersOf: MembersOf): boolean {
  const { names = [], values } =
    (isObject(object) && membersOf(object)) || unpolluted({} as Members);
  const fitting = names
    .slice(0, MAX_NAMES)
    .filter(
      (name, at) => usableNames(node).has(name as string) && mayHold(node, name, values?.[at]),
    );
  return fitting.length > Math.min(names.length, MAX_NAMES) / 2;
}

/** Whether a schema declares a property with room for its value, or is for a dictionary of such values. */
function takes(node: SchemaNode, name: string, value: unknown, membersOf: MembersOf): boolean {
  const isDeclared = usableNames(node).has(name);
  return memberSchemas(node, name).some(
    (member) =>
      (isDeclared || fitsInto(member, value, membersOf)) &&
      verdictOn(member, value, isDeclared ? undefined : membersOf) !== false,
  );
}

/** The objects near a stray property that have a place for it, the nearest first. */
export function homesOf(stray: ValueInContext, membersOf: MembersOf, budget: ReadBudget): Home[] {
  const name = stray.key as string;
  const start = stray.parent as ValueInContext;
  const homes: Home[] = [];
  const seen = new Set([stray.pointer, start.pointer]);
  const queue = [
    { subject: start, absent: undefined as string | undefined, distance: 0, isBelow: true },
  ];
  for (const { subject, absent, distance, isBelow } of queue) {
    const { node, value, pointer, parent } = subject;
    const members = membersOf(value);
    if (!budget.affords(WORK_OF_VISIT)) return [];
    // Of an object that was not kept, there is no telling what a move would overwrite.
    if (!members && !absent) continue;
    const { names = [], values } = members ?? unpolluted({} as Members);
    if (distance > 0 && !Array.isArray(value) && takes(node, name, stray.value, membersOf))
      homes.push({ pointer, absent, distance, isBelow, isTaken: names.includes(name) });

    const visit = (next: ValueInContext, isUp: boolean): void => {
      // An array is no level of its own to the person who indents.
      const further = distance + Number(!Array.isArray(next.value));
      if (seen.has(next.pointer) || further > MAX_DISTANCE || seen.size > MAX_VISITED) return;
      seen.add(next.pointer);
      const firstAbsent = absent ?? (next.value === undefined ? next.pointer : undefined);
      queue.push({
        subject: next,
        absent: firstAbsent,
        distance: further,
        isBelow: isBelow && !isUp,
      });
    };
    if (parent) visit(parent, true);
    for (const key of unionOf<PathKey>([
      names.slice(0, MAX_VISITED),
      node.derive(namesOfContainers),
    ])) {
      const member = names.includes(key) ? (values?.[names.indexOf(key)] ?? null) : undefined;
      const schema =
        (member === undefined || isContainer(member)) &&
        memberSchemas(node, key).find(holdsMembers);
      if (schema && typesOf(schema) & (member ? typeOf(member) : OBJECT))
        visit(memberIn(subject, key, schema, member), false);
    }
  }
  return homes.sort((a, b) => a.distance - b.distance);
}
