import { converts } from "../convert/options.ts";
import { ValidationError } from "../result/errors.ts";
import type { Result } from "../result/result.ts";
import { createCheck, createEvaluate } from "./evaluate-data.ts";
import type { Settings } from "./options.ts";
import type { Runnable } from "./program.ts";
import { type BasicStandardProps, standardProps } from "./standard-schema.ts";

/** A compiled schema with only its functions, which work detached. */
export interface LightValidator<Data = unknown, Input = Data> {
  /** Whether the data is valid. The fastest way to ask. Under conversion it judges a copy. */
  readonly check: (data: unknown) => data is Data;
  /** A Result, which says what is wrong. It never throws. */
  readonly evaluate: (data: unknown) => Result<Data>;
  /** The data if it is valid. Otherwise throws a ValidationError. */
  readonly assert: (data: unknown) => Data;
  /** The same as `assert`. Libraries such as tRPC use what this gives, and drop what `assert` does. */
  readonly parse: (data: unknown) => Data;
  /** The data if it is valid, and otherwise `undefined`. */
  readonly filter: (data: unknown) => Data | undefined;
  /** The Standard Schema interface. */
  readonly "~standard": BasicStandardProps<Data, Input>;
}

export function createValidator(program: Runnable, settings: Settings): LightValidator {
  const check = createCheck(program, settings) as LightValidator["check"];
  const evaluate = createEvaluate(program, settings);
  const isConverting = converts(settings);
  const assert = (data: unknown): unknown => {
    const result = evaluate(data);
    if (result.valid) return result.data;
    throw new ValidationError(result);
  };
  const filter = (data: unknown): unknown => {
    if (!isConverting) return check(data) ? data : undefined;
    const result = evaluate(data);
    return result.valid ? result.data : undefined;
  };
  return { check, evaluate, assert, parse: assert, filter, "~standard": standardProps(evaluate) };
}
