import { LimitError } from "../../json/limits.ts";
import { isObject } from "../../json/types.ts";
import { ValueMap } from "../../json/value-map.ts";

const FIRST_STEPS = 2500;
/** Before more steps are granted, this many are watched, and a 256th of those so far. */
const WATCHED_STEPS = 48;
/** To apply a schema to one container this often, within those few steps, is to multiply work. */
const SUSPECT_VISITS = 6;
/** A memo is emptied at this size. Repeats come soon after the first ask, so little is lost. */
const MAX_REMEMBERED = 250_000;
/** Engines may keep a few functions for one schema, each with answers of its own. */
const FUNCTIONS_PER_SCHEMA = 4;

/** What a call keeps once its first steps are used up. */
interface Memo {
  stepsGranted: number;
  answers: Map<object, ValueMap<unknown>> | undefined;
  misses: number;
  stepsWatched: number;
  readonly visits: Map<object, Map<unknown, number>>;
}

const newMemo = (): Memo => ({
  stepsGranted: FIRST_STEPS,
  answers: undefined,
  misses: 0,
  stepsWatched: 0,
  visits: new Map(),
});

/**
 * Keeps shared subschemas from multiplying the work. Each schema that could repeat work takes a
 * step. Once there have been more steps than the instance's size can explain, or a sample of them shows
 * repeats, answers are remembered for the rest of the call, so that 2^40 paths through a schema take 40 steps.
 */
export class RepeatGuard {
  /** Callers count this down, and go through `recall` when it is below zero. */
  stepsBeforeMemo = FIRST_STEPS;
  #instance: unknown;
  #memo: Memo | undefined;
  readonly #stepsPerValue: number;
  /** Where no work can repeat, nothing is remembered, and calls need not go through `during`. */
  readonly #canRepeat: boolean;

  /** `nestedCount` is how many schemas have subschemas: the most steps for one value, unrepeated. */
  constructor(nestedCount: number, canRepeat = true) {
    this.#canRepeat = canRepeat;
    this.#stepsPerValue = Math.max(nestedCount, 64);
  }

  /** The name under which stored standalone modules count steps. */
  get fuel(): number {
    return this.stepsBeforeMemo;
  }

  set fuel(steps: number) {
    this.stepsBeforeMemo = steps;
  }

  /** Guards one call on an instance. A call made from inside another starts afresh. */
  during<Answer>(instance: unknown, call: (instance: unknown) => Answer): Answer {
    const outerSteps = this.stepsBeforeMemo;
    const outerInstance = this.#instance;
    const outerMemo = this.#memo;
    this.stepsBeforeMemo = FIRST_STEPS;
    this.#instance = instance;
    this.#memo = undefined;
    try {
      return call(instance);
    } finally {
      this.stepsBeforeMemo = outerSteps;
      this.#instance = outerInstance;
      this.#memo = outerMemo;
    }
  }

  /** Remembers answers from now on, for a caller who knows that it will ask again. */
  startRemembering(): void {
    if (!this.#canRepeat) return;
    this.#memo ??= newMemo();
    this.#memo.answers ??= new Map();
    this.stepsBeforeMemo = 0;
  }

  /** Calls `judge`, unless the answer for this `key` and value is remembered. */
  recall<Context, Answer>(
    judge: (value: unknown, context: Context) => Answer,
    value: unknown,
    context: Context,
    key: object = judge,
  ): Answer {
    if (!this.#canRepeat) {
      this.stepsBeforeMemo = FIRST_STEPS;
      return judge(value, context);
    }
    this.#memo ??= newMemo();
    const memo = this.#memo;
    if (!memo.answers && this.#mayGoOn(memo, key, value)) return judge(value, context);
    this.stepsBeforeMemo = 0;
    memo.answers ??= new Map();
    const known = memo.answers.get(key);
    if (known?.has(value)) return known.get(value) as Answer;

    if (++memo.misses % MAX_REMEMBERED === 0) {
      this.#refuseIfSuperlinear(memo.misses);
      memo.answers.clear();
    }
    const answer = judge(value, context);
    memo.answers.set(key, (memo.answers.get(key) ?? new ValueMap()).set(value, answer));
    return answer;
  }

  /** One step can loop over a long array, so the number of steps alone does not bound the work. */
  #mayGoOn(memo: Memo, key: object, value: unknown): boolean {
    if (memo.stepsWatched++ < WATCHED_STEPS + memo.stepsGranted / 256) {
      this.stepsBeforeMemo = 0;
      if (typeof value !== "object" || value === null) return true;
      const visits = memo.visits.get(key) ?? new Map<unknown, number>();
      const count = (visits.get(value) ?? 0) + 1;
      memo.visits.set(key, visits.set(value, count));
      return count < SUSPECT_VISITS;
    }
    if (!hasSize(this.#instance, memo.stepsGranted / this.#stepsPerValue, false)) return false;
    this.stepsBeforeMemo = memo.stepsGranted;
    memo.stepsGranted *= 2;
    memo.stepsWatched = 0;
    memo.visits.clear();
    return true;
  }

  /** Only answers that were forgotten and worked out again can outnumber schemas times values. */
  #refuseIfSuperlinear(misses: number): void {
    const values = misses / (FUNCTIONS_PER_SCHEMA * this.#stepsPerValue);
    if (misses > 1e6 && !hasSize(this.#instance, values, true)) {
      throw new LimitError("the schema repeats more than 1000000 checks on this value");
    }
  }
}

/**
 * Whether an instance holds at least `size` values. It looks no further than it must. With
 * `countsText` each character counts too, since a string may hold an embedded document.
 */
export function hasSize(instance: unknown, size: number, countsText: boolean): boolean {
  const containers = new Set<unknown>([[instance]]);
  let found = 0;
  for (const container of containers) {
    // A Buffer or a Map is one value, however much it holds.
    const members = isObject(container) ? Object.values(container) : container;
    if (!Array.isArray(members)) continue;
    found += members.length;
    for (const member of members) {
      if (found >= size) return true;
      if (typeof member === "object") containers.add(member);
      else if (countsText && typeof member === "string") found += member.length;
    }
  }
  return found >= size;
}

/** Guards a standalone module's verdict. `use` is handed the guard that its code counts steps on. */
export function guardWork(
  nestedCount: number,
  use: (guard: RepeatGuard) => void,
  verdict: (value: unknown) => boolean,
): (value: unknown) => boolean {
  const guard = new RepeatGuard(nestedCount);
  use(guard);
  return (value) => guard.during(value, verdict);
}
