import { refuseDepth } from "../../json/limits.ts";
import { ANY, ARRAY, OBJECT, STRING, type TypeSet, typeOf } from "../../json/type-set.ts";
import { isObject } from "../../json/types.ts";
import type { LeafKind, SchemaNode } from "../../keywords/rule.ts";
import { planOf, unalias } from "../../plan/plan.ts";
import type { Plan, PlannedStep, StepOf } from "../../plan/steps.ts";
import { dependenciesTest, itemsTest, keysTest, probeTest, uniqueByTest } from "./containers.ts";
import { allTest, LazyTest, type Test } from "./lazy-test.ts";
import { trackedTest } from "./tracked.ts";
import { dispatchTest, switchTest } from "./unions.ts";

const makeTest = (node: SchemaNode): LazyTest =>
  new LazyTest((lazy) => {
    const plan = planOf(node);
    if (!plan) return (value, run) => run.walk(node, value);
    lazy.passingTypes = plan.steps.reduce((types, { on }) => types & ~on, plan.types);
    return plan.mayRepeatWork ? guarded(planTest(plan)) : planTest(plan);
  });

/** The closure that follows a schema's plan. */
export const testOf = (node: SchemaNode): LazyTest => unalias(node).derive(makeTest);

const guarded =
  (test: Test): Test =>
  (value, run) => {
    const { repeats } = run.guards;
    return --repeats.stepsBeforeMemo < 0 ? repeats.recall(test, value, run) : test(value, run);
  };

function planTest({ types, steps }: Plan): Test {
  const tests = steps.map(stepTest);
  const ons = steps.map(({ on }) => on);
  const [first] = tests;
  if (!first) return (value) => (typeOf(value) & types) !== 0;
  if (tests.length === 1 && !(types & ~(ons[0] as TypeSet))) {
    if (types === ANY) return first;
    if (types === OBJECT) return (value, run) => isObject(value) && first(value, run);
    if (types === ARRAY) return (value, run) => Array.isArray(value) && first(value, run);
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

function stepTest(step: PlannedStep): Test {
  switch (step.kind) {
    case "keys":
      return keysTest(step, testOf);
    case "probe":
      return probeTest(step, testOf);
    case "uniqueBy":
      return uniqueByTest(step);
    case "otherItems":
      return itemsTest(step, testOf);
    case "all":
      return allTest(step.nodes, testOf);
    case "dispatch":
      return dispatchTest(step, testOf);
    case "switch":
      return switchTest(step, testOf);
    case "tracked":
      return trackedTest(step, testOf);
    case "not": {
      const subschema = testOf(step.node);
      return (value, run) => !subschema.test(value, run);
    }
    case "condition": {
      const test = testOf(step.test);
      const [then, otherwise] = [step.then, step.else].map((node) => node && testOf(node));
      return (value, run) => (test.test(value, run) ? then : otherwise)?.test(value, run) ?? true;
    }
    case "dependencies":
      return dependenciesTest(step, testOf);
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
      step satisfies StepOf<LeafKind | "opaque">;
      // The keyword's own check is already as direct as a closure gets.
      return step.source.check;
  }
}
