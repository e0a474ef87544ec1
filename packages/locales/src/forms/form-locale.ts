// Short instructions for the people who fill in a form. They read the field's schema, and no advice.

import type { ErrorParams, Issue, Locale } from "@json-assay/core";
import { counting, type Plural } from "../plural.ts";

/** An instruction about a field, whose title is given if it has one. */
type Titled = (title: string | undefined) => string;

type Bounded =
  | `${"min" | "max"}${"imum" | "Length" | "Items"}`
  | `exclusive${"Minimum" | "Maximum"}`
  | "multipleOf";

/** All that a form says in one language. */
export interface FormCatalog {
  readonly language: string;
  readonly enter: Titled;
  readonly select: Titled;
  readonly tick: Titled;
  readonly clear: Titled;
  readonly check: Titled;
  readonly reshape: Titled;
  readonly like: (sentence: string, example: string) => string;
  readonly formats: Readonly<Record<"email" | "uri" | "date" | "time", string>>;
  readonly number: string;
  readonly wholeNumber: string;
  readonly limits: Readonly<Record<Bounded, Plural>>;
  /** For a list of options, as with checkboxes. */
  readonly choices: Readonly<Record<"minItems" | "maxItems", Plural>>;
  readonly repeated: string;
  readonly atLeastOne: string;
  readonly onlyOne: string;
  /** The heading over all the errors of a request. */
  readonly problem: string;
  readonly failed: string;
}

type Field = Parameters<Locale["word"]>[1];

const REFUSALS = ["unreadable", 401, 403, 404, 405, 413, 415];

const EXAMPLES = {
  email: "name@example.com",
  uri: "https://example.com",
  date: "2024-01-31",
  time: "09:30:00Z",
  "date-time": "2024-01-31T09:30:00Z",
};

/** An author's text, on one line and without what ends a label. */
const textOf = (value: unknown): string | undefined =>
  (typeof value === "string" &&
    value
      .replace(/[\s\p{Cc}]+/gu, " ")
      .replace(/[ :*]+$/, "")
      .trim()) ||
  undefined;

/** What to do with a field that is empty. */
function fillIn(say: FormCatalog, field: Field): Titled {
  const allowed = field("enum") ?? [field("const")];
  if (String(allowed) === "true") return say.tick;
  return field("enum") || field("oneOf") || field("type") === "boolean" || isChoiceList(field)
    ? say.select
    : say.enter;
}

const isChoiceList = (field: Field): boolean => Object.hasOwn(Object(field("items")), "enum");

const isLabelledSelect = (field: Field): boolean =>
  Object.hasOwn(Object([field("oneOf") ?? field("anyOf")].flat().at(0)), "const");

export function formLocale(say: FormCatalog): Locale {
  const count = counting(say.language);

  function word({ code, params }: Pick<Issue, "code" | "params">, field: Field): string {
    const title = textOf(field("title"));
    const { found, limit, divisor, expected, format, reason } = params as ErrorParams["custom"];
    const withExample = (sentence: string, usual?: string): string => {
      const example = textOf([field("examples")].flat().at(0)) ?? usual;
      return example ? say.like(sentence, example) : sentence;
    };
    switch (code) {
      case "required":
      case "dependentRequired":
        return textOf(field("errorMessage")) ?? fillIn(say, field)(title);
      case "const":
        return expected === true ? say.tick(title) : say.check(title);
      case "enum":
        return (fillIn(say, field) === say.tick ? say.tick : say.select)(title);
      case "type":
        if (found === "null" || found === "undefined") return fillIn(say, field)(title);
        if (/number/.test(String(expected))) return say.number;
        return /integer/.test(String(expected)) ? say.wholeNumber : say.check(title);
      case "minLength":
      case "maxLength":
      case "minItems":
      case "maxItems":
      case "minimum":
      case "maximum":
      case "exclusiveMinimum":
      case "exclusiveMaximum":
      case "multipleOf": {
        if (code === "minLength" && found === 0) return say.enter(title);
        const isChoice = (code === "minItems" || code === "maxItems") && isChoiceList(field);
        return count(
          (code === "multipleOf" ? divisor : limit) as number,
          isChoice ? say.choices[code] : say.limits[code],
        );
      }
      case "pattern":
      case "format": {
        const name = String(format ?? field("format"))
          .replace("idn-", "")
          .replace(/^(?:iri|url)$/, "uri");
        const known = Object.hasOwn(EXAMPLES, name) ? (name as keyof typeof EXAMPLES) : undefined;
        const sentence = known
          ? withExample(say.formats[known === "date-time" ? "date" : known], EXAMPLES[known])
          : withExample(say.reshape(title));
        return (code === "pattern" && textOf(field("patternErrorMessage"))) || sentence;
      }
      case "uniqueItems":
        return say.repeated;
      case "additionalProperties":
      case "additionalItems":
      case "false":
      case "readOnly":
        return say.clear(title);
      case "anyOf":
      case "oneOf":
      case "not": {
        const names =
          Object.hasOwn(params, "properties") && (params as ErrorParams["not"]).properties;
        if (!names) return (isLabelledSelect(field) ? say.select : say.check)(title);
        return code === "anyOf"
          ? say.atLeastOne
          : names.length > 1
            ? say.onlyOne
            : say.clear(undefined);
      }
      case "minProperties":
        return say.atLeastOne;
      case "default":
        return String(reason);
      case "syntax":
      case "limit":
      case "schema":
      case "exception":
        return say.failed;
      default:
        return say.check(title);
    }
  }

  return {
    language: say.language,
    word,
    http: {
      count: () => say.problem,
      refusals: {
        ...Object.fromEntries(REFUSALS.map((refusal) => [refusal, say.failed])),
        absent: say.atLeastOne,
      },
    },
  };
}
