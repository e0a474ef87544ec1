import { encodeFragment } from "../json/pointer.ts";
import { clip, escapeControls } from "../json/text.ts";
import type { Failure } from "../keywords/failure.ts";
import { Cursor, type ErrorUnit, type Located } from "./cursor.ts";
import type { EvaluationRecord } from "./evaluation-record.ts";
import { listErrors, visitAnnotations } from "./lists.ts";
import type { Place } from "./outcome.ts";
import { forEachIn, type Rope } from "./rope.ts";

/** The `basic`, `strict_basic` and `terse` formats. */
export interface BasicOutput {
  valid: boolean;
  errors?: ErrorUnit[];
  annotations?: (Located & { annotation: unknown })[];
}

const toUnit = (cursor: Cursor, place: Place, failure: Failure): ErrorUnit =>
  cursor.describe(place, failure);

export const errorsOutput = (
  records: Rope<EvaluationRecord>,
  withSummaries: boolean,
): BasicOutput => ({
  valid: false,
  errors: listErrors(records, withSummaries, toUnit),
});

export function annotationsOutput(records: Rope<EvaluationRecord>): BasicOutput {
  const annotations: BasicOutput["annotations"] = [];
  forEachIn(records, (record, prefix) =>
    visitAnnotations(Cursor.start(record, prefix), (at, _, annotation) => {
      annotations.push(Object.assign(at, { annotation }));
    }),
  );
  return annotations.length > 0 ? { valid: true, annotations } : { valid: true };
}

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
  `'${escapeControls(clip(pointer, 300))}': ${escapeControls(message)}`;

export const dataOnlyLine = (cursor: Cursor, place: Place, failure: Failure): string =>
  describeAt(cursor.record.source?.pointer ?? cursor.instanceLocation, cursor.word(place, failure));
