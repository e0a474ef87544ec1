// formatMinimum and its three siblings, as ajv-formats defines them.

import { getMember, own } from "@json-assay/common";
import { type BuiltIn, type KeywordOptions, quote, string } from "@json-assay/core/internal";

type Compare = (a: string, b: string) => number | undefined;

const LIMITS = {
  formatMinimum: [">=", "or later", (order) => order < 0],
  formatMaximum: ["<=", "or earlier", (order) => order > 0],
  formatExclusiveMinimum: [">", "later than", (order) => order <= 0],
  formatExclusiveMaximum: ["<", "earlier than", (order) => order >= 0],
} satisfies Record<string, [comparison: string, words: string, fails: (order: number) => boolean]>;

function comparisonOf(format: unknown, { formats }: KeywordOptions): Compare | undefined {
  const found = getMember(formats, String(format)) as { compare?: unknown } | undefined;
  const compare = found && own(found, "compare");
  return typeof compare === "function" ? (compare as Compare) : undefined;
}

export const formatLimits = Object.entries(LIMITS).map(
  ([name, [comparison, words, fails]]): BuiltIn<string, string> => ({
    name,
    appliesTo: "string",
    shape: string,
    refusal(_, options, { format }) {
      if (options.validateFormats === false || comparisonOf(format, options)) return undefined;
      return `"${name}" needs a "format" of dates or times beside it, or one that defines "compare"`;
    },
    link(limit, site) {
      if (site.options.validateFormats === false) return undefined;
      const compare = comparisonOf(site.sibling("format"), site.options) as Compare;
      const message = words.startsWith("or")
        ? `expected ${quote(limit)} ${words}`
        : `expected a value ${words} ${quote(limit)}`;
      // What cannot be compared is left for `format` to refuse.
      return (text, evaluation) =>
        !fails(compare(text, limit) ?? NaN) ||
        evaluation.fail({ code: name, message, params: { comparison, limit } });
    },
  }),
);
