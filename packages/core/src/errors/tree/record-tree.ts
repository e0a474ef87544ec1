import type { Settings } from "../../api/options.ts";
import type { Runnable } from "../../api/program.ts";
import {
  createRecord,
  type EvaluationRecord,
  type RecordStyle,
} from "../../result/evaluation-record.ts";
import { Recorder } from "./recorder.ts";

export type RecordErrors = (data: unknown) => EvaluationRecord;

/** Gives a function that records the evaluation of data whose verdict is known to be `valid`. */
export function createRecordTree(
  { root, guards, judge }: Runnable,
  { maxDepth, maxErrors, shortCircuit, collectAnnotations, parts }: Settings,
  style: RecordStyle,
  valid: boolean,
): RecordErrors {
  const options = {
    maxDepth,
    maxErrors,
    shortCircuit,
    isAnnotating: valid && collectAnnotations,
    isVerbose: style.isVerbose,
    snapshots: parts.snapshots,
  };
  const record: RecordErrors = (data) => {
    const recorder = new Recorder(judge.engine, guards, options);
    const outcome = recorder.recordRoot(root, data);
    if (outcome.valid !== valid) refuseTwoVerdicts();
    const { snapshot, budget } = recorder;
    return createRecord(
      style,
      outcome.errorCount,
      snapshot,
      undefined,
      outcome,
      budget.isExhausted,
    );
  };
  return (data) => guards.withLoopsAllowed(data, record);
}

export function refuseTwoVerdicts(): never {
  throw new Error("the value got two verdicts, so a keyword, format or getter is not repeatable");
}
