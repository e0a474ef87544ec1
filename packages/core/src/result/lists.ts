import { freezeDeeply } from "../json/copy.ts";
import type { Coded } from "../keywords/error-params.ts";
import type { Failure } from "../keywords/failure.ts";
import { Cursor, type Located } from "./cursor.ts";
import { type EvaluationRecord, MAX_LOCATION_TEXT } from "./evaluation-record.ts";
import {
  type Entry,
  isSubschema,
  type KeywordEntry,
  nearestFirst,
  type Place,
  type SubschemaEntry,
} from "./outcome.ts";
import { forEachIn, type Rope } from "./rope.ts";

/** One error. Its `code` tells the type of its `params`. */
export type ResultError = Located & Coded & { readonly keyword: string; readonly error: string };

/** One annotation. */
export interface ResultAnnotation extends Located {
  readonly keyword: string;
  readonly annotation: unknown;
}

/** The same entries, with the union that starts at `first` in the order of `nearestFirst`. */
function withNearestFirst(first: SubschemaEntry): Entry {
  const branches: SubschemaEntry[] = [];
  let rest: Entry = first;
  for (; rest.kind === "branch"; rest = rest.next as Entry) branches.push(rest);
  return nearestFirst(branches).reduceRight<Entry>(
    (next, { place, key, detail }) => ({ kind: "cause", place, key, detail, next }),
    rest,
  );
}

/**
 * Visits the errors under a cursor, each keyword's summary after its subschemas' errors, as far as
 * the limits allow or until `visit` gives `false`. Outcomes can be too deep for recursion.
 */
export function visitErrors(
  from: Cursor,
  visit: (cursor: Cursor, entry: KeywordEntry, failure: Failure) => boolean,
): void {
  const { outcome, maxErrors } = from.record;
  const isCrowded = outcome.errorCount > maxErrors;
  let room = maxErrors;
  let textRoom = MAX_LOCATION_TEXT;
  let cursor = from;
  let entry = from.outcome.first;
  while (entry || cursor !== from) {
    if (!entry) {
      entry = cursor.entry?.next;
      cursor = cursor.parent as Cursor;
    } else if (entry.kind === "branch" && isCrowded) entry = withNearestFirst(entry);
    else if (entry.kind === "cause" || entry.kind === "branch") {
      cursor = cursor.enter(entry);
      entry = cursor.outcome.first;
    } else {
      if ((entry.kind === "error" || entry.kind === "summary") && entry.detail) {
        if (--room < 0 || textRoom < 0 || !visit(cursor, entry, entry.detail)) return;
        textRoom -= cursor.instanceLocation.length;
      }
      entry = entry.next;
    }
  }
}

/** What `show` makes of each error of a Result. */
export function listErrors<Shown>(
  records: Rope<EvaluationRecord>,
  withSummaries: boolean,
  show: (cursor: Cursor, place: Place, failure: Failure) => Shown,
): Shown[] {
  // Most lists have one item, and a literal of one is far cheaper than an empty array that grows.
  let list: Shown[] | undefined;
  const add = (cursor: Cursor, { kind, place }: KeywordEntry, failure: Failure): true => {
    if (kind === "summary" && !withSummaries) return true;
    const shown = show(cursor, place, failure);
    if (list) list.push(shown);
    else list = [shown];
    return true;
  };
  forEachIn(records, (record, prefix) => visitErrors(Cursor.start(record, prefix), add));
  return list ?? [];
}

export function toError(cursor: Cursor, place: Place, failure: Failure): ResultError {
  const { instanceLocation } = cursor;
  const keywordLocation = cursor.keywordLocation(place);
  const absoluteKeywordLocation = cursor.absoluteLocation(place);
  const keyword = place.keyword || (cursor.outcome.node?.keyword ?? "");
  const error = cursor.word(place, failure);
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
}

/** Visits the annotations under a schema. One that failed has none, and nor has anything under it. */
export function visitAnnotations(
  from: Cursor,
  visit: (at: Located, keyword: string, annotation: unknown) => void,
): void {
  let cursor = from;
  let entry = from.outcome.valid ? from.outcome.first : undefined;
  while (entry || cursor !== from) {
    if (!entry) {
      entry = cursor.entry?.next;
      cursor = cursor.parent as Cursor;
    } else if (isSubschema(entry) && entry.detail.valid) {
      cursor = cursor.enter(entry);
      entry = cursor.outcome.first;
    } else {
      const { kind, place, detail } = entry;
      if (kind === "pass" && detail !== undefined) {
        visit(cursor.locate(place), place.keyword, freezeDeeply(detail));
      }
      entry = entry.next;
    }
  }
}

export function listAnnotations(records: Rope<EvaluationRecord>): ResultAnnotation[] {
  const annotations: ResultAnnotation[] = [];
  forEachIn(records, (record, prefix) =>
    visitAnnotations(Cursor.start(record, prefix), (at, keyword, annotation) => {
      annotations.push(Object.freeze(Object.assign(at, { keyword, annotation })));
    }),
  );
  return annotations;
}
