import { isBool, isNumber, isString } from "../../json/types.ts";
import type { Failure } from "../../keywords/failure.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import type { Cursor } from "../cursor.ts";
import type { ErrorListing } from "../error-list.ts";
import { instanceLocationOf, showError } from "../error-list.ts";
import type { EvaluationRecord } from "../evaluation-record.ts";
import type { LoggedError } from "../logged-error.ts";
import type { ReadBudget } from "../read-budget.ts";
import { LAST_ISSUE } from "../site.ts";
import { advise } from "./advised.ts";
import type { Issue } from "./issue.ts";
import { createIssue, keysOf } from "./issue.ts";
import { quotesFor, valueAdvice } from "./value-advice.ts";

// The commonest failure is one wrong value. Its issue is its error, so no tree need be built.

const AS_ISSUE: ErrorListing<Issue> = {
  hasSummaries: false,
  count: 1,
  keptAs: LAST_ISSUE,
  show(error, site, prefix, { messages }) {
    const path = keysOf(prefix);
    const addKeys = ({ parent, key }: Cursor): void => {
      if (parent) addKeys(parent);
      if (key !== undefined) path.push(key);
    };
    addKeys(error.at);
    const { failure } = error;
    return createIssue(
      instanceLocationOf(error, prefix),
      path,
      failure,
      site.word(failure, messages),
    );
  },
};

/** Whether an issue would point elsewhere than the error does, or depend on other members. */
const needsTree = ({ code }: Failure): boolean =>
  code === "required" ||
  code === "dependentRequired" ||
  code === "additionalProperties" ||
  code === "not" ||
  code === "oneOf" ||
  code === "false";

const mayBeSpelt = (failure: Failure & { code: "enum" | "const" }): boolean =>
  (failure.code === "enum" ? failure.params.allowed : [failure.params.expected]).some(
    (each) => isString(each) && each.charCodeAt(0) < 58,
  );

/** A failure with its advice. Where that is the same as last time, so is the failure, which is worded already. */
function advisedFailure({ at, place, failure, value }: LoggedError, budget: ReadBudget): Failure {
  const { node } = at.route;
  if (!node) return failure;
  let outermost = at;
  while (outermost.key === undefined && outermost.parent) outermost = outermost.parent;
  const outer = outermost.route.node as SchemaNode;
  const readsValue =
    failure.code === "enum" || failure.code === "const"
      ? isString(value) || isBool(value) || (isNumber(value) && mayBeSpelt(failure))
      : failure.code === "format";
  const site = at.route.at(place);
  const isExpectation =
    failure.code === "type" || failure.code === "enum" || failure.code === "const";
  const quotes = isExpectation ? quotesFor(outer, value) : undefined;
  const last = site.lastAdvised;
  if (!readsValue && last?.failure === failure && last.quotes === quotes) return last.advised;
  const advised = advise(failure, valueAdvice(failure, node, outer, value, budget) ?? {});
  if (!readsValue) site.lastAdvised = { failure, quotes, advised };
  return advised;
}

/** A record's only issue, if it logged just one error and no other part of the schema has a say in that. */
export function loneIssue(
  { log: error, style }: EvaluationRecord,
  prefix: string,
  budget: ReadBudget,
): Issue | undefined {
  if (!error?.at.route.isPlain || needsTree(error.failure)) return undefined;
  for (let later = error.next; later; later = later.next) {
    if (!later.isSummary) return undefined;
  }
  const { at, place, value } = error;
  const failure = advisedFailure(error, budget);
  return showError(
    { at, place, failure, isSummary: false, value, next: undefined },
    style,
    prefix,
    AS_ISSUE,
  );
}
