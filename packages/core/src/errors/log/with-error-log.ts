import type { Parts } from "../../parts/parts.ts";
import { logRecord } from "../../result/evaluation-record.ts";
import { ErrorLog } from "./error-log.ts";

const MAX_WASTED_TRIES = 4;
const RETRY_INTERVAL = 16;

/** Lists errors in a log, and falls back on the tree where the log gives up. */
export const withErrorLog: Parts["withErrorLog"] = (program, settings, style, recordTree) => {
  let wastedTries = 0;
  return (data) => {
    // Both ways give the same errors, so a schema that the log keeps giving up on seldom tries it.
    if (wastedTries >= MAX_WASTED_TRIES && wastedTries++ % RETRY_INTERVAL !== 0)
      return recordTree(data);
    const log = new ErrorLog(program.judge.engine, settings);
    log.run(program.root, data, settings.maxDepth, style.root);
    if (!log.first || log.hasGivenUp) {
      wastedTries++;
      return recordTree(data);
    }
    wastedTries = 0;
    return logRecord(style, log.first, log.errorCount, log.snapshot);
  };
};
