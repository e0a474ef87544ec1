import { copy } from "../json/copy.ts";
import { DEFAULT_MAX_DEPTH, LimitError, refuseDepth } from "../json/limits.ts";
import { memberNames } from "../json/members.ts";
import { pointerStep } from "../json/pointer.ts";
import { OBJECT, typeOf } from "../json/type-set.ts";
import type { JsonObject, PathKey } from "../json/types.ts";
import type { Run } from "../keywords/built-in.ts";
import type { CustomFailure, Failure } from "../keywords/failure.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import type { Child, Outcome, Unit } from "../result/outcome.ts";
import type { BoundKeyword, Node } from "./node.ts";
import { matchingIn, type QuietRun } from "./run.ts";
import type { Work } from "./work.ts";

export interface ReportOptions {
  readonly maxErrors: number;
  readonly shortCircuit: boolean;
  readonly annotating: boolean;
  readonly isVerbose: boolean;
}

/** Each branch of a union may record this many errors, so that branches can be ranked fairly. */
const MIN_BRANCH_ROOM = 100;
/** After this many errors beyond `maxErrors`, in branches that lost, each list stops at its first. */
const MAX_SPARE_ERRORS = 100_000;
const MAX_OUTCOMES = 1_000_000;
/** Asking for a verdict first skips valid members, but repeats work at each level it is done. */
const VERDICT_FIRST_LEVELS = 12;

const NO_CHILDREN: readonly Child[] = [];

interface Recorded extends Outcome {
  readonly evaluated: ReadonlySet<PathKey> | undefined;
  /** How many errors it counts for against `maxErrors`: a union, only its nearest branch's. */
  readonly weight: number;
  /** How many outcomes it holds when repeated ones are counted every time. */
  readonly extent: number;
}

/** The schema that is being recorded, and its current keyword. */
class Frame {
  readonly node: Node;
  readonly units: Unit[] = [];
  errorCount = 0;
  extent = 1;
  keyword = "";
  children: Child[] | undefined;
  annotation: unknown;
  hasFailed = false;

  constructor(node: Node) {
    this.node = node;
  }

  addUnit(valid: boolean, failure?: Failure): void {
    const { keyword, annotation, children = NO_CHILDREN } = this;
    this.units.push({ keyword, valid, failure, annotation, children });
    if (failure) this.errorCount++;
    this.children = undefined;
    this.annotation = undefined;
  }
}

/** An evaluation that records why an instance is invalid, and what annotates it. */
export class Report implements Run {
  readonly annotating: boolean;
  readonly #quiet: QuietRun;
  readonly #work: Work;
  readonly #options: ReportOptions;
  /** Whether valid subschemas are recorded too. */
  readonly #isThorough: boolean;
  readonly #deepLevel: number;
  readonly #names = new Map<unknown, readonly string[]>();
  #frame!: Frame;
  /** How many more errors are wanted. */
  #room: number;
  #errorsRecorded = 0;
  #outcomesKept = 0;
  #mutesAnnotations = false;

  /** `quiet` has been started on the instance, and keeps the depth and the evaluated members. */
  constructor(quiet: QuietRun, work: Work, options: ReportOptions) {
    this.annotating = options.annotating;
    this.#quiet = quiet;
    this.#work = work;
    this.#options = options;
    this.#isThorough = options.annotating || options.isVerbose;
    this.#deepLevel = quiet.levels - VERDICT_FIRST_LEVELS;
    // One more than is shown tells whether the list was cut.
    this.#room = options.shortCircuit ? 1 : options.maxErrors + 1;
  }

  get levels(): number {
    return this.#quiet.levels;
  }

  get evaluated(): ReadonlySet<PathKey> | undefined {
    return this.#quiet.evaluated;
  }

  get isExhausted(): boolean {
    return this.#errorsRecorded > this.#options.maxErrors + MAX_SPARE_ERRORS;
  }

  get done(): boolean {
    return this.#room <= 0 || this.isExhausted;
  }

