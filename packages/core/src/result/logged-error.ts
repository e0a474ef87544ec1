import type { Failure } from "../keywords/failure.ts";
import type { Cursor } from "./cursor.ts";
import { countErrors, type Entry, type Outcome, type Place } from "./outcome.ts";
import { type NameLists, sampleOf } from "./samples.ts";

/** One line of a flat list of errors. A keyword's summary follows the errors of its subschemas. */
export interface LoggedError {
  /** Errors of one application share it. */
  readonly at: Cursor;
  readonly place: Place;
  /** Absent from a failed reference, which only passes on its target's errors. */
  readonly failure: Failure | undefined;
  readonly isSummary: boolean;
  /** What the schema was applied to. Only a string, or an object's identity, is read from it. */
  readonly value: unknown;
  readonly next: LoggedError | undefined;
}

/** The tree that a flat list stands for, as a Recorder would have made it. */
export function toOutcome(
  root: Cursor,
  first: LoggedError | undefined,
  names: NameLists | undefined,
): Outcome {
  return outcomeAt(root, { next: first }, names);
}

/** Takes the errors at and under a cursor off the front of `rest`. */
function outcomeAt(
  at: Cursor,
  rest: { next: LoggedError | undefined },
  names: NameLists | undefined,
): Outcome {
  let value: unknown;
  let first: Entry | undefined;
  let last: { next: Entry | undefined } | undefined;
  for (let error = rest.next; error; error = rest.next) {
    let entry: Entry;
    if (error.at === at) {
      const { place, failure: detail, isSummary } = error;
      entry = {
        kind: isSummary ? "summary" : "error",
        place,
        key: undefined,
        detail,
        next: undefined,
      } as Entry;
      value = error.value;
      rest.next = error.next;
    } else {
      let child: Cursor | undefined = error.at;
      while (child && child.parent !== at) child = child.parent;
      if (!child) break;
      const place = child.route.place as Place;
      const kind = place.isUnion ? "branch" : "cause";
      entry = {
        kind,
        place,
        key: child.key,
        detail: outcomeAt(child, rest, names),
        next: undefined,
      };
    }
    if (last) last.next = entry;
    else first = entry;
    last = entry;
  }
  const sample = sampleOf(value, names);
  return {
    node: at.route.node,
    valid: false,
    first,
    errorCount: countErrors(first),
    value,
    sample,
  };
}
