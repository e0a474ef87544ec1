import { describeIssues, type Issue } from "../issues/issue.ts";
import { brand } from "../json/brand.ts";
import { failureOf } from "../keywords/failure.ts";
import { BareSchemaError, type Problem, uriOf } from "../resources/problem.ts";
import { contentsOf } from "./contents.ts";
import { type EvaluationRecord, failureRecord } from "./evaluation-record.ts";
import { createResult, type Result } from "./result.ts";
import { joinRopes } from "./rope.ts";

/** It is not enumerable, so that printing an error does not say everything twice. */
const keepResult = (error: Error, value: Result): unknown =>
  Object.defineProperty(error, "result", { __proto__: null, value } as PropertyDescriptor);

/** An error as loggers write it. */
export interface ErrorJson {
  readonly name: string;
  readonly message: string;
  readonly issues: readonly Issue[];
}

/** `JSON.stringify` throws on a bigint, which a schema's limit or constant can be. */
function errorJson(error: ValidationError | SchemaError): ErrorJson {
  const text = JSON.stringify(error.result.issues, (_, value) =>
    typeof value === "bigint" ? String(value) : value,
  );
  return { ...error, name: error.name, message: error.message, issues: JSON.parse(text) };
}

/** Thrown by `assert` for invalid data. */
export class ValidationError extends Error {
  override readonly name = "ValidationError";
  /** The invalid Result. */
  declare readonly result: Result;
  /** The status and the headers to answer with, if an HTTP adapter threw it. */
  declare readonly status?: number;
  declare readonly headers?: Readonly<Record<string, string>>;

  constructor(result: Result) {
    const { issues, cause } = result;
    super(`the value has ${describeIssues(issues)}`, cause === undefined ? undefined : { cause });
    keepResult(this, result);
  }

  static {
    brand(ValidationError, "ValidationError");
  }

  /** Its name, its message and its issues. */
  toJSON(): ErrorJson {
    return errorJson(this);
  }
}

export function problemsResult(problems: readonly Problem[]): Result<never> {
  const records = problems.map((problem) => {
    const { reason, pointer } = problem;
    return failureRecord(failureOf("schema", { reason }), undefined, {
      pointer,
      uri: uriOf(problem),
    });
  });
  const contents = contentsOf(false, "basic", joinRopes<EvaluationRecord>(records));
  return createResult({ ...contents, isAbandoned: true, isServerFault: true });
}

/** Thrown for a malformed schema, an unknown dialect or an unresolvable reference. */
export class SchemaError extends BareSchemaError {
  /** The errors, located by keyword. */
  declare readonly result: Result;

  /** @internal */
  constructor(problems: readonly Problem[], options?: ErrorOptions) {
    super(problems, options);
    keepResult(this, problemsResult(problems));
  }

  static {
    brand(SchemaError, "SchemaError");
  }

  /** Its name, its message, its issues and `missing`. */
  toJSON(): ErrorJson {
    return errorJson(this);
  }
}
