import { own } from "@json-assay/common";
import { INVALID_NAMES } from "../../keywords/applicator/properties.ts";
import type { Failure } from "../../keywords/failure.ts";
import { forbidden } from "../../keywords/false-schema.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import type { ConversionNotes, EvaluationRecord } from "../../result/evaluation-record.ts";
import { keywordWording, propertyOf, schemaWording } from "../../result/messages.ts";
import {
  childrenFirst,
  type Entry,
  isCause,
  isSubschema,
  type KeywordEntry,
  type Outcome,
  type SubschemaEntry,
} from "../../result/outcome.ts";
import type { ReadBudget } from "../../result/read-budget.ts";
import { NO_ADVICE } from "../advice.ts";
import { subjectOf } from "../issue.ts";
import { forbidsAll } from "../schemas/names.ts";
import { isConditional } from "./conditions.ts";
import {
  type Attempt,
  advised,
  changed,
  copyOf,
  type Finding,
  InstancePath,
  namesIn,
} from "./finding.ts";
import type { LogicExplainer } from "./logic-explainer.ts";
import { mergeConjunction } from "./merge.ts";

/** Outcomes that are nested more deeply than this are worked through from the bottom. */
const MAX_RECURSION = 100;

/** Turns outcomes into findings from the leaves up, choosing among a union's branches on the way. */
export class FindingCollector {
  /** The empty path, which all others are built on. */
  readonly #here = new InstancePath();
  /** The findings of outcomes that may be met again. */
  #known: Map<Outcome, readonly Finding[]> | undefined;
  readonly #conversion: ConversionNotes | undefined;
  /** Set whenever the schema has unions or conditions. */
  readonly #logic: LogicExplainer;
  readonly #budget: ReadBudget;
  #depth = 0;

  constructor({ conversion, style }: EvaluationRecord, budget: ReadBudget) {
    this.#logic = style.parts?.logicExplainer as LogicExplainer;
    this.#conversion = conversion;
    this.#budget = budget;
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
    const { position, detail: failure } = result;
    const { keyword } = position;
    if (failure) {
      const errorMessage = origin.node?.errorMessage;
      const text =
        errorMessage === undefined
          ? undefined
          : schemaWording(errorMessage, keyword, propertyOf(failure));
      // An author's words for a union, and a custom keyword's own, are final.
      const isFinal = failure.code === "anyOf" ? text : failure.customMessage !== undefined;
      if (result.kind === "error" || isFinal) {
        const findingFor = (each: Failure): Finding => this.#finding(each, keyword, origin, text);
        if (failure.code === "not" && text === undefined)
          return this.#logic.explainNot(findingFor(failure), findingFor);
        const finding = findingFor(failure);
        return [
          failure.code === "oneOf"
            ? advised(finding, this.#logic.explainOverlap(failure.params.matches, origin))
            : finding,
        ];
      }
    }
    if (start.kind === "branch") return this.#ofUnion(origin, start, failure);

    let findings: Finding[] | undefined;
    for (let entry = start; entry !== result; entry = entry.next as Entry) {
      if (!isCause(entry)) continue;
      const withCondition = isConditional(keyword)
        ? this.#logic.conditioning(origin, entry)
        : undefined;
      // A property that a failed branch declares is reported for its value, not for being there.
      const cause = own(entry.detail, "asDeclared") ?? entry.detail;
      for (const finding of this.findingsOf(cause)) {
        let lifted = this.#lift(finding, origin, entry, cause);
        if (withCondition) lifted = withCondition(lifted);
        if (findings) findings.push(lifted);
        else findings = [lifted];
      }
    }
    return findings ?? [];
  }

  #finding(failure: Failure, keyword: string, origin: Outcome, text: string | undefined): Finding {
    const subject = subjectOf(failure);
    const keys = subject === undefined || failure.member.length > 0 ? failure.member : [subject];
    return {
      path: keys.reduceRight((rest, key) => rest.under(key), this.#here),
      failure,
      advice: NO_ADVICE,
      keyword,
      origin,
      trail: undefined,
      options: undefined,
      text,
      isHidden: false,
    };
  }

  #ofUnion(origin: Outcome, first: SubschemaEntry, failure: Failure | undefined): Finding[] {
    this.#known ??= new Map();
    let attempts: Attempt[] = [];
    for (let entry: Entry = first; entry.kind === "branch"; entry = entry.next as Entry) {
      const branch = entry;
      const findings = this.findingsOf(branch.detail).map((finding) =>
        this.#lift(finding, origin, branch, branch.detail),
      );
      const node = branch.detail.node as SchemaNode;
      attempts.push({ node, names: namesIn(origin), findings, handicap: 0 });
    }
    const { discriminator, keyword } = first.position;
    if (discriminator && failure) {
      const blank = this.#finding(failure, keyword, origin, undefined);
      attempts = this.#logic.discriminated(attempts, discriminator, blank, this.#budget);
    }
    const meant = this.#conversion?.branchesOf(origin.value);
    return this.#logic.explainUnion(attempts, origin, meant, this.#here, this.#budget);
  }

  /** A subschema's finding, as the schema that applied it sees it. */
  #lift(
    finding: Finding,
    parent: Outcome,
    { position, key }: SubschemaEntry,
    child: Outcome,
  ): Finding {
    const errorMessage = parent.node?.errorMessage;
    if (key === undefined && errorMessage === undefined) return finding;
    const { path, failure, origin } = finding;
    let lifted = copyOf(finding);
    const isDirect = path.depth === 0 || (path.depth === 1 && subjectOf(failure) !== undefined);
    if (isDirect && errorMessage !== undefined) {
      lifted.text ??= keywordWording(errorMessage, position.keyword, key);
      if (key === undefined)
        lifted.text ??= schemaWording(errorMessage, finding.keyword, propertyOf(failure));
    }
    if (key === undefined) return lifted;

    const forbids =
      failure.code === "not" ? forbidsAll(origin.node as SchemaNode) : failure.code === "false";
    if (path.depth === 0 && forbids) lifted.failure = forbidden(key);
    if (path.depth === 0 && lifted.failure.code === "additionalProperties") {
      // A finding about a name belongs to the object, and any other to the member.
      lifted.origin = parent;
      if (position.keyword === "unevaluatedProperties")
        lifted = advised(lifted, {
          exemption: this.#logic.conditionForName(parent, key as string),
        });
    } else if (position.keyword === "propertyNames") {
      const options = [{ findings: [changed(finding, { text: lifted.text })], title: undefined }];
      Object.assign(lifted, { failure: INVALID_NAMES, advice: NO_ADVICE, options });
    }
    lifted.path = path.under(key);
    lifted.trail = { outcome: child, rest: finding.trail };
    return lifted;
  }
}
