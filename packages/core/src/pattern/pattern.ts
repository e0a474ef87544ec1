import { LimitError } from "../json/limits.ts";
import { quote } from "../json/text.ts";
import { backtrackingBound } from "./backtracking.ts";
import { simulate } from "./simulate.ts";
import { isRegular, parsePattern } from "./syntax.ts";

/** A schema's regular expression, matched without the risk of catastrophic backtracking. */
export interface Pattern {
  readonly source: string;
  /** Set when native RegExp is shown to take linear time on any text. */
  readonly linear: RegExp | undefined;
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
export const MAX_NATIVE_LENGTH = 2 ** 20;

export function compilePattern(source: string): Pattern {
  const native = toRegExp(source);
  const term = parsePattern(source, native.flags);
  const bound = backtrackingBound(term, native.flags);
  const regular = isRegular(term);
  const isAffordable = (length: number): boolean =>
    bound(length) <= (regular ? NATIVE_STEPS * length : IRREGULAR_STEPS);

  const linear = regular && isAffordable(LONGEST_TEXT) ? native : undefined;
  let nativeLength = MAX_NATIVE_LENGTH;
  while (!linear && nativeLength >= 1 && !isAffordable(nativeLength)) {
    nativeLength = Math.floor(nativeLength / (regular ? 16 : 1.5));
  }

  let automaton: ((text: string) => boolean) | undefined;
  const test = (text: string): boolean => {
    if (text.length <= nativeLength && nativeLength > 0) return native.test(text);
    if (!regular) {
      throw new LimitError(
        `the pattern ${quote(source)} has a backreference or modifiers, and is limited to strings of ${nativeLength} characters`,
      );
    }
    automaton ??= simulate(term, native.flags);
    return automaton(text);
  };
  return { source, linear, test };
}
