import { encodeFragment } from "../json/pointer.ts";
import { clip, escapeControls } from "../json/text.ts";
import { listAnnotations } from "./annotation-list.ts";
import type { Located } from "./cursor.ts";
import type { ErrorListing } from "./error-list.ts";
import type { EvaluationRecord } from "./evaluation-record.ts";
import type { Rope } from "./rope.ts";

type ErrorUnit = Located & { readonly error: string };

/** The `basic`, `strict_basic` and `terse` formats. */
export interface BasicOutput {
  valid: boolean;
  errors?: ErrorUnit[];
  annotations?: (Located & { annotation: unknown })[];
}

export const BASIC_ERRORS: ErrorListing<ErrorUnit> = {
  hasSummaries: true,
  count: Infinity,
  show(instanceLocation, site, failure, { messages }) {
    const { keywordLocation, absoluteKeywordLocation } = site;
    const error = site.word(failure, messages);
    // Literals are several times as fast as adding to what `locate` gives.
    return absoluteKeywordLocation === undefined
      ? { instanceLocation, keywordLocation, error }
      : { instanceLocation, keywordLocation, absoluteKeywordLocation, error };
  },
};

export const TERSE_ERRORS: ErrorListing<ErrorUnit> = {
  hasSummaries: false,
  count: Infinity,
  show: BASIC_ERRORS.show,
};

export function annotationsOutput(records: Rope<EvaluationRecord>): BasicOutput {
  const annotations = listAnnotations(records, (at, _, annotation) =>
    Object.assign(at, { annotation }),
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

export const DATA_ONLY_LINES: ErrorListing<string> = {
  hasSummaries: true,
  count: Infinity,
  show: (instanceLocation, site, failure, { schemaPointer, messages }) =>
    describeAt(schemaPointer ?? instanceLocation, site.word(failure, messages)),
};
