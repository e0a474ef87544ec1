import { isIndex, unjsonp } from "../../json/pointer.ts";
import type { PathKey } from "../../json/types.ts";
import type { Coded } from "../../keywords/error-params.ts";
import type { Failure } from "../../keywords/failure.ts";
import type { Advice } from "./advice.ts";

/** One thing to fix. Its `code` tells the type of its `params`. */
export type Issue = Coded & {
  /** A JSON pointer to the value, or to the missing or forbidden property. */
  readonly pointer: string;
  /** The same place, as keys and indices. */
  readonly path: readonly (string | number)[];
  readonly message: string;
  readonly params: Advice;
};

export function createIssue(
  pointer: string,
  path: PathKey[],
  failure: Failure,
  message: string,
): Issue {
  const { publicCode: code, frozenParams: params } = failure;
  return Object.freeze({ pointer, path: Object.freeze(path), code, message, params }) as Issue;
}

/** The keys and indices that a Result's prefix stands for. */
export const keysOf = (pointer: string): PathKey[] =>
  pointer === ""
    ? []
    : unjsonp(pointer)
        .slice(1)
        .map((token) => (isIndex(token) ? Number(token) : token));
