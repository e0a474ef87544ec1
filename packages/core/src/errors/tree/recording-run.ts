import { copy } from "../../json/copy.ts";
import { DEFAULT_MAX_DEPTH, levelsBelow, refuseDepth } from "../../json/limits.ts";
import { typeOf } from "../../json/type-set.ts";
import type { PathKey } from "../../json/types.ts";
import { isObject } from "../../json/types.ts";
import type { Run } from "../../keywords/built-in.ts";
import type { Member } from "../../keywords/custom-failure.ts";
import { type CustomFailure, UserFailure } from "../../keywords/custom-failure.ts";
import { type Failure, FailureOf } from "../../keywords/failure.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { summaryAt } from "../../keywords/summaries.ts";
import type { BoundKeyword, Node } from "../../link/node.ts";
import { schemasFor } from "../../plan/in-place.ts";
import type { Outcome } from "../../result/outcome.ts";
import { type Entry, isCause, type KeywordPosition } from "../../result/outcome.ts";
import { isConsequence, readsNames } from "../snapshot.ts";
import type { Writable } from "./entry-log.ts";
import type { Recorded } from "./recorded.ts";
import type { Recorder } from "./recorder.ts";

/**
 * What keywords' checks are given while one schema is applied to one value. It writes what they
 * find to the Recorder's log.
 */
export class RecordingRun implements Run {
  readonly levels: number;
  readonly evaluated: Set<PathKey> | undefined;
  readonly #recorder: Recorder;
  readonly #node: Node;
  readonly #value: unknown;
  /** The keyword that is running. */
  #position!: KeywordPosition;
  /** Entries after this one are for subschemas, and wait for the keyword's own result. */
  #lastResult!: Writable<Entry>;
  #annotation: unknown;
  /** Verbose output records each branch when it is tested. A failed union then reuses them. */
  #tested: Recorded[] | undefined;

  constructor(
    recorder: Recorder,
    node: Node,
    value: unknown,
    levels: number,
    evaluated: Set<PathKey> | undefined,
  ) {
    this.levels = levels;
    this.evaluated = evaluated;
    this.#recorder = recorder;
    this.#node = node;
    this.#value = value;
  }

  get done(): boolean {
    return this.#recorder.budget.isSpent;
  }

  get isAnnotating(): boolean {
    return this.#recorder.isAnnotating;
  }

  get triesAllBranches(): boolean {
    return this.#recorder.keepsPasses || this.evaluated !== undefined;
  }

