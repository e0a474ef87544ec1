import { LimitError } from "../json/limits.ts";
import { buildAutomaton, type State } from "./automaton.ts";
import { isAnchored, type Term } from "./syntax.ts";

const MAX_STEPS = 20_000_000;
const MAX_REMEMBERED = 50_000;

/** The states that are live between two characters, and where each character has led from them. */
interface Frontier {
  readonly states: readonly State[];
  /** Whether a match ended just before the character that led here. */
  readonly matched: boolean;
  readonly after: Record<number, Frontier | undefined>;
}

/** One attempt to match: the text, and where in it each lookaround holds. */
interface Subject {
  readonly text: string;
  readonly looks: Map<Term, Uint8Array>;
  steps: number;
}

/** Finds whether a match ends anywhere. Given `ends`, it goes on and marks every such position. */
type Scan = (subject: Subject, ends?: Uint8Array) => boolean;

/** Matches a regular pattern in time proportional to the text, by following all paths at once. */
export function simulate(root: Term, flags: string): (text: string) => boolean {
  const lookScans = new Map<Term, Scan>();

  const holds = (term: NonNullable<State["asserts"]>, subject: Subject, at: number): boolean => {
    const { text, looks } = subject;
    if (term.kind === "anchor") {
      if (term.source === "^") return at === 0;
      if (term.source === "$") return at === text.length;
      const isBoundary = /\w/.test(text.charAt(at - 1)) !== /\w/.test(text.charAt(at));
      return isBoundary === (term.source === "\\b");
    }
    // One pass in the opposite direction answers a lookaround for every position.
    let positions = looks.get(term);
    if (!positions) {
      const scan = lookScans.get(term) ?? scanner(term.term, !term.behind);
      positions = new Uint8Array(text.length + 1);
      lookScans.set(term, scan);
      looks.set(term, positions);
      subject.steps += text.length / 8;
      scan(subject, positions);
    }
    return (positions[at] === 1) !== term.negated;
  };

  const scanner = (term: Term, backward: boolean): Scan => {
    const { start, accept } = buildAutomaton(term, flags, backward);
    const restarts = backward || !isAnchored(term);
    const frontiers = new Map<string, Frontier>();
    let remembered = 0;
    let first: Frontier = { states: [start], matched: false, after: Object.create(null) };

    const advance = (from: Frontier, code: number, subject: Subject, at: number): Frontier => {
      const character = code === END ? "" : String.fromCodePoint(code - 1);
      const reached = new Set(from.states);
      const moved = new Set(restarts ? [start] : []);
      let dependsOnPosition = false;
      for (const { next, consumes, asserts } of reached) {
        if (asserts) {
          // `^` and `$` are told by the first frontier and by END, which are remembered apart.
          dependsOnPosition ||= asserts.kind === "look" || asserts.source.length > 1;
          if (!holds(asserts, subject, at)) continue;
        }
        if (consumes && !consumes.test(character)) continue;
        for (const state of next) (consumes ? moved : reached).add(state);
      }
      subject.steps += reached.size;
      if (subject.steps > MAX_STEPS) {
        throw new LimitError(`a pattern needs more than ${MAX_STEPS} steps for this string`);
      }
      remembered += moved.size + 1;
      if (remembered > MAX_REMEMBERED) {
        frontiers.clear();
        first = { ...first, after: Object.create(null) };
        remembered = 0;
      }
      const states = [...moved];
      const matched = reached.has(accept);
      const key = `${matched}${states.map((state) => state.id)}`;
      const to = frontiers.get(key) ?? { states, matched, after: Object.create(null) };
      frontiers.set(key, to);
      if (!dependsOnPosition) from.after[code] = to;
      return to;
    };

    return (subject, ends) => {
      const { text } = subject;
      let frontier = first;
      for (let at = backward ? text.length : 0; ; ) {
        const code = codeAt(text, at, backward, flags !== "");
        frontier = frontier.after[code] ?? advance(frontier, code, subject, at);
        if (frontier.matched) {
          if (!ends) return true;
          ends[at] = 1;
        }
        if (code === END || frontier.states.length === 0) return false;
        at += (backward ? -1 : 1) * (code > 0x10000 ? 2 : 1);
      }
    };
  };

  const scan = scanner(root, false);
  // Reused, because a call never re-enters and most patterns have no lookaround.
  const looks = new Map<Term, Uint8Array>();
  return (text) => {
    try {
      return scan({ text, looks, steps: 0 });
    } finally {
      if (looks.size > 0) looks.clear();
    }
  };
}

const END = 0;

/** The next character's code plus one, which leaves zero for END. */
function codeAt(text: string, at: number, backward: boolean, unicode: boolean): number {
  if (at === (backward ? 0 : text.length)) return END;
  const unit = text.charCodeAt(backward ? at - 1 : at);
  if (!unicode || unit < 0xd800) return unit + 1;
  const point = text.codePointAt(backward ? at - 2 : at) ?? 0;
  return (point > 0xffff ? point : unit) + 1;
}
