import { unpolluted } from "@json-assay/common";
import { version } from "../../../../package.json";
import { describeIssues, type Issue, lineOf, listIssues } from "../issues/issue.ts";
import { checkLocale, type Locale } from "../issues/locale.ts";
import { brand } from "../json/brand.ts";
import { checkPointer } from "../json/pointer.ts";
import { stringify } from "../json/stringify.ts";
import { getType } from "../json/types.ts";
import type { RecommendedResponse } from "../keywords/error-params.ts";
import { listAnnotations, type ResultAnnotation, toAnnotation } from "./annotation-list.ts";
import type { ResponseHeaders } from "./contents.ts";
import { type Contents, combineContents, prefixContents, translateRecords } from "./contents.ts";
import { type DefaultList, listDefaults } from "./default-list.ts";
import { listErrors, RESULT_ERRORS, type ResultError } from "./error-list.ts";
import type { EvaluationRecord } from "./evaluation-record.ts";
import { checkOutputFormat, type OutputFormat, type Outputs } from "./format-names.ts";
import { checkVerbose, formatContents } from "./formats.ts";
import { recommendResponse } from "./recommended-response.ts";
import { itemsOf } from "./rope.ts";

/** What `Result.with` can change. */
export interface ResultChanges {
  readonly outputFormat?: OutputFormat;
  /** The language of `issues`. */
  readonly locale?: Locale;
  /** `false` leaves annotations out of the output. */
  readonly formattedAnnotations?: boolean;
  readonly recommendedResponse?: RecommendedResponse;
  /** Headers to send with the `recommendedResponse`, such as `Allow`. */
  readonly responseHeaders?: ResponseHeaders;
}

/** The outcome of an evaluation. When `valid`, its `data` has the schema's type. */
export type Result<Data = unknown> = BaseResult<Data> &
  ({ readonly valid: true; readonly data: Data } | { readonly valid: false });

/** What a Result's getters have made so far. */
interface Lists {
  errors: readonly ResultError[] | undefined;
  annotations: readonly ResultAnnotation[] | undefined;
  issues: readonly Issue[] | undefined;
  defaults: DefaultList | undefined;
}

/** How a Result hands its contents to the other module build. Their form can change with the version. */
const CONTENTS = Symbol.for(`json-assay.contents@${version}`);

/** The members that valid and invalid Results share. */
export class BaseResult<Data> {
  readonly #contents: Contents;
  readonly #data: unknown;
  #made: Lists | undefined;

  /** @internal */
  constructor(contents: Contents, data?: unknown) {
    this.#contents = contents;
    this.#data = data;
  }

  static {
    brand(BaseResult, "Result");
    Object.defineProperty(BaseResult.prototype, CONTENTS, {
      get(this: BaseResult<unknown>) {
        return this.#contents;
      },
    });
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
    return this.#listedDefaults().byPointer;
  }

