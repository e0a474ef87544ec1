import type { Locale } from "@json-assay/core";
import { formLocale } from "./form-locale.ts";

/** A label as it reads in a sentence, where only abbreviations and brands keep their capitals. */
function yours(title: string | undefined): string | undefined {
  // A question, an instruction, the name of a class or what is another's does not fit in one.
  if (!title || /\?$|^(?:Confirm|Repeat|Number of) |['’]s |^(?:[A-Z][a-z]+){3,}$/.test(title))
    return undefined;
  const words = title.replace(/\b[A-Z][a-z]+\b/g, (word) => word.toLowerCase());
  return `your ${words.replace(/^your /, "")}`;
}

/** English, for the people who fill in a form. */
export const enForm: Locale = /* @__PURE__ */ formLocale({
  language: "en",
  enter: (title) => (yours(title) ? `Enter ${yours(title)}` : "Fill in this field"),
  select: (title) => `Select ${yours(title) ?? "an option"}`,
  tick: (title) => `Tick ${title ? `“${title}”` : "this box"} to continue`,
  clear: (title) => `Leave ${title ? `“${title}”` : "this field"} empty`,
  check: (title) => `Check ${yours(title) ?? "this answer"}`,
  reshape: (title) => `Enter ${yours(title) ?? "this"} in the correct format`,
  like: (sentence, example) => `${sentence}, like ${example}`,
  formats: {
    email: "Enter an email address in the correct format",
    uri: "Enter a web address in the correct format",
    date: "Enter a real date",
    time: "Enter a real time",
  },
  number: "Enter a number",
  wholeNumber: "Enter a whole number",
  limits: {
    minimum: ["Enter # or more"],
    maximum: ["Enter # or less"],
    exclusiveMinimum: ["Enter a number higher than #"],
    exclusiveMaximum: ["Enter a number lower than #"],
    multipleOf: ["Enter a number in steps of #"],
    minLength: ["Use at least # character", "Use at least # characters"],
    maxLength: ["Use # character or fewer", "Use # characters or fewer"],
    minItems: ["Add at least # item", "Add at least # items"],
    maxItems: ["Add no more than # item", "Add no more than # items"],
  },
  choices: {
    minItems: ["Select at least # option", "Select at least # options"],
    maxItems: ["Select no more than # option", "Select no more than # options"],
  },
  repeated: "Remove the entry that is repeated",
  atLeastOne: "Fill in at least one of these fields",
  onlyOne: "Fill in only one of these fields",
  problem: "There is a problem",
  failed: "We could not check your answers",
});
