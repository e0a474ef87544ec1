import type { Worded } from "../issues/issue.ts";
import { freezeDeeply } from "../json/copy.ts";
import { FOREIGN, typeOf } from "../json/type-set.ts";
import type { PathKey } from "../json/types.ts";
import { getType } from "../json/types.ts";
import type { ErrorCode, ErrorParams, RecommendedResponse } from "./error-params.ts";

const AT_INSTANCE: readonly PathKey[] = [];

/**
 * Why a keyword failed, without saying where. A keyword makes one ahead of time wherever it can,
 * so that the parameters are frozen and the message is worded once for all evaluations.
 */
export class FailureOf<Code extends ErrorCode> {
  readonly code: Code;
  readonly params: Readonly<ErrorParams[Code]>;
  /** What its last issue said, and all that this depended on. */
  lastWorded: { locale: object; node: unknown; advice: object; worded: Worded } | undefined =
    undefined;
  /** What it last became, when a union merged it with those of other branches. */
  lastMerged: Failure | undefined = undefined;
  /** Its wording as an error, once that has been needed. */
  english: string | undefined = undefined;
  #isFrozen = false;

  constructor(code: Code, params: ErrorParams[Code]) {
    this.code = code;
    this.params = params;
  }

  /** The words that a user gave it. */
  get customMessage(): string | undefined {
    return undefined;
  }

  /** The code that users see. */
  get publicCode(): string {
    return this.code;
  }

  /** The path from the instance to the member that is to blame, if a custom keyword named one. */
  get member(): readonly PathKey[] {
    return AT_INSTANCE;
  }

  /** The parameters, made safe to hand out. */
  get frozenParams(): Readonly<ErrorParams[Code]> {
    if (!this.#isFrozen) freezeDeeply(this.params);
    this.#isFrozen = true;
    return this.params;
  }

  get recommendedResponse(): RecommendedResponse | undefined {
    return undefined;
  }
}

/** Any failure. Its `code` tells the type of its `params`. */
export type Failure = { [Code in ErrorCode]: FailureOf<Code> }[ErrorCode];

export const failureOf = <Code extends ErrorCode>(
  code: Code,
  params: ErrorParams[Code],
): Extract<Failure, { code: Code }> => new FailureOf(code, params) as never;

/** Makes a keyword's failure once for each type of instance that it meets. */
export function failureByType(make: (found: string) => Failure): (instance: unknown) => Failure {
  let failures: (Failure | undefined)[] | undefined;
  return (instance) => {
    const type = typeOf(instance);
    if (type === FOREIGN) return make(getType(instance));
    // Each JSON type is one bit.
    const index = 31 - Math.clz32(type);
    failures ??= Array(7).fill(undefined);
    failures[index] ??= make(getType(instance));
    return failures[index];
  };
}
