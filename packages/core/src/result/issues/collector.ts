import { own } from "../../../../common/src/members.ts";
import { allowedBy } from "../../branch/miss.ts";
import { ANY, typeOf } from "../../json/type-set.ts";
import { isString } from "../../json/types.ts";
import { INVALID_NAMES } from "../../keywords/applicator/properties.ts";
import type { UserFailure } from "../../keywords/custom-failure.ts";
import type { Failure } from "../../keywords/failure.ts";
import { forbidden } from "../../keywords/false-schema.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import type { ConversionNotes } from "../evaluation-record.ts";
import {
  keywordWording,
  type Messages,
  propertyOf,
  schemaWording,
  wordFailure,
} from "../messages.ts";
import {
  childrenFirst,
  type Entry,
  isCause,
  isSubschema,
  type KeywordEntry,
  type Outcome,
  type SubschemaEntry,
} from "../outcome.ts";
import type { ReadBudget } from "../read-budget.ts";
import { adviceIn, advise } from "./advised.ts";
import { hasCondition, isConditional, MAX_CONDITIONED_DEPTH } from "./conditions.ts";
import type { Attempt } from "./finding.ts";
import { advised, type Finding, namesIn, Path } from "./finding.ts";
import type { LogicExplainer } from "./logic-explainer.ts";
import { type Describer, mergeConjunction } from "./merge.ts";
import { forbidsAll } from "./names.ts";
import { withValueAdvice } from "./suggest.ts";

/** Outcomes that are nested more deeply than this are worked through from the bottom. */
const MAX_RECURSION = 100;

/** The property that a failure on an object is really about. */
function subjectOf(failure: Failure): string | undefined {
  const { publicCode } = failure;
  if (publicCode === "required" || publicCode === "dependentRequired") {
    const { property } = failure.params as { property: unknown };
    return isString(property) ? property : undefined;
  }
  const properties = failure.code === "not" ? own(failure.params, "properties") : undefined;
  return properties?.length === 1 ? properties.at(0) : undefined;
}

/** Turns outcomes into findings from the leaves up, choosing among a union's branches on the way. */
export class FindingCollector implements Describer {
  readonly word: Describer["word"];
  readonly budget: ReadBudget;
  /** The empty path, which all others are built on. */
  readonly #here = new Path();
  /** The findings of outcomes that may be met again. */
  #known: Map<Outcome, readonly Finding[]> | undefined;
  readonly #conversion: ConversionNotes | undefined;
  /** Set whenever the schema has unions or conditions. */
  readonly #logic: LogicExplainer;
  #depth = 0;

  constructor(
    messages: Messages | undefined,
    conversion: ConversionNotes | undefined,
    logic: LogicExplainer | undefined,
    budget: ReadBudget,
  ) {
    this.#logic = logic as LogicExplainer;
    this.#conversion = conversion;
    this.budget = budget;
    this.word = ({ text, failure }) => text ?? wordFailure(failure, messages);
  }

