/** The names of a Result's output formats. */
export const OUTPUT_FORMATS = [
  "flag",
  "basic",
  "strict_basic",
  "terse",
  "data_only",
  "detailed",
  "verbose",
] as const;
