import {
  childrenFirst,
  countErrors,
  type LocatedNode,
  type Outcome,
  PASSED,
} from "../../result/outcome.ts";
import type { Writable } from "./entry-log.ts";
import type { SizeLimit } from "./size-limit.ts";

/** Members that lay too deep to record on the spot. Each has an empty outcome to be filled in. */
export class Postponed {
  readonly #waiting = new Map<Outcome, () => Outcome>();

  add(node: LocatedNode, valid: boolean, record: () => Outcome): Outcome {
    const outcome = { ...PASSED, node, valid };
    this.#waiting.set(outcome, record);
    return outcome;
  }

  has(outcome: Outcome): boolean {
    return this.#waiting.has(outcome);
  }

  /** Fills in every outcome, and brings the counts under `root` up to date. */
  finish(root: Outcome, sizeLimit: SizeLimit | undefined): void {
    // Recording one may postpone others, which the same loop then reaches.
    for (const [outcome, record] of this.#waiting) {
      Object.assign(outcome, record());
      this.#waiting.delete(outcome);
    }
    for (const outcome of childrenFirst(root)) {
      (outcome as Writable<Outcome>).errorCount = countErrors(outcome.first);
      sizeLimit?.check(outcome);
    }
  }
}
