import type { RecommendedResponse } from "../keywords/error-params.ts";
import type { Contents } from "./contents.ts";
import { Cursor } from "./cursor.ts";
import type { EvaluationRecord } from "./evaluation-record.ts";
import { dataOnlyLine } from "./flat-output.ts";
import { visitErrors } from "./lists.ts";
import { forEachIn } from "./rope.ts";

/** The first response that a custom keyword asked for, among the errors that a record lists. */
export function keywordResponse(record: EvaluationRecord): RecommendedResponse | undefined {
  let response: RecommendedResponse | undefined;
  visitErrors(Cursor.start(record, ""), (_cursor, _entry, failure) => {
    response = failure.recommendedResponse;
    return response === undefined;
  });
  return response;
}

/** The HTTP status and reason for an invalid Result. */
export function recommendResponse(contents: Contents): RecommendedResponse {
  if (contents.response) return [...contents.response];
  if (contents.isServerFault) return [500, "Internal Server Error"];
  let firstError: string | undefined;
  forEachIn<EvaluationRecord>(contents.records, (record, prefix) => {
    if (firstError !== undefined) return;
    visitErrors(Cursor.start(record, prefix), (cursor, { place }, failure) => {
      firstError = dataOnlyLine(cursor, place, failure);
      return false;
    });
  });
  return [400, firstError ?? "Bad Request"];
}
