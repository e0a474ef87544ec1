import { addToGroup } from "@json-assay/common";
import type { State } from "./graph.ts";
import { canBeEmpty } from "./syntax.ts";

/** The counters of the repeats that a thread is in, innermost first. Equal ones are one object. */
class Counters {
  /** The repeat's rounds so far, less its minimum. So it may end from zero on. */
  readonly count: number;
  readonly outer: Counters | undefined;
  readonly optionalRounds: number;
  /** The same counters before any optional round. */
  readonly required: Counters;
  readonly threads = new Map<State, Thread>();
  #inner: Map<number, Counters> | undefined;

  constructor(count = 0, outer?: Counters) {
    this.count = count;
    this.outer = outer;
    this.optionalRounds = Math.max(count, 0) + (outer?.optionalRounds ?? 0);
    this.required =
      outer && this.optionalRounds > 0 ? outer.required.with(Math.min(count, 0)) : this;
  }

  with(count: number): Counters {
    this.#inner ??= new Map();
    const inner = this.#inner.get(count) ?? new Counters(count, this);
    this.#inner.set(count, inner);
    return inner;
  }

  /** With no more rounds used up, a thread can go wherever the other can. */
  covers(other: Counters): boolean {
    return (
      this === other || (this.count <= other.count && !!this.outer?.covers(other.outer as Counters))
    );
  }
}

/** A state, with the counters of the repeats that it is in. */
export interface Thread {
  readonly id: number;
  readonly state: State;
  readonly counters: Counters;
  /** Stands for all the threads that differ from this one only in optional rounds. */
  family: Thread | undefined;
  next: readonly Thread[] | undefined;
}

/** Unrolls a graph's repeats only as far as a text leads into them. */
export class Threads {
  size = 0;
  readonly #outermost = new Counters();

  of(state: State, counters = this.#outermost): Thread {
    let thread = counters.threads.get(state);
    if (!thread) {
      thread = { id: this.size++, state, counters, family: undefined, next: undefined };
      counters.threads.set(state, thread);
      if (counters.outer) thread.family = this.of(state, counters.required);
    }
    return thread;
  }

  /** The equal of a thread from other Threads. */
  adopt({ state, counters }: Thread): Thread {
    const own = ({ outer, count }: Counters): Counters =>
      outer ? own(outer).with(count) : this.#outermost;
    return this.of(state, own(counters));
  }

  after(thread: Thread): readonly Thread[] {
    thread.next ??= this.#follow(thread);
    return thread.next;
  }

  #follow({ state: { action, next }, counters }: Thread): Thread[] {
    const [first, second] = next as [State, State];
    if (action.kind !== "enter" && action.kind !== "decide" && action.kind !== "endRound") {
      return next.map((state) => this.of(state, counters));
    }
    const { term, max } = action.repeat;
    // Empty rounds could make up any minimum.
    const min = canBeEmpty(term) ? 0 : action.repeat.min;
    if (min <= 1 && (max === 1 || max === Infinity)) {
      // `?`, `*` and `+` need no counter.
      if (action.kind === "enter")
        return [this.of(min ? (first.next[0] as State) : first, counters)];
      const isOver = action.kind === "endRound" && max === 1;
      return (isOver ? first.next.slice(1) : next).map((state) => this.of(state, counters));
    }
    if (action.kind === "enter") return [this.of(first, counters.with(0 - min))];
    if (action.kind === "endRound") return [this.of(first, counters)];
    const { count, outer } = counters as Counters & { outer: Counters };
    const more = max === Infinity ? Math.min(count + 1, 0) : count + 1;
    const again = count < max - min ? [this.of(first, outer.with(more))] : [];
    return count >= 0 ? [...again, this.of(second, outer)] : again;
  }
}

/** The threads that are live at one position, without those that can do no more than another. */
export class LiveThreads {
  readonly all = new Set<Thread>();
  /** How many threads were offered or compared. */
  steps = 0;
  #families: Map<Thread, Counters[]> | undefined;

  add(thread: Thread): void {
    const { family, counters } = thread;
    this.steps++;
    if (family) {
      this.#families ??= new Map();
      const others = this.#families.get(family);
      this.steps += others?.length ?? 0;
      if (others?.some((other) => other.covers(counters))) return;
      addToGroup(this.#families, family, counters);
    }
    this.all.add(thread);
  }
}

/** Orders threads so that those which make others needless come first. */
export const byRoundsUsed = (a: Thread, b: Thread): number =>
  a.counters.optionalRounds - b.counters.optionalRounds || a.id - b.id;
