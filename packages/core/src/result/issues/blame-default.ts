import { defineFailure } from "../../keywords/failure.ts";
import type { EvaluationRecord } from "../evaluation-record.ts";
import { wordFailure } from "../messages.ts";
import { createIssue, type Issue } from "./issue.ts";

const badDefault = defineFailure(
  "default",
  ({ reason }) => `no value was given, and the schema's default is invalid: ${reason}`,
);

export function blameDefaults(
  issues: Issue[],
  { conversion, style }: EvaluationRecord,
  prefix: string,
): Issue[] {
  const pointers = new Set(Object.keys(conversion?.listDefaults() ?? {}));
  if (pointers.size === 0) return issues;
  const isUnderDefault = (pointer: string): boolean => {
    for (let end = pointer.length; end > 0; end = pointer.lastIndexOf("/", end - 1)) {
      if (pointers.has(pointer.slice(0, end))) return true;
    }
    return pointers.has("");
  };
  return issues.map((issue) => {
    if (!isUnderDefault(issue.pointer.slice(prefix.length))) return issue;
    const failure = badDefault({ reason: issue.message });
    return createIssue(
      issue.pointer,
      [...issue.path],
      failure,
      wordFailure(failure, style.messages),
    );
  });
}
