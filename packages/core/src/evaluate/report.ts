import { copy } from "../json/copy.ts";
import { DEFAULT_MAX_DEPTH, LimitError, refuseDepth } from "../json/limits.ts";
import { memberNames } from "../json/members.ts";
import { typeOf } from "../json/type-set.ts";
import { isObject, type PathKey } from "../json/types.ts";
import type { Run } from "../keywords/built-in.ts";
import type { CustomFailure, Failure } from "../keywords/failure.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import { childrenFirst, isCause } from "../result/outcome.ts";
import type { BoundKeyword, Node } from "./node.ts";
import { Recording } from "./record.ts";
import { matchingIn, type QuietRun } from "./run.ts";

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
/** Recording takes much more stack than a verdict does, so it goes only this many schemas deep. */
const MAX_NESTING = 200;
const MAX_KNOWN_VALUES = 10_000;
/** Asking for a verdict first skips valid members, but repeats work at each level it is done. */
const VERDICT_FIRST_LEVELS = 12;

/** An evaluation that records why an instance is invalid, and what annotates it. */
export class Report implements Run {
  annotating: boolean;
  readonly #quiet: QuietRun;
  readonly #options: ReportOptions;
  /** Whether valid subschemas are recorded too. */
  readonly #isThorough: boolean;
  readonly #deepLevel: number;
  /** The property names of objects that an issue may need, as they were during the evaluation. */
  #names: Map<unknown, readonly string[]> | undefined;
  /** The branches of a union often share subschemas, so from the first that fails these are kept. */
  #known: Map<unknown, Map<Node, Recording | true>> | undefined;
  #current!: Recording;
  #instance: unknown;
  /** How many more errors are wanted. */
  #room: number;
  #errorsRecorded = 0;
  #outcomesKept = 0;
  #nesting = 0;
  #postponed: (() => void)[] | undefined;

  /** `quiet` has been started on the instance, and keeps the depth and the evaluated members. */
  constructor(quiet: QuietRun, options: ReportOptions) {
    this.annotating = options.annotating;
    this.#quiet = quiet;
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

  /** Applies a schema to the instance, and returns the record. */
  run(root: Node, instance: unknown): Recording {
    const outcome = this.#record(root, instance);
    if (this.#postponed) {
      for (const resume of this.#postponed) resume();
      for (const each of childrenFirst(outcome)) this.#checkExtent((each as Recording).recount());
    }
    return outcome;
  }

  /** Gives a member's verdict now, and records the rest later, from an empty stack. */
  #postpone(node: Node, value: unknown, key: PathKey): Recording {
    const { levels } = this.#quiet;
    const room = this.#room;
    const outcome = new Recording(node);
    outcome.valid = this.#quiet.apply(node, value, key);
    outcome.isPostponed = true;
    if (outcome.valid && !this.#isThorough) return outcome;
    outcome.weight = Number(!outcome.valid);
    this.#room -= outcome.weight;
    this.#postponed ??= [];
    this.#postponed.push(() => {
      this.#quiet.levels = levels;
      this.#room = room;
      Object.assign(outcome, this.#record(node, value, key));
    });
    return outcome;
  }

  #checkExtent({ extent }: Recording): void {
    if (!this.#isThorough || Math.max(extent, this.#outcomesKept) <= MAX_OUTCOMES) return;
    throw new LimitError(`annotations and verbose output are limited to ${MAX_OUTCOMES} results`);
  }

  /** Applies a schema to a value, or to the member at `key`. */
  #record(node: Node, value: unknown, key?: PathKey): Recording {
    const quiet = this.#quiet;
    const outer = quiet.evaluated;
    const room = this.#room;
    if (key !== undefined) {
      if (this.#nesting > MAX_NESTING && typeof value === "object")
        return this.#postpone(node, value, key);
      quiet.enterMember();
    }
    this.#nesting++;
    const mayRepeat = node.isShared && node.hasSubschemas;
    const outcome =
      mayRepeat && --quiet.fuel < 0
        ? this.#recall(node, value)
        : this.#walk(node, value, key, quiet.evaluated !== undefined);
    this.#nesting--;
    this.#room = room - outcome.weight;
    if (key !== undefined) quiet.leaveMember(outer);
    else quiet.evaluated = outer;
    return outcome;
  }

  #recall(node: Node, value: unknown): Recording {
    const key = this.annotating ? node.keywords : node.asserting;
    return this.#quiet.recall(() => this.#walk(node, value, undefined, true), value, 0, key);
  }

