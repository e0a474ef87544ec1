/** The structure of an ECMA-262 pattern, as far as deciding whether it matches needs it. */
export type Term =
  /** Consumes one character. `source` is a pattern of its own, which native RegExp judges. */
  | { kind: "character"; source: string }
  | { kind: "sequence"; terms: Term[] }
  | { kind: "choice"; terms: Term[] }
  | { kind: "repeat"; term: Term; min: number; max: number }
  | { kind: "anchor"; source: "^" | "$" | "\\b" | "\\B" }
  | { kind: "look"; term: Term; behind: boolean; negated: boolean }
  /** A backreference or a group with modifiers, which no automaton can follow. */
  | { kind: "irregular"; term?: Term };

const CLASS = String.raw`\[(?:\\[^]|[^\\\]])*\]`;
const ESCAPE = String.raw`\\(?:c[a-zA-Z]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|0[0-7]{0,2}|[^c])`;
const UNICODE_ESCAPE = String.raw`\\(?:[pPu]\{[^}]*\}|u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w)`;

/** Parses a pattern that native RegExp has accepted with the same flags. */
export function parsePattern(source: string, flags: string): Term {
  const character = new RegExp(
    `${flags && `${UNICODE_ESCAPE}|`}${CLASS}|${ESCAPE}|[^]`,
    `${flags}y`,
  );
  let offset = 0;

  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const match = pattern.exec(source);
    if (match) offset = pattern.lastIndex;
    return match;
  };

  const readChoice = (): Term => {
    const terms: Term[] = [];
    do {
      const sequence: Term[] = [];
      while (offset < source.length && !"|)".includes(source.charAt(offset))) {
        sequence.push(readRepeat(readAtom()));
      }
      terms.push({ kind: "sequence", terms: sequence });
    } while (source[offset++] === "|");
    return terms.length > 1 ? { kind: "choice", terms } : (terms[0] as Term);
  };

  const readAtom = (): Term => {
    const group = take(/\((?:\?(?:(<?)([=!])|<[^>]*>|([a-z-]*):))?/y);
    if (group) {
      const [, behind, look, modifiers] = group;
      const term = readChoice();
      if (look) return { kind: "look", term, behind: Boolean(behind), negated: look === "!" };
      return modifiers ? { kind: "irregular", term } : term;
    }
    const anchor = take(/[$^]|\\[bB]/y);
    if (anchor) return { kind: "anchor", source: anchor[0] as "^" };
    if (take(/\\(?:[1-9]\d*|k<[^>()[\]|\\*+?{]+>|k(?=<))/y)) return { kind: "irregular" };
    const [text] = take(character) as RegExpExecArray;
    // Without the `u` flag, a backslash before a stray "c" stands for itself.
    return { kind: "character", source: text === "\\" ? "\\\\" : text };
  };

  // Greed decides what is captured, never whether there is a match.
  const readRepeat = (term: Term): Term => {
    const quantifier = take(/(?:([*+?])|\{(\d+)(?:,(\d*))?\})\??/y);
    if (!quantifier) return term;
    const [, symbol, min, max = min] = quantifier;
    return symbol
      ? { kind: "repeat", term, min: Number(symbol === "+"), max: symbol === "?" ? 1 : Infinity }
      : { kind: "repeat", term, min: Number(min), max: max ? Number(max) : Infinity };
  };

  return readChoice();
}

export function isRegular(term: Term): boolean {
  if (term.kind === "sequence" || term.kind === "choice") return term.terms.every(isRegular);
  if (term.kind === "repeat" || term.kind === "look") return isRegular(term.term);
  return term.kind !== "irregular";
}

/** Whether a match can only begin at the start of the text. */
export function isAnchored(term: Term): boolean {
  if (term.kind === "choice") return term.terms.every(isAnchored);
  if (term.kind === "sequence") return term.terms.length > 0 && isAnchored(term.terms[0] as Term);
  return term.kind === "anchor" && term.source === "^";
}
