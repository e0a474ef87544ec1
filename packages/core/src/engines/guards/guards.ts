import type { Node } from "../../link/node.ts";
import { LoopGuard } from "./loop-guard.ts";
import { RepeatGuard } from "./repeat-guard.ts";

/** What bounds the work of a call, whichever engines take part in it. */
export class Guards {
  readonly repeats: RepeatGuard;
  /** How many of the schemas have subschemas. */
  readonly nestedCount: number;
  /** Whether any of those is applied from two places. If none is, no work can repeat. */
  readonly canRepeat: boolean;
  /** Whether any schema needs to know which members have been evaluated. */
  readonly readsEvaluated: boolean;
  readonly #canLoop: boolean;
  #loops = new LoopGuard(false);

  /** Generated code that was made apart brings the guard on its `repeats`. */
  constructor(nodes: readonly Node[], repeats?: RepeatGuard) {
    const nested = nodes.filter(({ hasSubschemas }) => hasSubschemas);
    this.nestedCount = nested.length;
    this.canRepeat = nested.some(({ isShared }) => isShared);
    this.readsEvaluated = nested.some(({ readsEvaluated }) => readsEvaluated);
    this.#canLoop = nested.some(({ loop }) => loop !== undefined);
    this.repeats = repeats ?? new RepeatGuard(nested.length, this.canRepeat);
  }

  get loops(): LoopGuard {
    return this.#loops;
  }

  /** Guards a call that gives a verdict. */
  duringVerdict(instance: unknown, call: (instance: unknown) => boolean): boolean {
    return this.#during(instance, call, false);
  }

  /**
   * Guards converting or explaining. These visit branches that the verdict skips, so a loop that
   * they meet says nothing of the instance, and is let pass.
   */
  withLoopsAllowed<Answer>(instance: unknown, call: (instance: unknown) => Answer): Answer {
    return this.#during(instance, call, true);
  }

  #during<Answer>(
    instance: unknown,
    call: (instance: unknown) => Answer,
    isTolerant: boolean,
  ): Answer {
    if (!this.#canLoop)
      return this.canRepeat ? this.repeats.during(instance, call) : call(instance);
    const outer = this.#loops;
    this.#loops = new LoopGuard(isTolerant);
    try {
      return this.repeats.during(instance, call);
    } finally {
      this.#loops = outer;
    }
  }
}
