import table from "ajv-formats/dist/formats.js";
import { compile, type Format, type Keyword, type Options, type Validator } from "json-assay";

const { fullFormats } = table;

/** Matches one of ajv-formats' expressions that can backtrack, by our matcher, which cannot. */
function inLinearTime({ source }: RegExp): Format {
  let validator: Validator | undefined;
  return (text) => {
    validator ??= compile({ pattern: source }, { engine: "interpreted" });
    // The expressions ignore case, and are written in lower case.
    return validator.check(text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()));
  };
}

/** A large integer in JSON text reaches us as a bigint, and Ajv as a number. */
const withBigints = (name: "int32" | "int64"): Format => ({
  type: "number",
  validate: (value) =>
    (fullFormats[name] as { validate(number: number): boolean }).validate(Number(value)),
});

export const formats = {
  ...fullFormats,
  url: inLinearTime(fullFormats.url as RegExp),
  int32: withBigints("int32"),
  int64: withBigints("int64"),
} as NonNullable<Options["formats"]>;

type Compare = (a: string, b: string) => number | undefined;

export const comparisonOf = (format: unknown): Compare | undefined =>
  Object.hasOwn(fullFormats, format as string)
    ? (fullFormats[format as "date"] as { compare?: Compare }).compare
    : undefined;

const LIMITS = {
  formatMinimum: [">=", "or later", (order) => order < 0],
  formatMaximum: ["<=", "or earlier", (order) => order > 0],
  formatExclusiveMinimum: [">", "later than", (order) => order <= 0],
  formatExclusiveMaximum: ["<", "earlier than", (order) => order >= 0],
} satisfies Record<string, [comparison: string, words: string, fails: (order: number) => boolean]>;

export const formatLimits = Object.entries(LIMITS).map(
  ([name, [comparison, words, fails]]): Keyword<string, string> => ({
    name,
    appliesTo: "string",
    shape: (value) => (typeof value === "string" ? undefined : "a string"),
    link(limit, site) {
      const compare = comparisonOf(site.sibling("format")) as Compare;
      const shown = JSON.stringify(limit.slice(0, 64));
      const message = words.startsWith("or")
        ? `expected ${shown} ${words}`
        : `expected a value ${words} ${shown}`;
      // What cannot be compared is left for `format` to refuse.
      return (text, evaluation) =>
        !fails(compare(text, limit) ?? NaN) ||
        evaluation.fail({ code: name, message, params: { comparison, limit } });
    },
  }),
);
