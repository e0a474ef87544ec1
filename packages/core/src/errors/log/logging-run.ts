import { VerdictRun } from "../../engines/walk/verdict-run.ts";
import { levelsBelow, refuseDepth } from "../../json/limits.ts";
import type { PathKey } from "../../json/types.ts";
import type { Failure } from "../../keywords/failure.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { summaryAt } from "../../keywords/summaries.ts";
import type { BoundKeyword, Node } from "../../link/node.ts";
import type { KeywordPosition, LocatedNode } from "../../result/outcome.ts";
import type { Visit } from "../../result/visit.ts";
import { isConsequence, readsNames } from "../snapshot.ts";
import type { ErrorLog } from "./error-log.ts";

/** What a built-in keyword's check is given while its errors go to an ErrorLog. */
export class LoggingRun extends VerdictRun {
  readonly #log: ErrorLog;
  readonly #value: unknown;
  readonly #at: Visit;
  #position: KeywordPosition;
  /** The summary that is due, if a subschema has failed since the keyword's last error. */
  #summary: Failure | undefined;

  constructor(log: ErrorLog, position: KeywordPosition, value: unknown, levels: number, at: Visit) {
    super(log.engine, undefined as never, levels);
    this.#log = log;
    this.#value = value;
    this.#at = at;
    this.#position = position;
  }

  override get done(): boolean {
    return this.#log.done;
  }

  check(keyword: BoundKeyword): boolean {
    if (this.levels <= 0 && keyword.descends) refuseDepth();
    const valid = keyword.check(this.#value, this);
    // A reference only passes on its target's errors.
    if (!this.#summary || keyword.isReference) return valid;
    return this.#log.add(this.#position, this.#summary, true, this.#value, this.#at);
  }

  override apply(node: SchemaNode, value: unknown, key?: PathKey): boolean {
    const valid =
      key === undefined
        ? this.#log.apply(this.#position, node as Node, value, this.levels, this.#at)
        : this.#applyToMember(node as Node, value, key);
    if (!valid) this.#log.noteMember(this.#value, node, value);
    if (!valid && isConsequence(this.#position.keyword)) this.#log.keepNames(this.#value);
    if (!valid) this.#summary ??= summaryAt(key);
    return valid;
  }

  override test(node: SchemaNode, value: unknown, key?: PathKey): boolean {
    return super.apply(node, value, key);
  }

  override failBranches(branches: readonly SchemaNode[]): false {
    return this.#log.failBranches(
      this.#position,
      branches as Node[],
      this.#value,
      this.levels,
      this.#at,
    );
  }

  override fail(given: unknown): false {
    const failure = given as Failure;
    const isSummary = this.#summary !== undefined;
    this.#summary = undefined;
    if (readsNames(failure)) this.#log.openSnapshot().keepFor(failure, this.#value);
    return this.#log.add(this.#position, failure, isSummary, this.#value, this.#at);
  }

  override within(keyword: string): void {
    this.#position = (this.#at.schemaPath.node as LocatedNode).positionOf(keyword);
  }

  /** Asks for the verdict first, which is much quicker, since most members are valid. */
  #applyToMember(node: Node, value: unknown, key: PathKey): boolean {
    const levels = levelsBelow(this.levels);
    return (
      this.#log.engine.passes(node, value, levels) ||
      this.#log.applyFailing(this.#position, node, value, levels, this.#at, key)
    );
  }
}
