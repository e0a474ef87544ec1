import { getMember } from "../../../../common/src/members.ts";
import { wordsOf } from "../../json/nearest.ts";
import { parseNumber } from "../../json/numbers.ts";
import { quote } from "../../json/text.ts";
import { OBJECT, STRING, typeOf } from "../../json/type-set.ts";
import { isBool, isNumber, isObject, isString } from "../../json/types.ts";
import type { Run } from "../../keywords/built-in.ts";
import type { Failure } from "../../keywords/failure.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { requiredOf, typesOf } from "../../plan/facts.ts";
import { certainParts, certainRules, possibleParts, rulesOfKind } from "../../plan/in-place.ts";
import type { LocatedNode } from "../outcome.ts";
import type { ReadBudget } from "../read-budget.ts";
import type { Advice } from "./advice.ts";
import { adviceIn } from "./advised.ts";
import type { AllAdvice } from "./all-advice.ts";
import { describeValue, textOf, titleOf } from "./describe.ts";
import { nearestFirstAmong, nearestValue, usableNames } from "./names.ts";
import { allOfNames, anyOfValues } from "./wording.ts";

// Advice on a value that is wrong in itself: what fits in its place.

const MAX_LISTED = 40;
const MAX_LISTED_TEXT = 700;
const MAX_NAMES = 12;

const FORMAT_EXAMPLES: Readonly<Record<string, string>> = {
  date: "2024-01-31",
  time: "09:30:00Z",
  "date-time": "2024-01-31T09:30:00Z",
  duration: "P1DT12H",
  email: "name@example.com",
  hostname: "example.com",
  ipv4: "192.0.2.1",
  ipv6: "2001:db8::1",
  uri: "https://example.com/path",
  "uri-reference": "../path?a=b%20c",
  "uri-template": "/users/{id}",
  uuid: "123e4567-e89b-42d3-a456-426614174000",
  "json-pointer": "/items/0",
  "relative-json-pointer": "1/name",
  regex: "^[a-z]+$",
  byte: "aGVsbG8=",
};

const ONLY_VERDICT = { fail: () => false, annotate: () => true } as unknown as Run;

/** Whether a scalar is sure to pass a schema. */
function admits(node: SchemaNode, scalar: unknown): boolean {
  return node.rules.every((rule) => {
    if (!(rule.on & typeOf(scalar))) return true;
    if (rule.kind === "all") return rule.nodes.every((part) => admits(part, scalar));
    if (rule.kind === "union") return rule.nodes.some((part) => admits(part, scalar));
    return (
      !["not", "condition", "opaque"].includes(rule.kind) && rule.source.check(scalar, ONLY_VERDICT)
    );
  });
}

/** The same, where a pattern's limit or a user's format may throw. */
function surelyAdmits(node: SchemaNode, scalar: unknown): boolean {
  try {
    return admits(node, scalar);
  } catch {
    return false;
  }
}

/** Those of some values that no `not` of a schema rules out. */
function notRefused(values: readonly unknown[], node: SchemaNode): readonly unknown[] {
  const negations = certainRules(node, "not");
  return negations.length === 0
    ? values
    : values.filter((value) => !negations.some((rule) => surelyAdmits(rule.node, value)));
}

const LITERALS = new Map<unknown, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
]);

const admitsAnyString = (node: SchemaNode): boolean =>
  certainParts(node).every(({ rules }) =>
    rules.every(({ kind, on }) => kind === "type" || kind === "all" || !(on & STRING)),
  );

export function quotesFor(node: SchemaNode, value: unknown): Advice["quotes"] {
  if (isNumber(value)) {
    const isAdmitted =
      typesOf(node) & STRING && (node.derive(admitsAnyString) || surelyAdmits(node, String(value)));
    return isAdmitted ? "add" : undefined;
  }
  if (!isString(value) || value.length > 32) return undefined;
  const meant = LITERALS.has(value) ? LITERALS.get(value) : parseNumber(value);
  return meant !== undefined && surelyAdmits(node, meant) ? "remove" : undefined;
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
  const first = firstFitting.get(allowed) ?? fitting(allowed);
  firstFitting.set(allowed, first);
  if (first.length === allowed.length) return allowed;
  return (isString(value) ? fitting(nearestFirstAmong(value, allowed, budget)) : first).slice(
    0,
    MAX_NAMES,
  );
}

const ifFew = (names: Iterable<string>): string[] | undefined => {
  const list = [...names];
  return list.length <= MAX_NAMES ? list : undefined;
};

/** What goes inside an object or an array that a schema admits. */
function contentsOf(node: SchemaNode): Advice {
  if (!(typesOf(node) & OBJECT)) return itemsOf(node);
  const required = requiredOf(node);
  return required.size > 0 ? { requiredNames: ifFew(required) } : propertiesOf(node);
}

