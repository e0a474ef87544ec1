import type { RecommendedResponse } from "../keywords/error-params.ts";
import type { Contents } from "./contents.ts";
import { type ErrorListing, listErrors } from "./error-list.ts";
import type { EvaluationRecord } from "./evaluation-record.ts";
import { DATA_ONLY_LINES } from "./flat-output.ts";

const RESPONSES: ErrorListing<RecommendedResponse | undefined> = {
  hasSummaries: true,
  count: Infinity,
  keptAs: undefined,
  show: ({ failure }) => failure.recommendedResponse,
};

const FIRST_LINE: ErrorListing<string> = {
  hasSummaries: true,
  count: 1,
  keptAs: DATA_ONLY_LINES.keptAs,
  show: DATA_ONLY_LINES.show,
};

/** The first response that a custom keyword asked for, among the errors that a record lists. */
export const keywordResponse = (record: EvaluationRecord): RecommendedResponse | undefined =>
  listErrors(record, RESPONSES).find(Boolean);

/** The HTTP status and reason for an invalid Result. */
export function recommendResponse({
  response,
  isServerFault,
  firstFailure,
}: Contents): RecommendedResponse {
  if (response) return [...response];
  if (isServerFault) return [500, "Internal Server Error"];
  return [400, listErrors(firstFailure, FIRST_LINE).at(0) ?? "Bad Request"];
}
