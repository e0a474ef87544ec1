import { compilePattern, toRegExp } from "../pattern/pattern.ts";
import type { Part } from "./parts.ts";

/** Matches patterns within a bounded time, whatever the schema and the data. */
export const safePatterns: Part = { name: "safePatterns", adds: { compilePattern } };

/** Leaves patterns to the platform's RegExp, in which a careless one can backtrack for ever. */
export const nativePatterns: Part = {
  name: "nativePatterns",
  adds: {
    compilePattern(source) {
      const native = toRegExp(source);
      return {
        source,
        ignoresCase: false,
        asLinear: () => native,
        test: (text) => native.test(text),
      };
    },
  },
};
