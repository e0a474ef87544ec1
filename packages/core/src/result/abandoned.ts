import { isStackOverflow, LimitError } from "../json/limits.ts";
import { JsonSyntaxError } from "../json/parse.ts";
import { clip, messageOf } from "../json/text.ts";
import type { Failure } from "../keywords/failure.ts";
import { SchemaError } from "./errors.ts";
import type { Messages } from "./messages.ts";
import { createResult, failurePart, type OutputFormat, type Result } from "./result.ts";

interface Context {
  readonly outputFormat: OutputFormat;
  readonly messages: Messages | undefined;
  readonly maxDepth: number;
}

/** The limit that an error ran into, in words, if that is what it did. */
export function describeLimit(error: unknown, maxDepth: number): string | undefined {
  if (error instanceof LimitError)
    return error.message.replace("maxDepth", `maxDepth (${maxDepth})`);
  return isStackOverflow(error)
    ? `the nesting is too deep for the stack, though within maxDepth (${maxDepth})`
    : undefined;
}

function toFailure(error: unknown, maxDepth: number): Failure {
  if (error instanceof JsonSyntaxError) {
    const { reason, line, column } = error;
    return { code: "syntax", params: { reason, line, column } };
  }
  const limit = describeLimit(error, maxDepth);
  if (limit) return { code: "limit", params: { reason: limit } };
  const reason = `evaluation was abandoned: ${clip(messageOf(error), 1000)}`;
  return { code: "exception", params: { reason } };
}

/** The Result of an evaluation that threw. */
export function abandoned(error: unknown, context: Context, data?: unknown): Result<never> {
  const { outputFormat, messages, maxDepth } = context;
  if (error instanceof SchemaError) return error.result.with({ outputFormat, data: data as never });
  const parts = [{ ...failurePart(toFailure(error, maxDepth)), messages }];
  return createResult({ valid: false, parts, outputFormat }, data);
}
