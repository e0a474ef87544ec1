import { ANY, NUMBER, type TypeSet, typesOfValues } from "../json/type-set.ts";
import type { Step } from "./steps.ts";

const isIdle = (step: Step): boolean =>
  step.kind === "type" ||
  (step.kind === "condition" && !step.then && !step.else) ||
  (step.kind === "otherItems" && step.node.rules.length === 0) ||
  (step.kind === "bound" && step.comparison === ">=" && step.limit === 0 && step.on !== NUMBER);

/** Pass: type rules become one set, and steps that cannot fail for those types are dropped. */
export function narrowTypes(steps: readonly Step[]): [TypeSet, Step[]] {
  let types = ANY;
  for (const step of steps) {
    if (step.kind === "type") types &= step.types;
    if (step.kind === "values") types &= typesOfValues(step.values);
  }
  return [types, steps.filter((step) => step.on & types && !isIdle(step))];
}
