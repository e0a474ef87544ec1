import type { BoundKeyword, Node } from "../evaluate/node.ts";
import { copy } from "../json/copy.ts";
import { DEFAULT_MAX_DEPTH, refuseDepth } from "../json/limits.ts";
import { typeOf } from "../json/type-set.ts";
import type { PathKey } from "../json/types.ts";
import { noMatch } from "../keywords/applicator/logic.ts";
import type { Check, Run } from "../keywords/built-in.ts";
import { type CustomFailure, UserFailure } from "../keywords/custom-failure.ts";
import { type Failure, FailureOf } from "../keywords/failure.ts";
import { forbidden } from "../keywords/false-schema.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import { summaryAt } from "../keywords/summaries.ts";
import type { Outcome, Place } from "../result/outcome.ts";
import { countErrors, OutcomeBuilder } from "./outcome-builder.ts";
import type { Caller, Recorded } from "./recorded.ts";
import type { Recorder } from "./recorder.ts";

const NO_BRANCH = noMatch({});

/** What keywords' checks are given while one schema is applied to one value, and recorded. */
export class RecordingRun implements Run, Caller {
  readonly levels: number;
  readonly nesting: number;
  readonly evaluated: Set<PathKey> | undefined;
  annotating: boolean;
  readonly #recorder: Recorder;
  readonly #node: Node;
  readonly #instance: unknown;
  readonly #builder: OutcomeBuilder;
  /** The keyword that is running, and the annotation that it has given. */
  #place!: Place;
  #annotation: unknown;
  /** Verbose output records each branch when it is tested. A failed union then reuses them. */
  #tested: Recorded[] | undefined;

  constructor(
    recorder: Recorder,
    node: Node,
    instance: unknown,
    caller: Caller,
    levels: number,
    tracks: boolean,
  ) {
    this.levels = levels;
    this.nesting = caller.nesting + 1;
    this.evaluated = tracks || node.readsEvaluated ? new Set() : undefined;
    this.annotating = caller.annotating;
    this.#recorder = recorder;
    this.#node = node;
    this.#instance = instance;
    this.#builder = new OutcomeBuilder(node);
  }

  get done(): boolean {
    return this.#recorder.budget.isSpent;
  }

  get triesAllBranches(): boolean {
    return this.#recorder.keepsPasses || this.evaluated !== undefined;
  }

