import type { BuiltIn } from "../built-in.ts";
import { defineFailure } from "../failure.ts";
import { regex } from "../shapes.ts";
import { slashed } from "../wording.ts";

const mismatch = defineFailure(
  "pattern",
  ({ pattern }) => `expected a string matching ${slashed(pattern)}`,
);

export const pattern: BuiltIn<string, string> = {
  name: "pattern",
  appliesTo: "string",
  shape: regex,
  link(source, site) {
    const { test } = site.pattern(source);
    const failure = mismatch({ pattern: source });
    return (text, run) => test(text) || run.fail(failure);
  },
  means: (source, site) => ({ kind: "pattern", pattern: site.pattern(source) }),
};
