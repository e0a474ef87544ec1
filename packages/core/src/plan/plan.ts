import { ANY, ARRAY, NUMBER, OBJECT, STRING, type TypeSet } from "../json/type-set.ts";
import type { LeafKind, SchemaNode } from "../keywords/rule.ts";
import { dispatchUnions, switchConditions } from "./dispatch.ts";
import { hasFewShapes } from "./few-shapes.ts";
import { inlineConjunctions } from "./inline.ts";
import { fuseKeyLoops } from "./key-loop.ts";
import { narrowTypes } from "./narrow.ts";
import { probeFewNames } from "./probe.ts";
import type { Plan, PlannedStep, Step, StepOf } from "./steps.ts";
import { resolveUnevaluated } from "./unevaluated.ts";
import { keyUniqueItems } from "./unique-by.ts";

/** The types that keywords look at one at a time. */
export const KEYWORD_TYPES: readonly TypeSet[] = [STRING, NUMBER, ARRAY, OBJECT];

/** A node's plan. There is none where only its keywords, run in turn, can give the verdict. */
export const planOf = (node: SchemaNode): Plan | undefined => node.derive(makePlan);

/** The schema that a chain of bare references ends in. It stands in for all of them. */
export function unalias(node: SchemaNode): SchemaNode {
  const rule = node.rules.length === 1 ? node.rules[0] : undefined;
  const isAlias = rule?.kind === "all" && rule.nodes.length === 1;
  return isAlias ? unalias(rule.nodes[0] as SchemaNode) : node;
}

const PASSES = [fuseKeyLoops, probeFewNames, keyUniqueItems, dispatchUnions, switchConditions];

function makePlan(node: SchemaNode): Plan | undefined {
  const resolved = node.derive(resolveUnevaluated);
  if (!resolved) return undefined;
  const [types, narrowed] = narrowTypes(
    node.hasSubschemas ? inlineConjunctions(resolved) : resolved,
  );
  const fused = (
    narrowed.length > 0
      ? PASSES.reduce<readonly Step[]>((steps, pass) => pass(steps), narrowed)
      : []
  ) as readonly PlannedStep[];
  return {
    types,
    steps: [...fused].sort((a, b) => orderOf(a) - orderOf(b)),
    mayRepeatWork: fused.reduce((total, step) => total + fanOut(step), 0) > 1,
    hasFewShapes: hasFewShapes(node, fused),
  };
}

const orderOf = ({ on }: Step): number => (KEYWORD_TYPES.includes(on) ? on : ANY);

const countNested = (nodes: readonly (SchemaNode | undefined)[]): number =>
  nodes.filter((node) => node?.hasSubschemas).length;

/** At most how many subschemas, with subschemas of their own, a step applies to any one value. */
function fanOut(step: PlannedStep): number {
  switch (step.kind) {
    case "keys": {
      let most = countNested([step.rest, ...step.patterned.flatMap(({ nodes }) => nodes)]);
      for (const { nodes } of step.named.values()) most = Math.max(most, countNested(nodes));
      return most;
    }
    case "probe":
      return Math.max(0, ...[...step.named.values()].map(({ nodes }) => countNested(nodes)));
    case "tuple":
      return Math.min(1, countNested(step.nodes));
    case "all":
    case "switch":
      return countNested(step.nodes);
    case "dispatch":
      return countNested(step.branches.map(({ node }) => node));
    case "condition":
      return countNested([step.test]) + Math.min(1, countNested([step.then, step.else]));
    case "dependencies":
      return countNested(step.dependents.map(({ node }) => node));
    case "tracked":
    case "opaque":
      return 2;
    case "otherItems":
    case "contains":
    case "not":
      return countNested([step.node]);
    default:
      step satisfies StepOf<LeafKind | "uniqueBy">;
      return 0;
  }
}
