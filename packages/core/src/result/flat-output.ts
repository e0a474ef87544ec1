import { encodeFragment } from "../json/pointer.ts";
import { clip, escapeControls } from "../json/text.ts";
import type { Failure } from "../keywords/failure.ts";
import type { Cursor, ErrorUnit, Located } from "./cursor.ts";
import { type Entry, ErrorLister, type ResultAnnotation } from "./lists.ts";
import type { Unit } from "./outcome.ts";
import type { Part } from "./part.ts";

/** The `basic`, `strict_basic` and `terse` formats. */
export interface BasicOutput {
  valid: boolean;
  errors?: ErrorUnit[];
  annotations?: (Located & { annotation: unknown })[];
}

export function errorsOutput(parts: readonly Part[], withSummaries: boolean): BasicOutput {
  const errors: ErrorUnit[] = [];
  const add = (cursor: Cursor, { keyword, failure, isSummary }: Unit): void => {
    if (isSummary && !withSummaries) return;
    errors.push(cursor.describe(keyword, failure as Failure));
  };
  for (const part of parts) new ErrorLister(part, add).visit();
  return { valid: false, errors };
}

export const annotationsOutput = (annotations: readonly ResultAnnotation[]): BasicOutput =>
  annotations.length > 0
    ? { valid: true, annotations: annotations.map(({ keyword: _, ...unit }) => unit) }
    : { valid: true };

/** Rewrites both locations of each unit as URI fragments, as draft 2019-09 has them. */
export function withFragments(output: BasicOutput): BasicOutput {
  for (const unit of output.errors ?? output.annotations ?? []) {
    Object.assign(unit, {
      instanceLocation: `#${encodeFragment(unit.instanceLocation)}`,
      keywordLocation: `#${encodeFragment(unit.keywordLocation)}`,
    });
  }
  return output;
}

/** A line for people, kept short and free of control characters whatever the input holds. */
export const describeAt = (pointer: string, message: string): string =>
  escapeControls(`'${clip(pointer, 300)}': ${message}`);

export function dataOnlyLine({ part, cursor, keyword, failure }: Entry): string {
  const pointer = part.schemaLocation?.pointer ?? cursor.instanceLocation;
  return describeAt(pointer, cursor.word(keyword, failure));
}
