// Advice on a value that is wrong in itself: what fits in its place.

import { getOrAdd } from "@json-assay/common";
import { nearest, wordsOf } from "../../json/nearest.ts";
import { quote } from "../../json/text.ts";
import { OBJECT } from "../../json/type-set.ts";
import { isNumber, isString, type PathKey } from "../../json/types.ts";
import type { Failure } from "../../keywords/failure.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { requiredOf, typesOf } from "../../plan/facts.ts";
import { certainRules, possibleParts, rulesOfKind } from "../../plan/in-place.ts";
import type { LocatedNode } from "../../result/outcome.ts";
import type { ReadBudget } from "../../result/read-budget.ts";
import type { Advice, AnyAdvice } from "../advice.ts";
import { type Description, valuesOf } from "../description.ts";
import { quotesFor, verdictOn } from "../schemas/admits.ts";
import { describeValue, MAX_NAMES, summaryOf } from "../schemas/describe.ts";
import { usableNames } from "../schemas/names.ts";
import { exampleOf, textOf, titleOf } from "../schemas/texts.ts";
import { nearestFirstAmong, nearestValue } from "./guesses.ts";

const MAX_LISTED = 40;
const MAX_LISTED_TEXT = 700;

/** A value that has failed. Of a container, only the type is read. */
export interface Failing {
  /** The schema whose keyword failed. */
  readonly node: SchemaNode;
  /** The outermost one for the same value. */
  readonly outer: SchemaNode;
  readonly value: unknown;
  readonly isOptional: boolean;
}

/** Whether an object's schema declares a property, and never requires it. */
export const mayBeLeftOut = (node: SchemaNode | undefined, key: PathKey | undefined): boolean =>
  node !== undefined &&
  usableNames(node).has(key as string) &&
  !possibleParts(node).some((part) => requiredOf(part).has(key as string));

/** Those of some values that no `not` of a schema rules out. */
function notRefused(values: readonly unknown[], node: SchemaNode): readonly unknown[] {
  const rules = certainRules(node, "not");
  return rules.length === 0
    ? values
    : values.filter((value) => verdictOn({ rules }, value) !== false);
}

function fitting(values: readonly unknown[]): readonly unknown[] {
  let room = MAX_LISTED_TEXT;
  return values.slice(0, MAX_LISTED).filter((each) => {
    room -= quote(each).length;
    return room >= 0;
  });
}

/** For each long enum, the first of its values that fit in a message. */
const firstFitting = new WeakMap<readonly unknown[], readonly unknown[]>();

/** All of an enum's values, or as many as fit of those nearest to a text. */
function toList(
  allowed: readonly unknown[],
  value: unknown,
  budget: ReadBudget,
): readonly unknown[] | undefined {
  if (allowed.length <= MAX_NAMES) return undefined;
  const first = getOrAdd(firstFitting, allowed, () => fitting(allowed));
  if (first.length === allowed.length) return allowed;
  const nearest = isString(value) ? fitting(nearestFirstAmong(value, allowed, budget)) : first;
  return nearest.slice(0, MAX_NAMES);
}

const ifFew = (names: ReadonlySet<string>): string[] | undefined =>
  names.size <= MAX_NAMES ? [...names] : undefined;

/** What goes inside an object or an array that a schema admits. */
function contentsOf(node: SchemaNode): Advice {
  if (!(typesOf(node) & OBJECT)) return itemsOf(node);
  const required = requiredOf(node);
  return required.size > 0 ? { requiredNames: ifFew(required) } : propertiesOf(node);
}

const summaryOfOnly = ([only, other]: readonly { node: SchemaNode }[]): Description | undefined =>
  only && !other ? summaryOf(only.node) : undefined;

function propertiesOf(node: SchemaNode): Advice {
  const names = usableNames(node);
  if (names.size > 0) return { allowedNames: ifFew(names) };
  const members = possibleParts(node).flatMap((part) => [
    ...rulesOfKind(part, "otherProperties").filter((rule) => rule.node.schema !== false),
    ...rulesOfKind(part, "patternProperties").flatMap(({ patterned }) => patterned),
  ]);
  return { valueDescription: summaryOfOnly(members) };
}

function itemsOf(node: SchemaNode): Advice {
  const rules = possibleParts(node).flatMap((part) => rulesOfKind(part, "otherItems"));
  return { itemDescription: rules.some(({ from }) => from > 0) ? undefined : summaryOfOnly(rules) };
}

