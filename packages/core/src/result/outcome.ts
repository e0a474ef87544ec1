import type { PathKey } from "../json/types.ts";
import type { Failure } from "../keywords/failure.ts";
import type { SchemaNode } from "../keywords/rule.ts";

// The record of an evaluation. Every location in it is relative to its parent, so that nothing is
// spent on locations until an output asks, and a repeated subtree is stored once.

export interface LocatedNode extends SchemaNode {
  /** Its canonical URI, which ends in a pointer fragment. */
  readonly uri: string;
  /** The keyword that holds it, or `""` at the root of a document. */
  readonly keyword: string;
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
}

export const isSummary = (unit: Unit): boolean => unit.children.some(({ isCause }) => isCause);

/** An outcome that is one error, at no keyword. */
export const failureOutcome = (failure: Failure): Outcome => ({
  node: undefined,
  valid: false,
  units: [{ keyword: "", valid: false, failure, annotation: undefined, children: [] }],
  errorCount: 1,
  sample: undefined,
});
