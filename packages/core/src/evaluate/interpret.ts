import { refuseDepth } from "../json/limits.ts";
import { getMember, hasMember, isOwn, nameTable } from "../json/members.ts";
import { ANY, OBJECT, STRING, type TypeSet, typeOf } from "../json/type-set.ts";
import { isObject, type JsonObject } from "../json/types.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import { type Coverage, coversName } from "../plan/coverage.ts";
import { mayMatch } from "../plan/dispatch.ts";
import { planOf, unalias } from "../plan/plan.ts";
import type { Arm, Branch, Choice, Plan, Step, StepOf } from "../plan/steps.ts";
import type { Node } from "./node.ts";
import type { QuietRun, Test } from "./run.ts";

// Follows plans with closures, where code may not be generated or is not yet worth generating.

/** A node's test, linked on first call. Calling through it lets schemas refer to themselves. */
class Cell {
  /** Types that pass whatever their value, so that most leaves need no call. */
  free: TypeSet = 0;
  test: Test;

  constructor(link: (cell: Cell) => Test) {
    this.test = (value, run) => {
      this.test = link(this);
      return this.test(value, run);
    };
  }
}

const passes = (cell: Cell, value: unknown, run: QuietRun): boolean =>
  (cell.free !== 0 && (cell.free & typeOf(value)) !== 0) || cell.test(value, run);

const makeCell = (node: SchemaNode): Cell =>
  new Cell((cell) => {
    const plan = planOf(node);
    if (!plan) return (value, run) => run.walk(node, value);
    cell.free = plan.steps.reduce((free, { on }) => free & ~on, plan.types);
    return guarded(plan, planTest(plan));
  });

const aliasCell = (node: SchemaNode): Cell => unalias(node).derive(makeCell);
const cellOf = (node: SchemaNode): Cell => node.derive(aliasCell);

function cellOfAll(nodes: readonly SchemaNode[]): Cell {
  if (nodes.length === 1) return cellOf(nodes[0] as SchemaNode);
  return new Cell(() => allTest(nodes));
}

function allTest(nodes: readonly SchemaNode[]): Test {
  const cells = nodes.map(cellOf);
  return (value, run) => {
    for (const cell of cells) if (!cell.test(value, run)) return false;
    return true;
  };
}