  findingsOf(outcome: Outcome): readonly Finding[] {
    const known = this.#known?.get(outcome);
    if (known) return known;
    if (this.#depth > MAX_RECURSION) {
      this.#known ??= new Map();
      for (const each of childrenFirst(outcome, this.#known))
        this.#known.set(each, this.#collect(each));
      return this.#known.get(outcome) as readonly Finding[];
    }
    this.#depth++;
    const findings = this.#collect(outcome);
    this.#depth--;
    // Only a union makes an evaluation reuse outcomes without counting them against `maxErrors`.
    if (outcome.node?.isShared) this.#known?.set(outcome, findings);
    return findings;
  }

  #collect(outcome: Outcome): readonly Finding[] {
    let findings: Finding[] | undefined;
    let start = outcome.first;
    for (let entry = start; entry; entry = entry.next) {
      if (isSubschema(entry)) continue;
      if (entry.kind !== "pass") {
        const more = this.#ofKeyword(outcome, start as Entry, entry);
        if (!findings) findings = more;
        else for (const finding of more) findings.push(finding);
      }
      start = entry.next;
    }
    return mergeConjunction(findings ?? []);
  }

  /** The findings of a keyword that failed, whose entries run from `start` to `result`. */
  #ofKeyword(
    origin: Outcome,
    start: Entry,
    result: KeywordEntry & { kind: "error" | "summary" },
  ): Finding[] {
    const { place, detail: failure } = result;
    const { keyword } = place;
    if (failure) {
      const errorMessage = origin.node?.errorMessage;
      const text =
        errorMessage === undefined
          ? undefined
          : schemaWording(errorMessage, keyword, propertyOf(failure));
      // An author's words for a union, and a custom keyword's own, are final.
      const isFinal =
        failure.code === "custom"
          ? (failure as UserFailure).hasMessage
          : failure.code === "anyOf" && text;
      if (result.kind === "error" || isFinal) {
        if (failure.code === "not" && text === undefined) {
          return this.#logic
            .explainNot(failure, origin)
            .map((each) => this.#finding(each, keyword, origin, text));
        }
        const explained =
          failure.code === "oneOf" ? this.#logic.explainOverlap(failure, origin) : failure;
        return [this.#finding(explained, keyword, origin, text)];
      }
    }
    if (start.kind === "branch") return this.#ofUnion(origin, start, failure);

    let findings: Finding[] | undefined;
    for (let entry = start; entry !== result; entry = entry.next as Entry) {
      if (!isCause(entry)) continue;
      const condition = isConditional(keyword) ? this.#logic.conditionOf(origin, entry) : undefined;
      // A property that a failed branch declares is reported for its value, not for being there.
      const cause = own(entry.detail, "asDeclared") ?? entry.detail;
      for (const finding of this.findingsOf(cause)) {
        let lifted = this.#lift(finding, origin, entry, cause);
        if (condition && lifted.path.depth <= MAX_CONDITIONED_DEPTH && !hasCondition(lifted)) {
          lifted = advised(lifted, condition);
        }
        if (findings) findings.push(lifted);
        else findings = [lifted];
      }
    }
    return findings ?? [];
  }

  #finding(failure: Failure, keyword: string, origin: Outcome, text: string | undefined): Finding {
    const subject = subjectOf(failure);
    const keys = subject === undefined || failure.member.length > 0 ? failure.member : [subject];
    const path = keys.reduceRight((rest, key) => rest.under(key), this.#here);
    return {
      path,
      failure,
      keyword,
      origin,
      outer: undefined,
      container: undefined,
      strayType: ANY,
      text,
      isHidden: false,
    };
  }

  #ofUnion(origin: Outcome, first: SubschemaEntry, failure: Failure | undefined): Finding[] {
    this.#known ??= new Map();
    const attempts: Attempt[] = [];
    for (let entry: Entry = first; entry.kind === "branch"; entry = entry.next as Entry) {
      const branch = entry;
      const findings = this.findingsOf(branch.detail).map((finding) =>
        this.#lift(finding, origin, branch, branch.detail),
      );
      attempts.push({
        node: branch.detail.node as SchemaNode,
        names: namesIn(origin),
        findings,
        handicap: 0,
      });
    }
    const { discriminator, keyword } = first.place;
    const left =
      discriminator && failure
        ? this.#logic.discriminated(
            attempts,
            discriminator,
            failure,
            this.#finding(failure, keyword, origin, undefined),
            this.#here,
            this.budget,
          )
        : attempts;
    return this.#logic.explainUnion(
      left,
      origin,
      this.#conversion?.branchesOf(origin.value),
      this.#here,
      this,
    );
  }

  /** A subschema's finding, as the schema that applied it sees it. */
  #lift(
    finding: Finding,
    parent: Outcome,
    { place, key }: SubschemaEntry,
    child: Outcome,
  ): Finding {
    const errorMessage = parent.node?.errorMessage;
    let { path, failure, origin, outer, container, strayType, text } = finding;
    const isDirect = path.depth === 0 || (path.depth === 1 && subjectOf(failure) !== undefined);
    if (isDirect && errorMessage !== undefined) {
      text ??= keywordWording(errorMessage, place.keyword, key);
      if (key === undefined)
        text ??= schemaWording(errorMessage, finding.keyword, propertyOf(failure));
    }
    if (key !== undefined) {
      if (path.depth === 0 && failure.code === "not" && forbidsAll(origin.node as SchemaNode)) {
        failure = advise(forbidden(key), {
          explanation: adviceIn(failure, "explanation"),
          when: adviceIn(failure, "when"),
        });
      } else if (path.depth === 0 && failure.code === "false") failure = forbidden(key);

      // A finding about a name belongs to the object, and any other to the member.
      if (path.depth === 0 && failure.code === "additionalProperties") {
        origin = parent;
        strayType = typeOf(child.value);
        if (place.keyword === "unevaluatedProperties") {
          failure = advise(failure, {
            unless: this.#logic.conditionForName(
              parent.node as SchemaNode,
              key as string,
              namesIn(parent),
            ),
          });
        }
      } else if (place.keyword === "propertyNames") {
        const inner = withValueAdvice(finding, child, this.budget);
        failure = advise(INVALID_NAMES, {
          reason: this.word(inner),
          suggestion: adviceIn(inner.failure, "suggestion"),
          allowedNames: allowedBy(inner)?.filter(isString),
        });
      } else if (!outer) [outer, container] = [child, parent];
      path = path.under(key);
    } else if (text === finding.text) return finding;
    return {
      path,
      failure,
      keyword: finding.keyword,
      origin,
      outer,
      container,
      strayType,
      text,
      isHidden: finding.isHidden,
    };
  }
}
