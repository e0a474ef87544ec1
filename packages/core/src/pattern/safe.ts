import { compilePattern } from "./pattern.ts";

/** A matcher for a pattern that may backtrack badly. */
export const safePattern = (source: string): ((text: string) => boolean) =>
  compilePattern(source).test;
