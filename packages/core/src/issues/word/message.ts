// Puts an issue's message together from a catalog. It reads nothing but the issue's `params`, so
// `messages` can say the same.

import { escapeControls, unpolluted } from "@json-assay/common";
import { clip, quote } from "../../json/text.ts";
import type { Coded } from "../../keywords/error-params.ts";
import { isTypeAmong } from "../../keywords/validation/values.ts";
import { slashed } from "../../keywords/wording.ts";
import { type AnyAdvice, type Fix, NO_ADVICE } from "../advice.ts";
import { type Limit, typed } from "../description.ts";
import type { Locale } from "../locale.ts";
import { MAX_NAMES } from "../schemas/describe.ts";
import type { Catalog } from "./catalog.ts";
import { allOf, anyOf, wordList, wordValue } from "./phrases.ts";

const MAX_MESSAGE = 1200;
const MAX_REASON = 400;

/** An issue's code, with its parameters read as advice. */
interface Subject {
  readonly issue: Coded;
  readonly advice: AnyAdvice & { readonly property?: string };
  /** The one property that it says is not allowed, if it is of that kind. */
  readonly forbidden: string | undefined;
}

/** What else a union takes. */
const othersIn = (say: Catalog, { otherValues = [], otherTypes = [] }: AnyAdvice): string[] => [
  ...wordList(say, otherValues),
  ...otherTypes.map((type) => say.nouns[type]),
];

function wordValues(
  say: Catalog,
  allowed: readonly unknown[],
  found: string,
  advice: AnyAdvice,
): string {
  const { listed = allowed, types = [] } = advice;
  const choices = say.or([
    ...types.map(say.type),
    ...wordList(say, listed, quote, 40, allowed.length),
  ]);
  if (!isTypeAmong(found, allowed)) return choices && say.expectedFound(choices, say.type(found));
  return found === "boolean"
    ? say.expected(choices)
    : say.expectedFound(choices, say.another(say.type(found)));
}

/** What is wrong, where advice can say that better than the error does. */
function wordProblem(
  say: Catalog,
  { issue: { code, params }, advice }: Subject,
): string | undefined {
  const { properties, described, titles, example, excludedBy, reason, reasons } = advice;
  switch (code) {
    case "enum":
      return wordValues(say, params.allowed, params.found, advice);
    case "const":
      return wordValues(say, [params.expected], params.found, advice);
    case "minContains":
    case "maxContains": {
      const bound = say.bounds[code === "minContains" ? ">=" : "<="](
        say.amount(params.limit, "item"),
      );
      return (
        described &&
        say.expectedFound(say.matching(bound, described, params.limit), String(params.found))
      );
    }
    case "pattern": {
      // A regular expression is the hardest thing to read, so it comes last.
      const shown: Limit[] = example ? [{ kind: "example", value: example }] : [];
      const text = wordValue(
        say,
        typed(["string"], ...shown, { kind: code, value: params.pattern }),
      );
      return (
        advice.explanation ??
        say.expected(say.or([...othersIn(say, advice), titles ? `${text} (${titles})` : text]))
      );
    }
    case "format":
      return (
        example && say.problems.format(params) + say.comma + say.limits.example(quote(example, 100))
      );
    case "required":
      return described && say.which(say.problems.required(params), described);
    case "dependentRequired":
      return (
        excludedBy &&
        say.cannotRequire(quote(params.property), quote(params.requiredBy), allOf(say, excludedBy))
      );
    case "propertyNames":
      return reason && say.badName(reason);
    case "anyOf":
      if (properties) return say.missingOneOf(anyOf(say, properties));
      return reasons && say.fixOne(wordList(say, reasons, (each) => clip(each, MAX_REASON), 6));
    case "oneOf":
    case "not":
      if (properties) return say.notTogether(allOf(say, properties));
      return described && (code === "not" ? say.mustNotBe : say.overlap)(described);
    default:
      return undefined;
  }
}

function wordInContext(say: Catalog, subject: Subject): string {
  const { issue, advice, forbidden: property } = subject;
  const { when, unless, excludedBy } = advice;
  if (property === undefined) {
    const problem = wordProblem(say, subject) || say.problems[issue.code](issue.params as never);
    return when ? say.when(when, problem) : unless ? say.unless(unless, problem) : problem;
  }
  const name = quote(property);
  if (excludedBy) return say.notAllowedWith(name, allOf(say, excludedBy));
  if (unless) return say.allowedOnlyWhen(name, unless);
  if (when) return say.notAllowedWhen(name, when);
  const isElsewhere = issue.code === "not" || (advice.belongsIn ?? advice.alreadyIn) !== undefined;
  return isElsewhere
    ? say.problems.not({ properties: [property] })
    : say.problems.additionalProperties({ property });
}

