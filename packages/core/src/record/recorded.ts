import type { PathKey } from "../json/types.ts";
import type { Outcome } from "../result/outcome.ts";

/** An outcome, with what the keyword that applied its schema needs to know besides. */
export interface Recorded {
  readonly outcome: Outcome;
  /** How much room in the error budget it uses up. */
  readonly weight: number;
  /** The members that it evaluated, if they were tracked. */
  readonly evaluated: ReadonlySet<PathKey> | undefined;
}

/** What a subschema inherits from the schema that applies it. */
export interface Caller {
  /** How many more levels of nesting the depth limit allows. */
  readonly levels: number;
  /** How many schemas are being recorded further up the stack. */
  readonly nesting: number;
  readonly annotating: boolean;
  readonly evaluated: ReadonlySet<PathKey> | undefined;
}
