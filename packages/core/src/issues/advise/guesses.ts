// Which name or value a wrong one may stand for.

import { editDistance, isOpposite, nearest, wordsOf, workOfDistance } from "../../json/nearest.ts";
import { isString } from "../../json/types.ts";
import type { ReadBudget } from "../../result/read-budget.ts";

const stemsOf = (name: string): string[] =>
  wordsOf(name).map((word) => word.replace(/(?<=...)s$/, ""));

const abbreviates = (a: string, b: string): boolean =>
  a === b ||
  (Math.min(a.length, b.length) > 2 && (a.startsWith(b) || b.startsWith(a))) ||
  a.replace(/(?:ing|ed)$/, "") === b.replace(/(?:ing|ed)$/, "");

/** Whether each of some words is among others, perhaps cut short or written out. */
const isWithin = (words: string[], others: string[]): boolean =>
  words.length > 0 && words.every((word) => others.some((other) => abbreviates(word, other)));

/** Taking a name apart into words costs as much as comparing this many pairs of characters. */
const WORK_OF_WORDS = 200;

/** The one candidate that has the same words, in any order, or else that adds words to them. */
export function nearestByWords(
  text: string,
  candidates: readonly string[],
  budget: ReadBudget,
  mayDropWords = false,
): string | undefined {
  if (text.length > 64 || candidates.length > 1000) return undefined;
  if (!budget.affords(WORK_OF_WORDS * candidates.length)) return undefined;
  const words = stemsOf(text);
  const related = candidates
    .map((name) => ({ name, others: stemsOf(name) }))
    .filter(
      ({ name, others }) =>
        name !== text &&
        ((others.length <= words.length + 1 && isWithin(words, others)) ||
          ((mayDropWords || others.length > 1) && isWithin(others, words))) &&
        !isOpposite(text, name),
    );
  const same = related.filter(({ others }) => others.length === words.length);
  const [only, second] = same.length > 0 ? same : related;
  return second ? undefined : only?.name;
}

export function nearestValue(
  text: string,
  allowed: readonly unknown[],
  budget: ReadBudget,
): string | undefined {
  const near = nearest(text, allowed, budget);
  // "node" is more likely short for "node16" or "nodenext" than a slip for "none".
  const begins = (value: unknown): boolean =>
    isString(value) && value.toLowerCase().startsWith(text.toLowerCase());
  if (near !== undefined && !begins(near) && allowed.some(begins)) return undefined;
  return (
    near ??
    (/\d/.test(text) || allowed.length > 200
      ? undefined
      : nearestByWords(text, allowed.filter(isString), budget))
  );
}

/** Some values, with the texts that are most like a given one first. */
export function nearestFirstAmong<Value>(
  given: string,
  values: readonly Value[],
  budget: ReadBudget,
): Value[] {
  const text = given.slice(0, 64).toLowerCase();
  const compared = values.slice(0, 2000);
  const workOf = (value: Value): number => workOfDistance(text, isString(value) ? value : "");
  const isAffordable =
    budget.affords(compared.length) &&
    budget.affords(compared.reduce((work, value) => work + workOf(value), 0));
  if (!isAffordable) return compared;
  const distanceTo = (value: Value): number => {
    const other = isString(value) ? value.slice(0, 64).toLowerCase() : "";
    const isPart =
      text.length > 2 && other.length > 2 && (other.includes(text) || text.includes(other));
    return editDistance(text, other) / Math.max(text.length, other.length, 1) - Number(isPart);
  };
  const ranked = compared.map((value) => [distanceTo(value), value] as const);
  return ranked.sort((a, b) => a[0] - b[0]).map(([, value]) => value);
}
