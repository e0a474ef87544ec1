import { jsonp } from "../json/pointer.ts";
import type { Coded } from "../keywords/error-params.ts";
import { type ErrorTemplate, LAST_ERROR } from "./error-template.ts";
import type { EvaluationRecord, RecordStyle } from "./evaluation-record.ts";
import type { LoggedError } from "./logged-error.ts";
import { type Entry, isCause, nearestFirst, type Outcome, type SubschemaEntry } from "./outcome.ts";
import type { ReadBudget } from "./read-budget.ts";
import { collect, type Rope } from "./rope.ts";
import { enterEntry, type Located, locationOf, type Visit } from "./visit.ts";

/** One error. Its `code` tells the type of its `params`. */
export type ResultError = Located & Coded & { readonly keyword: string; readonly error: string };

/** One way to list errors. */
export interface ErrorListing<Shown> {
  readonly hasSummaries: boolean;
  /** How many are wanted, if not as many as the limits allow. */
  readonly count: number;
  /** For items that cannot be changed: where a template keeps its last one, to hand it out again. */
  readonly keptAs: number | undefined;
  show(error: LoggedError, template: ErrorTemplate, prefix: string, style: RecordStyle): Shown;
}

export function instanceLocationOf({ at, failure }: LoggedError, prefix: string): string {
  const location = prefix === "" ? locationOf(at) : prefix + locationOf(at);
  return failure.code === "custom" ? jsonp(location, ...failure.member) : location;
}

/** The branches of the union that starts at `first`, and its summary. */
export function unionAt(first: SubschemaEntry): [branches: SubschemaEntry[], summary: Entry] {
  const branches: SubschemaEntry[] = [];
  let rest: Entry = first;
  for (; rest.kind === "branch"; rest = rest.next as Entry) branches.push(rest);
  return [branches, rest];
}

/** The same entries, with that union in the order of `nearestFirst`. */
function withNearestFirst(first: SubschemaEntry): Entry {
  const [branches, rest] = unionAt(first);
  return nearestFirst(branches).reduceRight<Entry>(
    (next, { position, key, detail }) => ({ kind: "cause", position, key, detail, next }),
    rest,
  );
}

/**
 * The first `maxErrors` errors of an outcome, as a flat list. It does not recurse, since outcomes
 * can be deeper than the stack. `reviseUnion` gives the entries to list in the place of a union's.
 */
export function flatten(
  record: EvaluationRecord,
  outcome: Outcome,
  from: Visit,
  reviseUnion = record.errorCount > record.style.maxErrors ? withNearestFirst : undefined,
): LoggedError | undefined {
  let room = record.style.maxErrors;
  const start = { next: undefined as LoggedError | undefined };
  let last = start;
  const resumeAt: (Entry | undefined)[] = [];
  let at = from;
  let entry = outcome.first;
  while ((entry || resumeAt.length > 0) && room > 0) {
    if (!entry) {
      entry = resumeAt.pop();
      at = at.parent as Visit;
    } else if (entry.kind === "branch" && reviseUnion) entry = reviseUnion(entry);
    else if (isCause(entry)) {
      resumeAt.push(entry.next);
      at = enterEntry(at, entry);
      entry = entry.detail.first;
    } else {
      if ((entry.kind === "error" || entry.kind === "summary") && entry.detail) {
        const { position, detail: failure, kind } = entry;
        last.next = {
          at,
          position,
          failure,
          isSummary: kind === "summary",
          value: undefined,
          next: undefined,
        };
        last = last.next;
        room--;
      }
      entry = entry.next;
    }
  }
  return start.next;
}

export function showError<Shown>(
  error: LoggedError,
  style: RecordStyle,
  prefix: string,
  listing: ErrorListing<Shown>,
): Shown {
  const { at, failure } = error;
  const template = at.schemaPath.at(error.position);
  const { keptAs } = listing;
  const isReusable = keptAs !== undefined && at === at.schemaPath.fixedVisit && !style.messages;
  if (!isReusable) return listing.show(error, template, prefix, style);
  const last = template.lastShown[keptAs];
  if (last?.failure === failure && last.prefix === prefix) return last.item as Shown;
  const item = listing.show(error, template, prefix, style);
  template.lastShown[keptAs] = { item, failure, prefix };
  return item;
}

export function showErrors<Shown>(
  first: LoggedError | undefined,
  style: RecordStyle,
  prefix: string,
  budget: ReadBudget,
  listing: ErrorListing<Shown>,
): Shown[] {
  // Most lists have one item, and a literal of one is far cheaper than an empty array that grows.
  let list: Shown[] | undefined;
  for (let error = first; error && budget.hasText; error = error.next) {
    if (error.isSummary && !listing.hasSummaries) continue;
    const shown = showError(error, style, prefix, listing);
    budget.spendText(prefix.length + locationOf(error.at).length);
    if (list) list.push(shown);
    else list = [shown];
    if (list.length >= listing.count) break;
  }
  return list ?? [];
}

function errorsOf<Shown>(
  record: EvaluationRecord,
  prefix: string,
  budget: ReadBudget,
  listing: ErrorListing<Shown>,
): Shown[] {
  const { log, outcome, style } = record;
  const first = log ?? flatten(record, outcome as Outcome, style.root);
  return showErrors(first, style, prefix, budget, listing);
}

export const listErrors = <Shown>(
  records: Rope<EvaluationRecord>,
  listing: ErrorListing<Shown>,
): Shown[] => collect(records, errorsOf<Shown>, listing);

/** The items of `result.errors`. */
export const RESULT_ERRORS: ErrorListing<ResultError> = {
  hasSummaries: true,
  count: Infinity,
  keptAs: LAST_ERROR,
  show(logged, template, prefix, { messages }) {
    const { failure } = logged;
    const instanceLocation = instanceLocationOf(logged, prefix);
    const { keyword, keywordLocation, absoluteKeywordLocation } = template;
    const error = template.word(failure, messages);
    const { publicCode: code, frozenParams: params } = failure;
    return Object.freeze(
      absoluteKeywordLocation === undefined
        ? { instanceLocation, keywordLocation, keyword, error, code, params }
        : {
            instanceLocation,
            keywordLocation,
            absoluteKeywordLocation,
            keyword,
            error,
            code,
            params,
          },
    ) as ResultError;
  },
};
