import { parseQuickly } from "@json-assay/node/internal";
import { type Block, linesOf } from "./blocks.ts";

/** A block in which every line is blank or valid, so that there is only counting to do. */
export interface Tally {
  readonly lines: number;
  readonly valid: number;
}

/** Tallies a block, unless some line in it needs a closer look. */
export function tallyBlock(block: Block, check: (data: unknown) => boolean): Tally | undefined {
  const lines = linesOf(block);
  let valid = 0;
  for (const line of lines) {
    if (typeof line !== "string") return undefined;
    if (line === "" || line === "\r") continue;
    const value = parseQuickly(line);
    if (value === undefined || !check(value)) return undefined;
    valid++;
  }
  return { lines: lines.length, valid };
}
