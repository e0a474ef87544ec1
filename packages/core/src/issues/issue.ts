import { own } from "@json-assay/common";
import { isIndex, jsonp, unjsonp } from "../json/pointer.ts";
import { plural } from "../json/text.ts";
import type { PathKey } from "../json/types.ts";
import { isString } from "../json/types.ts";
import type { Coded } from "../keywords/error-params.ts";
import type { Failure } from "../keywords/failure.ts";
import { firstLines } from "../resources/problem.ts";
import { englishOf } from "../result/error-wording.ts";
import type { EvaluationRecord } from "../result/evaluation-record.ts";
import { describeAt } from "../result/flat-output.ts";
import type { LoggedError } from "../result/logged-error.ts";
import { customWording, type Messages, textFrom } from "../result/messages.ts";
import type { ReadBudget } from "../result/read-budget.ts";
import { collect, type Rope } from "../result/rope.ts";
import type { Advice } from "./advice.ts";
import type { Field, Locale } from "./locale.ts";
import type { Refusal } from "./word/catalog.ts";

/** One thing to fix. Its `code` tells the type of its `params`. */
export type Issue = Coded & {
  /** A JSON pointer to the value, or to the missing or forbidden property. */
  readonly pointer: string;
  /** The same place, as keys and indices. */
  readonly path: readonly (string | number)[];
  readonly message: string;
  readonly params: Advice;
  /** Where it is in the text, if `evaluateFile` or `evaluateSource` read that. Lines and columns count from 1. */
  readonly location?: {
    readonly file: string | undefined;
    readonly line: number;
    readonly column: number;
  };
};

/** What an issue says, wherever it is. */
export interface Worded {
  readonly code: string;
  readonly params: object;
  readonly message: string;
}

export const createIssue = (
  pointer: string,
  path: PathKey[],
  { code, message, params }: Worded,
): Issue => Object.freeze({ pointer, path: Object.freeze(path), code, message, params }) as Issue;

/** The keys and indices that a Result's prefix stands for. */
export const keysOf = (pointer: string): PathKey[] =>
  pointer === ""
    ? []
    : unjsonp(pointer)
        .slice(1)
        .map((token) => (isIndex(token) ? Number(token) : token));

/** The property that a failure on an object is really about. */
export function subjectOf(failure: Failure): string | undefined {
  const { publicCode } = failure;
  if (publicCode === "required" || publicCode === "dependentRequired") {
    const { property } = failure.params as { property: unknown };
    return isString(property) ? property : undefined;
  }
  const properties = failure.code === "not" ? own(failure.params, "properties") : undefined;
  return properties?.length === 1 ? properties.at(0) : undefined;
}

const NO_FIELD = (): undefined => undefined;

/** A failure as an issue without advice. A user's own words are not translated, but our refusals of requests are. */
export function wordPlainly(
  failure: Failure,
  messages: Messages | undefined,
  locale: Locale | undefined,
  field: Field = NO_FIELD,
): Worded {
  const { publicCode: code, frozenParams: params } = failure;
  const { customMessage: ownMessage } = failure;
  const refusal = own(params as { refusal?: Refusal }, "refusal");
  const translated = (): string | undefined =>
    ownMessage === undefined
      ? textFrom(() => locale?.word({ code: failure.code, params } as Coded, field))
      : locale && refusal && own(locale, "http")?.refusals[refusal];
  return {
    code,
    params,
    message: customWording(messages, code, params) ?? translated() ?? englishOf(failure),
  };
}

export function issuesOf(record: EvaluationRecord, prefix: string, budget: ReadBudget): Issue[] {
  const { style, thrown, log } = record;
  const { parts, schemaPointer, messages, locale } = style;
  if (parts) return parts.findIssues(record, prefix, budget);
  // No schema was applied, so there is just one error.
  const pointer = schemaPointer ?? (thrown ? jsonp(prefix, ...thrown.path) : prefix);
  budget.spendText(pointer.length);
  const worded = wordPlainly((log as LoggedError).failure, messages, locale);
  return [createIssue(pointer, keysOf(pointer), worded)];
}

export const listIssues = (records: Rope<EvaluationRecord>): Issue[] =>
  collect(records, issuesOf, undefined);

/** A location knows how to print itself, so that code without files need not. */
export const lineOf = (issue: Issue): string =>
  (own(issue, "location") ? `${issue.location}: ` : "") + describeAt(issue.pointer, issue.message);

/** The first issues, one to a line. */
export const describeIssues = (issues: readonly Issue[]): string =>
  [plural(issues.length, "issue"), ...firstLines(issues, lineOf)].join("\n  ");
