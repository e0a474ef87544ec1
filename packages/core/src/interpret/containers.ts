import type { QuietRun, Test } from "../evaluate/run.ts";
import { refuseDepth } from "../json/limits.ts";
import { hasMember, isOwn, nameTable } from "../json/members.ts";
import type { JsonObject } from "../json/types.ts";
import type { KeyLoop, StepOf } from "../plan/steps.ts";
import { type CellOf, cellOfAll, passes } from "./cell.ts";

export function itemsTest({ node, from }: StepOf<"otherItems">, cellOf: CellOf): Test {
  const cell = cellOf(node);
  return (value, run) => {
    const items = value as unknown[];
    if (--run.levels < 0) refuseDepth();
    let index = from;
    while (index < items.length && passes(cell, items[index], run)) index++;
    run.levels++;
    return index >= items.length;
  };
}

export function keysTest(step: KeyLoop, cellOf: CellOf): Test {
  const { named, requiredCount, patterned, rest, nameNodes } = step;
  const members = nameTable(
    [...named].map(([name, { nodes, required }]) => [
      name,
      { cell: cellOfAll(nodes, cellOf), required },
    ]),
  );
  const patterns = patterned.map(({ pattern, nodes, covers }) => ({
    test: pattern.test,
    cell: cellOfAll(nodes, cellOf),
    covers,
  }));
  const restCell = rest && cellOf(rest);
  const nameCell = nameNodes.length > 0 ? cellOfAll(nameNodes, cellOf) : undefined;

  const otherPasses = (name: string, value: unknown, run: QuietRun): boolean => {
    let isCovered = false;
    for (const { test, cell, covers } of patterns) {
      if (!test(name)) continue;
      if (!passes(cell, value, run)) return false;
      isCovered ||= covers;
    }
    return isCovered || !restCell || passes(restCell, value, run);
  };

  return (instance, run) => {
    const object = instance as JsonObject;
    if (--run.levels < 0) refuseDepth();
    let valid = true;
    let found = 0;
    for (const name in object) {
      if (!isOwn(object, name)) continue;
      const value = object[name];
      if (value === undefined) continue;
      const member = members[name];
      if (member?.required) found++;
      valid =
        (!nameCell || nameCell.test(name, run)) &&
        (member ? passes(member.cell, value, run) : otherPasses(name, value, run));
      if (!valid) break;
    }
    run.levels++;
    return valid && found === requiredCount;
  };
}

export function dependenciesTest({ dependents }: StepOf<"dependencies">, cellOf: CellOf): Test {
  const linked = dependents.map(({ name, requires, node }) => ({
    name,
    requires,
    cell: node && cellOf(node),
  }));
  return (instance, run) => {
    const object = instance as JsonObject;
    for (const { name, requires, cell } of linked) {
      if (!hasMember(object, name)) continue;
      for (const other of requires) if (!hasMember(object, other)) return false;
      if (cell && !cell.test(object, run)) return false;
    }
    return true;
  };
}
