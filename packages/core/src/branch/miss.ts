import type { PathKey } from "../json/types.ts";
import type { Failure } from "../keywords/failure.ts";

/** One way in which a value fails a schema. */
export interface Miss {
  /** The member that it is in, if any, and how many levels below the value it lies. */
  readonly path: { readonly key: PathKey | undefined; readonly depth: number };
  readonly failure: Failure;
}

/** The values that a miss says are allowed, if it is of that kind. */
export const allowedBy = ({ failure }: Miss): readonly unknown[] | undefined =>
  failure.code === "enum"
    ? failure.params.allowed
    : failure.code === "const"
      ? [failure.params.expected]
      : undefined;

/** Whether a miss lists the types or the values that were expected. */
export const isExpectation = ({ failure: { code } }: Pick<Miss, "failure">): boolean =>
  code === "type" || code === "enum" || code === "const";

export const isMissing = ({ failure: { code } }: Miss): boolean =>
  code === "required" || code === "dependentRequired";

export const isForbidden = ({ failure: { code } }: Miss): boolean =>
  code === "additionalProperties" || code === "additionalItems" || code === "false";
