import { typeOf } from "../../json/type-set.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { isRecord } from "../../plan/few-shapes.ts";
import { KEYWORD_TYPES, planOf } from "../../plan/plan.ts";
import { RuleSet } from "../../plan/rule-set.ts";
import type { Plan, PlannedStep } from "../../plan/steps.ts";
import { type Assertion, assertion, isAssertion } from "./assertions.ts";
import { allOf, and, type Code, demand, EMPTY, isEmpty, join, js, not, or, TRUE } from "./code.ts";
import {
  contains,
  dependencies,
  keyLoop,
  otherItems,
  probe,
  tuple,
  uniqueBy,
} from "./containers.ts";
import type { Emitter, Subject } from "./emitter.ts";
import { recordLoop } from "./records.ts";
import { tracked } from "./tracked.ts";
import { typeTest } from "./types.ts";
import { dispatch, isPlainUnion, tagSwitch, unionExpression } from "./unions.ts";

const MAX_INLINED_STEPS = 6;

const isLeaf = (plan: Plan | undefined): boolean =>
  plan !== undefined && plan.steps.length <= MAX_INLINED_STEPS && plan.steps.every(isAssertion);

/** Leaves and small unions of leaves are inlined. Everything else gets a small function. */
export function isInlined(plan: Plan | undefined): boolean {
  const [step, other] = plan?.steps ?? [];
  if (step?.kind !== "dispatch" || other) return isLeaf(plan);
  const { branches } = step;
  return (
    branches.length <= MAX_INLINED_STEPS &&
    isPlainUnion(step) &&
    branches.every(({ node }) => isLeaf(planOf(node)))
  );
}

/** The verdict of a plan that is inlined, as one expression. */
export function planExpression({ types, steps }: Plan, subject: Subject, emitter: Emitter): Code {
  const admitted = { ...subject, types: subject.types & types };
  const tests = steps
    .filter(({ on }) => on & admitted.types)
    .map((step) => {
      const narrowed = { ...admitted, types: admitted.types & step.on };
      const test =
        step.kind === "dispatch"
          ? unionExpression(step, narrowed, emitter)
          : assertion(step as Assertion, narrowed, emitter);
      return or(not(typeTest(step.on, admitted)), test);
    });
  // Being one of some values already settles the type.
  const isListed =
    steps.length === 1 &&
    steps[0]?.kind === "values" &&
    steps[0].values.every((value) => typeOf(value) & types);
  return and(isListed ? TRUE : typeTest(types, subject), allOf(tests));
}

/** The body of a function that returns a plan's verdict. */
export function planBody(
  { types, steps, hasFewShapes }: Plan,
  subject: Subject,
  emitter: Emitter,
): Code {
  const admitted = subject.types & types;
  const all = (list: readonly PlannedStep[], known: number): Code =>
    join(
      list.map((step) => {
        const narrowed = { ...subject, types: known & step.on };
        const code = narrowed.types ? statements(step, narrowed, emitter) : EMPTY;
        const guard = typeTest(step.on, { ...subject, types: known });
        return guard === TRUE || isEmpty(code) ? code : js`if(${guard}){${code}}`;
      }),
    );

  // Each type with steps of its own is asked for once, and what is left over last.
  let chain = EMPTY;
  let left = subject.types;
  for (const type of KEYWORD_TYPES) {
    const own = type & admitted ? steps.filter(({ on }) => on === type) : [];
    if (own.length === 0) continue;
    const test = typeTest(type & admitted, { ...subject, types: left }, hasFewShapes);
    chain = js`${chain}if(${test}){${all(own, type & admitted)}}else `;
    left &= ~(type & admitted);
  }
  const rest = left ? demand(typeTest(admitted, { ...subject, types: left })) : EMPTY;
  const general = steps.filter(({ on }) => !KEYWORD_TYPES.includes(on));
  return js`${chain}{${rest}}${all(general, admitted)}return true;`;
}

function statements(step: PlannedStep, subject: Subject, emitter: Emitter): Code {
  if (isAssertion(step)) return demand(assertion(step, subject, emitter));
  const test = (node: SchemaNode | undefined): Code => (node ? emitter.test(node, subject) : TRUE);
  switch (step.kind) {
    case "keys":
      return (isRecord(step) ? recordLoop : keyLoop)(step, subject, emitter);
    case "probe":
      return probe(step, subject, emitter);
    case "uniqueBy":
      return uniqueBy(step, subject, emitter);
    case "otherItems":
      return otherItems(step, subject, emitter);
    case "tuple":
      return tuple(step, subject, emitter);
    case "contains":
      return contains(step, subject, emitter);
    case "dependencies":
      return dependencies(step, subject, emitter);
    case "dispatch":
      return dispatch(step, subject, emitter);
    case "switch":
      return tagSwitch(step, subject, emitter);
    case "tracked":
      return tracked(step, subject, emitter);
    case "all":
      return demand(allOf(step.nodes.map(test)));
    case "not":
      return demand(not(test(step.node)));
    case "condition":
      return demand(js`(${test(step.test)}?${test(step.then)}:${test(step.else)})`);
    case "opaque": {
      const evaluator = emitter.constant(emitter.host.evaluator(new RuleSet([step])));
      return demand(js`${evaluator}(${subject.value},${subject.levels})`);
    }
  }
}