  /** Runs the schema's keywords in turn, for as long as more errors are wanted. */
  runKeywords(): boolean {
    const value = this.#value;
    const { keepsPasses } = this.#recorder;
    const keywords = keepsPasses ? this.#node.keywords : this.#node.assertions;
    const type = typeOf(value);
    let valid = true;
    for (let index = 0; index < keywords.length; index++) {
      const keyword = keywords[index] as BoundKeyword;
      if (!((keepsPasses ? keyword.on : keyword.canFail) & type)) continue;
      if (this.#runKeyword(keyword, value)) continue;
      valid = false;
      if (this.done) break;
    }
    return valid;
  }

  #runKeyword(keyword: BoundKeyword, value: unknown): boolean {
    if (this.levels <= 0 && keyword.descends) refuseDepth();
    const { log, budget, keepsPasses } = this.#recorder;
    const start = log.last;
    const { room } = budget;
    this.#position = keyword.position;
    this.#lastResult = start;
    const valid = keyword.check(value, this);

    if (valid) {
      if (keyword.isCustom) this.#forgiveErrors(start, room);
      if (keepsPasses) this.#addPass();
    } else if (log.last === start || log.last !== this.#lastResult) {
      const cause = this.#firstCause();
      if (cause) this.#addFailure(keyword.isReference ? undefined : summaryAt(cause.key));
      else if (this.#lastResult === start) this.fail({} as CustomFailure);
      else log.cutAfter(this.#lastResult);
    }
    if (keepsPasses) [this.#annotation, this.#tested] = [undefined, undefined];
    return valid;
  }

  apply(node: SchemaNode, value: unknown, key?: PathKey): boolean {
    const recorder = this.#recorder;
    if (key === undefined) {
      const valid = recorder.apply(
        this.#position,
        node as Node,
        value,
        this.levels,
        key,
        this.evaluated,
      );
      if (!valid && isConsequence(this.#position.keyword) && isObject(value))
        recorder.openSnapshot();
      return valid;
    }
    const levels = levelsBelow(this.levels);
    const valid = recorder.applyToMember(this.#position, node as Node, value, levels, key);
    if (!valid) recorder.noteMember(this.#value, node as Node, value);
    if (!valid && node.schema === false && this.#position.keyword === "unevaluatedProperties") {
      this.#recordAsDeclared(value, levels, key as string);
    }
    return valid;
  }

  /** A branch that fails evaluates nothing. If this property's value is why, issues should say that. */
  #recordAsDeclared(value: unknown, levels: number, name: string): void {
    const recorder = this.#recorder;
    const forbidding = recorder.log.last.detail as Writable<Outcome>;
    const declared = schemasFor(this.#node, name) as Node[];
    if (declared.length === 0 || declared.some((node) => recorder.passes(node, value, levels)))
      return;
    forbidding.asDeclared = recorder.recordApart(
      declared[0] as Node,
      value,
      levels,
      name,
      false,
    ).outcome;
  }

  applyToName(node: SchemaNode, name: string): boolean {
    return this.#recorder.withoutAnnotations(() => this.apply(node, name, name));
  }

  test(schema: SchemaNode, value: unknown, key?: PathKey): boolean {
    const recorder = this.#recorder;
    const node = schema as Node;
    const levels = key === undefined ? this.levels : levelsBelow(this.levels);
    const evaluated = key === undefined ? this.evaluated : undefined;
    const valid = recorder.passes(node, value, levels, evaluated);
    if (!recorder.isVerbose && !(valid && recorder.isAnnotating)) return valid;

    const recorded = recorder.recordApart(node, value, levels, key, evaluated !== undefined);
    recorder.addSubschema("aside", this.#position, key, recorded.outcome);
    if (recorder.isVerbose) {
      this.#tested ??= [];
      this.#tested.push(recorded);
    }
    return valid;
  }

  failBranches(branches: readonly SchemaNode[], instance: unknown): false {
    const recorder = this.#recorder;
    recorder.log.cutAfter(this.#lastResult);
    recorder.failBranches(
      this.#position,
      branches as Node[],
      instance,
      this.levels,
      this.evaluated,
      this.#tested,
    );
    this.#lastResult = recorder.log.last;
    return false;
  }

  fail(given: Failure | CustomFailure | string, member?: Member): false {
    const failure =
      given instanceof FailureOf ? (given as Failure) : new UserFailure(given, member);
    if (readsNames(failure)) this.#recorder.openSnapshot()?.keepFor(failure, this.#value);
    this.#addFailure(failure);
    return false;
  }

  annotate(value: unknown): true {
    if (this.#recorder.isAnnotating) this.#annotation = value;
    return true;
  }

  markEvaluated(key: PathKey): void {
    this.evaluated?.add(key);
  }

  within(keyword: string): void {
    if (this.#recorder.keepsPasses) this.#addPass();
    this.#position = this.#node.positionOf(keyword);
  }

  /** The first subschema that failed since the keyword's last result. */
  #firstCause(): Entry | undefined {
    let entry = this.#lastResult.next;
    while (entry && !isCause(entry)) entry = entry.next;
    return entry;
  }

  #addFailure(failure: Failure | undefined): void {
    const recorder = this.#recorder;
    if (this.#firstCause()) recorder.addSummary(this.#position, failure);
    else recorder.addError(this.#position, failure as Failure);
    this.#lastResult = recorder.log.last;
  }

  #addPass(): void {
    const { log, isVerbose } = this.#recorder;
    if (isVerbose || this.#annotation !== undefined || log.last !== this.#lastResult) {
      log.add("pass", this.#position, undefined, this.#annotation);
    }
    this.#lastResult = log.last;
    this.#annotation = undefined;
  }

  /** A custom keyword that passes has the last word, over its own errors and its subschemas'. */
  #forgiveErrors(start: Writable<Entry>, room: number): void {
    const { log, budget, keepsPasses } = this.#recorder;
    if (!keepsPasses || this.#lastResult !== start) log.cutAfter(start);
    for (let entry = start.next; entry; entry = entry.next)
      (entry as Writable<Entry>).kind = "aside";
    budget.room = room;
    this.#lastResult = start;
    // The annotation may be a part of the data, which can change later.
    this.#annotation = copy(this.#annotation, 2 * DEFAULT_MAX_DEPTH);
  }
}
