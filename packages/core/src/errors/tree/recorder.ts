import type { Engine } from "../../engines/engine.ts";
import type { Guards } from "../../engines/guards/guards.ts";
import { VerdictRun } from "../../engines/walk/verdict-run.ts";
import type { PathKey } from "../../json/types.ts";
import { isObject } from "../../json/types.ts";
import { NO_BRANCH } from "../../keywords/applicator/logic.ts";
import type { Failure } from "../../keywords/failure.ts";
import { forbidden } from "../../keywords/false-schema.ts";
import type { Node } from "../../link/node.ts";
import {
  countErrors,
  type KeywordPosition,
  type Outcome,
  PASSED,
  type SubschemaEntry,
} from "../../result/outcome.ts";
import type { Snapshot, Snapshots } from "../snapshot.ts";
import { EntryLog } from "./entry-log.ts";
import { ErrorBudget } from "./error-budget.ts";
import { Postponed } from "./postponed.ts";
import { addAll, type Evaluated, type Recorded, recordForLater, useRecorded } from "./recorded.ts";
import { RecordingRun } from "./recording-run.ts";
import { SharedSchemas } from "./shared-schemas.ts";
import { SizeLimit } from "./size-limit.ts";

export interface RecorderOptions {
  readonly maxDepth: number;
  readonly maxErrors: number;
  readonly shortCircuit: boolean;
  readonly isAnnotating: boolean;
  readonly isVerbose: boolean;
  readonly snapshots: Snapshots | undefined;
}

type Key = PathKey | undefined;

/** Recording takes much more stack than a verdict does, so it goes only this many schemas deep. */
const MAX_NESTING = 200;
/** Asking for a verdict first skips valid members, but judges invalid ones again at each level. */
const VERDICT_FIRST_LEVELS = 12;

/**
 * Records any evaluation as a tree of outcomes, within the limits, by running the keywords' own
 * checks. It serves annotations, verbose output, custom keywords and whatever an ErrorLog gives up on.
 */
export class Recorder {
  readonly log = new EntryLog();
  readonly budget: ErrorBudget;
  /** Whether keywords and subschemas that pass are recorded too. */
  readonly keepsPasses: boolean;
  isAnnotating: boolean;
  snapshot: Snapshot | undefined;
  readonly #engine: Engine;
  readonly #guards: Guards;
  readonly #options: RecorderOptions;
  readonly #sizeLimit: SizeLimit | undefined;
  readonly #shared: SharedSchemas;
  #nesting = 0;
  #postponed: Postponed | undefined;

  constructor(engine: Engine, guards: Guards, options: RecorderOptions) {
    this.budget = new ErrorBudget(options.maxErrors, options.shortCircuit);
    this.keepsPasses = options.isAnnotating || options.isVerbose;
    this.isAnnotating = options.isAnnotating;
    this.#engine = engine;
    this.#guards = guards;
    this.#options = options;
    this.#shared = new SharedSchemas(guards, this.budget);
    this.#sizeLimit = this.keepsPasses ? new SizeLimit(options.isVerbose) : undefined;
  }

  get isVerbose(): boolean {
    return this.#options.isVerbose;
  }

  recordRoot(root: Node, instance: unknown): Outcome {
    const outcome = this.#run(root, instance, this.#options.maxDepth, undefined, undefined);
    this.#postponed?.finish(outcome, this.#sizeLimit);
    return outcome;
  }

  /** Records a schema as one branch among others, which share what they have in common. */
  recordBranch(node: Node, value: unknown, levels: number): Outcome {
    this.#shared.openUnion();
    this.budget.renew();
    const outcome = this.#record(node, value, levels, undefined, undefined);
    this.#postponed?.finish(outcome, undefined);
    this.#postponed = undefined;
    return outcome;
  }

