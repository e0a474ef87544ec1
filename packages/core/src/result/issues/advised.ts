import { isOwn, own } from "../../../../common/src/members.ts";
import type { JsonObject } from "../../json/types.ts";
import type { ErrorCode } from "../../keywords/error-params.ts";
import type { Failure } from "../../keywords/failure.ts";
import { FailureOf } from "../../keywords/failure.ts";
import type { AllAdvice } from "./all-advice.ts";
import { wordIssue } from "./wording.ts";

/** A failure with what an issue adds to it. */
class Advised extends FailureOf<ErrorCode> {
  readonly plain: Failure;

  constructor(plain: Failure, params: Failure["params"]) {
    super(plain.code, params, () => wordIssue(plain, params));
    this.plain = plain;
  }
}

/** A failure as its keyword gave it. */
export const plainOf = (failure: Failure): Failure => own(failure as Advised, "plain") ?? failure;

export const adviceIn = <Name extends keyof AllAdvice>(
  { params }: Failure,
  name: Name,
): AllAdvice[Name] =>
  (params as AllAdvice)[name] === undefined ? undefined : own(params as AllAdvice, name);

const isSame = (a: unknown, b: unknown): boolean =>
  a === b ||
  (Array.isArray(a) &&
    Array.isArray(b) &&
    a.length === b.length &&
    a.every((item, at) => item === b[at]));

const isEmpty = (value: unknown): boolean =>
  value === undefined || (Array.isArray(value) && value.length === 0);

/** Whether advice has the same fields as other advice, which are not empty, and the same values. */
function repeats(advice: JsonObject, fields: readonly unknown[]): boolean {
  let at = 0;
  for (const name in advice) {
    if (!isOwn(advice, name) || isEmpty(advice[name])) continue;
    if (at === fields.length || fields[at++] !== name || !isSame(fields[at++], advice[name]))
      return false;
  }
  return at === fields.length;
}

/**
 * A failure with more advice, of which the empty fields are left out. A user's own words are final.
 * The same advice as last time gives the same failure, which is worded already.
 */
export function advise(failure: Failure, advice: AllAdvice): Failure {
  if (failure.code === "custom" || repeats(advice as JsonObject, [])) return failure;
  const last = failure.lastAdvised;
  if (last && repeats(advice as JsonObject, last.fields)) return last.advised;
  const params = Object.assign({}, failure.params as JsonObject);
  const fields: unknown[] = [];
  for (const [name, value] of Object.entries(advice)) {
    if (isEmpty(value)) continue;
    params[name] = value;
    fields.push(name, value);
  }
  const advised = new Advised(plainOf(failure), params) as Failure;
  failure.lastAdvised = { fields, advised };
  return advised;
}
