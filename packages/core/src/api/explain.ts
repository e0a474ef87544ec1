import { findIssues } from "../issues/lone-error.ts";
import { ErrorLog } from "../errors/log/error-log.ts";
import { createRecordTree } from "../errors/tree/record-tree.ts";
import { type Contents, contentsOf } from "../result/contents.ts";
import {
  type ConversionNotes,
  type EvaluationRecord,
  logRecord,
} from "../result/evaluation-record.ts";
import { keywordResponse } from "../result/recommended-response.ts";
import type { Settings } from "./options.ts";
import type { Program } from "./program.ts";

const MAX_WASTED_TRIES = 4;
const RETRY_INTERVAL = 16;

/** Gives a function that goes over data again, once its verdict is known, to find out why. */
export function createExplain(
  program: Program,
  settings: Settings,
  valid: boolean,
): (data: unknown, conversion?: ConversionNotes) => Contents {
  const { root, guards, tiers, rootVisit, hasCustomKeywords } = program;
  const { maxDepth, maxErrors, shortCircuit, messages, outputFormat } = settings;
  const isVerbose = outputFormat === "verbose";
  const annotating = valid && settings.collectAnnotations;
  const options = { maxDepth, maxErrors, shortCircuit, annotating, isVerbose };
  const style = {
    root: rootVisit,
    messages,
    maxErrors,
    isVerbose,
    schemaPointer: undefined,
    locale: settings.locale,
    findIssues,
  };

  const recordWith = createRecordTree(root, guards, options, style, valid);
  const recordTree = (data: unknown): EvaluationRecord => recordWith(data, tiers.engine);

  let wastedTries = 0;
  const logErrors = (data: unknown): EvaluationRecord => {
    // Both ways give the same errors, so a schema that the log keeps giving up on seldom tries it.
    if (wastedTries >= MAX_WASTED_TRIES && wastedTries++ % RETRY_INTERVAL !== 0)
      return recordTree(data);
    const log = new ErrorLog(tiers.engine, options);
    log.run(root, data, maxDepth, rootVisit);
    if (!log.first || log.hasGivenUp) {
      wastedTries++;
      return recordTree(data);
    }
    wastedTries = 0;
    return logRecord(style, log.first, log.errorCount, log.snapshot);
  };

  const explain = valid || isVerbose || hasCustomKeywords ? recordTree : logErrors;
  return (data, conversion) => {
    const record = guards.withLoopsAllowed(data, explain);
    record.conversion = conversion;
    const contents = contentsOf(valid, outputFormat, record, conversion);
    return hasCustomKeywords ? { ...contents, response: keywordResponse(record) } : contents;
  };
}
