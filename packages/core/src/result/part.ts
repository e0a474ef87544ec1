import type { Messages } from "./messages.ts";
import type { Outcome } from "./outcome.ts";

/** One evaluation's share of a Result. Combining Results only lists their parts together. */
export interface Part {
  readonly outcome: Outcome;
  /** The pointer that its instance locations are under. */
  readonly prefix: string;
  readonly messages?: Messages;
  readonly maxErrors: number;
  /** Set when the evaluation itself left errors out. */
  readonly isIncomplete?: boolean;
  /** Set when valid subschemas and keywords were recorded too. */
  readonly isVerbose?: boolean;
  /** For an error in a schema: where in its document, and that document's URI. */
  readonly schemaLocation?: { readonly pointer: string; readonly uri: string };
}

/** The characters of locations that one list may hold, since a huge name is repeated in each. */
export const MAX_LOCATION_TEXT = 2 ** 24;