/** A string with a format or a pattern is not just any string. */
function shapeOfText(node: SchemaNode): Advice {
  const parts = possibleParts(node);
  const [shaped, other] = parts.filter(({ rules }) =>
    rules.some(({ kind }) => kind === "format" || kind === "pattern"),
  );
  const example = shaped && exampleOf(node);
  const shape = shaped && !example && !other && describeValue(shaped);
  if (!shape) return { example };
  const texts = parts
    .flatMap((part) => rulesOfKind(part, "values").flatMap(({ values }) => values))
    .filter(isString);
  return {
    description: texts.length > 0 ? { kind: "either", options: [valuesOf(texts), shape] } : shape,
  };
}

function adviceFor(
  failure: Failure,
  advice: AnyAdvice,
  failing: Failing,
  budget: ReadBudget,
): AnyAdvice | undefined {
  const { node, outer, value, isOptional } = failing;
  switch (failure.code) {
    case "type": {
      const quotes = quotesFor(outer, value);
      if (quotes) return { quotes };
      const { expected } = failure.params;
      const wantsContainer = expected.every(
        (type) => type === "object" || type === "array" || type === "null",
      );
      const shape = wantsContainer
        ? outer.derive(contentsOf)
        : expected.includes("string")
          ? outer.derive(shapeOfText)
          : undefined;
      return isOptional ? { ...shape, isOptional } : shape;
    }
    case "enum":
    case "const": {
      const allowed = failure.code === "enum" ? failure.params.allowed : [failure.params.expected];
      // A number loses its spelling, so 1.0 was meant as "1.0" if that is allowed.
      const spells = (text: unknown): boolean =>
        isString(text) && text !== "" && Number(text) === value;
      const isSpelt = isNumber(value) && budget.affords(allowed.length) && allowed.some(spells);
      const quotes = isSpelt ? "add" : quotesFor(outer, value);
      const isChoice = allowed.length > 1 || advice.types;
      const suggestion =
        isString(value) && !quotes && isChoice && budget.affords(allowed.length)
          ? nearestValue(value, notRefused(allowed, outer), budget)
          : undefined;
      const listed = toList(allowed, value, budget);
      const shape = !quotes && advice.types?.includes("string") && outer.derive(shapeOfText);
      return shape ? { listed, isOptional, ...shape } : { listed, isOptional, quotes, suggestion };
    }
    case "pattern": {
      const explanation =
        textOf(node, "patternErrorMessage") ?? textOf(outer, "patternErrorMessage");
      const title = titleOf(node) ?? titleOf(outer);
      // A title that repeats the property's name adds nothing.
      const name = wordsOf(String((outer as LocatedNode).fixedKey ?? "")).join("");
      const titles = title && wordsOf(title).join("") !== name ? [title] : [];
      return explanation ? { explanation } : { titles, example: exampleFor(failing) };
    }
    case "format": {
      const lacksZone =
        failure.params.format.endsWith("time") && isString(value) && verdictOn(node, `${value}Z`);
      return { example: exampleFor(failing), lacks: lacksZone ? "time zone" : undefined };
    }
    case "minProperties":
      return failure.params.found === 0 ? outer.derive(propertiesOf) : undefined;
    case "minItems":
      return failure.params.found === 0 ? outer.derive(itemsOf) : undefined;
    case "minContains":
    case "maxContains": {
      const [rule] = rulesOfKind(node, "contains");
      return { description: rule && describeValue(rule.node) };
    }
    default:
      return undefined;
  }
}

/** An example that passes both the schema that failed and the whole. */
const exampleFor = ({ node, outer }: Failing): string | undefined =>
  [exampleOf(node), exampleOf(outer)].find(
    (text) => text && [node, outer].every((each) => verdictOn(each, text) !== false),
  );

/** `advice` is what the finding has so far. */
export function valueAdvice(
  failure: Failure,
  advice: AnyAdvice,
  failing: Failing,
  budget: ReadBudget,
): AnyAdvice | undefined {
  const more = adviceFor(failure, advice, failing, budget);
  const { otherValues, otherTypes } = advice;
  if (!otherValues && !otherTypes) return more;
  const { outer, value } = failing;
  const quotes = quotesFor(outer, value);
  const suggestion =
    otherValues && !quotes && isString(value) ? nearest(value, otherValues, budget) : undefined;
  return { ...more, quotes, suggestion };
}
