// Issues without advice: each error at the value that it is about, and one branch of each union.

import { jsonp } from "../json/pointer.ts";
import { isString } from "../json/types.ts";
import { failureOf } from "../keywords/failure.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import { flatten, unionAt } from "../result/error-list.ts";
import {
  type EvaluationRecord,
  type FindIssues,
  outcomeOf,
  type RecordStyle,
} from "../result/evaluation-record.ts";
import type { LoggedError } from "../result/logged-error.ts";
import type { Entry, Outcome, SubschemaEntry } from "../result/outcome.ts";
import type { ReadBudget } from "../result/read-budget.ts";
import { keysTo, outermost } from "../result/visit.ts";
import { createIssue, type Issue, keysOf, subjectOf, wordPlainly } from "./issue.ts";
import type { Field } from "./locale.ts";

/** Whether an outcome fails for the value's type or, a level down, for the value of a tag. */
function isRuledOut({ first }: Outcome, budget: ReadBudget, isMember = false): boolean {
  for (let entry = first; entry && budget.affords(40); entry = entry.next) {
    const { kind, detail, key } = entry;
    const code = kind === "error" && detail.code;
    if (code === "const" || code === "enum" || (code === "type" && !isMember)) return true;
    const isInPlace = key === undefined;
    if (kind === "cause" && (isInPlace || !isMember))
      if (isRuledOut(detail, budget, isMember || !isInPlace)) return true;
  }
  return false;
}

/** The property whose absence is all that is wrong in a branch, if there is one. */
const onlyMissing = ({ detail: { first } }: SubschemaEntry): string | undefined =>
  first?.kind === "error" && first.detail.code === "required" && !first.next
    ? first.detail.params.property
    : undefined;

/** In the place of a union: the one branch that can have been meant, or else a single error. */
function chooseOrSum(first: SubschemaEntry, record: EvaluationRecord, budget: ReadBudget): Entry {
  const [branches, { next }] = unionAt(first);
  const meant = record.conversion?.branchesOf(first.detail.value);
  const converted = branches.find(({ detail }) => detail.node === meant?.at(0));
  const [only, other] = converted
    ? [converted]
    : branches.filter(({ detail }) => !isRuledOut(detail, budget));
  if (only && !other) return { ...only, kind: "cause", next };
  const properties = branches.map(onlyMissing);
  const detail = failureOf("anyOf", properties.every(isString) ? { properties } : {});
  return { ...first, kind: "error", detail, next };
}

/** The schema of the value that a node is for or, given its `name`, of one of its properties. */
export type FindField = (node: SchemaNode, name: string | undefined) => Field;

function toIssue(
  error: LoggedError,
  style: RecordStyle,
  prefix: string,
  findField: FindField,
): Issue {
  const { at, position } = error;
  const top = outermost(at);
  const isAboutName = top.schemaPath.position?.keyword === "propertyNames";
  const failure = isAboutName ? failureOf("propertyNames", {}) : error.failure;
  const subject = failure.member.length > 0 ? undefined : subjectOf(failure);
  const keys = [...keysTo(at, []), ...(subject === undefined ? failure.member : [subject])];
  const field = findField(top.schemaPath.node as SchemaNode, subject);
  const worded = wordPlainly(failure, style.messages, style.locale, field);
  const message = at.schemaPath.at(position).authorsWording(failure) ?? worded.message;
  const path = [...keysOf(prefix), ...keys];
  return createIssue(jsonp(prefix, ...keys), path, { ...worded, message });
}

export const plainIssuesWith =
  (findField: FindField): FindIssues =>
  (record, prefix, budget) => {
    const issues = new Map<string, Issue>();
    const revise = (first: SubschemaEntry): Entry => chooseOrSum(first, record, budget);
    let error = flatten(record, outcomeOf(record), record.style.root, revise);
    for (; error && budget.hasText; error = error.next) {
      if (error.isSummary && error.failure.customMessage === undefined) continue;
      const issue = toIssue(error, record.style, prefix, findField);
      budget.spendText(issue.pointer.length);
      issues.set(`${issue.message}\n${issue.pointer}`, issue);
    }
    return [...issues.values()];
  };
