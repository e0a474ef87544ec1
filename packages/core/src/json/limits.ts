export const DEFAULT_MAX_DEPTH = 512;

/**
 * Abandons work on input that is past a limit. It is thrown rather than returned, so that `not`
 * cannot invert it and `anyOf` cannot absorb it.
 */
export class LimitError extends Error {
  override readonly name = "LimitError";
}

/** Refuses a value that is past `maxDepth`. */
export function refuseDepth(): never {
  throw new LimitError("the value is cyclic, or nested deeper than maxDepth allows");
}

/** The levels that are left for a member, of those that its container has. */
export const levelsBelow = (levels: number): number => (levels < 1 ? refuseDepth() : levels - 1);

/** Engines differ in what they throw when the stack runs out, but not in what they call it. */
export const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /call stack|too much recursion/i.test(error.message);

export const isAtLimit = (error: unknown): boolean =>
  // By name, since a Result may hold the patterns of the other module build.
  (error instanceof Error && error.name === "LimitError") || isStackOverflow(error);

/** The limit that an error ran into, in words, if that is what it did. */
export function describeLimit(error: unknown, maxDepth: number): string | undefined {
  if (error instanceof LimitError)
    return error.message.replace("maxDepth", `maxDepth (${maxDepth})`);
  return isStackOverflow(error)
    ? `the nesting is too deep for the stack, though within maxDepth (${maxDepth})`
    : undefined;
}
