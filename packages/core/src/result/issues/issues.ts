import { pointerStep } from "../../json/pointer.ts";
import { plural } from "../../json/text.ts";
import type { PathKey } from "../../json/types.ts";
import { type EvaluationRecord, MAX_LOCATION_TEXT, outcomeOf } from "../evaluation-record.ts";
import { describeAt } from "../flat-output.ts";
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

function issuesOf(record: EvaluationRecord, prefix: string): Issue[] {
  const lone = record.style.loneIssue?.(record, prefix);
  if (lone) return [lone];

  const { messages, maxErrors, logic, schemaPointer: base = prefix } = record.style;
  const outcome = outcomeOf(record);
  if (outcome.valid) return [];
  const collector = new FindingCollector(messages, record.conversion?.meant, logic);
  const all = collector.findingsOf(outcome);
  const findings = withAdvice(
    all.some(isHidden) ? all.filter((each) => !isHidden(each)) : all,
    outcome,
    base,
    logic,
  );
  const baseKeys = keysOf(base);
  const issues = Array<Issue>(Math.min(findings.length, maxErrors));
  let textRoom = MAX_LOCATION_TEXT;
  for (let index = 0; index < issues.length; index++) {
    const finding = findings[index] as Finding;
    const issue = toIssue(finding, collector.word(finding), base, baseKeys);
    issues[index] = issue;
    textRoom -= issue.pointer.length;
    if (textRoom < 0) issues.length = index + 1;
  }
  return issues;
}

export const listIssues = (records: Rope<EvaluationRecord>): Issue[] =>
  collect(
    records,
    (record, prefix) =>
      record.conversion
        ? record.conversion.blameDefaults(issuesOf(record, prefix), record, prefix)
        : issuesOf(record, prefix),
    undefined,
  );

const MAX_LINES = 10;

/** The first issues, one to a line. */
export function describeIssues(issues: readonly Issue[]): string {
  const lines = issues
    .slice(0, MAX_LINES)
    .map(({ pointer, message }) => describeAt(pointer, message));
  if (issues.length > MAX_LINES) lines.push(`and ${issues.length - MAX_LINES} more`);
  return [plural(issues.length, "issue"), ...lines].join("\n  ");
}