  /** A verdict, with nothing logged. What the schema evaluates counts only if it passes. */
  passes(node: Node, value: unknown, levels: number, evaluated?: Evaluated): boolean {
    const engine = this.#engine;
    // A union asks at every level, which would judge what lies deepest once for each.
    if (this.#options.maxDepth - levels > VERDICT_FIRST_LEVELS && typeof value === "object") {
      this.#guards.repeats.startRemembering();
    }
    if (!evaluated) return this.#shared.passes(engine, node, value, levels);
    const members = new VerdictRun(engine, this.#guards, levels).evaluatedBy(node, value, true);
    addAll(evaluated, members);
    return members !== undefined;
  }

  /** Applies a keyword's subschema to a value, or to the member at `key`, and logs the outcome. */
  apply(
    position: KeywordPosition,
    node: Node,
    value: unknown,
    levels: number,
    key: Key,
    evaluated?: Evaluated,
  ): boolean {
    const outcome = this.#record(node, value, levels, key, evaluated);
    if (outcome !== PASSED)
      this.addSubschema(outcome.valid ? "aside" : "cause", position, key, outcome);
    return outcome.valid;
  }

  /** Like `apply`, but skips a valid member by asking for its verdict, which is much quicker. */
  applyToMember(
    position: KeywordPosition,
    node: Node,
    value: unknown,
    levels: number,
    key: PathKey,
  ): boolean {
    const isShallow = this.#options.maxDepth - levels <= VERDICT_FIRST_LEVELS;
    const asksFirst = !this.keepsPasses && (isShallow || typeof value !== "object");
    return (
      (asksFirst && this.passes(node, value, levels)) ||
      this.apply(position, node, value, levels, key)
    );
  }

  /** Logs a union that nothing matches, with each branch's errors. Some may be `known` already. */
  failBranches(
    position: KeywordPosition,
    branches: readonly Node[],
    value: unknown,
    levels: number,
    evaluated?: Evaluated,
    known?: readonly Recorded[],
  ): false {
    const { budget } = this;
    const { room, branchRoom } = budget;
    const isOutermost = this.#shared.openUnion();
    if (isObject(value)) this.openSnapshot()?.keep(value);
    let lightest = room;
    for (let index = 0; index < branches.length; index++) {
      budget.room = branchRoom;
      const recorded = known?.at(index);
      const outcome = recorded
        ? useRecorded(budget, recorded, evaluated)
        : this.#record(branches[index] as Node, value, levels, undefined, evaluated);
      if (!outcome.valid) this.addSubschema("branch", position, undefined, outcome);
      lightest = Math.min(lightest, branchRoom - budget.room);
      if (!budget.allowsMoreBranches) break;
    }
    if (isOutermost) this.#shared.closeOutermostUnion();
    budget.room = room - lightest;
    // A keyword that is not repeatable can make every branch pass now.
    const failure = position.discriminator?.failureFor(value) ?? NO_BRANCH;
    if (this.log.last.kind === "branch") this.addSummary(position, failure);
    else this.addError(position, NO_BRANCH);
    return false;
  }

  /** Records a schema without logging it or charging the budget. */
  recordApart(node: Node, value: unknown, levels: number, key: Key, tracks: boolean): Recorded {
    return recordForLater(this.budget, tracks, (evaluated) =>
      this.#record(node, value, levels, key, evaluated),
    );
  }

  openSnapshot(): Snapshot | undefined {
    this.snapshot ??= this.#options.snapshots?.create();
    return this.snapshot;
  }

  /** Notes that a member of an object has failed. */
  noteMember(object: unknown, node: Node, member: unknown): void {
    if (isObject(object) && this.#options.snapshots?.isStray(node, member))
      this.openSnapshot()?.keepInside(object);
  }

  withoutAnnotations(record: () => boolean): boolean {
    const { isAnnotating } = this;
    this.isAnnotating = false;
    const valid = record();
    this.isAnnotating = isAnnotating;
    return valid;
  }

  addError(position: KeywordPosition, failure: Failure): void {
    this.budget.countError();
    this.log.add("error", position, undefined, failure);
  }

  /** Closes a keyword whose subschemas failed. A reference has no `failure` of its own. */
  addSummary(position: KeywordPosition, failure: Failure | undefined): void {
    this.budget.countSummary();
    this.log.add("summary", position, undefined, failure);
  }

  addSubschema(
    role: SubschemaEntry["kind"],
    position: KeywordPosition,
    key: Key,
    outcome: Outcome,
  ): void {
    if (this.#sizeLimit) {
      const isBlank = outcome.valid && !outcome.first && !this.#postponed?.has(outcome);
      if (isBlank && !this.isVerbose) return;
      this.#sizeLimit.keep(outcome);
    }
    this.log.add(role, position, key, outcome);
  }

  #record(node: Node, value: unknown, levels: number, key: Key, evaluated: Evaluated): Outcome {
    if (this.#nesting > MAX_NESTING && key !== undefined && typeof value === "object") {
      return this.#postpone(node, value, levels, key);
    }
    if (!this.#shared.mayRepeat(node)) return this.#run(node, value, levels, key, evaluated);
    const needs = { tracks: evaluated !== undefined, isAnnotating: this.isAnnotating };
    const recorded = this.#shared.recall(node, value, needs, (members) =>
      this.#run(node, value, levels, undefined, members),
    );
    return useRecorded(this.budget, recorded, evaluated);
  }

  #run(node: Node, value: unknown, levels: number, key: Key, outer: Evaluated): Outcome {
    const mark = this.log.last;
    this.#nesting++;
    const valid = this.#walk(node, value, levels, key, outer);
    this.#nesting--;
    if (valid && !this.keepsPasses) return PASSED;

    const first = this.log.cutAfter(mark);
    // Where a name is wrong, advice also needs the objects around it.
    if (!valid) this.snapshot?.keep(value);
    const propertyNames = valid ? undefined : this.snapshot?.namesOf(value);
    const outcome = { node, valid, first, errorCount: countErrors(first), value, propertyNames };
    this.#sizeLimit?.check(outcome);
    return outcome;
  }

  #walk(node: Node, value: unknown, levels: number, key: Key, outer: Evaluated): boolean {
    if (node.schema === false) {
      this.addError(node.positionOf(""), forbidden(key));
      return false;
    }
    const { loops } = this.#guards;
    if (!loops.enter(node, value, levels)) return true;
    const evaluated = outer || node.readsEvaluated ? new Set<PathKey>() : undefined;
    const valid = new RecordingRun(this, node, value, levels, evaluated).runKeywords();
    loops.leave(node);
    // Mark them evaluated even on failure, or `unevaluated*` would report them a second time.
    addAll(outer, evaluated);
    return valid;
  }

  /** Gives a member's verdict now, and records the rest later, from an empty stack. */
  #postpone(node: Node, value: unknown, levels: number, key: PathKey): Outcome {
    const valid = this.passes(node, value, levels);
    if (valid && !this.keepsPasses) return PASSED;
    const { budget, isAnnotating } = this;
    const { room } = budget;
    if (!valid) budget.room--;
    this.#postponed ??= new Postponed();
    return this.#postponed.add(node, valid, () => {
      budget.room = room;
      this.isAnnotating = isAnnotating;
      return this.#record(node, value, levels, key, undefined);
    });
  }
}
