import { LimitError } from "../json/limits.ts";
import { quote } from "../json/text.ts";
import { backtrackingBound } from "./backtracking.ts";
import { simulate } from "./simulate.ts";
import { isRegular, parsePattern } from "./syntax.ts";

/** A schema's regular expression, matched without the risk of catastrophic backtracking. */
export interface Pattern {
  readonly source: string;
  /** The native RegExp, if that is shown to take linear time on any text. */
  asLinear(): RegExp | undefined;
  readonly test: (text: string) => boolean;
}

/** Compiles with the `u` flag, and without it when only that parses. Throws when neither does. */
export function toRegExp(source: string): RegExp {
  try {
    return new RegExp(source, "u");
  } catch {
    return new RegExp(source);
  }
}

const LONGEST_TEXT = 2 ** 30;
/** The steps that native RegExp may take per character, where the automaton could stand in. */
const NATIVE_STEPS = 1000;
/** The steps that it may take in all, where nothing can. */
const IRREGULAR_STEPS = 1e9;
/** On longer texts native RegExp can run out of backtracking stack, even in linear time. */
const MAX_NATIVE_LENGTH = 2 ** 20;
/** The steps that it may take on a short text, to spare analysing the pattern. */
const GLANCE_STEPS = 1e6;

/**
 * A length that is safe by a glance at the source. With no repeated group, each quantifier and the
 * start can each stop anywhere in the text, and each alternative at most doubles that.
 */
function plainlySafeLength(source: string): number {
  if (/\)[*+{]|\\[1-9k]/.test(source)) return -1;
  const stops = source.split(/[*+{]/).length + 1;
  const doublings = source.split(/[|?]/).length - 1;
  return Math.floor((GLANCE_STEPS / 2 ** doublings) ** (1 / stops)) - 1;
}

/** How a pattern is matched beyond that length. */
interface Strategy {
  readonly isLinear: boolean;
  readonly nativeLength: number;
  readonly matchLonger: (text: string) => boolean;
}

function analyse(source: string, flags: string): Strategy {
  const term = parsePattern(source, flags);
  const bound = backtrackingBound(term, flags);
  const regular = isRegular(term);
  const isAffordable = (length: number): boolean =>
    bound(length) <= (regular ? NATIVE_STEPS * length : IRREGULAR_STEPS);

  const isLinear = regular && isAffordable(LONGEST_TEXT);
  let length = MAX_NATIVE_LENGTH;
  while (!isLinear && length >= 1 && !isAffordable(length)) {
    length = Math.floor(length / (regular ? 16 : 1.5));
  }

  let automaton: ((text: string) => boolean) | undefined;
  const matchLonger = (text: string): boolean => {
    if (!regular) {
      throw new LimitError(
        `the pattern ${quote(source)} has a backreference or modifiers, and is limited to strings of ${length} characters`,
      );
    }
    automaton ??= simulate(term, flags);
    return automaton(text);
  };
  return { isLinear, nativeLength: length || -1, matchLonger };
}

export function compilePattern(source: string): Pattern {
  const native = toRegExp(source);
  let nativeLength = plainlySafeLength(source);
  let strategy: Strategy | undefined;
  const decide = (): Strategy => {
    strategy ??= analyse(source, native.flags);
    nativeLength = Math.max(nativeLength, strategy.nativeLength);
    return strategy;
  };
  return {
    source,
    asLinear: () => (decide().isLinear ? native : undefined),
    test(text) {
      if (text.length <= nativeLength) return native.test(text);
      const { matchLonger } = decide();
      return text.length <= nativeLength ? native.test(text) : matchLonger(text);
    },
  };
}
