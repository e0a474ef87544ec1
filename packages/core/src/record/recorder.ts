import type { Engine } from "../evaluate/engine.ts";
import type { Guards } from "../evaluate/guards.ts";
import type { Node } from "../evaluate/node.ts";
import { VerdictRun } from "../evaluate/verdict-run.ts";
import { levelsBelow } from "../json/limits.ts";
import { memberNames } from "../json/members.ts";
import { isObject, type PathKey } from "../json/types.ts";
import { unalias } from "../plan/plan.ts";
import { childrenFirst, type Outcome } from "../result/outcome.ts";
import { BranchCache } from "./branch-cache.ts";
import { ErrorBudget } from "./error-budget.ts";
import { countErrors, emptyOutcome } from "./outcome-builder.ts";
import { Postponed } from "./postponed.ts";
import type { Caller, Recorded } from "./recorded.ts";
import { RecordingRun } from "./recording-run.ts";
import { SizeLimit } from "./size-limit.ts";

/** Runs only those keywords of a schema that can fail on a value, and skips its valid members. */
export type ErrorFinder = (value: unknown, run: RecordingRun) => void;

export interface RecordingEngine extends Engine {
  /** A quicker way than `RecordingRun.walk` to the same errors, if the engine has one. */
  errorFinderOf?(node: Node): ErrorFinder | undefined;
}

export interface RecorderOptions {
  readonly maxDepth: number;
  readonly maxErrors: number;
  readonly shortCircuit: boolean;
  readonly annotating: boolean;
  readonly isVerbose: boolean;
}

/** Recording takes much more stack than a verdict does, so it goes only this many schemas deep. */
const MAX_NESTING = 200;
/** Asking for a verdict first skips valid members, but judges invalid ones again at each level. */
const VERDICT_FIRST_LEVELS = 12;

const mayRepeat = (node: Node): boolean => node.isShared && node.hasSubschemas;

/** Records one evaluation. For each subschema it decides whether to skip, reuse or record it. */
export class Recorder {
  readonly budget: ErrorBudget;
  readonly isVerbose: boolean;
  /** Whether keywords and subschemas that pass are recorded too. */
  readonly keepsPasses: boolean;
  /** Whether a custom keyword failed, which may have recommended a response. */
  hasUserFailure = false;
  readonly #engine: RecordingEngine;
  readonly #guards: Guards;
  readonly #options: RecorderOptions;
  readonly #sizeLimit: SizeLimit | undefined;
  #openUnions = 0;
  #branchCache: BranchCache | undefined;
  #postponed: Postponed | undefined;
  /** The property names of objects that an issue may need, as they were during the evaluation. */
  #names: Map<unknown, readonly string[]> | undefined;

  constructor(engine: RecordingEngine, guards: Guards, options: RecorderOptions) {
    this.budget = new ErrorBudget(options.maxErrors, options.shortCircuit);
    this.isVerbose = options.isVerbose;
    this.keepsPasses = options.annotating || options.isVerbose;
    this.#engine = engine;
    this.#guards = guards;
    this.#options = options;
    this.#sizeLimit = this.keepsPasses ? new SizeLimit(options.isVerbose) : undefined;
  }

