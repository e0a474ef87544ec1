import { Document, getType } from "json-assay";
import { type Infer, Result, type SchemaSource, type Validator } from "json-assay/core";
import { DEFAULT_MAX_BODY_BYTES, fetchPump, type NodeRequest, nodePump, readBody } from "./body.ts";
import { type CompileOptions, collect, compilePart, type PartName } from "./part.ts";

/** A schema for each part of a request that is to be checked. */
export type RequestSchemas = { readonly [Name in PartName]?: SchemaSource };

/** The parts of a request, already read. */
export type RequestParts = { readonly [Name in PartName]?: unknown };

/** The checked and converted parts of a request. */
export type RequestData<Schemas> = {
  -readonly [Name in keyof Schemas]: Schemas[Name] extends Validator<infer Data>
    ? Data
    : Infer<Schemas[Name]>;
};

/** Options for `validateRequest`. */
export interface RequestOptions extends CompileOptions {
  /** The largest body that is read, in bytes. A larger one gets 413. Default 1,048,576. */
  readonly maxBodyBytes?: number;
}

/** Judges a request. Given a whole one, it reads the body if nothing has yet. */
export interface RequestValidator<Data> {
  /** `known` has the parts that only a router knows, such as `params`. */
  (request: Request | NodeRequest, known?: RequestParts): Promise<Result<Data>>;
  (parts: RequestParts): Result<Data>;
}

const PART_NAMES: readonly PartName[] = ["params", "query", "headers", "body"];

/**
 * Compiles schemas for the parts of a request into one function, whose Result has each part's
 * errors under `/body`, `/query`, `/params` or `/headers`, and each part's value in `data`.
 */
export function validateRequest<const Schemas extends RequestSchemas>(
  schemas: Schemas,
  options: RequestOptions = {},
): RequestValidator<RequestData<Schemas>> {
  const { maxBodyBytes = DEFAULT_MAX_BODY_BYTES, ...compileOptions } = options;
  if (getType(schemas) !== "object" || schemas instanceof Document) {
    throw new TypeError("expected schemas by the parts of a request, as in { body: schema }");
  }
  const unknown = Object.keys(schemas).find((name) => !PART_NAMES.includes(name as PartName));
  if (unknown !== undefined) {
    throw new TypeError(
      `unknown request part ${JSON.stringify(unknown)}: use ${PART_NAMES.join(", ")}`,
    );
  }
  const parts = new Map(
    PART_NAMES.filter((name) => schemas[name] !== undefined).map((name) => [
      name,
      compilePart(name, schemas[name] as SchemaSource, compileOptions),
    ]),
  );

  const judge = (given: RequestParts, body?: Result): Result => {
    const results = [...parts].map(([name, { evaluate }]) => ({
      name,
      result: name === "body" && body ? body : evaluate(given[name]),
    }));
    const data = Object.fromEntries(results.map(({ name, result }) => [name, result.data]));
    return Result.all(results.map(({ name, result }) => result.prefix(`/${name}`))).with({ data });
  };

  const judgeWhole = async (
    request: Request | NodeRequest,
    known?: RequestParts,
  ): Promise<Result> => {
    const isNode = "on" in request;
    const headers = isNode ? request.headers : collect(request.headers);
    const query = /\?([^#]*)/.exec(request.url ?? "")?.[1];
    const given = isNode
      ? {
          headers,
          query: request.query ?? query,
          params: request.params,
          body: request.body,
          ...known,
        }
      : { headers, query, ...known };
    const validator = parts.get("body")?.validator;
    const isRead = (known && "body" in known) || (isNode && request.readableEnded);
    if (!validator || isRead) return judge(given);
    if (!isNode && request.bodyUsed) {
      throw new TypeError("the request's body has been read already: pass it on as `body`");
    }
    const body = await readBody(
      isNode ? nodePump(request) : fetchPump(request),
      headers,
      maxBodyBytes,
    );
    if (body === undefined) return judge({ ...given, body });
    return judge(given, body instanceof Uint8Array ? validator.evaluateJson(body) : body);
  };

  const validate = (request: Request | NodeRequest | RequestParts, known?: RequestParts) =>
    "on" in request || "bodyUsed" in request ? judgeWhole(request, known) : judge(request);
  return validate as RequestValidator<RequestData<Schemas>>;
}
