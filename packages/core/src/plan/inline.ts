import { ANY } from "../json/type-set.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import type { Step } from "./steps.ts";
import { resolveUnevaluated } from "./unevaluated.ts";

/** A shared schema is copied into each user's plan only when it is this small. */
const MAX_SHARED_WEIGHT = 48;
const MAX_PARTS = 256;

const weightOf = (steps: readonly Step[]): number =>
  steps.reduce((weight, step) => {
    if (step.kind === "properties") return weight + step.named.size;
    return weight + (step.kind === "union" || step.kind === "all" ? step.nodes.length : 1);
  }, 0);

/** Pass: the steps of `$ref` and `allOf` join their parent's, where later passes can fuse them. */
export function inlineConjunctions(steps: readonly Step[]): Step[] {
  const seen = new Set<SchemaNode>();
  const inlined: Step[] = [];
  const visit = (step: Step): void => {
    if (step.kind !== "all" || step.on !== ANY) return void inlined.push(step);
    for (const node of step.nodes) {
      if (seen.has(node)) continue;
      seen.add(node);
      const inner = seen.size <= MAX_PARTS && node.derive(resolveUnevaluated);
      if (inner && (!node.isShared || weightOf(inner) <= MAX_SHARED_WEIGHT)) inner.forEach(visit);
      else inlined.push({ ...step, nodes: [node] });
    }
  };
  steps.forEach(visit);
  return inlined;
}