  /** Every error. A keyword's summary follows the errors of its subschemas. */
  get errors(): readonly ResultError[] {
    const lists = this.#lists();
    lists.errors ??= Object.freeze(listErrors(this.#contents.records, RESULT_ERRORS));
    return lists.errors;
  }

  /** The annotations, under `collectAnnotations`. */
  get annotations(): readonly ResultAnnotation[] {
    const lists = this.#lists();
    lists.annotations ??= Object.freeze(listAnnotations(this.#contents.records, toAnnotation));
    return lists.annotations;
  }

  /** The short list for people: one issue for each mistake. */
  get issues(): readonly Issue[] {
    const lists = this.#lists();
    lists.issues ??= Object.freeze(listIssues(this.#contents.records));
    return lists.issues;
  }

  /** How many annotations when valid, and how many errors when not. */
  get count(): number {
    return (this.valid ? this.annotations : this.errors).length;
  }

  /** Whether evaluation was abandoned: for a bad schema, at a limit, or because something threw. */
  get exception(): boolean {
    return this.#contents.isAbandoned;
  }

  /** What a format or a keyword threw, if that is why evaluation was abandoned. */
  get cause(): unknown {
    if (!this.#contents.isServerFault) return undefined;
    const records = itemsOf<EvaluationRecord>(this.#contents.records);
    return records.find(({ item }) => item.thrown)?.item.thrown?.error;
  }

  /** Whether a limit, such as `maxErrors`, cut the list of errors or that of defaults. */
  get truncated(): boolean {
    const records = itemsOf<EvaluationRecord>(this.#contents.records).map(({ item }) => item);
    const found = records.reduce((total, { errorCount }) => total + errorCount, 0);
    return (
      found > this.errors.length ||
      records.some(({ isIncomplete }) => isIncomplete) ||
      this.#listedDefaults().isCut
    );
  }

  /** The HTTP status and reason to answer with, or `undefined` when valid. */
  get recommendedResponse(): RecommendedResponse | undefined {
    return this.valid ? undefined : recommendResponse(this.#contents);
  }

  /** The headers that belong to the `recommendedResponse`. */
  get responseHeaders(): ResponseHeaders {
    return (!this.valid && this.#contents.headers) || {};
  }

  /**
   * A new Result, valid only if both are, with the other's errors and annotations appended.
   *
   * @example
   * const all = query.prefix("/query").combine(body.prefix("/body"));
   * @throws TypeError if `other` is no Result of this version.
   */
  combine(other: Result): Result<Data> {
    return createResult(combineContents([this.#contents, contentsIn(other)]), this.#data);
  }

  /** A new Result with every instance location under a JSON pointer. */
  prefix(pointer: string): Result<Data> {
    checkPointer(pointer);
    return createResult(prefixContents(this.#contents, pointer), this.#data);
  }

  /** A changed copy. Giving `data` replaces the value that it carries. */
  with<Other = Data>(given: ResultChanges & { readonly data?: Other }): Result<Other> {
    const changes = unpolluted(given);
    const mine = this.#contents;
    const { outputFormat = mine.outputFormat, formattedAnnotations, recommendedResponse } = changes;
    checkOutputFormat(outputFormat);
    if (recommendedResponse && getType(recommendedResponse) !== "array")
      throw new TypeError('"recommendedResponse" must be [status, reason]');
    return createResult(
      {
        ...mine,
        outputFormat,
        showsAnnotations: formattedAnnotations ?? mine.showsAnnotations,
        records:
          changes.locale === undefined
            ? mine.records
            : translateRecords(mine.records, checkLocale(changes.locale)),
        response: recommendedResponse ? [...recommendedResponse] : mine.response,
        headers: changes.responseHeaders
          ? Object.freeze({ ...changes.responseHeaders })
          : recommendedResponse
            ? undefined
            : mine.headers,
      },
      Object.hasOwn(changes, "data") ? changes.data : this.#data,
    );
  }

  /** The output in one format. `verbose` must have been the `outputFormat` when evaluating. */
  format<Name extends OutputFormat>(name: Name): Outputs[Name];
  format(name: OutputFormat): Outputs[OutputFormat] {
    if (name === "verbose") checkVerbose(this.#contents);
    return formatContents(this.#contents, name);
  }

  /** The output in the configured format. */
  toJSON(): Outputs[OutputFormat] {
    return formatContents(this.#contents, this.#contents.outputFormat);
  }

  /** The output in the configured format, as JSON text. */
  dump(): string {
    return stringify(this.toJSON());
  }

  /** The issues as text, a line each, for logs and for language models. Empty when valid. */
  explain(): string {
    return this.issues.map(lineOf).join("\n");
  }

  /** The `data_only` output. */
  toString(): string {
    return this.format("data_only");
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Result: ${this.valid ? "valid" : `invalid, ${describeIssues(this.issues)}`}`;
  }

  #listedDefaults(): DefaultList {
    const lists = this.#lists();
    lists.defaults ??= listDefaults(this.#contents.conversions);
    return lists.defaults;
  }

  #lists(): Lists {
    this.#made ??= {
      errors: undefined,
      annotations: undefined,
      issues: undefined,
      defaults: undefined,
    };
    return this.#made;
  }
}

export function contentsIn(result: unknown): Contents {
  const contents = (result as Record<symbol, Contents> | undefined)?.[CONTENTS];
  if (contents) return contents;
  const found = result instanceof BaseResult ? "one from another version" : getType(result);
  throw new TypeError(`expected a Result of json-assay ${version}, found ${found}`);
}

export const createResult = <Data>(contents: Contents, data?: unknown): Result<Data> =>
  new BaseResult(contents, data) as Result<Data>;
