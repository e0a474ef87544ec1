import type { Parts } from "../../parts/parts.ts";
import { createRecord } from "../../result/evaluation-record.ts";
import { createRecordTree } from "../tree/record-tree.ts";
import { ErrorLog } from "./error-log.ts";

const MAX_WASTED_TRIES = 4;
const RETRY_INTERVAL = 16;

/** Lists errors in a log, and falls back on the tree for what the log cannot do. */
export const createRecordLog: Parts["createRecorder"] = (program, settings, style, valid) => {
  const { root, guards, judge } = program;
  const recordTree = createRecordTree(program, settings, style, valid);
  if (valid || style.isVerbose || program.hasCustomKeywords) return recordTree;

  const logErrors = (data: unknown): ErrorLog => {
    const log = new ErrorLog(judge.engine, settings);
    log.run(root, data, settings.maxDepth, style.root);
    return log;
  };
  let wastedTries = 0;
  return (data) => {
    // Both ways give the same errors, so a schema that the log keeps giving up on seldom tries it.
    if (wastedTries >= MAX_WASTED_TRIES && wastedTries++ % RETRY_INTERVAL !== 0)
      return recordTree(data);
    const log = guards.withLoopsAllowed(data, logErrors);
    if (!log.first || log.hasGivenUp) {
      wastedTries++;
      return recordTree(data);
    }
    wastedTries = 0;
    return createRecord(style, log.errorCount, log.snapshot, log.first);
  };
};
