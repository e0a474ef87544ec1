import { freezeDeeply } from "../json/copy.ts";
import { own } from "../json/members.ts";
import { parsePointer } from "../json/pointer.ts";
import { stringify } from "../json/stringify.ts";
import { plural, quote } from "../json/text.ts";
import type { Failure, RecommendedResponse } from "../keywords/failure.ts";
import { Cursor } from "./cursor.ts";
import {
  annotationsOutput,
  type BasicOutput,
  dataOnlyLine,
  describeAt,
  errorsOutput,
  withFragments,
} from "./flat-output.ts";
import { type Issue, listIssues } from "./issues/issues.ts";
import {
  type Entry,
  listAnnotations,
  listErrors,
  type ResultAnnotation,
  type ResultError,
  toError,
} from "./lists.ts";
import { failureOutcome } from "./outcome.ts";
import type { Part } from "./part.ts";
import { type TreeOutput, treeOutput } from "./tree-output.ts";

/** What each output format gives. */
export interface Outputs {
  flag: { valid: boolean };
  basic: BasicOutput;
  strict_basic: BasicOutput;
  terse: BasicOutput;
  data_only: string;
  detailed: TreeOutput;
  verbose: TreeOutput;
}

/** The name of an output format. */
export type OutputFormat = keyof Outputs;

const OUTPUT_FORMATS: readonly OutputFormat[] = [
  "flag",
  "basic",
  "strict_basic",
  "terse",
  "data_only",
  "detailed",
  "verbose",
];

export function checkOutputFormat(name: unknown): void {
  if (OUTPUT_FORMATS.includes(name as OutputFormat)) return;
  throw new TypeError(`unknown output format ${quote(name)}: use ${OUTPUT_FORMATS.join(", ")}`);
}

/** What `Result.with` can change. */
export interface ResultChanges {
  readonly outputFormat?: OutputFormat;
  /** `false` leaves annotations out of the output. */
  readonly formattedAnnotations?: boolean;
  readonly recommendedResponse?: RecommendedResponse;
}

/** Everything in a Result but its data. All of one validator's plain successes share theirs. */
export interface Contents extends ResultChanges {
  readonly valid: boolean;
  readonly parts: readonly Part[];
  readonly defaults?: Readonly<Record<string, unknown>>;
}

/** The outcome of an evaluation. When `valid`, its `data` has the schema's type. */
export type Result<Data = unknown> = BaseResult<Data> &
  ({ readonly valid: true; readonly data: Data } | { readonly valid: false });

interface Lists {
  readonly entries: readonly Entry[];
  errors?: readonly ResultError[];
  annotations?: readonly ResultAnnotation[];
  issues?: readonly Issue[];
}

const MAX_LINES = 10;

/** The members that valid and invalid Results share. */
export class BaseResult<Data> {
  readonly #contents: Contents;
  readonly #data: unknown;
  /** Lists, made when first asked for. */
  #made: Lists | undefined;

  /** @internal */
  constructor(contents: Contents, data?: unknown) {
    this.#contents = contents;
    this.#data = data;
  }