  /** Runs each keyword's own check. `key` is where the value is in its container. */
  walk(key: PathKey | undefined): void {
    const node = this.#node;
    if (node.schema === false) {
      this.#place = node.placeOf("");
      this.#builder.outcome.valid = this.fail(forbidden(key));
    }
    const { keepsPasses } = this.#recorder;
    const keywords = keepsPasses ? node.keywords : node.asserting;
    const type = typeOf(this.#instance);
    for (let index = 0; index < keywords.length; index++) {
      const keyword = keywords[index] as BoundKeyword;
      const isAsked = ((keepsPasses ? keyword.on : keyword.canFail) & type) !== 0;
      if (isAsked && !this.runKeyword(keyword, keyword.check)) return;
    }
  }

  /** Runs a keyword's check, or one that stands in for it. Says whether to go on to the next. */
  runKeyword(keyword: BoundKeyword, check: Check): boolean {
    if (this.levels <= 0 && keyword.descends) refuseDepth();
    const builder = this.#builder;
    const { budget, keepsPasses } = this.#recorder;
    const { room } = budget;
    const before = builder.lastResult;
    this.#place = keyword.place;
    const valid = check(this.#instance, this);

    if (valid) {
      // A custom keyword has the last word, even over errors that it recorded.
      if (keyword.isCustom && (!keepsPasses || builder.lastResult !== before))
        builder.rollBack(before);
      budget.room = room;
      if (keepsPasses) this.#closePass(keyword.isCustom);
      return true;
    }
    const cause = builder.firstCause;
    if (cause) this.#addFailure(keyword.isReference ? undefined : summaryAt(cause.key));
    else if (builder.lastResult === before) this.fail({} as CustomFailure);
    else if (builder.hasPending) builder.rollBack(builder.lastResult);
    builder.outcome.valid = false;
    this.#annotation = undefined;
    this.#tested = undefined;
    return !budget.isSpent;
  }

  finish(): Outcome {
    const { outcome } = this.#builder;
    if (outcome.valid) return outcome;
    countErrors(outcome);
    outcome.sample = this.#recorder.sampleOf(this.#instance);
    return outcome;
  }

  apply(node: SchemaNode, value: unknown, key?: PathKey): boolean {
    const recorder = this.#recorder;
    return recorder.canSkip(this, node as Node, value, key) || this.record(node, value, key);
  }

  /** Like `apply`, for a caller who knows that the subschema fails, so it is not asked first. */
  record(node: SchemaNode, value: unknown, key?: PathKey): boolean {
    const recorded = this.#recorder.record(this, node as Node, value, key);
    if (key !== undefined && node.schema === false) this.#recorder.keepNames(this.#instance);
    return this.#adopt(recorded, key, "cause");
  }

  applyToName(node: SchemaNode, name: string): boolean {
    const { annotating } = this;
    this.annotating = false;
    const valid = this.apply(node, name, name);
    this.annotating = annotating;
    return valid;
  }

  test(node: SchemaNode, value: unknown, key?: PathKey): boolean {
    const recorder = this.#recorder;
    const valid = this.#passes(node as Node, value, key);
    if (!recorder.isVerbose && !(valid && this.annotating)) return valid;

    const { room } = recorder.budget;
    const recorded = recorder.record(this, node as Node, value, key);
    recorder.budget.room = room;
    this.#addSubschema("aside", key, recorded.outcome);
    if (recorder.isVerbose) {
      this.#tested ??= [];
      this.#tested.push(recorded);
    }
    return valid;
  }

  failBranches(branches: readonly SchemaNode[]): false {
    const recorder = this.#recorder;
    const { budget } = recorder;
    const { room, branchRoom } = budget;
    let lightest = room;
    this.#builder.rollBack(this.#builder.lastResult);
    recorder.keepNames(this.#instance);
    recorder.enterFailedUnion();
    for (let index = 0; index < branches.length; index++) {
      budget.room = branchRoom;
      const recorded =
        this.#tested?.[index] ??
        recorder.record(this, branches[index] as Node, this.#instance, undefined);
      this.#adopt(recorded, undefined, "branch");
      lightest = Math.min(lightest, recorded.weight);
      if (!budget.allowsMoreBranches) break;
    }
    recorder.leaveFailedUnion();
    this.#addFailure(NO_BRANCH);
    budget.room = room - lightest;
    return false;
  }

  fail(given: Failure | CustomFailure | string): false {
    const failure = given instanceof FailureOf ? (given as Failure) : new UserFailure(given);
    if (failure.code === "required") this.#recorder.keepNames(this.#instance);
    else if (failure.code === "custom") this.#recorder.noteUserFailure();
    this.#addFailure(failure);
    return false;
  }

  annotate(value: unknown): true {
    if (this.annotating) this.#annotation = value;
    return true;
  }

  markEvaluated(key: PathKey): void {
    this.evaluated?.add(key);
  }

  within(keyword: string): void {
    if (this.#recorder.keepsPasses) this.#closePass(false);
    this.#place = this.#node.placeOf(keyword);
  }

  /** A subschema's verdict. What it evaluates in place counts only if it passes. */
  #passes(node: Node, value: unknown, key: PathKey | undefined): boolean {
    if (key !== undefined || !this.evaluated) return this.#recorder.passes(this, node, value, key);
    const evaluated = this.#recorder.evaluatedBy(this, node, value);
    for (const member of evaluated ?? []) this.evaluated.add(member);
    return evaluated !== undefined;
  }

  #adopt(
    { outcome, evaluated }: Recorded,
    key: PathKey | undefined,
    role: "cause" | "branch",
  ): boolean {
    // Mark them evaluated even on failure, or `unevaluated*` would report them a second time.
    if (key === undefined && evaluated) for (const member of evaluated) this.markEvaluated(member);
    if (!outcome.valid) this.#addSubschema(role, key, outcome);
    else if (this.#recorder.keepsPasses) this.#addSubschema("aside", key, outcome);
    return outcome.valid;
  }

  #addSubschema(
    role: "cause" | "branch" | "aside",
    key: PathKey | undefined,
    outcome: Outcome,
  ): void {
    if (this.#recorder.keeps(outcome)) this.#builder.addSubschema(role, this.#place, key, outcome);
  }

  #addFailure(failure: Failure | undefined): void {
    this.#recorder.budget.count(this.#builder.hasPending);
    this.#builder.addFailure(this.#place, failure);
  }

  /** A custom keyword's annotation is copied, since it may be part of the data. */
  #closePass(copies: boolean): void {
    const annotation = copies ? copy(this.#annotation, 2 * DEFAULT_MAX_DEPTH) : this.#annotation;
    if (this.#recorder.isVerbose || annotation !== undefined || this.#builder.hasPending) {
      this.#builder.addPass(this.#place, annotation);
    }
    this.#annotation = undefined;
    this.#tested = undefined;
  }
}
