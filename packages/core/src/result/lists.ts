import type { Coded, Failure } from "../keywords/failure.ts";
import { Cursor, type Located } from "./cursor.ts";
import { type Child, isCause, type Unit } from "./outcome.ts";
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
}

/** Where errors must be left out, the nearest misses of a union go first. */
export function causesOf({ children, failure }: Unit, isCrowded: boolean): readonly Child[] {
  const causes = children.every(isCause) ? children : children.filter(isCause);
  return isCrowded && failure?.code === "anyOf"
    ? [...causes].sort((a, b) => a.outcome.errorCount - b.outcome.errorCount)
    : causes;
}

/** Lists a part's errors, each keyword's summary after its children's, as far as limits allow. */
export class ErrorLister {
  readonly #part: Part;
  readonly #isCrowded: boolean;
  readonly #add: (cursor: Cursor, unit: Unit) => void;
  #room: number;
  #textRoom = MAX_LOCATION_TEXT;

  constructor(part: Part, add: (cursor: Cursor, unit: Unit) => void) {
    this.#part = part;
    this.#isCrowded = part.outcome.errorCount > part.maxErrors;
    this.#add = add;
    this.#room = part.maxErrors;
  }

  /** False once the list is full. */
  visit(cursor = new Cursor(this.#part)): boolean {
    const { units } = cursor.outcome;
    for (let at = 0; at < units.length; at++) {
      const unit = units[at] as Unit;
      if (unit.valid) continue;
      const children = this.#isCrowded ? causesOf(unit, true) : unit.children;
      for (let index = 0; index < children.length; index++) {
        const child = children[index] as Child;
        if (child.isCause && !this.visit(cursor.enter(unit, child))) return false;
      }
      if (!unit.failure) continue;
      if (--this.#room < 0 || this.#textRoom < 0) return false;
      this.#textRoom -= cursor.instanceLocation.length;
      this.#add(cursor, unit);
    }
    return true;
  }
}

export function listErrors(parts: readonly Part[]): Entry[] {
  const entries: Entry[] = [];
  for (const part of parts) {
    new ErrorLister(part, (cursor, { keyword, failure }) => {
      entries.push({ part, cursor, keyword, failure: failure as Failure });
    }).visit();
  }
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

/** The annotations under a schema. A schema that failed has none, and nor has anything under it. */
export function listAnnotations(from: Cursor): ResultAnnotation[] {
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
  visit(from);
  return annotations;
}