  #walk(node: Node, value: unknown, key: PathKey | undefined, tracks: boolean): Recording {
    const quiet = this.#quiet;
    const parent = this.#current;
    const container = this.#instance;
    const outcome = new Recording(node);
    const keywords = this.#isThorough ? node.keywords : node.asserting;
    const room = this.#room;
    const type = typeOf(value);

    if (!quiet.enterLoop(node, value)) return outcome;
    this.#current = outcome;
    this.#instance = value;
    if (tracks || node.readsEvaluated) outcome.evaluated = new Set();
    quiet.evaluated = outcome.evaluated;
    if (node.schema === false) {
      outcome.valid = this.fail(forbidden(key));
      this.#keepNames(container);
    }

    for (let index = 0; index < keywords.length; index++) {
      const keyword = keywords[index] as BoundKeyword;
      const asked = this.#isThorough ? keyword.on : keyword.canFail;
      if (!(asked & type) || this.#check(keyword, value)) continue;
      outcome.valid = false;
      if (this.done) break;
    }
    quiet.leaveLoop(node);
    this.#current = parent;
    this.#instance = container;

    this.#checkExtent(outcome);
    if (!outcome.valid) {
      outcome.sample = typeof value === "string" ? value : this.#names?.get(value);
      outcome.weight = room > this.#room ? room - this.#room : 1;
    }
    return outcome;
  }

  #check(keyword: BoundKeyword, value: unknown): boolean {
    const outcome = this.#current;
    const { errorCount } = outcome;
    const unitCount = outcome.units.length;
    outcome.keyword = keyword.name;
    if (this.#quiet.levels <= 0 && keyword.descends) refuseDepth();

    const valid = keyword.check(value, this);
    const hasRecorded = outcome.errorCount > errorCount;
    if (valid) {
      // A custom keyword has the last word, even over errors that it recorded.
      if (hasRecorded) [outcome.units.length, outcome.errorCount] = [unitCount, errorCount];
      if (this.#isThorough) outcome.addUnit(true);
    } else {
      const cause = this.#isThorough ? outcome.children.find(isCause) : outcome.children.at(0);
      if (cause) this.#addFailedUnit(keyword.isReference ? undefined : summaryAt(cause.key));
      else if (!hasRecorded) this.fail({ code: "custom", params: {} });
    }
    outcome.dropFindings();
    return valid;
  }

  #addFailedUnit(failure: Failure | undefined): void {
    this.#current.addUnit(false, failure);
    this.#errorsRecorded++;
  }

  #addChild(outcome: Recording, key: PathKey | undefined, isCause: boolean): void {
    if (!this.#options.isVerbose && !outcome.isTelling) return;
    this.#current.addChild(outcome, key, isCause);
    this.#outcomesKept++;
  }

  #keepNames(value: unknown): void {
    this.#names ??= new Map();
    if (!this.#names.has(value) && isObject(value)) this.#names.set(value, memberNames(value));
  }

  #knownFor(node: Node, value: unknown): Map<Node, Recording | true> | undefined {
    const all = this.#known;
    if (!all || typeof value !== "object" || !node.isShared || !node.hasSubschemas) return;
    if (this.#quiet.evaluated) return;
    if (!all.has(value) && all.size < MAX_KNOWN_VALUES) all.set(value, new Map());
    return all.get(value);
  }

