import type { Locale } from "../issues/locale.ts";
import { describeLimit } from "../json/limits.ts";
import { clip, messageOf } from "../json/text.ts";
import type { PathKey } from "../json/types.ts";
import { type Failure, failureOf } from "../keywords/failure.ts";
import { BareSchemaError } from "../resources/problem.ts";
import { contentsOf } from "./contents.ts";
import { problemsResult } from "./errors.ts";
import { failureRecord } from "./evaluation-record.ts";
import type { OutputFormat } from "./format-names.ts";
import type { Messages } from "./messages.ts";
import { createResult, type Result } from "./result.ts";

interface Context {
  readonly outputFormat: OutputFormat;
  readonly messages: Messages | undefined;
  readonly locale: Locale | undefined;
  readonly maxDepth: number;
}

function toFailure(error: unknown, maxDepth: number): Failure {
  const limit = describeLimit(error, maxDepth);
  if (limit) return failureOf("limit", { reason: limit });
  const reason = `evaluation was abandoned: ${clip(messageOf(error), 1000)}`;
  return failureOf("exception", { reason });
}

/** The Result of an evaluation that threw. `locate` finds the value that a user's code threw on. */
export function abandoned(
  error: unknown,
  context: Context,
  data?: unknown,
  locate?: () => readonly PathKey[],
): Result<never> {
  const { outputFormat, maxDepth } = context;
  // With `locate` the schema has been compiled, so one with a Result is what a user's code threw.
  if (error instanceof BareSchemaError && !(locate && Object.hasOwn(error, "result")))
    return problemsResult(error.problems).with({ outputFormat, data: data as never });
  const failure = toFailure(error, maxDepth);
  const { code } = failure;
  const record = failureRecord(failure, context);
  if (code === "exception") record.thrown = { error, path: locate?.() ?? [] };
  const contents = contentsOf(false, outputFormat, record);
  return createResult(
    { ...contents, isAbandoned: true, isServerFault: code === "exception" },
    data,
  );
}
