import { encodeFragment } from "../json/pointer.ts";
import { clip, escapeControls } from "../json/text.ts";
import type { Located } from "./cursor.ts";
import type { Entry, ResultAnnotation } from "./lists.ts";

/** The `basic`, `strict_basic` and `terse` formats. */
export interface BasicOutput {
  valid: boolean;
  errors?: (Located & { error: string })[];
  annotations?: (Located & { annotation: unknown })[];
}

export function errorsOutput(entries: readonly Entry[]): BasicOutput {
  const errors = entries.map(({ cursor, keyword, failure }) => {
    const unit = cursor.locate(keyword) as Located & { error: string };
    unit.error = cursor.word(keyword, failure);
    return unit;
  });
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
