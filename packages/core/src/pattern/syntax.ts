import { getOrAdd } from "@json-assay/common";

/** The structure of an ECMA-262 pattern, as far as deciding whether it matches needs it. */
export type Term =
  /** Consumes one character. `source` is a pattern of its own, which native RegExp judges. */
  | { kind: "character"; source: string }
  | { kind: "sequence"; terms: Term[] }
  | { kind: "choice"; terms: Term[] }
  | Repeat
  /** `^`, `$`, `\b` or `\B`. Here too, native RegExp judges `source`. */
  | { kind: "anchor"; source: string }
  | { kind: "look"; term: Term; behind: boolean; negated: boolean }
  /** Only a pattern that may have a backreference keeps its groups. */
  | { kind: "group"; term: Term; number: number }
  /** One name can stand for several `groups`, in different alternatives. */
  | { kind: "backreference"; groups: number[]; ignoresCase: boolean };

export interface Repeat {
  kind: "repeat";
  term: Term;
  min: number;
  max: number;
  isGreedy: boolean;
  /** The numbers of the groups inside, which each round starts without. */
  groups: [first: number, last: number];
}

export type TermOf<Kind extends Term["kind"]> = Extract<Term, { kind: Kind }>;

const CLASS = String.raw`\[(?:\\[^]|[^\\\]])*\]`;
const OCTAL = "[0-3][0-7]{0,2}|[4-7][0-7]?";
const ESCAPE = String.raw`\\(?:c[a-zA-Z]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|${OCTAL}|[^c])`;
const UNICODE_ESCAPE = String.raw`\\(?:[pPu]\{[^}]*\}|u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w)`;

export const mayHaveBackreference = (source: string): boolean => /\\[1-9k]/.test(source);

/** A group's name with its escapes resolved. */
const groupName = (written: string): string =>
  Object.keys(new RegExp(`(?<${written}>)`).exec("")?.groups ?? {})[0] as string;

/** Parses a pattern that native RegExp has accepted with the same flags. */
export function parsePattern(source: string, flags: string): Term {
  const isUnicode = flags.includes("u");
  const character = new RegExp(
    `${isUnicode ? `${UNICODE_ESCAPE}|` : ""}${CLASS}|${ESCAPE}|[^]`,
    isUnicode ? "uy" : "y",
  );
  // An empty alternative matches at once, and the match tells which groups there are.
  const allGroups = mayHaveBackreference(source) && new RegExp(`|${source}`, flags).exec("");
  const numbersByName = new Map<string, number[]>();
  let groupCount = 0;
  let offset = 0;

  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const match = pattern.exec(source);
    if (match) offset = pattern.lastIndex;
    return match;
  };

  const numbersOf = (written: string): number[] =>
    getOrAdd(numbersByName, groupName(written), () => []);

  /** `modifiers` are those that a group such as `(?i:…)` has switched on. */
  const readChoice = (modifiers: string): Term => {
    const terms: Term[] = [];
    do {
      const sequence: Term[] = [];
      while (offset < source.length && !"|)".includes(source.charAt(offset))) {
        sequence.push(readRepeat(groupCount + 1, readAtom(modifiers)));
      }
      terms.push({ kind: "sequence", terms: sequence });
    } while (source.charAt(offset++) === "|");
    return terms.length > 1 ? { kind: "choice", terms } : (terms[0] as Term);
  };

  const readGroup = (opening: RegExpExecArray, modifiers: string): Term => {
    const [, behind, look, name, added, removed = ""] = opening;
    if (look) {
      return { kind: "look", term: readChoice(modifiers), behind: !!behind, negated: look === "!" };
    }
    if (added !== undefined) {
      const inner = [...new Set(modifiers + added)].filter((each) => !removed.includes(each));
      return readChoice(inner.join(""));
    }
    const number = ++groupCount;
    if (!allGroups) return readChoice(modifiers);
    if (name) numbersOf(name).push(number);
    return { kind: "group", number, term: readChoice(modifiers) };
  };

  /** Without the `u` flag, what refers to no group is an escaped character. */
  const readBackreference = (): number[] | undefined => {
    if (!allGroups) return undefined;
    const start = offset;
    const [, number, name] = take(/\\(?:([1-9]\d*)|k<([^>]+)>)/y) ?? [];
    if (name && allGroups.groups) return numbersOf(name);
    if (Number(number) < allGroups.length) return [Number(number)];
    offset = start;
    return undefined;
  };

  const readAtom = (modifiers: string): Term => {
    const opening = take(/\((?:\?(?:(<?)([=!])|<([^>]*)>|([a-z]*)(?:-([a-z]*))?:))?/y);
    if (opening) return readGroup(opening, modifiers);
    const modified = (text: string): string => (modifiers ? `(?${modifiers}:${text})` : text);
    const anchor = take(/[$^]|\\[bB]/y);
    if (anchor) return { kind: "anchor", source: modified(anchor[0]) };
    const groups = readBackreference();
    if (groups)
      return { kind: "backreference", groups, ignoresCase: (flags + modifiers).includes("i") };
    const [text] = take(character) as RegExpExecArray;
    // Without the `u` flag, a backslash before a stray "c" stands for itself.
    return { kind: "character", source: modified(text === "\\" ? "\\\\" : text) };
  };

  const readRepeat = (firstGroup: number, term: Term): Term => {
    const quantifier = take(/(?:([*+?])|\{(\d+)(?:,(\d*))?\})(\??)/y);
    if (!quantifier) return term;
    const [, symbol, least, most = least, lazy] = quantifier;
    const min = symbol ? Number(symbol === "+") : Number(least);
    const max = symbol === "?" ? 1 : most ? Number(most) : Infinity;
    return { kind: "repeat", term, min, max, isGreedy: !lazy, groups: [firstGroup, groupCount] };
  };

  return readChoice("");
}

/** Whether an automaton can follow a pattern, which it can unless there is a backreference. */
export function isRegular(term: Term): boolean {
  if (term.kind === "sequence" || term.kind === "choice") return term.terms.every(isRegular);
  if (term.kind === "repeat" || term.kind === "look" || term.kind === "group") {
    return isRegular(term.term);
  }
  return term.kind !== "backreference";
}

/** Whether a match can only begin at the start of the text. */
export function isAnchored(term: Term): boolean {
  if (term.kind === "choice") return term.terms.every(isAnchored);
  if (term.kind === "sequence") return term.terms.length > 0 && isAnchored(term.terms[0] as Term);
  if (term.kind === "group") return isAnchored(term.term);
  return term.kind === "anchor" && term.source === "^";
}

/** Whether a term can match without consuming anything, wherever it stands. */
export function canBeEmpty(term: Term): boolean {
  if (term.kind === "choice") return term.terms.some(canBeEmpty);
  if (term.kind === "sequence") return term.terms.every(canBeEmpty);
  if (term.kind === "repeat") return term.min === 0 || canBeEmpty(term.term);
  return term.kind === "group" && canBeEmpty(term.term);
}
