import { advice } from "./advice.ts";
import { conversion } from "./conversion.ts";
import { generator } from "./generator.ts";
import type { Parts } from "./parts.ts";
import { READING_PARTS } from "./reading.ts";

/** The preset that the main entry is. */
export const ALL_PARTS = {
  ...READING_PARTS,
  ...advice.adds,
  ...generator.adds,
  ...conversion.adds,
} as Parts;
