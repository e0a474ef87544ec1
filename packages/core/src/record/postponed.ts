import type { Node } from "../evaluate/node.ts";
import type { PathKey } from "../json/types.ts";
import type { Outcome } from "../result/outcome.ts";
import type { Caller } from "./recorded.ts";
import type { Recorder } from "./recorder.ts";

interface Member {
  readonly caller: Caller;
  readonly value: unknown;
  readonly key: PathKey;
  readonly room: number;
}

/** Members that lay too deep to record on the spot. Each has an empty outcome to be filled in. */
export class Postponed {
  readonly #members = new Map<Outcome, Member>();

  add(
    outcome: Outcome,
    { levels, annotating }: Caller,
    value: unknown,
    key: PathKey,
    room: number,
  ): void {
    const caller = { levels, nesting: 0, annotating, evaluated: undefined };
    this.#members.set(outcome, { caller, value, key, room });
  }

  has(outcome: Outcome): boolean {
    return this.#members.has(outcome);
  }

  /** Recording one may postpone others, which the same loop then reaches. */
  recordAll(recorder: Recorder): void {
    for (const [outcome, { caller, value, key, room }] of this.#members) {
      recorder.budget.room = room;
      Object.assign(outcome, recorder.record(caller, outcome.node as Node, value, key).outcome);
      this.#members.delete(outcome);
    }
  }
}