  apply(schema: SchemaNode, value: unknown, key?: PathKey): boolean {
    const node = schema as Node;
    const quiet = this.#quiet;
    const isMember = key !== undefined;
    if (isMember && !this.#isThorough && node.cell && node.cell.free & typeOf(value)) return true;
    const known = this.#knownFor(node, value);
    let outcome = known?.get(node);
    if (outcome === undefined) {
      const asksFirst =
        isMember &&
        !this.#isThorough &&
        (typeof value !== "object" || quiet.levels > this.#deepLevel);
      outcome = (asksFirst && quiet.apply(node, value, key)) || this.#record(node, value, key);
      // A list that was cut short may be wanted in full next time.
      if (known && !this.done) known.set(node, outcome);
    } else if (outcome !== true) this.#room -= outcome.weight;
    return outcome === true || this.#adopt(outcome, key);
  }

  #adopt(outcome: Recording, key: PathKey | undefined): boolean {
    // Members count as evaluated even on failure: this schema fails anyway, and they are no strays.
    if (key === undefined && outcome.evaluated) {
      for (const member of outcome.evaluated) this.markEvaluated(member);
    }
    if (!outcome.valid || this.#isThorough) this.#addChild(outcome, key, !outcome.valid);
    return outcome.valid;
  }

  test(schema: SchemaNode, value: unknown, key?: PathKey): boolean {
    const valid = this.#quiet.test(schema, value, key);
    if (this.#options.isVerbose || (valid && this.annotating)) {
      const room = this.#room;
      this.#addChild(this.#record(schema as Node, value, key), key, false);
      this.#room = room;
    }
    return valid;
  }

  walk(node: SchemaNode, instance: unknown): boolean {
    return this.apply(node, instance);
  }

  applyToName(node: SchemaNode, name: string): boolean {
    const { annotating } = this;
    this.annotating = false;
    const valid = this.apply(node, name, name);
    this.annotating = annotating;
    return valid;
  }

  matching(branches: readonly SchemaNode[], instance: unknown, enough: number): number[] {
    const wantsAll = this.#isThorough || this.evaluated !== undefined;
    return matchingIn(this, branches, instance, wantsAll ? Infinity : enough);
  }

  failBranches(branches: readonly SchemaNode[], instance: unknown): false {
    const room = this.#room;
    const branchRoom = this.#options.shortCircuit ? 1 : Math.max(room, MIN_BRANCH_ROOM);
    const tested = this.#options.isVerbose ? this.#current.children : [];
    let lightest = room;
    this.#current.dropFindings();
    if (typeof instance === "object") {
      this.#known ??= new Map();
      this.#keepNames(instance);
    }
    for (const [index, branch] of branches.entries()) {
      // Verbose output has recorded each branch once already, when it was tested.
      const recorded = tested.at(index)?.outcome as Recording | undefined;
      this.#room = branchRoom - (recorded?.weight ?? 0);
      if (recorded) {
        recorded.sample ??= this.#names?.get(instance);
        this.#adopt(recorded, undefined);
      } else this.apply(branch, instance);
      lightest = Math.min(lightest, branchRoom - this.#room);
      if (this.#errorsRecorded > this.#options.maxErrors + 4 * MAX_SPARE_ERRORS) break;
    }
    this.#room = room - lightest;
    this.#addFailedUnit(NO_BRANCH);
    return false;
  }

  fail(given: string | CustomFailure | Failure): false {
    const failure = toFailure(given);
    if (this.#current.children.length === 0) this.#room--;
    if (failure.code === "required") this.#keepNames(this.#instance);
    this.#addFailedUnit(failure);
    return false;
  }

  annotate(value: unknown): true {
    if (this.annotating) this.#current.annotation = copy(value, 2 * DEFAULT_MAX_DEPTH);
    return true;
  }

  markEvaluated(key: PathKey): void {
    this.#quiet.markEvaluated(key);
  }

  within(keyword: string): void {
    if (this.#isThorough) this.#current.addUnit(true);
    this.#current.keyword = keyword;
  }
}

const NO_BRANCH: Failure = { code: "anyOf", params: {} };
const IN_PLACE: Failure = { code: "subschema", params: {} };
const IN_PROPERTIES: Failure = { code: "properties", params: {} };
const IN_ITEMS: Failure = { code: "items", params: {} };

const summaryAt = (key: PathKey | undefined): Failure =>
  key === undefined ? IN_PLACE : typeof key === "string" ? IN_PROPERTIES : IN_ITEMS;

/** What the schema `false` says of a value. */
function forbidden(key: PathKey | undefined): Failure {
  if (key === undefined) return { code: "false", params: {} };
  return typeof key === "string"
    ? { code: "additionalProperties", params: { property: key } }
    : { code: "additionalItems", params: { index: key } };
}

/** A custom keyword's parameters are copied, since a Result must not change with the data. */
function toFailure(given: string | CustomFailure | Failure): Failure {
  if (typeof given === "string") return { code: "custom", params: {}, message: given };
  if (given.message === undefined || !Object.hasOwn(given, "message")) return given as Failure;
  return copy({ code: "custom", params: {}, ...given }, DEFAULT_MAX_DEPTH) as Failure;
}
