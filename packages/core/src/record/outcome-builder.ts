import type { PathKey } from "../json/types.ts";
import type { Failure } from "../keywords/failure.ts";
import {
  type Entry,
  isCause,
  type LocatedNode,
  type Outcome,
  type Place,
  type SubschemaEntry,
} from "../result/outcome.ts";

type Writable<Fields> = { -readonly [Name in keyof Fields]: Fields[Name] };

export type Draft = Writable<Outcome>;

export const emptyOutcome = (node: LocatedNode, valid: boolean): Draft => ({
  node,
  valid,
  first: undefined,
  errorCount: 0,
  sample: undefined,
});

/** Counts an outcome's errors, from the counts of its subschemas' outcomes. */
export function countErrors(outcome: Draft): void {
  let count = 0;
  for (let entry = outcome.first; entry; entry = entry.next) {
    if (isCause(entry)) count += entry.detail.errorCount;
    else if (entry.kind === "error" || (entry.kind === "summary" && entry.detail)) count++;
  }
  outcome.errorCount = count;
}

/**
 * Writes the entries of one outcome. Entries for subschemas are pending until the keyword that
 * applied them adds its own result.
 */
export class OutcomeBuilder {
  readonly outcome: Draft;
  /** The last entry that is a keyword's own result. `rollBack` can return to it later. */
  lastResult: Writable<Entry> | undefined;
  /** The first pending entry for a subschema that failed. */
  firstCause: SubschemaEntry | undefined;
  #last: Writable<Entry> | undefined;

  constructor(node: LocatedNode) {
    this.outcome = emptyOutcome(node, true);
  }

  get hasPending(): boolean {
    return this.#last !== this.lastResult;
  }

  addSubschema(
    kind: SubschemaEntry["kind"],
    place: Place,
    key: PathKey | undefined,
    detail: Outcome,
  ): void {
    const entry = this.#append(kind, place, key, detail) as SubschemaEntry;
    if (kind !== "aside") this.firstCause ??= entry;
  }

  /** A reference that failed has no `failure`, since it only passes on its target's errors. */
  addFailure(place: Place, failure: Failure | undefined): void {
    this.lastResult = this.#append(
      this.firstCause ? "summary" : "error",
      place,
      undefined,
      failure,
    );
    this.firstCause = undefined;
  }

  addPass(place: Place, annotation: unknown): void {
    // A custom keyword may pass though a subschema failed, which is then the cause of nothing.
    for (let entry: Entry | undefined = this.firstCause; entry; entry = entry.next) {
      (entry as Writable<Entry>).kind = "aside";
    }
    this.lastResult = this.#append("pass", place, undefined, annotation);
    this.firstCause = undefined;
  }

  /** Removes every entry after a keyword's result or, without one, all of them. */
  rollBack(result: Writable<Entry> | undefined): void {
    if (result) result.next = undefined;
    else this.outcome.first = undefined;
    this.#last = result;
    this.lastResult = result;
    this.firstCause = undefined;
  }

  #append(kind: Entry["kind"], place: Place, key: PathKey | undefined, detail: unknown): Entry {
    const entry = { kind, place, key, detail, next: undefined } as Entry;
    if (this.#last) this.#last.next = entry;
    else this.outcome.first = entry;
    this.#last = entry;
    return entry;
  }
}
