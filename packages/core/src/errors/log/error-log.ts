import type { Engine } from "../../engines/engine.ts";
import { typeOf } from "../../json/type-set.ts";
import type { PathKey } from "../../json/types.ts";
import { isObject } from "../../json/types.ts";
import { NO_BRANCH } from "../../keywords/applicator/logic.ts";
import type { Failure } from "../../keywords/failure.ts";
import { forbidden } from "../../keywords/false-schema.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import type { BoundKeyword, Node } from "../../link/node.ts";
import type { LoggedError } from "../../result/logged-error.ts";
import type { KeywordPosition } from "../../result/outcome.ts";
import { enter, type Visit } from "../../result/visit.ts";
import { isStray, Snapshot } from "../snapshot.ts";
import { type FixedError, fixedErrors } from "./fixed-errors.ts";
import { LoggingRun } from "./logging-run.ts";

/** Logs the errors of one schema on a value, as its keywords' checks would. Gives the verdict. */
export type ErrorFinder = (value: unknown, levels: number, at: Visit, log: ErrorLog) => boolean;

export interface LoggingEngine extends Engine {
  /** Generated code for a schema's errors, if the engine has that yet. */
  errorFinderOf(node: Node): ErrorFinder | undefined;
}

export interface LogOptions {
  readonly maxDepth: number;
  readonly maxErrors: number;
  readonly shortCircuit: boolean;
}

/** More subschemas than this suggest repeated work, which only the Recorder avoids. */
const MAX_APPLICATIONS = 5000;
/** A member is asked for its verdict first, so an invalid one is judged again at each level. */
const MAX_LEVELS = 20;
const MAX_NESTING = 200;

/**
 * Lists all the errors of an ordinary invalid instance, in one flat list. To stay quick it has no
 * way to cut a list, reuse an outcome or track evaluated members. Where one is needed, it gives up.
 */
export class ErrorLog {
  first: LoggedError | undefined;
  errorCount = 0;
  snapshot: Snapshot | undefined;
  hasGivenUp = false;
  /** After a failure: whether to stop looking for more. */
  done: boolean;
  readonly engine: LoggingEngine;
  readonly #maxErrors: number;
  readonly #fewestLevels: number;
  #last: { next: LoggedError | undefined } | undefined;
  #applications = 0;

  constructor(engine: LoggingEngine, options: LogOptions) {
    this.done = options.shortCircuit;
    this.engine = engine;
    this.#maxErrors = options.maxErrors;
    this.#fewestLevels = options.maxDepth - MAX_LEVELS;
  }

  /** Applies the schema that a visit is at. */
  run(node: Node, value: unknown, levels: number, at: Visit): boolean {
    const findErrors = this.engine.errorFinderOf(node);
    return findErrors ? findErrors(value, levels, at, this) : this.#walk(node, value, levels, at);
  }

  /** The visit for a keyword's subschema, or `undefined` once the log has given up. */
  enter(
    position: KeywordPosition,
    node: Node,
    levels: number,
    parent: Visit,
    key?: PathKey,
  ): Visit | undefined {
    const isTooDeep = levels < this.#fewestLevels || parent.schemaPath.depth > MAX_NESTING;
    if (isTooDeep || ++this.#applications > MAX_APPLICATIONS) this.giveUp();
    return this.hasGivenUp ? undefined : enter(parent, position, node, key);
  }

  /** Applies a keyword's subschema to a value, or to the member at `key`. */
  apply(
    position: KeywordPosition,
    node: Node,
    value: unknown,
    levels: number,
    parent: Visit,
    key?: PathKey,
  ): boolean {
    const at = this.enter(position, node, levels, parent, key);
    return at !== undefined && this.run(node, value, levels, at);
  }

  /** Like `apply`, for a value whose verdict is known to be `false`. */
  applyFailing(
    position: KeywordPosition,
    node: Node,
    value: unknown,
    levels: number,
    parent: Visit,
    key?: PathKey,
  ): boolean {
    let error: FixedError | null | undefined = fixedErrors(node, value);
    if (!error) return this.apply(position, node, value, levels, parent, key);
    const at = this.enter(position, node, levels, parent, key);
    for (; at && error; error = this.done ? undefined : error.next) {
      this.add(error.position, error.failure, false, value, at);
    }
    return false;
  }

  /** Runs a keyword's own check. */
  runKeyword(keyword: BoundKeyword, value: unknown, levels: number, at: Visit): boolean {
    return new LoggingRun(this, keyword.position, value, levels, at).check(keyword);
  }

  /** Logs a union that nothing matches, with each branch's errors. */
  failBranches(
    position: KeywordPosition,
    branches: readonly Node[],
    value: unknown,
    levels: number,
    at: Visit,
  ): false {
    this.keepNames(value);
    for (let index = 0; index < branches.length; index++) {
      // A branch that passes now has a format or a getter that is not repeatable.
      if (this.applyFailing(position, branches[index] as Node, value, levels, at)) this.giveUp();
      if (this.hasGivenUp) return false;
    }
    return this.add(
      position,
      position.discriminator?.failureFor(value) ?? NO_BRANCH,
      true,
      value,
      at,
    );
  }

  /** Logs a keyword's failure. */
  add(
    position: KeywordPosition,
    failure: Failure,
    isSummary: boolean,
    value: unknown,
    at: Visit,
  ): false {
    // Where a name is wrong, advice also needs the objects around it.
    this.snapshot?.keep(value);
    const error = { at, position, failure, isSummary, value, next: undefined };
    if (this.#last) this.#last.next = error;
    else this.first = error;
    this.#last = error;
    if (++this.errorCount > this.#maxErrors) this.giveUp();
    return false;
  }

  /** Issues about a missing or a forbidden property need the names that the object had. */
  keepNames(value: unknown): void {
    if (isObject(value)) this.openSnapshot().keep(value);
  }

  /** Notes that a member of an object has failed. */
  noteMember(object: unknown, node: SchemaNode, member: unknown): void {
    if (isStray(node, member) && isObject(object)) this.openSnapshot().keepInside(object);
  }

  openSnapshot(): Snapshot {
    this.snapshot ??= new Snapshot();
    return this.snapshot;
  }

  #walk(node: Node, value: unknown, levels: number, at: Visit): boolean {
    if (node.schema === false) {
      return this.add(node.positionOf(""), forbidden(at.key), false, value, at);
    }
    if (node.loop || node.readsEvaluated) return this.giveUp();
    const { assertions } = node;
    const type = typeOf(value);
    let valid = true;
    for (let index = 0; index < assertions.length; index++) {
      const keyword = assertions[index] as BoundKeyword;
      if (!(keyword.canFail & type) || this.runKeyword(keyword, value, levels, at)) continue;
      if (this.done) return false;
      valid = false;
    }
    return valid;
  }

  giveUp(): false {
    this.hasGivenUp = true;
    this.done = true;
    return false;
  }
}