export function interpretedTest(schema: SchemaNode): Test {
  const node = schema as Node;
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
      return keysTest(step);
    case "otherItems":
      return itemsTest(cellOf(step.node), step.from);
    case "all":
      return allTest(step.nodes);
    case "dispatch":
      return dispatchTest(step);
    case "switch":
      return switchTest(step);
    case "tracked":
      return trackedTest(step);
    case "not": {
      const cell = cellOf(step.node);
      return (value, run) => !cell.test(value, run);
    }
    case "condition": {
      const test = cellOf(step.test);
      const [then, otherwise] = [step.then, step.else].map((node) => node && cellOf(node));
      return (value, run) => (test.test(value, run) ? then : otherwise)?.test(value, run) ?? true;
    }
    case "dependencies": {
      const dependents = step.dependents.map((entry) => ({
        ...entry,
        cell: entry.node && cellOf(entry.node),
      }));
      return (value, run) => {
        for (const { name, requires, cell } of dependents) {
          if (!hasMember(value as JsonObject, name)) continue;
          for (const other of requires) if (!hasMember(value as JsonObject, other)) return false;
          if (cell && !cell.test(value, run)) return false;
        }
        return true;
      };
    }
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

/** Runs `body` one level down. */
const descending =
  (body: Test): Test =>
  (value, run) => {
    if (--run.levels < 0) refuseDepth();
    const valid = body(value, run);
    run.levels++;
    return valid;
  };

const itemsTest =
  (cell: Cell, from: number): Test =>
  (value, run) => {
    const items = value as unknown[];
    if (--run.levels < 0) refuseDepth();
    let index = from;
    while (index < items.length && passes(cell, items[index], run)) index++;
    run.levels++;
    return index >= items.length;
  };

function keysTest({ named, requiredCount, patterned, rest, nameNodes }: StepOf<"keys">): Test {
  // Cells are made for the names that documents use, which are few of those declared.
  const members = nameTable<{ cell: Cell; required: number }>([]);
  const patterns = patterned.map(({ pattern, nodes, covers }) => ({
    test: pattern.test,
    cell: cellOfAll(nodes),
    covers,
  }));
  const restCell = rest && cellOf(rest);
  const nameCell = nameNodes.length > 0 ? cellOfAll(nameNodes) : undefined;
  for (const [name, { nodes, required }] of named) {
    const cell: Cell = new Cell(() => {
      const target = cellOfAll(nodes);
      members[name] = { cell: target, required: Number(required) };
      return (value, run) => target.test(value, run);
    });
    members[name] = { cell, required: Number(required) };
  }

  const otherPasses = (name: string, value: unknown, run: QuietRun): boolean => {
    let isCovered = false;
    for (const { test, cell, covers } of patterns) {
      if (!test(name)) continue;
      if (!passes(cell, value, run)) return false;
      isCovered ||= covers;
    }
    return isCovered || !restCell || passes(restCell, value, run);
  };
  const checksOthers = patterns.length > 0 || restCell !== undefined;

  return (instance, run) => {
    const object = instance as JsonObject;
    if (--run.levels < 0) refuseDepth();
    let missing = requiredCount;
    for (const name in object) {
      if (!isOwn(object, name)) continue;
      const value = object[name];
      if (value === undefined) continue;
      const member = members[name];
      if (member) missing -= member.required;
      const valid =
        (!nameCell || nameCell.test(name, run)) &&
        (member ? passes(member.cell, value, run) : !checksOthers || otherPasses(name, value, run));
      if (!valid) {
        missing = 1;
        break;
      }
    }
    run.levels++;
    return missing === 0;
  };
}

function dispatchTest({ branches, exclusive, tag, byTag }: StepOf<"dispatch">): Test {
  const toCandidates = (list: readonly Branch[]) =>
    list.map(({ node, types, witness }) => ({ cell: cellOf(node), types, witness }));
  const all = toCandidates(branches);
  const untagged = all.filter((_, index) => !branches[index]?.tags);
  const tagged = new Map<unknown, typeof all>();
  const enough = exclusive ? 2 : 1;

  const count = (list: typeof all, type: TypeSet, value: unknown, run: QuietRun, found: number) => {
    for (let index = 0; index < list.length && found < enough; index++) {
      const { cell, types, witness } = list[index] as (typeof all)[number];
      if (!(types & type)) continue;
      if (
        type === OBJECT &&
        witness !== undefined &&
        (value as JsonObject)[witness] === undefined
      ) {
        continue;
      }
      if (cell.free & type || cell.test(value, run)) found++;
    }
    return found;
  };

  for (const [value, list] of byTag) {
    tagged.set(
      value,
      list.map(({ index }) => all[index] as (typeof all)[number]),
    );
  }
  return (value, run) => {
    const type = typeOf(value);
    const key =
      type === OBJECT && tag !== undefined ? getMember(value as JsonObject, tag) : undefined;
    if (key === undefined) return count(all, type, value, run, 0) === 1;
    const list = tagged.get(key);
    return count(untagged, type, value, run, list ? count(list, type, value, run, 0) : 0) === 1;
  };
}

function switchTest({ tag, byTag, nodes }: StepOf<"switch">): Test {
  const all = allTest(nodes);
  const cases = new Map([...byTag].map(([value, group]) => [value, cellOfAll(group)]));
  return (value, run) => {
    const key = isObject(value) ? getMember(value, tag) : undefined;
    return key === undefined ? all(value, run) : (cases.get(key)?.test(value, run) ?? true);
  };
}

/** A test that also lists the coverage of each arm that passes. */
type ArmTest = (value: unknown, run: QuietRun, passed: Coverage[]) => boolean;

function armTest({ fixed, coverage, choices }: Arm): ArmTest {
  const cell = cellOf(fixed);
  const tests = choices.map(choiceTest);
  return (value, run, passed) => {
    const mark = passed.length;
    let valid = cell.test(value, run);
    for (const test of tests) valid &&= test(value, run, passed);
    if (valid) passed.push(coverage);
    else passed.length = mark;
    return valid;
  };
}

function choiceTest(choice: Choice): ArmTest {
  if (choice.kind === "dependent") {
    const test = armTest(choice.arm);
    return (value, run, passed) =>
      !hasMember(value as JsonObject, choice.name) || test(value, run, passed);
  }
  if (choice.kind === "condition") {
    const test = armTest(choice.test);
    const [then, otherwise] = [choice.then, choice.else].map((arm) => arm && armTest(arm));
    return (value, run, passed) =>
      (test(value, run, passed) ? then : otherwise)?.(value, run, passed) ?? true;
  }
  const { dispatch } = choice;
  const tests = choice.arms.map(armTest);
  return (value, run, passed) => {
    let found = 0;
    for (const branch of dispatch.branches) {
      if (mayMatch(dispatch, branch, value) && tests[branch.index]?.(value, run, passed)) found++;
    }
    return dispatch.exclusive ? found === 1 : found > 0;
  };
}

function trackedTest({ on, arm, node }: StepOf<"tracked">): Test {
  const test = armTest(arm);
  const cell = cellOf(node);
  return (value, run) => {
    const passed: Coverage[] = [];
    if (!test(value, run, passed)) return false;
    const coversItem = ({ all, prefix, contains }: Coverage, item: unknown, index: number) =>
      all & on || index < prefix || [...contains].some((match) => cellOf(match).test(item, run));
    const checkRest: Test = () => {
      if (on === OBJECT) {
        for (const name of Object.keys(value as JsonObject)) {
          const member = (value as JsonObject)[name];
          if (member === undefined || passed.some((coverage) => coversName(coverage, name)))
            continue;
          if (!cell.test(member, run)) return false;
        }
        return true;
      }
      for (const [index, item] of (value as unknown[]).entries()) {
        if (passed.some((coverage) => coversItem(coverage, item, index))) continue;
        if (!cell.test(item, run)) return false;
      }
      return true;
    };
    return descending(checkRest)(value, run);
  };
}