function propertiesOf(node: SchemaNode): Advice {
  const names = usableNames(node);
  if (names.size > 0) return { allowedNames: ifFew(names) };
  const members = possibleParts(node).flatMap((part) => [
    ...rulesOfKind(part, "otherProperties").filter((rule) => rule.node.schema !== false),
    ...rulesOfKind(part, "patternProperties").flatMap(({ patterned }) => patterned),
  ]);
  return { values: describeOnly(members) };
}

function itemsOf(node: SchemaNode): Advice {
  const rules = possibleParts(node).flatMap((part) => rulesOfKind(part, "otherItems"));
  return { items: rules.some(({ from }) => from > 0) ? undefined : describeOnly(rules) };
}

/** The one schema that all members have, in a few words. */
function describeOnly([only, other]: readonly { node: SchemaNode }[]): string | undefined {
  if (!only || other) return undefined;
  const { node } = only;
  if (typesOf(node) !== OBJECT)
    return describeValue(node) === "anything" ? undefined : describeValue(node);
  const [required, names] = [[...requiredOf(node)], [...usableNames(node)]];
  if (required.length > 0) return `an object with ${allOfNames(required)}`;
  return names.length > 0 ? `an object that may have ${anyOfValues(names)}` : "an object";
}

function exampleOfFormat(node: SchemaNode): string | undefined {
  const [rule] = certainRules(node, "format");
  const shape =
    rule &&
    getMember(FORMAT_EXAMPLES, rule.name.replace(/^idn-/, "").replace(/^(?:iri|url)/, "uri"));
  return shape && surelyAdmits(node, shape) ? shape : undefined;
}

/** A string with a format or a pattern is not just any string. */
const exampleOfText = (node: SchemaNode): Advice => ({
  example: certainParts(node).some(({ rules }) =>
    rules.some(({ kind }) => kind === "format" || kind === "pattern"),
  )
    ? (firstExample([node]) ?? exampleOfFormat(node))
    : undefined,
});

function firstExample(nodes: readonly SchemaNode[]): string | undefined {
  const examples = nodes
    .flatMap(certainParts)
    .flatMap(({ schema }) =>
      isObject(schema) ? [getMember(schema, "examples"), getMember(schema, "example")].flat() : [],
    );
  return examples
    .slice(0, 10)
    .filter(isString)
    .find((text) => text.length <= 100 && surelyAdmits(nodes[0] as SchemaNode, text));
}

/**
 * `node` is the schema whose keyword failed, and `outer` the outermost one for the same value.
 * Of `value` only a scalar is read.
 */
export function valueAdvice(
  failure: Failure,
  node: SchemaNode,
  outer: SchemaNode,
  value: unknown,
  budget: ReadBudget,
): AllAdvice | undefined {
  switch (failure.code) {
    case "type": {
      const quotes = quotesFor(outer, value);
      const { expected } = failure.params;
      if (quotes) return { quotes };
      const wantsContainer = expected.every(
        (type) => type === "object" || type === "array" || type === "null",
      );
      return outer.derive(wantsContainer ? contentsOf : exampleOfText);
    }
    case "enum":
    case "const": {
      const allowed = failure.code === "enum" ? failure.params.allowed : [failure.params.expected];
      // A number loses its spelling, so 1.0 was meant as "1.0" if that is allowed.
      const spells = (text: unknown): boolean =>
        isString(text) &&
        (isNumber(value)
          ? text !== "" && Number(text) === value
          : isBool(value) && text === String(value));
      const isSpelt = !isString(value) && budget.affords(allowed.length) && allowed.some(spells);
      const quotes = isSpelt ? "add" : quotesFor(outer, value);
      const isChoice = allowed.length > 1 || adviceIn(failure, "types");
      const suggestion =
        isString(value) && !quotes && isChoice && budget.affords(allowed.length)
          ? nearestValue(value, notRefused(allowed, outer), budget)
          : undefined;
      return { listed: toList(allowed, value, budget), quotes, suggestion };
    }
    case "pattern": {
      const explanation =
        textOf(node, "patternErrorMessage") ?? textOf(outer, "patternErrorMessage");
      const title = titleOf(node) ?? titleOf(outer);
      // A title that repeats the property's name adds nothing.
      const name = wordsOf(String((outer as LocatedNode).fixedKey ?? "")).join("");
      const titles = title && wordsOf(title).join("") !== name ? [title] : [];
      return explanation ? { explanation } : { titles, example: firstExample([node, outer]) };
    }
    case "format": {
      const lacksZone =
        failure.params.format.endsWith("time") &&
        isString(value) &&
        surelyAdmits(node, `${value}Z`);
      return {
        example: firstExample([node, outer]) ?? exampleOfFormat(node),
        lacks: lacksZone ? "time zone" : undefined,
      };
    }
    case "minProperties":
      return failure.params.found === 0 ? outer.derive(propertiesOf) : undefined;
    case "minItems":
      return failure.params.found === 0 ? outer.derive(itemsOf) : undefined;
    case "minContains":
    case "maxContains": {
      const [rule] = rulesOfKind(node, "contains");
      return { described: rule && describeValue(rule.node) };
    }
    default:
      return undefined;
  }
}
