import type { Coded, Failure } from "../keywords/failure.ts";
import { Cursor, type Located } from "./cursor.ts";
import { type Child, isSummary, type Unit } from "./outcome.ts";
import { MAX_LOCATION_TEXT, type Part } from "./part.ts";

/** One error. Its `code` tells the type of its `params`. */
export type ResultError = Located & Coded & { readonly keyword: string; readonly error: string };

/** One annotation. */
export interface ResultAnnotation extends Located {
  readonly keyword: string;
  readonly annotation: unknown;
}

/** An error that has its place in the list, and is worded only if an output shows it. */
export interface Entry {
  readonly part: Part;
  readonly cursor: Cursor;
  readonly keyword: string;
  readonly failure: Failure;
  readonly isSummary: boolean;
}

/** Where errors must be left out, the nearest misses of a union go first. */
export function causesOf({ children, failure }: Unit, isCrowded: boolean): readonly Child[] {
  const causes = children.filter(({ isCause }) => isCause);
  return isCrowded && failure?.code === "anyOf"
    ? causes.sort((a, b) => a.outcome.errorCount - b.outcome.errorCount)
    : causes;
}

/** A part's errors, each keyword's summary after its children's, as far as the limits allow. */
export function listErrors(part: Part): Entry[] {
  const entries: Entry[] = [];
  const isCrowded = part.outcome.errorCount > part.maxErrors;
  let locationText = 0;

  const visit = (cursor: Cursor): boolean => {
    for (const unit of cursor.outcome.units) {
      if (unit.valid) continue;
      if (unit.children.length > 0) {
        for (const child of causesOf(unit, isCrowded)) {
          if (!visit(cursor.enter(unit, child))) return false;
        }
      }
      const { keyword, failure } = unit;
      if (!failure) continue;
      if (entries.length >= part.maxErrors || locationText > MAX_LOCATION_TEXT) return false;
      locationText += cursor.instanceLocation.length;
      entries.push({ part, cursor, keyword, failure, isSummary: isSummary(unit) });
    }
    return true;
  };
  visit(new Cursor(part));
  return entries;
}

export const toError = ({ cursor, keyword, failure }: Entry): ResultError =>
  ({
    ...cursor.locate(keyword),
    keyword: keyword || (cursor.outcome.node?.keyword ?? ""),
    error: cursor.word(keyword, failure),
    code: failure.code,
    params: failure.params,
  }) as ResultError;

/** A part's annotations. A schema that failed has none, and nor has anything under it. */
export function listAnnotations(part: Part): ResultAnnotation[] {
  const annotations: ResultAnnotation[] = [];
  const visit = (cursor: Cursor): void => {
    if (!cursor.outcome.valid) return;
    for (const unit of cursor.outcome.units) {
      for (const child of unit.children) visit(cursor.enter(unit, child));
      const { keyword, annotation } = unit;
      if (annotation === undefined) continue;
      annotations.push({ ...cursor.locate(keyword), keyword, annotation });
    }
  };
  visit(new Cursor(part));
  return annotations;
}
