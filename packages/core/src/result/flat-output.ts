import { escapeControls } from "@json-assay/common";
import { encodeFragment } from "../json/pointer.ts";
import { clip } from "../json/text.ts";
import { listAnnotations } from "./annotation-list.ts";
import { type ErrorListing, instanceLocationOf } from "./error-list.ts";
import { LAST_LINE } from "./error-template.ts";
import type { EvaluationRecord } from "./evaluation-record.ts";
import type { Rope } from "./rope.ts";
import type { Located } from "./visit.ts";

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
  keptAs: undefined,
  show(logged, template, prefix, { messages }) {
    const instanceLocation = instanceLocationOf(logged, prefix);
    const { keywordLocation, absoluteKeywordLocation } = template;
    const error = template.word(logged.failure, messages);
    // Literals are several times as fast as adding to what `locate` gives.
    return absoluteKeywordLocation === undefined
      ? { instanceLocation, keywordLocation, error }
      : { instanceLocation, keywordLocation, absoluteKeywordLocation, error };
  },
};

export const TERSE_ERRORS: ErrorListing<ErrorUnit> = {
  hasSummaries: false,
  count: Infinity,
  keptAs: undefined,
  show: BASIC_ERRORS.show,
};

export function annotationsOutput(records: Rope<EvaluationRecord>): BasicOutput {
  const annotations = listAnnotations(records, (at, _, annotation) => {
    const { instanceLocation, keywordLocation, absoluteKeywordLocation } = at;
    return absoluteKeywordLocation === undefined
      ? { instanceLocation, keywordLocation, annotation }
      : { instanceLocation, keywordLocation, absoluteKeywordLocation, annotation };
  });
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
  keptAs: LAST_LINE,
  show: (logged, template, prefix, { schemaPointer, messages }) =>
    describeAt(
      schemaPointer ?? instanceLocationOf(logged, prefix),
      template.word(logged.failure, messages),
    ),
};
