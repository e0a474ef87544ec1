import type { PathKey } from "../json/types.ts";
import type { Failure } from "../keywords/failure.ts";
import type { SchemaNode } from "../keywords/rule.ts";

// The record of an evaluation. Every location in it is relative to its parent, so that nothing is
// spent on locations until an output asks, and a repeated subtree is stored once.

export interface KeywordPlace {
  /** The pointer to it from its schema. */
  readonly step: string;
  /** Its canonical URI, which ends in a pointer fragment. */
  readonly uri: string;
  /** Whether that URI is only a fragment. */
  readonly isAnonymous: boolean;
}

export interface LocatedNode extends SchemaNode {
  /** Where one of its keywords is or, for `""`, where it is itself. */
  placeOf(keyword: string): KeywordPlace;
  /** The keyword that holds it, or `""` at the root of a document. */
  readonly keyword: string;
  readonly isDocumentRoot: boolean;
  readonly errorMessage: unknown;
}

/** One schema applied to one value. */
export interface Outcome {
  readonly node: LocatedNode | undefined;
  readonly valid: boolean;
  readonly units: readonly Unit[];
  /** How many errors it lists. */
  readonly errorCount: number;
  /** What issues need of the value: a string itself, or an object's property names. */
  readonly sample: string | readonly string[] | undefined;
}

/** What one keyword found. Its `keyword` is `""` when the finding is the whole schema's. */
export interface Unit {
  readonly keyword: string;
  readonly valid: boolean;
  /** Absent from a failed reference, which only passes its target's errors on. */
  readonly failure: Failure | undefined;
  /** Whether its failure only repeats that some of its children failed. */
  readonly isSummary: boolean;
  readonly annotation: unknown;
  readonly children: readonly Child[];
}

export interface Child {
  /** The pointer from the parent's schema to this one's, along the path of evaluation. */
  readonly step: string;
  readonly key: PathKey | undefined;
  readonly outcome: Outcome;
  /** Whether it failed, and so made its keyword fail. */
  readonly isCause: boolean;
  readonly isReference: boolean;
}

export const isCause = (child: Child): boolean => child.isCause;

/** An outcome that is one error, at no keyword. */
export const failureOutcome = (failure: Failure): Outcome => ({
  node: undefined,
  valid: false,
  units: [
    { keyword: "", valid: false, failure, isSummary: false, annotation: undefined, children: [] },
  ],
  errorCount: 1,
  sample: undefined,
});

/** Each distinct outcome of a tree, after its children, without recursion. */
export function childrenFirst(root: Outcome): Set<Outcome> {
  const ordered = new Set<Outcome>();
  const opened = new Set<Outcome>();
  const stack = [root];
  for (let outcome = stack.at(-1); outcome; outcome = stack.at(-1)) {
    if (opened.has(outcome)) {
      ordered.add(outcome);
      stack.pop();
    } else {
      opened.add(outcome);
      for (const { children } of outcome.units)
        for (const child of children) stack.push(child.outcome);
    }
  }
  return ordered;
}
