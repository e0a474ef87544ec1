import { escapeControls } from "../../../common/src/escape.ts";
import { own } from "../../../common/src/members.ts";
import { brand } from "../json/brand.ts";
import { encodeFragment } from "../json/pointer.ts";
import { clip } from "../json/text.ts";
import { failureOf } from "../keywords/failure.ts";
import { contentsOf } from "./contents.ts";
import { type EvaluationRecord, failureRecord } from "./evaluation-record.ts";
import { describeIssues, type Issue } from "../issues/issue.ts";
import { createResult, type Result } from "./result.ts";
import { joinRopes } from "./rope.ts";

/** Adds a field that is not enumerable, so that printing an error does not say everything twice. */
const hide = (error: Error, name: string, value: unknown): unknown =>
  Object.defineProperty(error, name, { __proto__: null, value } as PropertyDescriptor);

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
    hide(this, "result", result);
  }

  static {
    brand(ValidationError, "ValidationError");
  }

  /** Its name, its message and its issues. */
  toJSON(): ErrorJson {
    return errorJson(this);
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
  /** For an absent document: the whole URI that was sought in it. */
  readonly sought?: string;
  /** And the dialect that it is to be read in, if not the default. */
  readonly dialect?: string;
  /** Whether an object of some other kind stands for the schema, which no metaschema would notice. */
  readonly isUnreadable?: boolean;
}

export const isUnreadable = (problem: Problem): boolean => own(problem, "isUnreadable") === true;

export const locationOf = ({ document, pointer }: Problem): string =>
  `${document}#${encodeFragment(pointer)}`;

export function problemsResult(problems: readonly Problem[]): Result<never> {
  const records = problems.map((problem) => {
    const { reason, pointer } = problem;
    return failureRecord(failureOf("schema", { reason }), undefined, {
      pointer,
      uri: locationOf(problem),
    });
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

  static {
    brand(SchemaError, "SchemaError");
  }

  /** Its name, its message, its issues and `missing`. */
  toJSON(): ErrorJson {
    return errorJson(this);
  }
}
