import { advice } from "./advice.ts";
import { conversion } from "./conversion.ts";
import { generator } from "./generator.ts";
import { assemble, type Parts } from "./parts.ts";
import { READING_PARTS } from "./reading.ts";

/** The preset that the main entry is. */
export const ALL_PARTS: Parts = assemble(READING_PARTS, [advice, generator, conversion]);
