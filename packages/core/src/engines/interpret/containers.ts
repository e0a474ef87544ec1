import { hasMember, isOwn, nameTable } from "@json-assay/common";
import { refuseDepth } from "../../json/limits.ts";
import type { JsonObject } from "../../json/types.ts";
import { findDuplicate, MAX_PAIRWISE } from "../../json/unique.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { isDictionary } from "../../plan/key-loop.ts";
import { asksFirst } from "../../plan/probe.ts";
import type { KeyLoop, Probe, StepOf, UniqueBy } from "../../plan/steps.ts";
import type { VerdictRun } from "../walk/verdict-run.ts";
import type { Test } from "./lazy-test.ts";
import { passes, passesByType, type TestOf, testOfAll } from "./lazy-test.ts";

export function itemsTest({ node, from }: StepOf<"otherItems">, testOf: TestOf): Test {
  const subschema = testOf(node);
  return (value, run) => {
    const items = value as unknown[];
    if (--run.levels < 0) refuseDepth();
    let index = from;
    while (index < items.length && passes(subschema, items[index], run)) index++;
    run.levels++;
    return index >= items.length;
  };
}

function dictionaryTest(node: SchemaNode, testOf: TestOf): Test {
  const subschema = testOf(node);
  return (instance, run) => {
    const object = instance as JsonObject;
    if (--run.levels < 0) refuseDepth();
    let valid = true;
    for (const name in object) {
      const value = object[name];
      // `isOwn` is slow on dictionaries, so a value that passes by its type alone is spared it.
      if (passesByType(subschema, value) || value === undefined || !isOwn(object, name)) continue;
      valid = subschema.test(value, run);
      if (!valid) break;
    }
    run.levels++;
    return valid;
  };
}

export function keysTest(step: KeyLoop, testOf: TestOf): Test {
  if (isDictionary(step)) return dictionaryTest(step.rest as SchemaNode, testOf);
  const { named, requiredCount, patterned, rest, nameNodes } = step;
  const members = nameTable(
    [...named].map(([name, { nodes, required }]) => [
      name,
      { subschema: testOfAll(nodes, testOf), required },
    ]),
  );
  const patterns = patterned.map(({ pattern, nodes, covers }) => ({
    test: pattern.test,
    subschema: testOfAll(nodes, testOf),
    covers,
  }));
  const forRest = rest && testOf(rest);
  const forNames = nameNodes.length > 0 ? testOfAll(nameNodes, testOf) : undefined;

  const otherPasses = (name: string, value: unknown, run: VerdictRun): boolean => {
    let isCovered = false;
    for (const { test, subschema, covers } of patterns) {
      if (!test(name)) continue;
      if (!passes(subschema, value, run)) return false;
      isCovered ||= covers;
    }
    return isCovered || !forRest || passes(forRest, value, run);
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
        (!forNames || forNames.test(name, run)) &&
        (member ? passes(member.subschema, value, run) : otherPasses(name, value, run));
      if (!valid) break;
    }
    run.levels++;
    return valid && found === requiredCount;
  };
}

export function probeTest({ named }: Probe, testOf: TestOf): Test {
  const probes = [...named].map(([name, member]) => ({
    name,
    required: member.required,
    asks: asksFirst(member),
    subschema: testOfAll(member.nodes, testOf),
  }));
  return (instance, run) => {
    const object = instance as JsonObject;
    if (--run.levels < 0) refuseDepth();
    let valid = true;
    for (let index = 0; valid && index < probes.length; index++) {
      const { name, required, asks, subschema } = probes[index] as (typeof probes)[number];
      const value = object[name];
      if (value === undefined || (asks && !hasMember(object, name))) valid = !required;
      else valid = passes(subschema, value, run) || !hasMember(object, name);
    }
    run.levels++;
    return valid;
  };
}

export const uniqueByTest =
  ({ key }: UniqueBy): Test =>
  (value, run) => {
    const items = value as JsonObject[];
    const mayRepeat =
      items.length > MAX_PAIRWISE ||
      findDuplicate(
        items.map((item) => item[key]),
        1,
      );
    return !mayRepeat || !findDuplicate(items, run.levels - 1);
  };

export function dependenciesTest({ dependents }: StepOf<"dependencies">, testOf: TestOf): Test {
  const linked = dependents.map(({ name, requires, node }) => ({
    name,
    requires,
    subschema: node && testOf(node),
  }));
  return (instance, run) => {
    const object = instance as JsonObject;
    for (const { name, requires, subschema } of linked) {
      if (!hasMember(object, name)) continue;
      for (const other of requires) if (!hasMember(object, other)) return false;
      if (subschema && !subschema.test(object, run)) return false;
    }
    return true;
  };
}
