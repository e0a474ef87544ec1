// Follows plans with closures, where code may not be generated or is not yet worth generating.

import { Node } from "../evaluate/node.ts";
import type { Test } from "../evaluate/run.ts";
import { refuseDepth } from "../json/limits.ts";
import { ANY, OBJECT, STRING, type TypeSet, typeOf } from "../json/type-set.ts";
import { isObject } from "../json/types.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import { planOf, unalias } from "../plan/plan.ts";
import type { Plan, Step } from "../plan/steps.ts";
import { allTest, Cell } from "./cell.ts";
import { dependenciesTest, itemsTest, keysTest } from "./containers.ts";
import { trackedTest } from "./tracked.ts";
import { dispatchTest, switchTest } from "./unions.ts";

const makeCell = (node: SchemaNode): Cell =>
  new Cell((cell) => {
    const plan = planOf(node);
    if (!plan) return (value, run) => run.walk(node, value);
    cell.free = plan.steps.reduce((free, { on }) => free & ~on, plan.types);
    return guarded(plan, planTest(plan));
  });

const aliasCell = (node: SchemaNode): Cell => unalias(node).derive(makeCell);
const cellOf = (node: SchemaNode): Cell => node.derive(aliasCell);

export function interpretedTest(node: SchemaNode): Test {
  if (!(node instanceof Node)) return cellOf(node).test;
  node.cell ??= cellOf(node);
  return node.cell.test;
}

/** Lets generated code answer wherever the interpreter would, as when errors are being sought. */
export function replaceTest(node: SchemaNode, test: Test): void {
  cellOf(node).test = test;
}

const guarded = ({ forks }: Plan, test: Test): Test =>
  forks ? (value, run) => (--run.fuel < 0 ? run.recall(test, value, run) : test(value, run)) : test;

function planTest({ types, steps }: Plan): Test {
  const tests = steps.map(stepTest);
  const ons = steps.map(({ on }) => on);
  const [first] = tests;
  if (!first) return (value) => (typeOf(value) & types) !== 0;
  if (tests.length === 1 && !(types & ~(ons[0] as TypeSet))) {
    if (types === ANY) return first;
    if (types === OBJECT) return (value, run) => isObject(value) && first(value, run);
    if (types === STRING) return (value, run) => typeof value === "string" && first(value, run);
  }
  return (value, run) => {
    const type = typeOf(value);
    if (!(type & types)) return false;
    for (let index = 0; index < tests.length; index++) {
      if ((ons[index] as TypeSet) & type && !(tests[index] as Test)(value, run)) return false;
    }
    return true;
  };
}

function stepTest(step: Step): Test {
  switch (step.kind) {
    case "keys":
      return keysTest(step, cellOf);
    case "otherItems":
      return itemsTest(step, cellOf);
    case "all":
      return allTest(step.nodes, cellOf);
    case "dispatch":
      return dispatchTest(step, cellOf);
    case "switch":
      return switchTest(step, cellOf);
    case "tracked":
      return trackedTest(step, cellOf);
    case "not": {
      const cell = cellOf(step.node);
      return (value, run) => !cell.test(value, run);
    }
    case "condition": {
      const test = cellOf(step.test);
      const [then, otherwise] = [step.then, step.else].map((node) => node && cellOf(node));
      return (value, run) => (test.test(value, run) ? then : otherwise)?.test(value, run) ?? true;
    }
    case "dependencies":
      return dependenciesTest(step, cellOf);
    case "bound": {
      // A code point is one or two code units, so the length alone settles most strings.
      const { check } = step.source;
      const limit = Number(step.limit);
      if (step.on !== STRING) return check;
      return step.comparison === ">="
        ? (text, run) => (text as string).length >= 2 * limit || check(text, run)
        : (text, run) => (text as string).length <= limit || check(text, run);
    }
    case "tuple":
    case "contains": {
      const { check } = step.source;
      return (value, run) => (run.levels <= 0 ? refuseDepth() : check(value, run));
    }
    default:
      // The keyword's own check is already as direct as a closure gets.
      return step.source.check;
  }
}
