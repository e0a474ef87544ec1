import { escapeControls } from "../../../../common/src/escape.ts";
import { clip, listWithOr, plural, quote } from "../../json/text.ts";
import type { TypeName } from "../../json/types.ts";
import { isString } from "../../json/types.ts";
import type { Failure } from "../../keywords/failure.ts";
import { foundInstead } from "../../keywords/validation/values.ts";
import { listed, slashed } from "../../keywords/wording.ts";
import type { Fix } from "./advice.ts";
import type { AllAdvice } from "./all-advice.ts";

// The default wording of issues. It reads nothing but their parameters, so `messages` can say the same.

const MAX_MESSAGE = 1200;
const MAX_REASON = 400;

export const NOUNS: Readonly<Record<TypeName, string>> = {
  string: "a string",
  number: "a number",
  integer: "an integer",
  boolean: "a boolean",
  object: "an object",
  array: "an array",
  null: "null",
};

const listWithAnd = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : (items.at(0) ?? "");

export const allOfNames = (names: readonly string[]): string => listWithAnd(listed(names));
export const anyOfValues = (values: readonly unknown[]): string => listWithOr(listed(values));

/** A schema author's text, on one line. */
export const asText = (text: string, length = 300): string =>
  escapeControls(clip(text.replace(/\s+/g, " ").trim(), length));

function wordFix(given: Fix): string {
  const { add, remove, set, value, mend }: Fix = Object.assign(Object.create(null), given);
  if (mend) return `else ${mend}`;
  if (add) return `add ${add.length === 2 ? "both " : ""}${allOfNames(add)}`;
  return remove ? `remove ${allOfNames(remove)}` : `set ${quote(set)} to ${value}`;
}

function wordExpectation(plain: Failure, allowed: readonly unknown[], advice: AllAdvice): string {
  const { listed: shown = allowed, types = [] } = advice;
  const others = allowed.length - shown.length;
  const choices = [
    ...types,
    ...listed(shown, quote, 40),
    ...(others > 0 ? [plural(others, "other")] : []),
  ];
  if (choices.length === 0) return plain.message;
  const { found } = plain.params as { found: string };
  return `expected ${listWithOr(choices)}, found ${foundInstead(found, allowed)}`;
}

function wordForbidden(property: string, advice: AllAdvice): string {
  const { belongsIn, excludedBy, suggestion, when, unless, patterns, allowedNames } = advice;
  const subject = `property ${quote(property)} is`;
  if (belongsIn !== undefined) {
    return `${subject} not allowed here; move it ${belongsIn ? `into ${asText(belongsIn)}` : "to the top level"}`;
  }
  if (excludedBy) return `${subject} not allowed together with ${allOfNames(excludedBy)}; keep one`;
  const verdict = unless
    ? `allowed only when ${unless}`
    : `not allowed${when ? ` when ${when}` : ""}`;
  if (suggestion !== undefined) {
    return `${subject} ${verdict}; did you mean ${advice.isMissing ? "the missing " : ""}${quote(suggestion)}?`;
  }
  const all = [
    ...listed(allowedNames ?? []),
    ...(advice.unlisted ? [plural(advice.unlisted, "other")] : []),
  ];
  const names = allowedNames
    ? `; the allowed ${all.length > 1 ? "properties are" : "property is"} ${listWithAnd(all)}`
    : "";
  return `${subject} ${verdict}${names}${patterns ? `; other names must match ${listWithOr(listed(patterns, slashed))}` : ""}`;
}

