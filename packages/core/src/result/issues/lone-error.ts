// The commonest failure is one wrong value. Its issue is its error, so no tree need be built.

import type { Cursor } from "../cursor.ts";
import { type ErrorListing, instanceLocationOf, showError } from "../error-list.ts";
import type { EvaluationRecord } from "../evaluation-record.ts";
import type { LoggedError } from "../logged-error.ts";
import { LAST_ISSUE } from "../site.ts";
import { createIssue, type Issue, keysOf } from "./issue.ts";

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

/** Whether an issue would point elsewhere than the error does, or might add a suggestion. */
function needsMore({ failure: { code }, value }: LoggedError): boolean {
  if (code === "enum" || code === "const") return typeof value === "string";
  return (
    code === "required" ||
    code === "dependentRequired" ||
    code === "additionalProperties" ||
    code === "not"
  );
}

/** A record's only issue, if it logged just one error and there is nothing to add to that. */
export function loneIssue(
  { log: error, style }: EvaluationRecord,
  prefix: string,
): Issue | undefined {
  if (!error?.at.route.isPlain || needsMore(error)) return undefined;
  for (let later = error.next; later; later = later.next) {
    if (!later.isSummary) return undefined;
  }
  return showError(error, style, prefix, AS_ISSUE);
}
