import { levelsBelow, refuseDepth } from "../../json/limits.ts";
import type { PathKey } from "../../json/types.ts";
import type { Run } from "../../keywords/built-in.ts";
import type { Failure } from "../../keywords/failure.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { summaryAt } from "../../keywords/summaries.ts";
import type { BoundKeyword, Node } from "../../link/node.ts";
import type { KeywordPosition, LocatedNode } from "../../result/outcome.ts";
import type { Visit } from "../../result/visit.ts";
import { isConsequence, readsNames } from "../snapshot.ts";
import type { ErrorLog } from "./error-log.ts";

/** What a built-in keyword's check is given while its errors go to an ErrorLog. */
export class LoggingRun implements Run {
  readonly levels: number;
  readonly #log: ErrorLog;
  readonly #value: unknown;
  readonly #at: Visit;
  #position: KeywordPosition;
  /** The summary that is due, if a subschema has failed since the keyword's last error. */
  #summary: Failure | undefined;

  constructor(log: ErrorLog, position: KeywordPosition, value: unknown, levels: number, at: Visit) {
    this.levels = levels;
    this.#log = log;
    this.#value = value;
    this.#at = at;
    this.#position = position;
  }

  get done(): boolean {
    return this.#log.done;
  }

  get annotating(): boolean {
    return false;
  }

  get triesAllBranches(): boolean {
    return false;
  }

  get evaluated(): undefined {
    return undefined;
  }

  check(keyword: BoundKeyword): boolean {
    if (this.levels <= 0 && keyword.descends) refuseDepth();
    const valid = keyword.check(this.#value, this);
    // A reference only passes on its target's errors.
    if (!this.#summary || keyword.isReference) return valid;
    return this.#log.add(this.#position, this.#summary, true, this.#value, this.#at);
  }

  apply(node: SchemaNode, value: unknown, key?: PathKey): boolean {
    const valid =
      key === undefined
        ? this.#log.apply(this.#position, node as Node, value, this.levels, this.#at)
        : this.#applyToMember(node as Node, value, key);
    if (!valid) this.#log.noteMember(this.#value, node, value);
    if (!valid && isConsequence(this.#position.keyword)) this.#log.keepNames(this.#value);
    if (!valid) this.#summary ??= summaryAt(key);
    return valid;
  }

  applyToName(node: SchemaNode, name: string): boolean {
    return this.apply(node, name, name);
  }

  test(node: SchemaNode, value: unknown, key?: PathKey): boolean {
    const levels = key === undefined ? this.levels : levelsBelow(this.levels);
    return this.#log.engine.passes(node as Node, value, levels);
  }

  failBranches(branches: readonly SchemaNode[]): false {
    return this.#log.failBranches(
      this.#position,
      branches as Node[],
      this.#value,
      this.levels,
      this.#at,
    );
  }

  fail(given: unknown): false {
    const failure = given as Failure;
    const isSummary = this.#summary !== undefined;
    this.#summary = undefined;
    if (readsNames(failure)) this.#log.openSnapshot().keepFor(failure, this.#value);
    return this.#log.add(this.#position, failure, isSummary, this.#value, this.#at);
  }

  within(keyword: string): void {
    this.#position = (this.#at.schemaPath.node as LocatedNode).positionOf(keyword);
  }

  annotate(): true {
    return true;
  }

  markEvaluated(): void {}

  /** Asks for the verdict first, which is much quicker, since most members are valid. */
  #applyToMember(node: Node, value: unknown, key: PathKey): boolean {
    const levels = levelsBelow(this.levels);
    return (
      this.#log.engine.passes(node, value, levels) ||
      this.#log.applyFailing(this.#position, node, value, levels, this.#at, key)
    );
  }
}
