// The commonest failure is one wrong value. Its issue needs no tree, and is often the same as last time.

import { isExpectation } from "../branch/miss.ts";
import { isNumber, isString } from "../json/types.ts";
import type { Failure } from "../keywords/failure.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import { instanceLocationOf } from "../result/error-list.ts";
import type { EvaluationRecord, FindIssues } from "../result/evaluation-record.ts";
import type { ReadBudget } from "../result/read-budget.ts";
import { keysTo, outermost } from "../result/visit.ts";
import { NO_ADVICE, withMore } from "./advice.ts";
import { mayBeLeftOut, valueAdvice } from "./advise/value-advice.ts";
import { advisedIssues } from "./advised-issues.ts";
import { createIssue, type Issue, keysOf, type Worded } from "./issue.ts";
import { quotesFor } from "./schemas/admits.ts";
import { Wording } from "./word/wording.ts";

const mayBeSpelt = (failure: Failure & { code: "enum" | "const" }): boolean =>
  (failure.code === "enum" ? failure.params.allowed : [failure.params.expected]).some(
    (each) => isString(each) && each.charCodeAt(0) < 58,
  );

/** Whether advice depends on more of a value than its type and whether quotes would mend it. */
const readsValue = (failure: Failure, value: unknown): boolean =>
  failure.code === "enum" || failure.code === "const"
    ? isString(value) || (isNumber(value) && mayBeSpelt(failure))
    : failure.code === "format";

/** A record's only issue, if it logged just one error and no other part of the schema has a say in that. */
function loneIssue(
  { log: error, style: { messages, locale }, snapshot, conversion }: EvaluationRecord,
  prefix: string,
  budget: ReadBudget,
): Issue | undefined {
  if (
    !error?.at.schemaPath.isPlain ||
    snapshot ||
    error.failure.code === "false" ||
    error.failure.code === "additionalItems"
  )
    return undefined;
  for (let later = error.next; later; later = later.next) if (!later.isSummary) return undefined;
  const { at, position, failure, value } = error;
  if (conversion?.isInDefault(keysTo(at, []))) return undefined;

  const top = outermost(at);
  const outer = top.schemaPath.node as SchemaNode;
  const template = at.schemaPath.at(position);
  const quotes = isExpectation(error) ? quotesFor(outer, value) : undefined;
  const isReusable = !messages && !readsValue(failure, value);
  const isFixed = at === at.schemaPath.fixedVisit;
  const last = template.lastIssue;
  const isSame =
    isReusable && last?.failure === failure && last.quotes === quotes && last.locale === locale;
  if (isSame && isFixed && last.prefix === prefix) return last.worded as Issue;

  const wordAnew = (): Worded => {
    const holder = top.parent && outermost(top.parent).schemaPath.node;
    const isOptional = value === null && mayBeLeftOut(holder, top.key);
    const failing = { node: at.schemaPath.node as SchemaNode, outer, value, isOptional };
    const advice = withMore(NO_ADVICE, valueAdvice(failure, NO_ADVICE, failing, budget));
    return new Wording(locale, messages).wordAgain(failure, advice, locale && outer);
  };
  const worded = isSame ? last.worded : wordAnew();
  const issue = createIssue(instanceLocationOf(error, prefix), keysTo(at, keysOf(prefix)), worded);
  if (isReusable && (isFixed || !isSame))
    template.lastIssue = { failure, quotes, locale, prefix, worded: isFixed ? issue : worded };
  return issue;
}

/** A record's issues, by the short way where there is one. */
export const findIssues: FindIssues = (record, prefix, budget) => {
  const issue = loneIssue(record, prefix, budget);
  if (!issue) return advisedIssues(record, prefix, budget);
  budget.spendText(issue.pointer.length);
  return [issue];
};
