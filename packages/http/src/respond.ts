import { unpolluted } from "@json-assay/common";
import type { Result } from "@json-assay/core";
import { byteLength } from "./problem.ts";
import { type ResponseOptions, render } from "./render.ts";

interface FetchRequest {
  readonly headers: { get(name: string): string | null };
}

/**
 * A Result as a Fetch Response, with the status that it recommends. A valid one gives 200.
 *
 * @example
 * if (!result.valid) return toResponse(result, { request });
 */
export function toResponse(
  result: Result,
  options: ResponseOptions & {
    /** The request to take the `Accept` and `Accept-Language` headers from. Hono's will do. */
    readonly request?: FetchRequest | { readonly raw: FetchRequest };
  } = {},
): Response {
  const { request } = unpolluted(options);
  const asked = request && ("headers" in request ? request : request.raw).headers;
  const { accept = asked?.get("accept"), acceptLanguage = asked?.get("accept-language") } =
    unpolluted(options);
  const { status, headers, body } = render(result, { ...options, accept, acceptLanguage });
  return new Response(body, { status, headers });
}

export interface AcceptHeaders {
  readonly accept?: string;
  readonly "accept-language"?: string;
}

/** The part of Node's ServerResponse that is needed. */
export interface NodeResponse {
  statusCode: number;
  readonly req?: { readonly headers: AcceptHeaders };
  getHeader(name: string): unknown;
  setHeader(name: string, value: string): unknown;
  end(body: string): unknown;
}

/**
 * Writes a Result to a Node response, with the status that it recommends, and ends it.
 *
 * @example
 * if (!result.valid) return sendResult(response, result);
 */
export function sendResult(
  response: NodeResponse,
  result: Result,
  options: ResponseOptions = {},
): void {
  const asked = response.req?.headers;
  const { accept = asked?.accept, acceptLanguage = asked?.["accept-language"] } =
    unpolluted(options);
  const { status, headers, body } = render(
    result,
    { ...options, accept, acceptLanguage },
    response.getHeader("vary"),
  );
  response.statusCode = status;
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  response.setHeader("content-length", String(byteLength(body)));
  response.end(body);
}
