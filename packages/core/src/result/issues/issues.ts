import { jsonp, pointerStep } from "../../json/pointer.ts";
import { plural } from "../../json/text.ts";
import type { PathKey } from "../../json/types.ts";
import { defineFailure } from "../../keywords/failure.ts";
import { type EvaluationRecord, outcomeOf } from "../evaluation-record.ts";
import { describeAt } from "../flat-output.ts";
import { type Messages, wordFailure } from "../messages.ts";
import type { ReadBudget } from "../read-budget.ts";
import { collect, type Rope } from "../rope.ts";

import { FindingCollector } from "./collector.ts";
import type { Finding } from "./finding.ts";
import { createIssue, type Issue, keysOf } from "./issue.ts";

import { withAdvice } from "./suggest.ts";

const isHidden = (finding: Finding): boolean => finding.isHidden;

function toIssue(
  finding: Finding,
  message: string,
  base: string,
  baseKeys: readonly PathKey[],
): Issue {
  const path = Array<PathKey>(baseKeys.length + finding.path.depth);
  let at = 0;
  for (const key of baseKeys) path[at++] = key;
  let pointer = base;
  for (let rest = finding.path; rest.rest; rest = rest.rest) {
    path[at++] = rest.key as PathKey;
    pointer += pointerStep(rest.key as PathKey);
  }
  return createIssue(pointer, path, finding.failure, message);
}

const badDefault = defineFailure(
  "default",
  ({ reason }) => `no value was given, and the schema's default is invalid: ${reason}`,
);

/** Rewords an issue that is about a default, since the data never held that value. */
function blameDefault({ pointer, path, message }: Issue, messages: Messages | undefined): Issue {
  const failure = badDefault({ reason: message });
  return createIssue(pointer, [...path], failure, wordFailure(failure, messages));
}

function findIssues(record: EvaluationRecord, prefix: string, budget: ReadBudget): Issue[] {
  const lone = record.style.loneIssue?.(record, prefix, budget);
  if (lone) {
    budget.spendText(lone.pointer.length);
    return [lone];
  }

  const { messages, maxErrors, logic, schemaPointer: base = prefix } = record.style;
  const outcome = outcomeOf(record);
  if (outcome.valid) return [];
  const collector = new FindingCollector(messages, record.conversion, logic, budget);
  const all = collector.findingsOf(outcome);
  const shown = all.some(isHidden) ? all.filter((each) => !isHidden(each)) : all;
  const baseKeys = keysOf(base);
  const issues: Issue[] = [];
  for (const finding of withAdvice(shown, outcome, base, logic, budget)) {
    const issue = toIssue(finding, collector.word(finding), base, baseKeys);
    budget.spendText(issue.pointer.length);
    if (issues.push(issue) >= maxErrors || !budget.hasText) break;
  }
  return issues;
}

function issuesOf(record: EvaluationRecord, prefix: string, budget: ReadBudget): Issue[] {
  const { conversion, style, thrown } = record;
  const issues = findIssues(record, thrown ? jsonp(prefix, ...thrown.path) : prefix, budget);
  if (!conversion) return issues;
  const depth = keysOf(prefix).length;
  return issues.map((issue) =>
    conversion.isInDefault(issue.path.slice(depth)) ? blameDefault(issue, style.messages) : issue,
  );
}

export const listIssues = (records: Rope<EvaluationRecord>): Issue[] =>
  collect(records, issuesOf, undefined);

const MAX_LINES = 10;

/** The first issues, one to a line. */
export function describeIssues(issues: readonly Issue[]): string {
  const lines = issues
    .slice(0, MAX_LINES)
    .map(({ pointer, message }) => describeAt(pointer, message));
  if (issues.length > MAX_LINES) lines.push(`and ${issues.length - MAX_LINES} more`);
  return [plural(issues.length, "issue"), ...lines].join("\n  ");
}