  /** Applies a schema to a value, or to the member at `key`, and returns the record. */
  record(node: Node, value: unknown, key?: PathKey): Recorded {
    const quiet = this.#quiet;
    const outer = quiet.evaluated;
    const room = this.#room;
    if (key !== undefined) quiet.enterMember();
    const outcome =
      node.isShared && node.hasSubschemas && !this.#mutesAnnotations && --this.#work.fuel < 0
        ? this.#work.recall(() => this.#walk(node, value, key, true), value, 0, node)
        : this.#walk(node, value, key, quiet.evaluated !== undefined);
    this.#room = room - outcome.weight;
    if (key !== undefined) quiet.leaveMember(outer);
    else quiet.evaluated = outer;
    return outcome;
  }

  #walk(node: Node, value: unknown, key: PathKey | undefined, tracks: boolean): Recorded {
    const quiet = this.#quiet;
    const outerFrame = this.#frame;
    const frame = new Frame(node);
    const evaluated = tracks || node.readsEvaluated ? new Set<PathKey>() : undefined;
    const room = this.#room;
    const type = typeOf(value);

    this.#frame = frame;
    let valid = node.schema !== false || this.fail(forbidden(key));
    quiet.evaluated = evaluated;
    quiet.enterLoop(node, value);
    for (const keyword of this.#isThorough ? node.keywords : node.asserting) {
      if (keyword.on & type && !this.#check(keyword, value)) {
        valid = false;
        if (this.done) break;
      }
    }
    quiet.leaveLoop(node);
    this.#frame = outerFrame;

    const { units, errorCount, extent } = frame;
    if (this.#isThorough && extent > MAX_OUTCOMES) {
      throw new LimitError(`annotations and verbose output are limited to ${MAX_OUTCOMES} results`);
    }
    const sample = valid ? undefined : type === OBJECT ? this.#namesOf(value) : asText(value);
    const weight = valid ? 0 : Math.max(1, room - this.#room);
    return { node, valid, units, errorCount, sample, evaluated, weight, extent };
  }

  #check(keyword: BoundKeyword, value: unknown): boolean {
    const frame = this.#frame;
    const { name, reference } = keyword.definition;
    frame.keyword = name;
    frame.hasFailed = false;
    if (this.#quiet.levels <= 0 && keyword.descends) refuseDepth();

    const { errorCount, units } = frame;
    const unitCount = units.length;
    const valid = Boolean(keyword.check(value, this));
    if (valid) {
      // A custom keyword may have the last word after all, over errors that it recorded.
      if (frame.hasFailed) [units.length, frame.errorCount] = [unitCount, errorCount];
      if (this.#isThorough) frame.addUnit(true);
      frame.children = undefined;
    } else if (!frame.hasFailed || frame.children) {
      const cause = frame.children?.find(({ isCause }) => isCause);
      if (cause) this.#addFailedUnit(reference ? undefined : summaryOf(cause));
      else if (!frame.hasFailed) this.fail({ code: "custom", params: {} });
      frame.children = undefined;
    }
    return valid;
  }

  #addFailedUnit(failure: Failure | undefined): void {
    const frame = this.#frame;
    for (const { isCause, outcome } of frame.children ?? NO_CHILDREN) {
      if (isCause) frame.errorCount += outcome.errorCount;
    }
    frame.hasFailed = true;
    frame.addUnit(false, failure);
    this.#errorsRecorded++;
  }

  #addChild(node: Node, key: PathKey | undefined, outcome: Recorded, isCause: boolean): void {
    const frame = this.#frame;
    const { position } = node;
    const isOwn = position.keyword === frame.keyword && position.parent === frame.node.position;
    const step = isOwn ? position.step : pointerStep(frame.keyword);
    // A valid subschema that annotates nothing has no place in any output but `verbose`.
    if (outcome.valid && !this.#options.isVerbose && !outcome.units.some(hasContent)) return;
    frame.extent += outcome.extent;
    frame.children ??= [];
    frame.children.push({ step, key, outcome, isCause });
    if (this.#isThorough && ++this.#outcomesKept > MAX_OUTCOMES) frame.extent = Infinity;
  }

  #namesOf(object: unknown): readonly string[] {
    const names = this.#names.get(object) ?? memberNames(object as JsonObject);
    this.#names.set(object, names);
    return names;
  }

