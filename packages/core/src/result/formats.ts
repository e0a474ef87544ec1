import type { Contents } from "./contents.ts";
import { listErrors } from "./error-list.ts";
import type { EvaluationRecord } from "./evaluation-record.ts";
import {
  annotationsOutput,
  BASIC_ERRORS,
  type BasicOutput,
  DATA_ONLY_LINES,
  TERSE_ERRORS,
  withFragments,
} from "./flat-output.ts";
import { checkOutputFormat, type OutputFormat, type Outputs } from "./format-names.ts";
import { itemsOf } from "./rope.ts";
import { treeOutput } from "./tree-output.ts";

/** Refuses `verbose` for a Result that was evaluated without it, since most would be missing. */
export function checkVerbose({ valid, records }: Contents): void {
  const all = itemsOf<EvaluationRecord>(records).map(({ item }) => item);
  if (all.some(({ style }) => style.isVerbose)) return;
  if (valid || all.some(({ style }) => style.root.schemaPath.node)) {
    throw new TypeError('verbose output needs outputFormat: "verbose" before evaluating');
  }
}

export function formatContents(contents: Contents, name: OutputFormat): Outputs[OutputFormat] {
  const { valid, records, showsAnnotations } = contents;
  switch (name) {
    case "basic":
    case "terse":
      if (!valid)
        return {
          valid,
          errors: listErrors(records, name === "basic" ? BASIC_ERRORS : TERSE_ERRORS),
        };
      return records && showsAnnotations ? annotationsOutput(records) : { valid };
    case "flag":
      return { valid };
    case "strict_basic":
      return withFragments(formatContents(contents, "basic") as BasicOutput);
    case "data_only":
      return valid ? "valid" : [...new Set(listErrors(records, DATA_ONLY_LINES))].join("\n");
    default:
      checkOutputFormat(name);
      return treeOutput(records, valid, {
        isVerbose: name === "verbose",
        showsAnnotations: showsAnnotations && valid,
      });
  }
}
