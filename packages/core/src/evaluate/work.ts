import { LimitError } from "../json/limits.ts";

const FIRST_FUEL = 10_000;
const MAX_REMEMBERED = 1_000_000;

/**
 * Keeps shared subschemas from multiplying the work. Each fork spends `fuel`. Once more has been
 * spent than the instance's size can explain, answers are remembered for the rest of the call, so
 * that 2^40 paths through a schema take 40 steps. Ordinary calls never get that far.
 */
export class Work {
  fuel = FIRST_FUEL;
  #spent = FIRST_FUEL;
  #root: unknown;
  #answers: Map<object, Map<unknown, unknown>> | undefined;
  #remembered = 0;
  readonly #forksPerValue: number;

  /** `forks` is the most that one value can meet without any of them repeating. */
  constructor(forks: number) {
    this.#forksPerValue = Math.max(forks, 64);
  }

  /** Starts on an instance. With none, it lets go of the last. */
  reset(root?: unknown): void {
    this.fuel = FIRST_FUEL;
    this.#spent = FIRST_FUEL;
    this.#root = root;
    this.#answers = undefined;
  }

  /** Calls `judge` when fuel has run out, unless its answer for this value is known. */
  recall<Context, Answer>(
    judge: (value: unknown, context: Context) => Answer,
    value: unknown,
    context: Context,
    key: object = judge,
  ): Answer {
    if (!this.#answers) {
      if (hasValues(this.#root, this.#spent / this.#forksPerValue)) {
        this.fuel = this.#spent;
        this.#spent *= 2;
        return judge(value, context);
      }
      this.#answers = new Map();
      this.#remembered = 0;
    }
    this.fuel = 0;
    const answers = this.#answers.get(key) ?? new Map<unknown, unknown>();
    this.#answers.set(key, answers);
    if (!answers.has(value)) {
      if (++this.#remembered > MAX_REMEMBERED) {
        throw new LimitError(`the schema repeats more than ${MAX_REMEMBERED} checks on this value`);
      }
      answers.set(value, judge(value, context));
    }
    return answers.get(value) as Answer;
  }
}

/** Whether an instance holds at least `count` values. It looks no further than it must. */
function hasValues(root: unknown, count: number): boolean {
  const containers = new Set([root]);
  let found = 1;
  for (const container of containers) {
    if (typeof container !== "object" || container === null) continue;
    const members = Array.isArray(container) ? container : Object.values(container);
    found += members.length;
    if (found >= count) return true;
    for (const member of members) if (typeof member === "object") containers.add(member);
  }
  return false;
}

/**
 * Gives generated code a Work of its own for each call, even a re-entrant one. `use` is told of
 * each change, and `judge` gives the verdict.
 */
export function guardWork(
  forks: number,
  use: (work: Work) => void,
  judge: (value: unknown) => boolean,
): (value: unknown) => boolean {
  const own = new Work(forks);
  let current: Work | undefined;
  use(own);
  return (value) => {
    const outer = current;
    const work = outer ? new Work(forks) : own;
    current = work;
    if (outer) use(work);
    work.reset(value);
    try {
      return judge(value);
    } finally {
      work.reset();
      current = outer;
      if (outer) use(outer);
    }
  };
}
