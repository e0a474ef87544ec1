import type { Node } from "../evaluate/node.ts";

/** What follows from making some choices. */
export interface Decision {
  /** The subschemas to convert by. */
  readonly applying: readonly Node[];
  /** Those that only keep their properties from being removed. */
  readonly declaring: readonly Node[];
  /** The branches that issues should be about, if their unions fail. */
  readonly meant: readonly Node[];
}

const NONE: readonly Node[] = [];

export const NOTHING: Decision = { applying: NONE, declaring: NONE, meant: NONE };

export const declaring = (nodes: readonly Node[]): Decision => ({
  applying: NONE,
  declaring: nodes,
  meant: NONE,
});

export const meaning = (decision: Decision, branches: readonly Node[]): Decision => ({
  applying: decision.applying,
  declaring: decision.declaring,
  meant: decision.meant.length > 0 ? [...branches, ...decision.meant] : branches,
});

export function mergeDecisions(decisions: readonly Decision[]): Decision {
  const given = decisions.filter((decision) => decision !== NOTHING);
  if (given.length < 2) return given.at(0) ?? NOTHING;
  const [applying, declaring, meant] = [new Set<Node>(), new Set<Node>(), new Set<Node>()];
  for (const decision of decisions) {
    for (const node of decision.applying) applying.add(node);
    for (const node of decision.declaring) declaring.add(node);
    for (const node of decision.meant) meant.add(node);
  }
  return { applying: [...applying], declaring: [...declaring], meant: [...meant] };
}

const isSameList = (a: readonly Node[], b: readonly Node[]): boolean =>
  a.length === b.length && a.every((node, index) => node === b[index]);

export const isSameDecision = (a: Decision, b: Decision): boolean =>
  isSameList(a.applying, b.applying) && isSameList(a.declaring, b.declaring);
