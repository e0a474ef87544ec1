import { OUTPUT_FORMATS } from "@json-assay/common";
import { quote } from "../json/text.ts";
import type { BasicOutput } from "./flat-output.ts";
import type { TreeOutput } from "./tree-output.ts";

/** What each output format gives. */
export interface Outputs {
  flag: { valid: boolean };
  basic: BasicOutput;
  strict_basic: BasicOutput;
  terse: BasicOutput;
  data_only: string;
  detailed: TreeOutput;
  verbose: TreeOutput;
}

/** The name of an output format. */
export type OutputFormat = keyof Outputs;

export function checkOutputFormat(name: unknown): void {
  if (OUTPUT_FORMATS.includes(name as OutputFormat)) return;
  throw new TypeError(`unknown output format ${quote(name)}: use ${OUTPUT_FORMATS.join(", ")}`);
}
