import {
  type OptionsNote,
  type Overridden,
  own,
  type TypingOption,
  unpolluted,
} from "@json-assay/common";
import {
  Document,
  getType,
  type Infer,
  Result,
  type SchemaSource,
  type Validator,
} from "@json-assay/core";
import { DEFAULT_MAX_BODY_BYTES, unfinished } from "./body.ts";
import type { BodyOptions } from "./body-validator.ts";
import { BodyValidator, checkBodyOptions } from "./body-validator.ts";
import { BAD_ESCAPE, collect, entriesOf, hasBadEscape } from "./entries.ts";
import type { RequestParts, WholeRequest } from "./incoming.ts";
import { checkParts, isWholeRequest, queryOf, toIncoming } from "./incoming.ts";
import { type CompileOptions, compileWithDefaults, PART_NAMES, type PartName } from "./part.ts";
import { refusePart } from "./status.ts";

/** A schema for each part of a request that is to be checked. */
export type RequestSchemas = { readonly [Name in PartName]?: SchemaSource };

/** The checked and converted parts of a request. */
export type RequestData<Schemas, Options = unknown> = {
  -readonly [Name in keyof Schemas]: Schemas[Name] extends Validator<infer Data>
    ? Data
    : Infer<Schemas[Name], Name extends "body" ? Options & { "~request": true } : Options>;
};

/** The options that are given, over those of the Evaluator among them. */
type InForce<Given> = Overridden<
  Given extends { evaluator: { "~options": OptionsNote<infer Base> } } ? Base : unknown,
  Given
>;

/** Options for `validateRequest`. */
export interface RequestOptions extends CompileOptions, BodyOptions {}

/** Judges a request. Given a whole one, it reads the body if nothing has yet. */
export interface RequestValidator<Data> {
  /** `known` has the parts that only a router knows, such as `params`. */
  (request: WholeRequest, known?: RequestParts): Promise<Result<Data>>;
  (parts: RequestParts): Result<Data>;
}

/**
 * Compiles schemas for the parts of a request into one function, whose Result has each part's
 * errors under `/body`, `/query`, `/params` or `/headers`, and each part's value in `data`.
 *
 * @example
 * const validate = validateRequest({ body: { required: ["email"] } });
 * const result = await validate(request);
 * @throws SchemaError for a schema that cannot be used.
 */
export function validateRequest<const Schemas extends RequestSchemas, const Given = unknown>(
  schemas: Schemas,
  options: RequestOptions & Pick<Given, keyof Given & (TypingOption | "evaluator")> = {} as never,
): RequestValidator<RequestData<Schemas, InForce<Given>>> {
  const {
    maxBodyBytes = DEFAULT_MAX_BODY_BYTES,
    forms,
    largeIntegers,
    ...compileOptions
  }: RequestOptions = unpolluted(options);
  checkBodyOptions(unpolluted(options));
  if (getType(schemas) !== "object" || schemas instanceof Document) {
    throw new TypeError("expected schemas by the parts of a request, as in { body: schema }");
  }
  const unknown = Object.keys(schemas).find((name) => !PART_NAMES.includes(name as PartName));
  if (unknown !== undefined) {
    throw new TypeError(
      `unknown request part ${JSON.stringify(unknown)}: use ${PART_NAMES.join(", ")}`,
    );
  }
  const locale = own(compileOptions, "locale");
  const needed = PART_NAMES.filter((name) => schemas[name] !== undefined);
  const body =
    schemas.body === undefined
      ? undefined
      : new BodyValidator(schemas.body, compileOptions, { forms, largeIntegers });
  const others = needed
    .filter((name) => name !== "body")
    .map(
      (name) =>
        [name, compileWithDefaults(name, schemas[name] as SchemaSource, compileOptions)] as const,
    );

  const judge = (
    given: RequestParts,
    bodyResult: Result | undefined,
    query = given.query,
  ): Result => {
    // Parsers put U+FFFD in the place of such an escape. A "%" that starts none they leave alone.
    const isSpoilt =
      typeof query === "string" && hasBadEscape(query.replace(/%(?![\da-f]{2})/gi, " "));
    const result = combineParts([
      ...others.map(
        ([name, { evaluate }]) =>
          [
            name,
            name === "query" && isSpoilt
              ? refusePart("unreadable", BAD_ESCAPE)
              : evaluate(given[name]),
          ] as const,
      ),
      ...(bodyResult ? [["body", bodyResult] as const] : []),
    ]);
    // What is refused before any schema sees it has no locale yet.
    return locale && !result.valid ? result.with({ locale }) : result;
  };

  const judgeWhole = async (request: WholeRequest, known?: RequestParts): Promise<Result> => {
    const incoming = toIncoming(request);
    const { url, headers } = incoming;
    const parts = incoming.routed();
    const given = { headers, ...parts, query: parts.query ?? queryOf(url), ...known };
    const ofBody = async (): Promise<Result | undefined> => {
      if (incoming.isAborted) return unfinished();
      const read = body && (await incoming.body({ maxBytes: maxBodyBytes, known }));
      if (read && "valid" in read) return read;
      return read && "bytes" in read
        ? body?.ofBytes(read.bytes, headers["content-type"])
        : body?.ofValue(read?.value, headers["content-type"]);
    };
    return judge(given, await ofBody(), queryOf(url));
  };

  const validate = (request: WholeRequest | RequestParts, known?: RequestParts) => {
    if (isWholeRequest(request)) return judgeWhole(request, known);
    const parts = checkParts(request, needed);
    const contentType = forms && collect(entriesOf(parts.headers, "headers"))["content-type"];
    return judge(parts, body?.ofValue(parts.body, contentType));
  };
  return validate as RequestValidator<RequestData<Schemas, InForce<Given>>>;
}

/** One Result, with each part's errors under its name, and its value under that name in `data`. */
export function combineParts(
  results: readonly (readonly [name: string, result: Result])[],
): Result {
  const data = Object.fromEntries(results.map(([name, result]) => [name, result.data]));
  return Result.all(results.map(([name, result]) => result.prefix(`/${name}`))).with({ data });
}
