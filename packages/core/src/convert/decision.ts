import type { Node } from "../link/node.ts";
import { unionOf } from "../plan/facts.ts";

/** What follows from making some choices. */
export interface Decision {
  /** The subschemas to convert by. */
  readonly applying: readonly Node[];
  /** Those that only keep their properties from being removed. */
  readonly declaring: readonly Node[];
  /** The branches that issues should be about, if their unions fail. */
  readonly branches: readonly Node[];
}

const NONE: readonly Node[] = [];

export const decisionOf = (
  applying: readonly Node[],
  declaring = NONE,
  branches = NONE,
): Decision => ({ applying, declaring, branches });

export const NOTHING: Decision = /* @__PURE__ */ decisionOf(NONE);

export const declaring = (nodes: readonly Node[]): Decision => decisionOf(NONE, nodes);

export const withChosenBranches = (decision: Decision, branches: readonly Node[]): Decision =>
  decisionOf(decision.applying, decision.declaring, [...branches, ...decision.branches]);

export function mergeDecisions(decisions: readonly Decision[]): Decision {
  const given = decisions.filter((decision) => decision !== NOTHING);
  if (given.length < 2) return given.at(0) ?? NOTHING;
  const all = (listOf: (decision: Decision) => readonly Node[]): Node[] => [
    ...unionOf<Node>(given.map(listOf)),
  ];
  return decisionOf(
    all((each) => each.applying),
    all((each) => each.declaring),
    all((each) => each.branches),
  );
}

const isSameList = (a: readonly Node[], b: readonly Node[]): boolean =>
  a.length === b.length && a.every((node, index) => node === b[index]);

export const isSameDecision = (a: Decision, b: Decision): boolean =>
  isSameList(a.applying, b.applying) && isSameList(a.declaring, b.declaring);
