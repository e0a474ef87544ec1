import type { BuiltIn } from "../built-in.ts";
import { failureOf } from "../failure.ts";
import { regex } from "../shapes.ts";

export const pattern: BuiltIn<string, string> = {
  name: "pattern",
  appliesTo: "string",
  shape: regex,
  link(source, site) {
    const { test } = site.pattern(source);
    const failure = failureOf("pattern", { pattern: source });
    return (text, run) => test(text) || run.fail(failure);
  },
  means: (source, site) => ({ kind: "pattern", pattern: site.pattern(source) }),
};
