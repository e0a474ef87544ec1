import type { Result } from "@json-assay/core";
import { isWholeRequest } from "@json-assay/http/internal";
import { readOpenApi } from "@json-assay/node/internal";
import { type OpenApi, openApi } from "@json-assay/openapi";
import {
  isFetchResponse,
  type RequestLine,
  type ResponseParts,
} from "@json-assay/openapi/internal";

/** What `openApi` gives, a description, or the path or URL of a file that holds one. */
export type ApiOrFile = OpenApi | object | string | URL;

/** A request, or its method and path as in `"GET /pets/7"`. */
export type RequestOrLine = RequestLine | string;

const byFile = new Map<string, OpenApi>();
const byDescription = new WeakMap<object, OpenApi>();

function toApi(source: ApiOrFile): OpenApi {
  if (typeof source === "string" || source instanceof URL) {
    const api = byFile.get(String(source)) ?? readOpenApi(source);
    byFile.set(String(source), api);
    return api;
  }
  if (typeof (source as OpenApi | undefined)?.judgeResponse === "function")
    return source as OpenApi;
  const api = byDescription.get(source) ?? openApi(source);
  byDescription.set(source, api);
  return api;
}

/** The responses of supertest, axios and Fastify's `inject`, as far as they differ from ours. */
interface ClientResponse extends Partial<ResponseParts> {
  readonly statusCode?: number;
  readonly text?: unknown;
  readonly data?: unknown;
  readonly req?: { method?: string; path?: string };
  readonly request?: RequestLine & { path?: string };
  readonly raw?: { req?: RequestLine };
  readonly response?: ClientResponse;
}

function lineOf(
  given: RequestOrLine | undefined,
  { req, request, raw }: ClientResponse,
): RequestLine {
  if (typeof given === "string") {
    const [, method, url] = /^(?:(\S+) +)?(.*)$/s.exec(given) ?? [];
    return { method, url };
  }
  const sent = [req, request].find((each) => typeof each?.path === "string");
  const line = given ?? (sent ? { method: sent.method, url: sent.path } : (request ?? raw?.req));
  if (line) return line;
  throw new TypeError('this response does not know its request: give that too, as in "GET /pets"');
}

function partsOf(response: ClientResponse): Response | ResponseParts {
  if (isFetchResponse(response)) return response;
  const { status, statusCode, headers, text, body, data } = response;
  // axios parses JSON, so a string there may be either the text or the value.
  const isParsed =
    typeof data === "string" &&
    data !== "" &&
    /[/+]json/.test(String(Object(headers)["content-type"]));
  const given =
    typeof text === "string"
      ? text
      : "body" in response
        ? body
        : isParsed
          ? JSON.stringify(data)
          : data;
  return { status: (status ?? statusCode) as number, headers, body: given };
}

/** Judges a response, a request, or `{ request, response }`. */
export function judgeByOpenApi(
  received: unknown,
  source: ApiOrFile,
  request?: RequestOrLine,
): Result | Promise<Result> {
  const api = toApi(source);
  const given = Object(received) as ClientResponse;
  const hasStatus = typeof (given.status ?? given.statusCode) === "number";
  if (!hasStatus && isWholeRequest(received))
    return api.validateRequest(received instanceof Request ? received.clone() : received);
  const response = hasStatus ? given : given.response;
  if (!response)
    throw new TypeError("expected a response or a request; a promise must be awaited first");
  return api.judgeResponse(lineOf(request, given), partsOf(response));
}