function wordFix(say: Catalog, fix: Fix): string {
  const { add, remove, set, value, mend } = unpolluted(fix);
  if (add) return say.add(allOf(say, add), add.length);
  return remove ? say.remove(allOf(say, remove)) : (mend ?? say.set(quote(set), value as string));
}

const placeOf = (pointer: string): string | undefined =>
  escapeControls(clip(pointer, 300)) || undefined;

/** What to do about it, beyond what that implies. */
function wordHints(say: Catalog, { issue: { code }, advice, forbidden }: Subject): unknown[] {
  const {
    suggestion,
    misspelt,
    allowedNames = [],
    unlisted = 0,
    belongsIn,
    foundIn,
    alongWith,
  } = advice;
  const { described, patterns, example, titles, groups, otherFixes, otherHomes = [] } = advice;
  const isExpectation = code === "type" || code === "enum" || code === "const";
  const isStray = forbidden !== undefined;
  const others = code === "pattern" && !advice.explanation ? "" : say.or(othersIn(say, advice));
  const moved = alongWith && allOf(say, [advice.property, ...alongWith]);
  const allowed = wordList(say, allowedNames, quote, MAX_NAMES, allowedNames.length + unlisted);
  let meant = suggestion !== undefined && quote(suggestion);
  if (meant && isStray && described) meant = say.which(meant, described);
  return [
    isExpectation && titles && say.thatIs(say.or(titles)),
    isExpectation && described && say.textIs(described),
    isExpectation && example && say.example(quote(example, 100)),
    advice.lacks && say.noZone,
    advice.requiredNames && say.needs(allOf(say, advice.requiredNames)),
    allowed.length > 0 &&
      (isStray
        ? say.allowed(say.and(allowed), allowed.length)
        : (isExpectation ? say.mayHave : say.add)(say.or(allowed), 1)),
    patterns && say.namesMatch(say.or(wordList(say, patterns, slashed))),
    advice.items && say.eachItem(advice.items),
    advice.values && say.eachValue(advice.values),
    others && say.orElse(others),
    advice.otherContainer && say.orWhole(wordValue(say, advice.otherContainer)),
    advice.quotes && say.quotes[advice.quotes],
    advice.isOptional && say.leaveOut,
    belongsIn !== undefined &&
      say.move(
        moved,
        belongsIn
          ? say.or([belongsIn, ...otherHomes].flatMap((each) => placeOf(each) ?? []))
          : undefined,
      ),
    foundIn !== undefined && say.fetch(moved, placeOf(foundIn)),
    advice.alreadyIn && say.already(placeOf(advice.alreadyIn) as string),
    advice.isWrapper && say.unwrap,
    (isStray ? advice.excludedBy : code !== "anyOf" && advice.properties) &&
      (groups ? say.keep(groups.map((group) => allOf(say, group))) : say.keepOne),
    otherFixes && !misspelt && say.orFix(otherFixes.map((fix) => wordFix(say, fix))),
    misspelt
      ? (meant ? say.misspeltFor : say.misspelt)(quote(misspelt), meant as string)
      : meant && (advice.isMissing ? say.meantMissing : say.meant)(meant),
  ];
}

function wordMessage(say: Catalog, issue: Coded): string {
  const { code } = issue;
  // A user's parameters are no advice, and those of a default have been said in its reason.
  const advice: Subject["advice"] =
    code === "custom" || code === "default" ? NO_ADVICE : unpolluted(issue.params);
  const { explanation, properties } = advice;
  const [name, other] =
    code === "additionalProperties" ? [advice.property] : (code === "not" && properties) || [];
  const subject = { issue, advice, forbidden: other === undefined ? name : undefined };
  const hints = code === "propertyNames" ? [] : wordHints(say, subject).filter(Boolean);
  // The hints say what to do, so it is the problem that gives way to them.
  const rest = ["", ...hints].join(say.separator);
  const message =
    clip(wordInContext(say, subject), Math.max(MAX_MESSAGE - rest.length - 1, MAX_REASON)) + rest;
  return clip(
    explanation && code !== "pattern" ? `${message}: ${explanation}` : message,
    MAX_MESSAGE,
  );
}

/** A locale that words issues in full, with their advice. */
export const localeOf = (catalog: Catalog): Locale => ({
  language: catalog.language,
  catalog,
  word: (issue) => wordMessage(catalog, issue),
});
