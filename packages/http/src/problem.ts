import { escapeUnit, own, unpolluted } from "@json-assay/common";
import type { Issue, Locale, Result } from "@json-assay/core";
import { type LanguageOptions, localesOf, localized } from "./languages.ts";
import { phraseOf } from "./status.ts";

/** Problem details, as RFC 9457 defines them. */
export interface Problem {
  type: string;
  title: string;
  status: number;
  detail?: string;
  errors?: { pointer: string; detail: string; code: string }[];
  /** Set when there are more errors than are listed. */
  truncated?: true;
}

/** How much of a Result is told to the client. */
export interface ProblemOptions extends LanguageOptions {
  /** The status for an invalid Result, such as 422. A fault of the server's keeps its own. */
  readonly status?: number;
  /** `false` reduces a 400 to "Bad Request". */
  readonly details?: boolean;
  /** The most that the body may take, as UTF-8. Errors are left out to fit. Default 16,384. */
  readonly maxBytes?: number;
}

export const DEFAULT_MAX_BYTES = 16_384;
const MAX_TEXT = 500;

const clip = (text: string): string =>
  text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT).replace(/[\ud800-\udbff]$/, "")}…` : text;

/** A pointer that is too long gives way to that of an ancestor, which still resolves. */
const shorten = (pointer: string): string =>
  pointer.length > MAX_TEXT ? pointer.slice(0, pointer.lastIndexOf("/", MAX_TEXT)) : pointer;

/** JSON that stays text even if something embeds it in a page. */
export const harden = (json: string): string => json.replace(/[<>&\u2028\u2029]/g, escapeUnit);

/** The length of a text in UTF-8, where a lone surrogate becomes a character of three bytes. */
export function byteLength(text: string): number {
  let bytes = text.length;
  for (let index = text.search(/[\x80-\uffff]/); index >= 0 && index < text.length; index++) {
    const point = text.codePointAt(index) as number;
    if (point > 0x7f) bytes += point > 0x7ff ? 2 : 1;
    if (point > 0xffff) index++;
  }
  return bytes;
}

/** As many of the first items as fit in `room` bytes. */
export function fitting<Item>(items: readonly Item[], room: number): Item[] {
  let left = room;
  const count = items.findIndex((item) => {
    left -= byteLength(harden(JSON.stringify(item))) + 1;
    return left < 0;
  });
  return items.slice(0, count < 0 ? undefined : count);
}

/** A character takes the most when it is escaped as `\u1234`. */
const MAX_BYTES_PER_CHARACTER = 6;
/** More than the names and punctuation of a problem, or of one of its errors. */
const FRAME_BYTES = 120;

/** Whether a problem fits however it is escaped, which spares nearly all of them being measured. */
function surelyFits({ title, detail = "", errors = [] }: Problem, maxBytes: number): boolean {
  let characters = title.length + detail.length;
  for (const { pointer, detail, code } of errors) {
    characters += pointer.length + detail.length + code.length;
  }
  return characters * MAX_BYTES_PER_CHARACTER + (errors.length + 1) * FRAME_BYTES <= maxBytes;
}

const toError = ({ pointer, message, code }: Issue) => ({
  pointer: shorten(pointer),
  detail: clip(message),
  code,
});

const describeCount = (count: number): string =>
  count === 1 ? "The request has 1 error." : `The request has ${count} errors.`;

export function checkStatus({ status = 400 }: ProblemOptions): void {
  if (!(Number.isInteger(status) && status >= 400 && status < 600))
    throw new TypeError('the option "status" must be a status from 400 to 599');
}

/** The status to send for a Result that recommends one. */
export function statusFor(recommended: number, options: ProblemOptions): number {
  checkStatus(options);
  return recommended < 500 ? (options.status ?? recommended) : recommended;
}

/** An adapter meets every kind of refusal, so its `status` takes the place only of 400. */
export const forAdapter = <Given extends ProblemOptions>(result: Result, options: Given): Given =>
  options.status === undefined || result.recommendedResponse?.[0] === 400
    ? options
    : { ...options, status: undefined };

/** Whether the client is told nothing beyond the status. */
export const isWithheld = (recommended: number, options: ProblemOptions): boolean =>
  statusFor(recommended, options) >= 500 || (recommended === 400 && options.details === false);

/**
 * An invalid Result as problem details, with its issues as `errors`. It shows no schema location
 * and no instance value, and a 500 says nothing of its cause.
 *
 * @example
 * toProblem(result); // { status: 400, title: "Bad Request", errors: […], … }
 * @throws TypeError for a valid Result.
 */
export const toProblem = (result: Result, options: ProblemOptions = {}): Problem =>
  problemOf(localized(result, options), unpolluted(options));

/** The same, in the language that the Result has. */
export function problemOf(result: Result, options: ProblemOptions): Problem {
  const response = result.recommendedResponse;
  if (!response) throw new TypeError("a valid Result has no problem to report");
  const [recommended, reason] = response;
  const status = statusFor(recommended, options);
  const title = phraseOf(status);
  if (isWithheld(recommended, options)) return { type: "about:blank", title, status };

  const { issues } = result;
  // The reason that a 400 has by default is its first raw error, which `errors` says better.
  const isDefault = recommended === 400 && reason.startsWith("'");
  const wordCount = own(localesOf(result).at(0) ?? ({} as Locale), "http")?.count ?? describeCount;
  const detail =
    isDefault || reason === phraseOf(recommended) ? wordCount(issues.length) : clip(reason);
  const problem = { type: "about:blank", title, status, detail, errors: issues.map(toError) };
  const { maxBytes = DEFAULT_MAX_BYTES } = options;
  if (surelyFits(problem, maxBytes)) return problem;

  const frame = harden(JSON.stringify({ ...problem, errors: [], truncated: true }));
  const errors = fitting(problem.errors, maxBytes - byteLength(frame));
  return errors.length < issues.length ? { ...problem, errors, truncated: true } : problem;
}
