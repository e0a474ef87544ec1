import type { Snapshot } from "../errors/snapshot.ts";
import type { PathKey } from "../json/types.ts";
import type { Failure } from "../keywords/failure.ts";
import { countErrors, type Entry, type KeywordPosition, type Outcome } from "./outcome.ts";
import type { Visit } from "./visit.ts";

/** One line of a flat list of errors. A keyword's summary follows the errors of its subschemas. */
export interface LoggedError {
  /** Errors of one application share it. */
  readonly at: Visit;
  readonly position: KeywordPosition;
  readonly failure: Failure;
  readonly isSummary: boolean;
  /** What the schema was applied to. Only a string, or an object's identity, is read from it. */
  readonly value: unknown;
  readonly next: LoggedError | undefined;
}

/** The tree that a flat list stands for, as a Recorder would have made it. */
export function toOutcome(
  root: Visit,
  first: LoggedError | undefined,
  snapshot: Snapshot | undefined,
): Outcome {
  return outcomeAt(root, { next: first }, snapshot);
}

/** Takes the errors at and under a visit off the front of `rest`. */
function outcomeAt(
  at: Visit,
  rest: { next: LoggedError | undefined },
  snapshot: Snapshot | undefined,
): Outcome {
  let value: unknown;
  const start = { next: undefined as Entry | undefined };
  let last = start;
  const add = (
    kind: Entry["kind"],
    position: KeywordPosition,
    key: PathKey | undefined,
    detail: unknown,
  ): void => {
    last.next = { kind, position, key, detail, next: undefined } as Entry;
    last = last.next;
  };
  for (let error = rest.next; error; error = rest.next) {
    if (error.at === at) {
      add(error.isSummary ? "summary" : "error", error.position, undefined, error.failure);
      value = error.value;
      rest.next = error.next;
      continue;
    }
    let child: Visit | undefined = error.at;
    while (child && child.parent !== at) child = child.parent;
    if (!child) break;
    const position = child.schemaPath.position as KeywordPosition;
    const outcome = outcomeAt(child, rest, snapshot);
    add(position.isUnion ? "branch" : "cause", position, child.key, outcome);
    if (position.isReference) {
      add("summary", position, undefined, undefined);
      value = outcome.value;
    }
  }
  const { next: first } = start;
  const propertyNames = snapshot?.namesOf(value);
  return {
    node: at.schemaPath.node,
    valid: false,
    first,
    errorCount: countErrors(first),
    value,
    propertyNames,
  };
}
