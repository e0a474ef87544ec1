// Checks advice against the schema that it points to. This runs no code of the user's, and reads
// containers only from a snapshot, so the answer may be unknown.

import type { Members } from "../../errors/snapshot.ts";
import { parseNumber } from "../../json/numbers.ts";
import { ARRAY, OBJECT, STRING, typeOf } from "../../json/type-set.ts";
import { isBool, isContainer, isNumber, isString, type PathKey } from "../../json/types.ts";
import type { Run } from "../../keywords/built-in.ts";
import type { Rule, SchemaNode } from "../../keywords/rule.ts";
import { typesOf } from "../../plan/facts.ts";
import {
  certainParts,
  declaredSchemas,
  possibleParts,
  rulesOfKind,
  schemasFor,
} from "../../plan/in-place.ts";
import type { Advice } from "../advice.ts";

/** `undefined` is "cannot tell". */
export type Verdict = boolean | undefined;

export type MembersOf = (container: unknown) => Members | undefined;

/** How many rules one question may look at. */
export const MAX_STEPS = 400;
const MAX_TEXT = 256;

const ONLY_VERDICT = { fail: () => false, annotate: () => true } as unknown as Run;

function every<Item>(items: Iterable<Item>, judge: (item: Item) => Verdict): Verdict {
  let all: Verdict = true;
  for (const item of items) {
    const verdict = judge(item);
    if (verdict === false) return false;
    all &&= verdict;
  }
  return all;
}

/** The schemas that a rule applies to a member. */
export function appliedTo(rule: Rule, key: PathKey): readonly SchemaNode[] {
  if (typeof key === "number")
    return rule.kind === "otherItems" && key >= rule.from ? [rule.node] : [];
  if (rule.kind !== "otherProperties") return declaredSchemas([{ rules: [rule] }], key);
  return rule.names.has(key) || rule.patterns.some(({ test }) => test(key)) ? [] : [rule.node];
}

/** Whether a value passes some rules. */
export function verdictOn(
  start: Pick<SchemaNode, "rules">,
  given: unknown,
  membersOf?: MembersOf,
): Verdict {
  let steps = 0;
  const judge = (node: typeof start | undefined, value: unknown): Verdict =>
    every(node?.rules ?? [], (rule) => !(rule.on & typeOf(value)) || apply(rule, value));

  const apply = (rule: Rule, value: unknown): Verdict => {
    if (++steps > MAX_STEPS) return undefined;
    switch (rule.kind) {
      case "type":
        return (rule.types & typeOf(value)) !== 0;
      case "all":
        return every(rule.nodes, (part) => judge(part, value));
      case "union": {
        const verdicts = rule.nodes.map((branch) => judge(branch, value));
        const count = verdicts.filter(Boolean).length;
        if (count > Number(rule.exclusive)) return !rule.exclusive;
        return verdicts.includes(undefined) ? undefined : count > 0;
      }
      case "not":
      case "condition": {
        const verdict = judge(rule.kind === "not" ? rule.node : rule.test, value);
        if (verdict === undefined) return undefined;
        return rule.kind === "not" ? !verdict : judge(verdict ? rule.then : rule.else, value);
      }
      default:
        if (isContainer(value)) return applyToContainer(rule, value);
        if (rule.kind === "opaque" || (rule.kind === "format" && rule.isUsers)) return undefined;
        return isLong(value) ? undefined : rule.source.check(value, ONLY_VERDICT);
    }
  };

  const applyToContainer = (rule: Rule, container: object): Verdict => {
    if (rule.kind === "values") return rule.values.some(isContainer) && undefined;
    const { names = [], values } = membersOf?.(container) ?? NO_MEMBERS;
    if (!values) return undefined;
    const has = (name: string): boolean => names.includes(name);
    if (rule.kind === "required") return rule.names.every(has);
    if (rule.kind === "dependencies")
      return every(
        rule.dependents.filter(({ name }) => has(name)),
        ({ requires, node }) => requires.every(has) && judge(node, container),
      );
    const verdict = every(names.entries(), ([at, key]) =>
      ++steps > MAX_STEPS || isLong(key)
        ? undefined
        : every(appliedTo(rule, key), (node) =>
            values[at] === undefined ? typesOf(node) !== 0 && undefined : judge(node, values[at]),
          ),
    );
    return rule.kind.endsWith("roperties") ? verdict : verdict && undefined;
  };

  try {
    return judge(start, given);
  } catch {
    // A pattern has met its limit.
    return undefined;
  }
}

const NO_MEMBERS: Members = { names: [], values: undefined };

const isLong = (value: unknown): boolean => isString(value) && value.length > MAX_TEXT;

/** The schemas that an object's may apply to a property, by its name, by a pattern or as any other. */
export function memberSchemas(node: SchemaNode, key: PathKey): SchemaNode[] {
  const declared = isString(key) ? schemasFor(node, key) : [];
  if (declared.length > 0) return declared;
  const kind = isString(key) ? "otherProperties" : "otherItems";
  return possibleParts(node).flatMap((part) => rulesOfKind(part, kind).map((rule) => rule.node));
}

/** Whether nothing shows that an object's property could not have a value, quotes aside. */
export function mayHold(
  node: SchemaNode,
  key: PathKey,
  value: unknown,
  membersOf?: MembersOf,
): boolean {
  const schemas = memberSchemas(node, key);
  return (
    schemas.length === 0 ||
    schemas.some((each) => verdictOn(each, value, membersOf) !== false || quotesFor(each, value))
  );
}

/** The properties of an object beside which it cannot have some others. */
export function excluding(
  node: SchemaNode,
  names: readonly string[],
  added: readonly string[],
): string[] {
  const rules = certainParts(node).flatMap((part) => part.rules);
  const passes = (rule: Rule, held: readonly string[]): Verdict =>
    verdictOn({ rules: [rule] }, {}, () => ({ names: held, values: [] }));
  const all = [...names, ...added];
  const broken = rules.filter(
    (rule) => rule.kind !== "all" && passes(rule, all) === false && passes(rule, names) !== false,
  );
  const helps = (name: string): boolean =>
    broken.some(
      (rule) =>
        passes(
          rule,
          all.filter((other) => other !== name),
        ) !== false,
    );
  return names.filter(helps);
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

/** Whether a value would pass with quotes around it, or without those that it has. */
export function quotesFor(node: SchemaNode, value: unknown): Advice["quotes"] {
  if (isNumber(value) || isBool(value)) {
    const isAdmitted =
      typesOf(node) & STRING && (node.derive(admitsAnyString) || verdictOn(node, String(value)));
    return isAdmitted ? "add" : undefined;
  }
  if (!isString(value)) return undefined;
  const ends = value.charAt(0) + value.charAt(value.length - 1);
  // JSON that was turned into text once too often.
  if (ends === "{}" || ends === "[]")
    return typesOf(node) & (ends === "{}" ? OBJECT : ARRAY) &&
      /^.\s*["\d[\]{}]/.test(value) &&
      !value.startsWith("{{")
      ? "remove"
      : undefined;
  const meant =
    value.length > 32 ? undefined : LITERALS.has(value) ? LITERALS.get(value) : parseNumber(value);
  return meant !== undefined && verdictOn(node, meant) ? "remove" : undefined;
}