  apply(schema: SchemaNode, value: unknown, key?: PathKey): boolean {
    const node = schema as Node;
    const isWorthAsking = typeof value !== "object" || this.#quiet.levels > this.#deepLevel;
    if (key !== undefined && !this.#isThorough && isWorthAsking) {
      if (this.#quiet.apply(node, value, key)) return true;
    }
    const outcome = this.record(node, value, key);
    // Members count as evaluated even on failure: this schema fails anyway, and they are not strays.
    if (key === undefined && outcome.evaluated) {
      for (const member of outcome.evaluated) this.markEvaluated(member);
    }
    if (!outcome.valid || this.#isThorough) this.#addChild(node, key, outcome, !outcome.valid);
    return outcome.valid;
  }

  test(schema: SchemaNode, value: unknown, key?: PathKey): boolean {
    const valid = this.#quiet.test(schema, value, key);
    if (this.#options.isVerbose || (valid && this.annotating)) {
      const room = this.#room;
      this.#addChild(schema as Node, key, this.record(schema as Node, value, key), false);
      this.#room = room;
    }
    return valid;
  }

  walk(node: SchemaNode, instance: unknown): boolean {
    return this.apply(node, instance);
  }

  applyToName(node: SchemaNode, name: string): boolean {
    const wasMuted = this.#mutesAnnotations;
    this.#mutesAnnotations = this.annotating;
    const valid = this.apply(node, name, name);
    this.#mutesAnnotations = wasMuted;
    return valid;
  }

  matching(branches: readonly SchemaNode[], instance: unknown, enough: number): number[] {
    const wantsAll = this.#isThorough || this.evaluated !== undefined;
    return matchingIn(this, branches, instance, wantsAll ? Infinity : enough);
  }

  failBranches(branches: readonly SchemaNode[], instance: unknown): false {
    const room = this.#room;
    let lightest = Infinity;
    this.#frame.children = undefined;
    for (const branch of branches) {
      const branchRoom = this.#options.shortCircuit ? 1 : Math.max(room, MIN_BRANCH_ROOM);
      this.#room = branchRoom;
      this.apply(branch, instance);
      lightest = Math.min(lightest, branchRoom - this.#room);
      if (this.#errorsRecorded > this.#options.maxErrors + 4 * MAX_SPARE_ERRORS) break;
    }
    this.#room = room - Math.min(lightest, room);
    this.#addFailedUnit({ code: "anyOf", params: {} });
    return false;
  }

  fail(failure: string | CustomFailure | Failure): false {
    if (!this.#frame.children) this.#room--;
    this.#addFailedUnit(toFailure(failure));
    return false;
  }

  annotate(value: unknown): true {
    if (this.annotating && !this.#mutesAnnotations) {
      this.#frame.annotation = copy(value, 2 * DEFAULT_MAX_DEPTH);
    }
    return true;
  }

  markEvaluated(key: PathKey): void {
    this.#quiet.markEvaluated(key);
  }

  within(keyword: string): void {
    const frame = this.#frame;
    if (this.#isThorough) frame.addUnit(true);
    frame.keyword = keyword;
  }
}

const hasContent = ({ annotation, children }: Unit): boolean =>
  annotation !== undefined || children.length > 0;

const asText = (value: unknown): string | undefined =>
  typeof value === "string" ? value : undefined;

/** What the schema `false` says of a value. */
const forbidden = (key: PathKey | undefined): Failure =>
  typeof key === "string"
    ? { code: "additionalProperties", params: { property: key } }
    : key === undefined
      ? { code: "false", params: {} }
      : { code: "additionalItems", params: { index: key } };

const summaryOf = ({ key }: Child): Failure => ({
  code: key === undefined ? "subschema" : typeof key === "string" ? "properties" : "items",
  params: {},
});

/** A custom keyword's parameters are copied, since a Result must not change with the data. */
function toFailure(given: string | CustomFailure | Failure): Failure {
  if (typeof given === "string") return { code: "custom", params: {}, message: given };
  if (!Object.hasOwn(given, "message")) return given as Failure;
  return copy({ code: "custom", params: {}, ...given }, DEFAULT_MAX_DEPTH) as Failure;
}
