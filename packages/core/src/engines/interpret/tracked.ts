import { hasMember, isOwn, nameTable } from "@json-assay/common";
import { refuseDepth } from "../../json/limits.ts";
import { OBJECT } from "../../json/type-set.ts";
import type { JsonObject } from "../../json/types.ts";
import { type Coverage, coversName } from "../../plan/coverage.ts";
import { mayMatch } from "../../plan/dispatch.ts";
import type { Arm, Choice, Tracked } from "../../plan/steps.ts";
import type { VerdictRun } from "../walk/verdict-run.ts";
import type { Test, TestOf } from "./lazy-test.ts";

/** A test that also lists the coverage of each arm that passes. */
type ArmTest = (value: unknown, run: VerdictRun, passed: Coverage[]) => boolean;

function armTest({ fixed, coverage, choices }: Arm, testOf: TestOf): ArmTest {
  const subschema = testOf(fixed);
  const tests = choices.map((choice) => choiceTest(choice, (arm) => armTest(arm, testOf)));
  return (value, run, passed) => {
    const mark = passed.length;
    let valid = subschema.test(value, run);
    for (const test of tests) valid &&= test(value, run, passed);
    if (valid) passed.push(coverage);
    else if (passed.length > mark) passed.length = mark;
    return valid;
  };
}

function choiceTest(choice: Choice, armTestOf: (arm: Arm) => ArmTest): ArmTest {
  if (choice.kind === "dependent") {
    const test = armTestOf(choice.arm);
    return (value, run, passed) =>
      !hasMember(value as JsonObject, choice.name) || test(value, run, passed);
  }
  if (choice.kind === "condition") {
    const test = armTestOf(choice.test);
    const [then, otherwise] = [choice.then, choice.else].map((arm) => arm && armTestOf(arm));
    return (value, run, passed) =>
      (test(value, run, passed) ? then : otherwise)?.(value, run, passed) ?? true;
  }
  const { dispatch } = choice;
  const tests = choice.arms.map(armTestOf);
  return (value, run, passed) => {
    let found = 0;
    for (const branch of dispatch.branches) {
      if (mayMatch(dispatch, branch, value) && tests[branch.index]?.(value, run, passed)) found++;
    }
    return dispatch.exclusive ? found === 1 : found > 0;
  };
}

function isCovered(passed: readonly Coverage[], name: string): boolean {
  for (const coverage of passed) if (coversName(coverage, name)) return true;
  return false;
}

export function trackedTest({ on, arm, node }: Tracked, testOf: TestOf): Test {
  const test = armTest(arm, testOf);
  const subschema = testOf(node);

  const certain = nameTable([...arm.coverage.names].map((name) => [name, true]));

  const propertiesPass: ArmTest = (value, run, passed) => {
    const object = value as JsonObject;
    for (const name in object) {
      if (certain[name] || !isOwn(object, name) || object[name] === undefined) continue;
      if (!isCovered(passed, name) && !subschema.test(object[name], run)) return false;
    }
    return true;
  };

  const itemsPass: ArmTest = (value, run, passed) => {
    for (const [index, item] of (value as unknown[]).entries()) {
      const covers = ({ all, prefix, contains }: Coverage): boolean =>
        (all & on) !== 0 ||
        index < prefix ||
        [...contains].some((match) => testOf(match).test(item, run));
      if (!passed.some(covers) && !subschema.test(item, run)) return false;
    }
    return true;
  };

  return (value, run) => {
    const passed: Coverage[] = [];
    if (!test(value, run, passed)) return false;
    if (--run.levels < 0) refuseDepth();
    const valid = (on === OBJECT ? propertiesPass : itemsPass)(value, run, passed);
    run.levels++;
    return valid;
  };
}
