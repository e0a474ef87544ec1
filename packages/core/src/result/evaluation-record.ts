import type { Failure } from "../keywords/failure.ts";
import type { Messages } from "./messages.ts";
import { failureOutcome, type Outcome } from "./outcome.ts";
import { Route } from "./route.ts";

/** What one evaluation found, and how to show it. A Result holds any number of these. */
export interface EvaluationRecord {
  readonly outcome: Outcome;
  /** Where its keyword locations start. */
  readonly route: Route;
  readonly messages: Messages | undefined;
  readonly maxErrors: number;
  /** Whether valid subschemas and keywords were recorded too. */
  readonly isVerbose: boolean;
  /** Whether the evaluation itself left errors out. */
  readonly isIncomplete: boolean;
  /** For an error in a schema: where in its document, and the URI of that place. */
  readonly source: { readonly pointer: string; readonly uri: string } | undefined;
}

/** The characters of locations that one list may hold, since a huge name is repeated in each. */
export const MAX_LOCATION_TEXT = 2 ** 24;

/** The record of one error that no keyword gave. */
export const failureRecord = (
  failure: Failure,
  messages?: Messages,
  source?: EvaluationRecord["source"],
): EvaluationRecord => ({
  outcome: failureOutcome(failure),
  route: Route.start(source?.pointer),
  messages,
  maxErrors: 1,
  isVerbose: false,
  isIncomplete: false,
  source,
});
