import { LimitError } from "../json/limits.ts";
import type { Term } from "./syntax.ts";

const MAX_STATES = 100_000;

/** A state consumes a character, asserts something of the position, or only leads on. */
export interface State {
  readonly id: number;
  readonly next: State[];
  readonly consumes: RegExp | undefined;
  readonly asserts: Extract<Term, { kind: "anchor" | "look" }> | undefined;
}

export interface Automaton {
  readonly start: State;
  readonly accept: State;
}

/** Thompson's construction. A `backward` automaton reads the text from right to left. */
export function buildAutomaton(root: Term, flags: string, backward: boolean): Automaton {
  const classes = new Map<string, RegExp>();
  let count = 0;

  const state = (next: State[], consumes?: RegExp, asserts?: State["asserts"]): State => {
    if (count === MAX_STATES) {
      throw new LimitError(`a pattern needs more than ${MAX_STATES} states to match safely`);
    }
    return { id: count++, next, consumes, asserts };
  };

  const build = (term: Term, next: State): State => {
    switch (term.kind) {
      case "character": {
        const { source } = term;
        if (!classes.has(source)) classes.set(source, new RegExp(`^${source}$`, flags));
        return state([next], classes.get(source));
      }
      case "sequence":
        return (backward ? term.terms : [...term.terms].reverse()).reduce(
          (after, item) => build(item, after),
          state([next]),
        );
      case "choice":
        return state(term.terms.map((item) => build(item, next)));
      case "repeat": {
        let entry = state([next]);
        if (term.max === Infinity) entry.next.push(build(term.term, entry));
        else {
          for (let round = term.min; round < term.max; round++) {
            entry = state([build(term.term, entry), next]);
          }
        }
        for (let round = 0; round < term.min; round++) entry = build(term.term, entry);
        return entry;
      }
      default:
        return state([next], undefined, term as State["asserts"]);
    }
  };

  const accept = state([]);
  return { start: build(root, accept), accept };
}