  /** One Result from many: valid only if all are, with the first one's data and output format. */
  static all(results: Iterable<Result>): Result {
    const all = [...results];
    const contents = all.map((result) => result.#contents);
    const failed = all.filter(({ valid }) => !valid);
    return createResult(
      {
        ...contents[0],
        valid: failed.length === 0,
        parts: contents.flatMap(({ parts }) => parts),
        recommendedResponse: failed.map((result) => result.#explicitResponse()).find(Boolean),
        defaults: Object.fromEntries(all.flatMap(({ defaults }) => Object.entries(defaults))),
      },
      all[0]?.data,
    );
  }

  /** An application's own error, to combine with those of validation. */
  static fail(
    message: string,
    options: { instanceLocation?: string; recommendedResponse?: RecommendedResponse } = {},
  ): Result<never> {
    const { instanceLocation = "", recommendedResponse } = options;
    const parts = [failurePart({ code: "custom", params: {}, message })];
    const result = createResult<never>({ valid: false, parts });
    return result.prefix(instanceLocation).with({ recommendedResponse });
  }

  get valid(): boolean {
    return this.#contents.valid;
  }

  /** The value that was evaluated, converted if the options asked for that. */
  get data(): unknown {
    return this.#data;
  }

  /** The defaults that were filled in, by pointer. */
  get defaults(): Readonly<Record<string, unknown>> {
    return freezeDeeply(own(this.#contents, "defaults") ?? {});
  }

  /** Every error. A keyword's summary follows the errors of its subschemas. */
  get errors(): readonly ResultError[] {
    const lists = this.#lists();
    lists.errors ??= freezeDeeply(lists.entries.map(toError));
    return lists.errors;
  }

  /** The annotations, under `collectAnnotations`. */
  get annotations(): readonly ResultAnnotation[] {
    const lists = this.#lists();
    lists.annotations ??= freezeDeeply(
      this.#contents.parts.flatMap((part) => listAnnotations(new Cursor(part))),
    );
    return lists.annotations;
  }

  /** The short list for people: one issue for each mistake. */
  get issues(): readonly Issue[] {
    const lists = this.#lists();
    lists.issues ??= freezeDeeply(this.#contents.parts.flatMap(listIssues));
    return lists.issues;
  }

  /** How many annotations when valid, and how many errors when not. */
  get count(): number {
    return (this.valid ? this.annotations : this.#entries()).length;
  }

  /** Whether evaluation was abandoned: for a bad schema, at a limit, or because something threw. */
  get exception(): boolean {
    return this.#has("schema") || this.#has("exception") || this.#has("limit");
  }

  /** Whether `maxErrors` cut the list of errors. */
  get truncated(): boolean {
    const { parts } = this.#contents;
    const found = parts.reduce((total, { outcome }) => total + outcome.errorCount, 0);
    return found > this.#entries().length || parts.some(({ isIncomplete }) => isIncomplete);
  }

  /** The HTTP status and reason to answer with, or `undefined` when valid. */
  get recommendedResponse(): RecommendedResponse | undefined {
    if (this.valid) return undefined;
    const explicit = this.#explicitResponse();
    if (explicit) return [...explicit];
    if (this.#has("schema") || this.#has("exception")) return [500, "Internal Server Error"];
    return [400, dataOnlyLine(this.#entries()[0] as Entry)];
  }

  /** A new Result, valid only if both are, with the other's errors and annotations appended. */
  combine(other: Result): Result<Data> {
    return BaseResult.all([this as Result, other]) as Result<Data>;
  }

  /** A new Result with every instance location under a JSON pointer. */
  prefix(pointer: string): Result<Data> {
    parsePointer(pointer);
    const parts = this.#contents.parts.map((part) => ({ ...part, prefix: pointer + part.prefix }));
    const defaults = Object.entries(this.defaults).map(([at, value]) => [pointer + at, value]);
    return createResult(
      { ...this.#contents, parts, defaults: Object.fromEntries(defaults) },
      this.#data,
    );
  }

  /** A changed copy. Giving `data` replaces the value that it carries. */
  with<Other = Data>(changes: ResultChanges & { readonly data?: Other }): Result<Other> {
    const mine = this.#contents;
    const { outputFormat = mine.outputFormat, recommendedResponse } = changes;
    if (outputFormat !== undefined) checkOutputFormat(outputFormat);
    return createResult(
      {
        ...mine,
        outputFormat,
        formattedAnnotations: changes.formattedAnnotations ?? mine.formattedAnnotations,
        recommendedResponse: recommendedResponse
          ? [...recommendedResponse]
          : own(mine, "recommendedResponse"),
      },
      Object.hasOwn(changes, "data") ? changes.data : this.#data,
    );
  }

  /** The output in one format. `verbose` must have been the `outputFormat` when evaluating. */
  format<Name extends OutputFormat>(name: Name): Outputs[Name];
  format(name: OutputFormat): Outputs[OutputFormat] {
    const { valid, parts, formattedAnnotations: showsAnnotations = true } = this.#contents;
    switch (name) {
      case "flag":
        return { valid };
      case "basic":
      case "terse":
        if (valid) return annotationsOutput(showsAnnotations ? this.annotations : []);
        return errorsOutput(parts, name === "basic");
      case "strict_basic":
        return withFragments(this.format("basic"));
      case "data_only":
        return valid ? "valid" : [...new Set(this.#entries().map(dataOnlyLine))].join("\n");
      default: {
        checkOutputFormat(name);
        const isVerbose = name === "verbose";
        const lacksRecord = valid
          ? !parts.some((part) => part.isVerbose)
          : parts.some((part) => part.outcome.node && !part.isVerbose);
        if (isVerbose && lacksRecord) {
          throw new TypeError('verbose output needs outputFormat: "verbose" before evaluating');
        }
        return treeOutput(parts, valid, { isVerbose, showsAnnotations: showsAnnotations && valid });
      }
    }
  }

  /** The output in the configured format. */
  toJSON(): Outputs[OutputFormat] {
    return this.format(this.#contents.outputFormat ?? "basic");
  }

  /** The output in the configured format, as JSON text. */
  dump(): string {
    return stringify(this.toJSON());
  }

  /** The `data_only` output. */
  toString(): string {
    return this.format("data_only");
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Result: ${this.valid ? "valid" : `invalid, ${describeIssues(this.issues)}`}`;
  }

  #lists(): Lists {
    this.#made ??= {
      entries: listErrors(this.#contents.parts),
      errors: undefined,
      annotations: undefined,
      issues: undefined,
    };
    return this.#made;
  }

  #entries(): readonly Entry[] {
    return this.#lists().entries;
  }

  #has(code: Failure["code"]): boolean {
    return this.#contents.parts.some(
      ({ outcome }) => !outcome.node && outcome.units[0]?.failure?.code === code,
    );
  }

  #explicitResponse(): RecommendedResponse | undefined {
    const fromKeywords = this.#entries().map(({ failure }) => own(failure, "recommendedResponse"));
    return own(this.#contents, "recommendedResponse") ?? fromKeywords.find(Boolean);
  }
}

/** Makes Results from others, and from an application's own errors. */
export const Result: Pick<typeof BaseResult, "all" | "fail"> & (abstract new () => Result) =
  BaseResult as never;

export const createResult = <Data>(contents: Contents, data?: unknown): Result<Data> =>
  new BaseResult(contents, data) as Result<Data>;

export const failurePart = (failure: Failure): Part => ({
  outcome: failureOutcome(failure),
  prefix: "",
  maxErrors: 1,
});

/** The first issues, one to a line. */
export function describeIssues(issues: readonly Issue[]): string {
  const lines = issues
    .slice(0, MAX_LINES)
    .map(({ pointer, message }) => describeAt(pointer, message));
  if (issues.length > MAX_LINES) lines.push(`and ${issues.length - MAX_LINES} more`);
  return [plural(issues.length, "issue"), ...lines].join("\n  ");
}
