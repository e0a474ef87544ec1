import { printable, unpolluted } from "@json-assay/common";
import { type Locale, type OutputFormat, Result } from "@json-assay/core";
import { checkLocales, localesOf, localized } from "./languages.ts";
import { negotiateContentType } from "./negotiate.ts";
import {
  byteLength,
  checkStatus,
  DEFAULT_MAX_BYTES,
  fitting,
  harden,
  isWithheld,
  type Problem,
  type ProblemOptions,
  problemOf,
  statusFor,
} from "./problem.ts";

/** How a Result is sent. */
export interface ResponseOptions extends ProblemOptions {
  /** The request's `Accept` header, which chooses problem+json, JSON or plain text. */
  readonly accept?: string | null;
  /** An output format to send instead of problem details. Most of them show schema locations. */
  readonly format?: OutputFormat;
}

/** Refuses at start-up what would otherwise throw at the first invalid request. */
export function checkResponseOptions(options: ResponseOptions): void {
  checkStatus(options);
  checkLocales(options);
  Result.all([]).with({ outputFormat: options.format });
}

/** An adapter's options for responding, of which `locales` may also stand beside `response`. */
export function responseOptionsOf(given: {
  response?: ResponseOptions;
  locales?: readonly Locale[];
}): ResponseOptions {
  const { response = {}, locales } = unpolluted(given);
  const options = locales === undefined ? response : { ...response, locales };
  checkResponseOptions(options);
  return options;
}

export interface Rendered {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

const PROBLEM = "application/problem+json";
const JSON_TYPE = "application/json";
const TEXT = "text/plain";

const asText = ({ title, errors = [] }: Problem): string =>
  [title, ...errors.map(({ pointer, detail }) => `'${pointer}': ${detail}`)]
    .map(printable)
    .join("\n");

/** A Result in an output format, cut to size. A tree cannot be cut, so a large one becomes a flag. */
function asOutput(
  result: Result,
  format: OutputFormat,
  maxBytes: number,
): [type: string, body: string] {
  if (format === "data_only")
    return [TEXT, fitting(String(result).split("\n"), maxBytes).join("\n")];
  const output = result.format(format);
  const isList = !("instanceLocation" in output) && "errors" in output;
  const json = isList
    ? JSON.stringify({ valid: false, errors: fitting(output.errors ?? [], maxBytes - 32) })
    : result.with({ outputFormat: format }).dump();
  const body = harden(json);
  return [JSON_TYPE, byteLength(body) > maxBytes ? JSON.stringify(result.format("flag")) : body];
}

function contentOf(
  result: Result,
  recommended: number | undefined,
  options: ResponseOptions,
): [type: string, body: string] {
  const { format = result.valid ? "flag" : undefined, maxBytes = DEFAULT_MAX_BYTES } = options;
  if (format && !(recommended && isWithheld(recommended, options)))
    return asOutput(result, format, maxBytes);
  // A client that accepts none of them is still better served by the error than by a 406.
  const { accept } = options;
  const type =
    (accept && accept !== "*/*" && negotiateContentType(accept, [PROBLEM, JSON_TYPE, TEXT])) ||
    PROBLEM;
  const problem = problemOf(result, options);
  if (type !== TEXT) return [type, harden(JSON.stringify(problem))];
  return [type, fitting(asText(problem).split("\n"), maxBytes).join("\n")];
}

/** A `Vary` header that names each field of the given ones once. */
function varying(...headers: unknown[]): string {
  const names = headers
    .flatMap((header) => String(header ?? "").split(","))
    .map((name) => name.trim());
  const distinct = new Map(names.filter(Boolean).map((name) => [name.toLowerCase(), name]));
  return distinct.has("*") ? "*" : [...distinct.values()].join(", ");
}

/** `earlierVary` is the `Vary` header that the response has so far. */
export function render(
  original: Result,
  settings: ResponseOptions,
  earlierVary?: unknown,
): Rendered {
  const options = unpolluted(settings);
  const { locales, format } = options;
  const result = localized(original, options);
  const [recommended] = result.recommendedResponse ?? [];
  const status = recommended === undefined ? 200 : statusFor(recommended, options);
  const [type, body] = contentOf(result, recommended, options);
  // The output formats are English, and what is withheld has no language.
  const isWorded = recommended !== undefined && !format && !isWithheld(recommended, options);
  const language =
    isWorded && [...new Set(localesOf(result).map((each) => each.language))].join(", ");
  const asked = locales ? "Accept, Accept-Language" : "Accept";
  const extra = Object.entries(result.responseHeaders).map(([name, value]) => [
    name.toLowerCase(),
    value,
  ]);
  const given: Record<string, string> = Object.fromEntries(extra);
  const headers = {
    ...given,
    "content-type": type === TEXT ? `${type}; charset=utf-8` : type,
    "x-content-type-options": "nosniff",
    vary: earlierVary || given.vary ? varying(earlierVary, given.vary, asked) : asked,
    ...(language && { "content-language": language }),
  };
  return { status, headers, body };
}