  recordRoot(root: Node, instance: unknown): Outcome {
    const { maxDepth: levels, annotating } = this.#options;
    const caller = { levels, nesting: 0, annotating, evaluated: undefined };
    const { outcome } = this.record(caller, root, instance, undefined);
    if (!this.#postponed) return outcome;

    this.#postponed.recordAll(this);
    for (const each of childrenFirst(outcome)) {
      countErrors(each);
      this.#sizeLimit?.check(each);
    }
    return outcome;
  }

  /** The verdict on a value or, given its `key`, on a member. */
  passes(caller: Caller, node: Node, value: unknown, key: PathKey | undefined): boolean {
    const levels = key === undefined ? caller.levels : levelsBelow(caller.levels);
    const target = this.#openUnions > 0 && typeof value === "object" && (unalias(node) as Node);
    if (!target || !mayRepeat(target)) return this.#engine.passes(node, value, levels);

    this.#branchCache ??= new BranchCache();
    let valid = this.#branchCache.verdict(target, value);
    if (valid === undefined) {
      valid = this.#engine.passes(target, value, levels);
      this.#branchCache.keepVerdict(target, value, valid);
    }
    return valid;
  }

  /** The members that a schema evaluates in a value, or `undefined` if the value is invalid. */
  evaluatedBy(caller: Caller, node: Node, value: unknown): ReadonlySet<PathKey> | undefined {
    return new VerdictRun(this.#engine, this.#guards, caller.levels).evaluatedBy(node, value, true);
  }

  /** Whether a member is known to pass, so that there is nothing to record of it. */
  canSkip(caller: Caller, node: Node, value: unknown, key: PathKey | undefined): boolean {
    if (key === undefined || this.keepsPasses) return false;
    const isShallow = this.#options.maxDepth - caller.levels < VERDICT_FIRST_LEVELS;
    return (isShallow || typeof value !== "object") && this.passes(caller, node, value, key);
  }

  /** Applies a schema to a value or a member, and takes its errors out of the budget. */
  record(caller: Caller, node: Node, value: unknown, key: PathKey | undefined): Recorded {
    const { budget } = this;
    const { room } = budget;
    let recorded: Recorded;
    if (key !== undefined && caller.nesting > MAX_NESTING && typeof value === "object") {
      recorded = this.#postpone(caller, node, value, key);
    } else if (mayRepeat(node)) recorded = this.#recordShared(caller, node, value, key);
    else recorded = this.#run(caller, node, value, key, false);
    budget.room = room - recorded.weight;
    return recorded;
  }

  #recordShared(caller: Caller, node: Node, value: unknown, key: PathKey | undefined): Recorded {
    const { room } = this.budget;
    const isInUnion = this.#openUnions > 0;
    const tracks = key === undefined && caller.evaluated !== undefined;
    const known = isInUnion && this.#branchCache?.failure(node, value, room, tracks);
    if (known) return known;

    const { repeats } = this.#guards;
    const memoKey = caller.annotating ? node.keywords : node.asserting;
    const recorded =
      --repeats.stepsBeforeMemo < 0
        ? repeats.recall(() => this.#run(caller, node, value, key, true), value, 0, memoKey)
        : this.#run(caller, node, value, key, false);
    if (isInUnion && !recorded.outcome.valid) {
      this.#branchCache ??= new BranchCache();
      this.#branchCache.keepFailure(
        node,
        value,
        recorded,
        recorded.weight < room ? undefined : room,
      );
    }
    return recorded;
  }

  /** `alwaysTracks` makes the answer fit for any caller, so that it can be remembered. */
  #run(
    caller: Caller,
    node: Node,
    value: unknown,
    key: PathKey | undefined,
    alwaysTracks: boolean,
  ): Recorded {
    const { budget } = this;
    const { room } = budget;
    const { loops } = this.#guards;
    const levels = key === undefined ? caller.levels : levelsBelow(caller.levels);
    const tracks = alwaysTracks || (key === undefined && caller.evaluated !== undefined);
    const run = new RecordingRun(this, node, value, caller, levels, tracks);
    if (loops.enter(node, value, levels)) {
      const find =
        this.keepsPasses || run.evaluated ? undefined : this.#engine.errorFinderOf?.(node);
      if (find) find(value, run);
      else run.walk(key);
      loops.leave(node);
    }
    const outcome = run.finish();
    this.#sizeLimit?.check(outcome);
    const weight = outcome.valid ? 0 : Math.max(room - budget.room, 1);
    return { outcome, weight, evaluated: run.evaluated };
  }

  /** Gives a member's verdict now, and records the rest later, from an empty stack. */
  #postpone(caller: Caller, node: Node, value: unknown, key: PathKey): Recorded {
    const outcome = emptyOutcome(node, this.passes(caller, node, value, key));
    if (!outcome.valid || this.keepsPasses) {
      this.#postponed ??= new Postponed();
      this.#postponed.add(outcome, caller, value, key, this.budget.room);
    }
    return { outcome, weight: outcome.valid ? 0 : 1, evaluated: undefined };
  }

  /** Whether some output would show a subschema's outcome. If so, it counts towards the limit. */
  keeps(outcome: Outcome): boolean {
    const isEmpty = outcome.valid && !outcome.first && !this.#postponed?.has(outcome);
    if (isEmpty && !this.isVerbose) return false;
    this.#sizeLimit?.keep(outcome);
    return true;
  }

  enterFailedUnion(): void {
    this.#openUnions++;
  }

  leaveFailedUnion(): void {
    this.#openUnions--;
  }

  noteUserFailure(): void {
    this.hasUserFailure = true;
  }

  keepNames(value: unknown): void {
    if (!isObject(value)) return;
    this.#names ??= new Map();
    if (!this.#names.has(value)) this.#names.set(value, memberNames(value));
  }

  sampleOf(value: unknown): Outcome["sample"] {
    return typeof value === "string" ? value : this.#names?.get(value);
  }
}
