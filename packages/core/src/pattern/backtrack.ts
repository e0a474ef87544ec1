import { getOrAdd } from "@json-assay/common";
import { LimitError } from "../json/limits.ts";
import { refuseSteps, stepsAllowed } from "./budget.ts";
import { Graph, type State, stepOver } from "./graph.ts";
import { isAnchored, type Term, type TermOf } from "./syntax.ts";

const MAX_TRAIL = 12_000_000;
const UNSET = -1;

// Counters and groups share one list of registers. Each number has five of them.
const ROUNDS = 0;
const ROUND_START = 1;
const OPENED_AT = 2;
const CAPTURE_START = 3;
const CAPTURE_END = 4;
const register = (number: number, field: number): number => 5 * number + field;

/** Matches any pattern as the specification does, backreferences included, within a budget of steps. */
export function backtrack(root: Term, flags: string): (text: string) => boolean {
  const graph = new Graph(flags);
  const start = graph.add(root, false);
  const looks = new Map<Term, State>();
  const anchored = isAnchored(root);
  return (text) => {
    const attempt = new Attempt(graph, looks, text, flags);
    for (let at = 0; !attempt.matches(start, at, false); ) {
      if (anchored || at === text.length) return false;
      at += stepOver(graph.codeAt(text, at, false), false);
    }
    return true;
  };
}

/** The search through one text. It keeps its own stack, so only lookarounds recurse. */
class Attempt {
  readonly #graph: Graph;
  readonly #looks: Map<Term, State>;
  readonly #text: string;
  readonly #flags: string;
  readonly #registers: number[] = [];
  /** Pairs: a register and its earlier value, or the complement of a state to try and its position. */
  readonly #trail: number[] = [];
  #stepsLeft: number;

  constructor(graph: Graph, looks: Map<Term, State>, text: string, flags: string) {
    this.#graph = graph;
    this.#looks = looks;
    this.#text = text;
    this.#flags = flags;
    this.#stepsLeft = stepsAllowed(text);
  }

  /** After a match the captures stay, and the untried choices are dropped. Otherwise all is undone. */
  matches(start: State, from: number, backward: boolean): boolean {
    const trail = this.#trail;
    const bottom = trail.length;
    let state = start;
    let at = from;
    while (state.action.kind !== "accept") {
      if (--this.#stepsLeft < 0) refuseSteps(this.#text);
      if (trail.length > MAX_TRAIL) {
        throw new LimitError(`keeps more than ${MAX_TRAIL / 2} choices open for this string`);
      }
      at = this.#perform(state, at, backward);
      if (at !== UNSET) state = this.#choose(state, at);
      else {
        if (!this.#undoToChoice(bottom)) return false;
        at = trail.pop() as number;
        state = this.#graph.states[~(trail.pop() as number)] as State;
      }
    }
    let kept = bottom;
    for (let index = bottom; index < trail.length; index += 2) {
      if ((trail[index] as number) < 0) continue;
      trail[kept++] = trail[index] as number;
      trail[kept++] = trail[index + 1] as number;
    }
    trail.length = kept;
    return true;
  }

  /** The position after a state's action, or UNSET if that fails. */
  #perform({ action }: State, at: number, backward: boolean): number {
    switch (action.kind) {
      case "character": {
        const code = this.#graph.codeAt(this.#text, at, backward);
        return action.accepts(code) ? at + stepOver(code, backward) : UNSET;
      }
      case "anchor":
        return action.holds(this.#text, at) ? at : UNSET;
      case "look":
        return this.#lookHolds(action, at) ? at : UNSET;
      case "backreference":
        return this.#repeatCapture(action, at, backward);
      case "openGroup":
        this.#set(action.number, OPENED_AT, at);
        return at;
      case "closeGroup": {
        const opened = this.#get(action.number, OPENED_AT);
        this.#set(action.number, CAPTURE_START, Math.min(opened, at));
        this.#set(action.number, CAPTURE_END, Math.max(opened, at));
        return at;
      }
      case "enter":
        this.#set(action.counter, ROUNDS, 0);
        return at;
      case "startRound": {
        const { counter, repeat } = action;
        const [first, last] = repeat.groups;
        for (let group = first; group <= last; group++) this.#set(group, CAPTURE_START, UNSET);
        this.#stepsLeft -= last - first + 1;
        this.#set(counter, ROUNDS, this.#get(counter, ROUNDS) + 1);
        this.#set(counter, ROUND_START, at);
        return at;
      }
      case "endRound": {
        const { counter, repeat } = action;
        const isOptional = this.#get(counter, ROUNDS) > repeat.min;
        return isOptional && at === this.#get(counter, ROUND_START) ? UNSET : at;
      }
      case "fork":
      case "decide":
      case "accept":
        return at;
    }
  }

  /** The state to go on with. The others are left on the trail. */
  #choose({ action, next }: State, at: number): State {
    if (action.kind === "decide") {
      const [again, out] = next as [State, State];
      const { min, max, isGreedy } = action.repeat;
      const rounds = this.#get(action.counter, ROUNDS);
      if (rounds < min || rounds === max) return rounds < min ? again : out;
      this.#trail.push(~(isGreedy ? out : again).id, at);
      return isGreedy ? again : out;
    }
    for (let index = next.length - 1; index > 0; index--) {
      this.#trail.push(~(next[index] as State).id, at);
    }
    return next[0] as State;
  }

  /** Restores registers until a choice is on top of the trail. False if there is none above `bottom`. */
  #undoToChoice(bottom: number): boolean {
    const trail = this.#trail;
    while (trail.length > bottom) {
      if ((trail[trail.length - 2] as number) < 0) return true;
      const earlier = trail.pop();
      this.#registers[trail.pop() as number] = earlier as number;
    }
    return false;
  }

  #lookHolds(look: TermOf<"look">, at: number): boolean {
    const start = getOrAdd(this.#looks, look, () => this.#graph.add(look.term, look.behind));
    return this.matches(start, at, look.behind) !== look.negated;
  }

  #repeatCapture(reference: TermOf<"backreference">, at: number, backward: boolean): number {
    const group = reference.groups.find((number) => this.#get(number, CAPTURE_START) !== UNSET);
    if (group === undefined) return at;
    const text = this.#text;
    const captured = text.slice(this.#get(group, CAPTURE_START), this.#get(group, CAPTURE_END));
    const end = backward ? at - captured.length : at + captured.length;
    if (end < 0 || end > text.length) return UNSET;
    // Strings are compared many characters at a time.
    this.#stepsLeft -= captured.length >> (reference.ignoresCase ? 0 : 6);
    const found = text.slice(Math.min(at, end), Math.max(at, end));
    const isSame = reference.ignoresCase
      ? new RegExp(String.raw`^([^]*)\1$`, this.#flags.includes("u") ? "iu" : "i").test(
          captured + found,
        )
      : captured === found;
    const splitsPair = this.#graph.codeAt(text, end - 1, false) > 0xffff;
    return isSame && !splitsPair ? end : UNSET;
  }

  #get(number: number, field: number): number {
    const at = register(number, field);
    return at < this.#registers.length ? (this.#registers[at] as number) : UNSET;
  }

  #set(number: number, field: number, value: number): void {
    const earlier = this.#get(number, field);
    if (earlier === value) return;
    this.#trail.push(register(number, field), earlier);
    while (this.#registers.length < register(number, field)) this.#registers.push(UNSET);
    this.#registers[register(number, field)] = value;
  }
}
