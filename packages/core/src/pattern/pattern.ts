import { isStackOverflow, LimitError } from "../json/limits.ts";
import { quote } from "../json/text.ts";
import { backtrack } from "./backtrack.ts";
import { backtrackingBound } from "./native-cost.ts";
import { simulate } from "./simulate.ts";
import { isRegular, mayHaveBackreference, parsePattern } from "./syntax.ts";

/** A schema's regular expression, matched without the risk of catastrophic backtracking. */
export interface Pattern {
  readonly source: string;
  readonly ignoresCase: boolean;
  /** The native RegExp, if that is shown to take linear time and little stack on any text. */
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
/** The steps that native RegExp may take per character. */
const NATIVE_STEPS = 1000;
/** The steps that it may take in all, on a text that our own matchers have given up on. */
const LAST_RESORT_STEPS = 1e9;
/** On longer texts native RegExp can run out of backtracking stack, even in linear time. */
const MAX_NATIVE_LENGTH = 2 ** 20;
/** The steps that it may take on a short text, to spare analysing the pattern. */
const GLANCE_STEPS = 1e6;

/** Each round of a repeated group takes room on the native matcher's stack. */
const ENDLESS_GROUP = /\)(?:[*+]|\{\d+,(?:\d{4,})?\}|\{\d{4})/;

/**
 * A length that is safe by a glance at the source. With no repeated group, each quantifier and the
 * start can each stop anywhere in the text, and each alternative at most doubles that.
 */
function plainlySafeLength(source: string): number {
  if (/\)[*+{]/.test(source) || mayHaveBackreference(source)) return -1;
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

function analyse(source: string, native: RegExp): Strategy {
  const { flags } = native;
  const term = parsePattern(source, flags);
  const bound = backtrackingBound(term, flags);
  const isAffordable = (length: number): boolean => bound(length) <= NATIVE_STEPS * length;
  const isLinear = isAffordable(LONGEST_TEXT);
  let length = MAX_NATIVE_LENGTH;
  while (!isLinear && length >= 1 && !isAffordable(length)) length = Math.floor(length / 16);
  let matcher: ((text: string) => boolean) | undefined;
  const matchLonger = (text: string): boolean => {
    // Out of stack, some engines say that there is no match. So on a long text only `true` counts.
    if (isLinear && matchNatively(native, text)) return true;
    try {
      matcher ??= (isRegular(term) ? simulate : backtrack)(term, flags);
      return matcher(text);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      const mayTry = text.length <= MAX_NATIVE_LENGTH && bound(text.length) <= LAST_RESORT_STEPS;
      const matches = mayTry ? matchNatively(native, text) : undefined;
      if (matches !== undefined) return matches;
      throw new LimitError(`the pattern ${quote(source)} ${error.message}`);
    }
  };
  return { isLinear, nativeLength: length || -1, matchLonger };
}

/** The native verdict, unless the matcher runs out of stack. */
function matchNatively(native: RegExp, text: string): boolean | undefined {
  try {
    return native.test(text);
  } catch (error) {
    if (isStackOverflow(error)) return undefined;
    throw error;
  }
}

export function compilePattern(
  source: string,
  ignoresCase = false,
  exact = toRegExp(source),
): Pattern {
  const native = ignoresCase ? new RegExp(source, `${exact.flags}i`) : exact;
  let nativeLength = plainlySafeLength(source);
  let strategy: Strategy | undefined;
  const decide = (): Strategy => {
    strategy ??= analyse(source, native);
    nativeLength = Math.max(nativeLength, strategy.nativeLength);
    return strategy;
  };
  return {
    source,
    ignoresCase,
    asLinear: () => (decide().isLinear && !ENDLESS_GROUP.test(source) ? native : undefined),
    test(text) {
      if (text.length > nativeLength) decide();
      const matches = text.length <= nativeLength ? matchNatively(native, text) : undefined;
      return matches ?? decide().matchLonger(text);
    },
  };
}
