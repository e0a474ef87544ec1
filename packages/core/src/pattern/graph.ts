import { getOrAdd } from "@json-assay/common";
import type { Repeat, Term, TermOf } from "./syntax.ts";

/** What a matcher does in one state of a pattern's graph. */
type Action = Readonly<
  /** Goes on to any of its next states. The earlier ones are preferred. */
  | { kind: "fork" }
  | { kind: "accept" }
  | { kind: "character"; accepts: (code: number) => boolean }
  | { kind: "anchor"; holds: (text: string, at: number) => boolean; source: string }
  | TermOf<"look" | "backreference">
  | { kind: "openGroup" | "closeGroup"; number: number }
  /**
   * A repeat is a cycle with a counter, so its size does not depend on its bounds. `decide` leads
   * to the start of another round, or out. All four states have the same `counter`.
   */
  | { kind: "enter" | "decide" | "startRound" | "endRound"; repeat: Repeat; counter: number }
>;

export interface State {
  readonly id: number;
  readonly action: Action;
  readonly next: State[];
}

/** The graphs of one pattern and its lookarounds, whose states are numbered together. */
export class Graph {
  readonly states: State[] = [];
  counterCount = 0;
  readonly #flags: string;
  readonly #classes = new Map<string, Action>();

  constructor(flags: string) {
    this.#flags = flags;
  }

  /** Thompson's construction. A `backward` graph reads the text from right to left. */
  add(term: Term, backward: boolean): State {
    return this.#build(term, this.#state({ kind: "accept" }, []), backward);
  }

  /** The character after a position, or before it. Past the end of the text, -1. */
  codeAt(text: string, at: number, backward: boolean): number {
    if (at === (backward ? 0 : text.length)) return -1;
    const unit = text.charCodeAt(backward ? at - 1 : at);
    if (unit < 0xd800 || !this.#flags.includes("u")) return unit;
    const point = text.codePointAt(backward ? at - 2 : at) ?? 0;
    return point > 0xffff ? point : unit;
  }

  #state(action: Action, next: State[]): State {
    const state = { id: this.states.length, action, next };
    this.states.push(state);
    return state;
  }

  #build(term: Term, next: State, backward: boolean): State {
    const build = (inner: Term, after: State): State => this.#build(inner, after, backward);
    switch (term.kind) {
      case "character":
        return this.#state(this.#characterClass(term.source), [next]);
      case "sequence":
        return (backward ? term.terms : [...term.terms].reverse()).reduce(
          (after, item) => build(item, after),
          next,
        );
      case "choice": {
        const alternatives = term.terms.map((item) => build(item, next));
        return this.#state({ kind: "fork" }, alternatives);
      }
      case "repeat": {
        const loop = { repeat: term, counter: this.counterCount++ };
        const decide = this.#state({ kind: "decide", ...loop }, []);
        const body = build(term.term, this.#state({ kind: "endRound", ...loop }, [decide]));
        decide.next.push(this.#state({ kind: "startRound", ...loop }, [body]), next);
        return this.#state({ kind: "enter", ...loop }, [decide]);
      }
      case "group": {
        const { number } = term;
        const body = build(term.term, this.#state({ kind: "closeGroup", number }, [next]));
        return this.#state({ kind: "openGroup", number }, [body]);
      }
      case "anchor": {
        const native = new RegExp(term.source, `${this.#flags}y`);
        const holds = (text: string, at: number): boolean => {
          native.lastIndex = at;
          return native.test(text);
        };
        return this.#state({ ...term, holds }, [next]);
      }
      case "look":
      case "backreference":
        return this.#state(term, [next]);
    }
  }

  #characterClass(source: string): Action {
    return getOrAdd(this.#classes, source, () => {
      const native = new RegExp(`^${source}$`, this.#flags);
      const ascii: (boolean | undefined)[] = Array(128).fill(undefined);
      const accepts = (code: number): boolean => {
        if (code < 0 || code > 127) return code > 0 && native.test(String.fromCodePoint(code));
        ascii[code] ??= native.test(String.fromCharCode(code));
        return ascii[code];
      };
      return { kind: "character", accepts };
    });
  }
}

/** How far a position moves over a character. */
export const stepOver = (code: number, backward: boolean): number =>
  (backward ? -1 : 1) * (code > 0xffff ? 2 : 1);