/** What is wrong. */
function wordProblem(plain: Failure, advice: AllAdvice): string {
  const { properties, described, titles, explanation, example } = advice;
  const suchAs = example === undefined ? "" : `, such as ${quote(example, 100)}`;
  switch (plain.code) {
    case "enum":
      return wordExpectation(plain, plain.params.allowed, advice);
    case "pattern":
      return explanation ?? `${plain.message}${titles ? ` (${titles.at(0)})` : ""}${suchAs}`;
    case "format":
      return `${plain.message}${suchAs}${advice.lacks ? `; the ${advice.lacks} is missing` : ""}`;
    case "propertyNames":
      return `invalid property name: ${advice.reason}`;
    case "anyOf":
      if (properties) return `missing one of the properties ${anyOfValues(properties)}`;
      return advice.reasons
        ? `fix one of these: ${listed(advice.reasons, (reason) => clip(reason, MAX_REASON), 6).join("; or ")}`
        : plain.message;
    case "oneOf":
      if (properties)
        return `properties ${allOfNames(properties)} cannot be used together; keep ${advice.groups?.map(allOfNames).join(", or else ") ?? "one"}`;
      return described
        ? `expected exactly one alternative to match, but the value is both ${described}`
        : plain.message;
    case "not":
      return described ? `must not be ${described}` : plain.message;
    case "minContains":
    case "maxContains":
      return described
        ? plain.message.replace(
            /matching (items?)/,
            (_, items) => `${items} that ${items === "item" ? "is" : "are"} ${described}`,
          )
        : plain.message;
    case "required":
      return described ? `${plain.message}, which is ${described}` : plain.message;
    case "type":
      return example === undefined
        ? plain.message
        : `${plain.message}; an example is ${quote(example, 100)}`;
    default:
      return plain.message;
  }
}

/** What to do about it, beyond what that implies. */
function wordHints({ code }: Failure, advice: AllAdvice): string[] {
  const { misspelt, suggestion, quotes, requiredNames, allowedNames, titles, items, values } =
    advice;
  if (code === "propertyNames") return [];
  const { otherTypes = [], otherValues = [], otherFixes = [] } = advice;
  const others = [...listed(otherValues), ...otherTypes.map((type) => NOUNS[type])];
  const isExpectation = code === "type" || code === "enum" || code === "const";
  return [
    isExpectation && titles && `that is, ${listWithOr(listed(titles, String))}`,
    requiredNames && `the object needs ${allOfNames(requiredNames)}`,
    allowedNames &&
      `${code === "type" ? "the object may have" : "add"} ${anyOfValues(allowedNames)}`,
    items && `each item is ${items}`,
    values && `each of its properties is ${values}`,
    others.length > 0 && `or else ${listWithOr(others)}`,
    quotes && (quotes === "add" ? "put it in quotes" : "remove the quotes"),
    misspelt !== undefined && `is ${quote(misspelt)} a misspelling of it?`,
    otherFixes.length > 0 &&
      misspelt === undefined &&
      `or ${otherFixes.map(wordFix).join(", or ")}`,
    suggestion !== undefined && `did you mean ${quote(suggestion)}?`,
  ].filter(isString);
}

export function wordIssue(plain: Failure, params: object): string {
  const advice: AllAdvice = Object.assign(Object.create(null), params);
  const { when, unless, explanation, properties, otherFixes = [] } = advice;
  const forbidden =
    plain.code === "additionalProperties"
      ? plain.params.property
      : plain.code === "not" && properties?.length === 1
        ? properties.at(0)
        : undefined;
  let message: string;
  if (forbidden === undefined) {
    const condition = when ? `when ${when}, ` : unless ? `unless ${unless}, ` : "";
    const hints = wordHints(plain, advice);
    // The hints say what to do, so it is the problem that gives way to them.
    const room = Math.max(MAX_MESSAGE - hints.join("; ").length - 3, MAX_REASON);
    message = [clip(condition + wordProblem(plain, advice), room), ...hints].join("; ");
  } else {
    message = [wordForbidden(forbidden, advice), ...otherFixes.map(wordFix)].join("; or ");
  }
  return clip(
    explanation && plain.code !== "pattern" ? `${message}: ${explanation}` : message,
    MAX_MESSAGE,
  );
}
