import type { Engine } from "../../engines/engine.ts";
import type { Guards } from "../../engines/guards/guards.ts";
import type { Node } from "../../link/node.ts";
import {
  type EvaluationRecord,
  type RecordStyle,
  treeRecord,
} from "../../result/evaluation-record.ts";
import { Recorder, type RecorderOptions } from "./recorder.ts";

/** Gives a function that records the evaluation of data whose verdict is known to be `valid`. */
export const createRecordTree =
  (root: Node, guards: Guards, options: RecorderOptions, style: RecordStyle, valid: boolean) =>
  (data: unknown, engine: Engine): EvaluationRecord => {
    const recorder = new Recorder(engine, guards, options);
    const outcome = recorder.recordRoot(root, data);
    if (outcome.valid !== valid) {
      throw new Error(
        "the value got two verdicts, so a keyword, format or getter is not repeatable",
      );
    }
    return treeRecord(style, outcome, recorder.budget.isExhausted, recorder.snapshot);
  };
