import { getOrAdd } from "@json-assay/common";
import { isAnchored, type Term } from "./syntax.ts";

/** What can come next: one bit for each ASCII character, one for all others, one for the end. */
type Lookahead = bigint;

const NON_ASCII = 1n << 128n;
const END = 1n << 129n;
const EVERYTHING = (1n << 130n) - 1n;

interface Cost {
  /** How many ways through a term can survive the next character. */
  ways: number;
  steps: number;
}

/** Returns an upper bound, by text length, on the steps that a backtracking engine takes. */
export function backtrackingBound(root: Term, flags: string): (length: number) => number {
  const known = new Map<string, Lookahead>();

  const charactersOf = (source: string): Lookahead => {
    if (!flags.includes("i") && /^\\?[^\w.\x80-\uffff]$|^\w$/.test(source)) {
      return 1n << BigInt(source.charCodeAt(source.length - 1));
    }
    return getOrAdd(known, source, () => {
      const ascii = String.fromCharCode(...Array(128).keys());
      let characters =
        flags.includes("i") || /^[.(]|^\[\^|\\[^dwtnr\W]|[^ -~]/.test(source) ? NON_ASCII : 0n;
      for (const { index } of ascii.matchAll(new RegExp(source, `${flags}g`))) {
        characters |= 1n << BigInt(index);
      }
      return characters;
    });
  };

  const firstOf = (term: Term, follow: Lookahead): Lookahead => {
    switch (term.kind) {
      case "character":
        return charactersOf(term.source);
      case "sequence":
        return term.terms.reduceRight((next, item) => firstOf(item, next), follow);
      case "choice":
        return term.terms.reduce((first, item) => first | firstOf(item, follow), 0n);
      case "repeat":
        return firstOf(term.term, follow) | (term.min ? 0n : follow);
      case "group":
        return firstOf(term.term, follow);
      case "anchor":
        return term.source === "$" ? END : follow;
      default:
        return EVERYTHING;
    }
  };

  /** `blind` is set where the next character tells nothing: in lookbehinds. */
  const costOf = (term: Term, follow: Lookahead, length: number, blind: boolean): Cost => {
    switch (term.kind) {
      case "sequence": {
        let [ways, steps, next] = [1, 0, follow];
        for (const item of [...term.terms].reverse()) {
          const cost = costOf(item, next, length, blind);
          ways *= cost.ways;
          steps = cost.steps + cost.ways * steps;
          next = firstOf(item, next);
        }
        return { ways, steps: (blind ? ways * steps : steps) + 1 };
      }
      case "choice": {
        let [total, most, steps, seen, overlaps] = [0, 0, 0, 0n, blind];
        for (const item of term.terms) {
          const cost = costOf(item, follow, length, blind);
          const first = firstOf(item, follow);
          overlaps ||= (seen & first) !== 0n;
          seen |= first;
          total += cost.ways;
          most = Math.max(most, cost.ways);
          steps += cost.steps;
        }
        return { ways: overlaps ? total : most, steps };
      }
      case "repeat": {
        const first = firstOf(term.term, follow);
        const body = costOf(term.term, term.max > 1 ? first | follow : follow, length, blind);
        const rounds = Math.min(term.max, length + term.min);
        const exits = blind || first & follow ? rounds - term.min + 1 : 1;
        const paths = body.ways > 1 ? body.ways ** rounds : 1;
        return { ways: paths * exits, steps: paths * (rounds + 1) * body.steps };
      }
      case "look":
        return { ways: 1, steps: costOf(term.term, END, length, blind || term.behind).steps };
      case "group":
        return costOf(term.term, follow, length, blind);
      case "backreference":
        return { ways: 1, steps: length };
      default:
        return { ways: 1, steps: 1 };
    }
  };

  const needed = withoutOptionalTail(root);
  return (length) => (isAnchored(root) ? 1 : length) * costOf(needed, END, length, false).steps;
}

/** Once a final loop has its minimum the match is certain, and its further rounds run once. */
function withoutOptionalTail(term: Term): Term {
  if (term.kind !== "sequence") return term;
  const last = term.terms.at(-1);
  if (last?.kind !== "repeat" || last.term.kind !== "character") return term;
  return { kind: "sequence", terms: [...term.terms.slice(0, -1), { ...last, max: last.min }] };
}
