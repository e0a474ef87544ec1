// Checks advice against the schema that it points to. This runs no code of the user's, and reads
// containers only from a snapshot, so the answer may be unknown.

import { unpolluted } from "@json-assay/common";
import type { Members } from "../../errors/snapshot.ts";
import { parseNumber } from "../../json/numbers.ts";
import { ANY, ARRAY, OBJECT, STRING, typeOf } from "../../json/type-set.ts";
import { isBool, isContainer, isNumber, isString, type PathKey } from "../../json/types.ts";
import type { Run } from "../../keywords/built-in.ts";
import type { Rule, SchemaNode } from "../../keywords/rule.ts";
import { typesOf } from "../../plan/facts.ts";
import { certainParts, possibleParts, rulesOfKind, schemasFor } from "../../plan/in-place.ts";
import type { Advice } from "../advice.ts";

/** `undefined` is "cannot tell". */
export type Verdict = boolean | undefined;

export type MembersOf = (container: unknown) => Members | undefined;

/** How many rules one question may look at. */
export const MAX_STEPS = 400;
const MAX_TEXT = 256;

/** Stands for a member whose value was not kept. */
const UNSEEN = Symbol();

/** Whether a value passes some rules. Those that cannot be run are let pass, and leave a doubt. */
export function verdictOn(
  start: Pick<SchemaNode, "rules">,
  given: unknown,
  membersOf?: MembersOf,
): Verdict {
  let steps = 0;
  let doubts = 0;

  const passes = ({ rules }: typeof start, value: unknown): boolean => {
    const { names = [], values } = membersOf?.(value) ?? unpolluted({} as Members);
    const seen = (_: unknown, at: number): unknown =>
      values?.[at] === undefined ? UNSEEN : values[at];
    const isSeen = values && !names.some(isLong);
    const instance = !isSeen
      ? value
      : Array.isArray(value)
        ? names.map(seen)
        : Object.fromEntries(names.map((name, at) => [name, seen(name, at)]));

    const canRun = (rule: Rule): boolean => {
      const { kind } = rule;
      if (/^(?:all|union|not|condition)$/.test(kind)) return true;
      if (!isContainer(value))
        return kind !== "opaque" && !(kind === "format" && rule.isUsers) && !isLong(value);
      if (kind === "values") return !rule.values.some(isContainer);
      return Boolean(isSeen) && /roperties|required|dependencies|otherItems/.test(kind);
    };
    return rules.every((rule) => {
      if (rule.kind === "type" && (value !== UNSEEN || rule.types === 0))
        return rule.types & typeOf(value);
      if (value !== UNSEEN && !(rule.on & typeOf(value))) return true;
      try {
        // Only an array's first items were kept.
        if (rule.kind === "otherItems") doubts++;
        if (value !== UNSEEN && ++steps <= MAX_STEPS && canRun(rule))
          return rule.source.check(isContainer(value) && rule.on === ANY ? value : instance, run);
      } catch {
        // A pattern has met its limit, or a test was in doubt.
      }
      return ++doubts;
    });
  };

  const fail = (): false => false;
  const pass = (): true => true;
  const run = {
    done: true,
    isAnnotating: false,
    triesAllBranches: false,
    apply: passes,
    test(node: SchemaNode, value: unknown): boolean {
      const before = doubts;
      const verdict = passes(node, value);
      if (verdict && doubts > before) throw UNSEEN;
      doubts = before;
      return verdict;
    },
    fail,
    failBranches: fail,
    annotate: pass,
    markEvaluated: pass,
    within: pass,
  } as unknown as Run;
  return passes(start, given) && (doubts === 0 || undefined);
}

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

const ANY_OBJECT = {};

/** The properties of an object beside which it cannot have some others. */
export function excluding(
  node: SchemaNode,
  names: readonly string[],
  added: readonly string[],
): string[] {
  const rules = certainParts(node).flatMap((part) => part.rules);
  const passes = (rule: Rule, held: readonly string[]): Verdict =>
    verdictOn({ rules: [rule] }, ANY_OBJECT, (value) =>
      value === ANY_OBJECT ? { names: held, values: [] } : undefined,
    );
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
