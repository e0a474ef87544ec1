import { encodeFragment } from "../json/pointer.ts";
import { clip, escapeControls } from "../json/text.ts";
import { defineFailure } from "../keywords/failure.ts";
import { contentsOf } from "./contents.ts";
import { type EvaluationRecord, failureRecord } from "./evaluation-record.ts";
import { describeIssues } from "./issues/issues.ts";
import { createResult, type Result } from "./result.ts";
import { joinRopes } from "./rope.ts";

/** Adds a field that is not enumerable, so that printing an error does not say everything twice. */
const hide = (error: Error, name: string, value: unknown): unknown =>
  Object.defineProperty(error, name, { __proto__: null, value } as PropertyDescriptor);

/** Thrown by `assert` for invalid data. */
export class ValidationError extends Error {
  override readonly name = "ValidationError";
  /** The invalid Result. */
  declare readonly result: Result;

  constructor(result: Result) {
    super(`the value has ${describeIssues(result.issues)}`);

    hide(this, "result", result);
  }
}

/** Something wrong in a schema. */
export interface Problem {
  readonly reason: string;
  /** The URI of the document that it is in. */
  readonly document: string;
  readonly pointer: string;
  /** The URI that could not be resolved. It has no fragment when the whole document is absent. */
  readonly missing?: string;
}

export const locationOf = ({ document, pointer }: Problem): string =>
  `${document}#${encodeFragment(pointer)}`;

const badSchema = defineFailure("schema", ({ reason }) => reason);

export function problemsResult(problems: readonly Problem[]): Result<never> {
  const records = problems.map((problem) => {
    const { reason, pointer } = problem;
    return failureRecord(badSchema({ reason }), undefined, { pointer, uri: locationOf(problem) });
  });
  const contents = contentsOf(false, "basic", joinRopes<EvaluationRecord>(records));
  return createResult({ ...contents, isAbandoned: true, isServerFault: true });
}

const MAX_LINES = 10;

/** Thrown for a malformed schema, an unknown dialect or an unresolvable reference. */
export class SchemaError extends Error {
  override readonly name = "SchemaError";
  /** The errors, located by keyword. */
  declare readonly result: Result;
  /** The URIs that could not be resolved. */
  readonly missing: readonly string[];
  /** @internal */
  declare readonly problems: readonly Problem[];

  /** @internal */
  constructor(problems: readonly Problem[], options?: ErrorOptions) {
    const lines = problems
      .slice(0, MAX_LINES)
      .map(({ document, pointer, reason }) =>
        escapeControls(
          document || pointer ? `${clip(document, 300)}#${clip(pointer, 300)}: ${reason}` : reason,
        ),
      );
    if (problems.length > MAX_LINES) lines.push(`and ${problems.length - MAX_LINES} more`);
    super(`invalid schema${lines.length > 1 ? ":\n  " : ": "}${lines.join("\n  ")}`, options);
    hide(this, "result", problemsResult(problems));
    hide(this, "problems", problems);
    this.missing = [...new Set(problems.flatMap(({ missing }) => missing ?? []))];
  }
}
