// From a record to its issues, in three stages: choose what to report, add advice, and word it.

import { isMissing } from "../branch/miss.ts";
import { pointerStep } from "../json/pointer.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import { schemasFor } from "../plan/in-place.ts";
import { type EvaluationRecord, outcomeOf } from "../result/evaluation-record.ts";
import type { Outcome } from "../result/outcome.ts";
import type { ReadBudget } from "../result/read-budget.ts";
import { type Mistake, mistakeOf, withMore } from "./advice.ts";
import { advise, MAX_ADVISED } from "./advise/advise.ts";
import { rootValue } from "./advise/value-in-context.ts";
import { FindingCollector } from "./choose/collector.ts";
import { withoutConsequences } from "./choose/consequences.ts";
import { type Finding, missingNames } from "./choose/finding.ts";
import { createIssue, type Issue, keysOf } from "./issue.ts";
import { Wording } from "./word/wording.ts";

/** The schema of the value that a finding is about, even if that is missing. */
function fieldOf(finding: Finding, root: Outcome): SchemaNode | undefined {
  let { node } = root;
  for (let { trail } = finding; trail; trail = trail.rest) ({ node } = trail.outcome);
  const [name] = isMissing(finding) ? missingNames(finding) : [];
  return name === undefined ? node : schemasFor(node as SchemaNode, name).at(0);
}

function toMistake({ failure, advice, options, text }: Finding): Mistake {
  const alternatives = options?.map(({ findings, title }) => ({
    mistakes: findings.map(toMistake),
    title,
  }));
  return mistakeOf(failure, withMore(advice, { alternatives }), text);
}

/** A record's issues, with their advice. */
export function advisedIssues(
  record: EvaluationRecord,
  prefix: string,
  budget: ReadBudget,
): Issue[] {
  const { style, conversion } = record;
  const { locale } = style;
  const outcome = outcomeOf(record);
  if (outcome.valid) return [];
  const all = new FindingCollector(record, budget).findingsOf(outcome);
  const shown = all.filter(({ isHidden }) => !isHidden);
  const first = withoutConsequences(shown.slice(0, MAX_ADVISED));
  const findings = [
    ...advise(first, record, rootValue(outcome, prefix), budget),
    ...shown.slice(MAX_ADVISED),
  ];

  const wording = new Wording(locale, style.messages);
  const base = keysOf(prefix);
  const issues: Issue[] = [];
  for (const finding of findings) {
    const { keys } = finding.path;
    const pointer = keys.reduce<string>((text, key) => text + pointerStep(key), prefix);
    // Only a locale for forms reads the field.
    const field = locale && fieldOf(finding, outcome);
    const worded = conversion?.isInDefault(keys)
      ? wording.wordDefault(toMistake(finding), field)
      : finding.options || finding.text !== undefined
        ? wording.word(toMistake(finding), field)
        : wording.wordAgain(finding.failure, finding.advice, field);
    budget.spendText(pointer.length);
    const issue = createIssue(pointer, base.length > 0 ? [...base, ...keys] : keys, worded);
    if (issues.push(issue) >= style.maxErrors || !budget.hasText) break;
  }
  return issues;
}
