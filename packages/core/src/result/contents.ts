import type { Locale } from "../issues/locale.ts";
import type { RecommendedResponse } from "../keywords/error-params.ts";
import type { ConversionNotes, EvaluationRecord } from "./evaluation-record.ts";
import type { OutputFormat } from "./format-names.ts";
import { itemsOf, joinRopes, prefixRope, type Rope } from "./rope.ts";

export type ResponseHeaders = Readonly<Record<string, string>>;

/** Everything in a Result but its data. All of one validator's plain successes share theirs. */
export interface Contents {
  readonly valid: boolean;
  readonly outputFormat: OutputFormat;
  readonly showsAnnotations: boolean;
  readonly records: Rope<EvaluationRecord>;
  /** The first of those that has errors. Keeping it spares the reason of a response a search. */
  readonly firstFailure: Rope<EvaluationRecord>;
  readonly conversions: Rope<ConversionNotes>;
  /** The response that the application or a custom keyword asked for. */
  readonly response: RecommendedResponse | undefined;
  /** The headers that belong to that response. */
  readonly headers: ResponseHeaders | undefined;
  /** Whether some evaluation did not finish. */
  readonly isAbandoned: boolean;
  /** Whether that was for a bad schema or a thrown error, and so no fault of the data's. */
  readonly isServerFault: boolean;
}

export const contentsOf = (
  valid: boolean,
  outputFormat: OutputFormat,
  records: Rope<EvaluationRecord>,
  conversions?: ConversionNotes,
): Contents => ({
  valid,
  outputFormat,
  showsAnnotations: true,
  records,
  firstFailure: valid ? undefined : records,
  conversions,
  response: undefined,
  headers: undefined,
  isAbandoned: false,
  isServerFault: false,
});

/** Valid only if all are, and shown as the first one is. */
export const combineContents = (all: readonly Contents[]): Contents => ({
  valid: all.every(({ valid }) => valid),
  outputFormat: all.at(0)?.outputFormat ?? "basic",
  showsAnnotations: all.at(0)?.showsAnnotations ?? true,
  records: joinRopes<EvaluationRecord>(all.map(({ records }) => records)),
  firstFailure: all.find(({ valid }) => !valid)?.firstFailure,
  conversions: joinRopes<ConversionNotes>(all.map(({ conversions }) => conversions)),
  response: all.find(({ valid, response }) => !valid && response)?.response,
  headers: all.find(({ valid, response }) => !valid && response)?.headers,
  isAbandoned: all.some(({ isAbandoned }) => isAbandoned),
  isServerFault: all.some(({ isServerFault }) => isServerFault),
});

export const prefixContents = (contents: Contents, pointer: string): Contents => ({
  ...contents,
  records: prefixRope<EvaluationRecord>(contents.records, pointer),
  firstFailure: prefixRope<EvaluationRecord>(contents.firstFailure, pointer),
  conversions: prefixRope<ConversionNotes>(contents.conversions, pointer),
});

/** The same records, with their issues in another language. */
export const translateRecords = (
  records: Rope<EvaluationRecord>,
  locale: Locale,
): Rope<EvaluationRecord> =>
  joinRopes(
    itemsOf<EvaluationRecord>(records).map(({ item, prefix }) =>
      prefixRope({ ...item, style: { ...item.style, locale } }, prefix),
    ),
  );
