import { own } from "../../json/members.ts";
import type { JsonObject } from "../../json/types.ts";
import type { ErrorCode, ErrorParams } from "../../keywords/error-params.ts";
import type { Failure } from "../../keywords/failure.ts";
import { FailureOf } from "../../keywords/failure.ts";
import type { Advice } from "./advice.ts";
import { wordIssue } from "./wording.ts";

/** A failure with what an issue adds to it. */
class Advised extends FailureOf<ErrorCode> {
  readonly plain: Failure;

  constructor(plain: Failure, params: Failure["params"]) {
    super(plain.code, params, () => wordIssue(plain, params));
    this.plain = plain;
  }
}

/** Every field that an issue's parameters can have. */
export type AllAdvice = Advice &
  Pick<ErrorParams["required"], "misspelt"> &
  Pick<ErrorParams["additionalProperties"], "patterns"> &
  Pick<ErrorParams["enum"], "types"> &
  ErrorParams["anyOf"] &
  ErrorParams["propertyNames"];

/** A failure as its keyword gave it. */
export const plainOf = (failure: Failure): Failure => own(failure as Advised, "plain") ?? failure;

export const adviceIn = <Name extends keyof AllAdvice>(
  { params }: Failure,
  name: Name,
): AllAdvice[Name] => own(params as AllAdvice, name);

/** A failure with more advice, of which the empty fields are left out. A user's own words are final. */
export function advise(failure: Failure, advice: AllAdvice): Failure {
  let params: JsonObject | undefined;
  for (const [name, value] of Object.entries(advice)) {
    if (value === undefined || (Array.isArray(value) && value.length === 0)) continue;
    params ??= Object.assign({}, failure.params as JsonObject);
    params[name] = value;
  }
  return params && failure.code !== "custom"
    ? (new Advised(plainOf(failure), params) as Failure)
    : failure;
}
