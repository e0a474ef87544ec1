import type { Engine } from "../../engines/engine.ts";
import type { Guards } from "../../engines/guards/guards.ts";
import type { Node } from "../../link/node.ts";
import type { Outcome } from "../../result/outcome.ts";
import { BranchCache } from "./branch-cache.ts";
import type { ErrorBudget } from "./error-budget.ts";
import { type Evaluated, type Recorded, recordForLater } from "./recorded.ts";

/** Spares a recording from applying a shared schema to the same value again and again. */
export class SharedSchemas {
  readonly #guards: Guards;
  readonly #budget: ErrorBudget;
  /** Set while the branches of a failed union are being recorded. */
  #branchCache: BranchCache | undefined;

  constructor(guards: Guards, budget: ErrorBudget) {
    this.#guards = guards;
    this.#budget = budget;
  }

  /** Starts keeping what branches find. Says whether this is the outermost union. */
  openUnion(): boolean {
    if (this.#branchCache) return false;
    this.#branchCache = new BranchCache();
    return true;
  }

  closeOutermostUnion(): void {
    this.#branchCache = undefined;
  }

  passes(engine: Engine, node: Node, value: unknown, levels: number): boolean {
    return this.#branchCache
      ? this.#branchCache.passes(engine, node, value, levels)
      : engine.passes(node, value, levels);
  }

  /** Counts one application of a schema, and says whether it should go through `recall`. */
  mayRepeat({ isShared, hasSubschemas }: Node): boolean {
    if (!isShared || !hasSubschemas) return false;
    return --this.#guards.repeats.stepsBeforeMemo < 0 || this.#branchCache !== undefined;
  }

  /** A schema's outcome: from an earlier branch or the guard's memo if either has it, or else `run`. */
  recall(
    node: Node,
    value: unknown,
    { tracks, isAnnotating }: { tracks: boolean; isAnnotating: boolean },
    run: (evaluated: Evaluated) => Outcome,
  ): Recorded {
    const { room } = this.#budget;
    const known = this.#branchCache?.failure(node, value, room, tracks);
    if (known) return known;

    const { repeats, readsEvaluated } = this.#guards;
    const mayRemember = repeats.stepsBeforeMemo < 0;
    // A remembered answer must suit every later caller, so it always tracks.
    const record = (): Recorded =>
      recordForLater(this.#budget, tracks || (mayRemember && readsEvaluated), run);
    const memoKey = isAnnotating ? node.keywords : node.assertions;
    const recorded = mayRemember ? repeats.recall(record, value, 0, memoKey) : record();
    if (!recorded.outcome.valid) this.#branchCache?.keepFailure(node, value, room, recorded);
    return recorded;
  }
}
