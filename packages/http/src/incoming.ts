import type { Result } from "json-assay/core";
import { getType } from "json-assay/core";
import type { NodeRequest } from "./body.ts";
import { fetchPump, nodePump, readBody } from "./body.ts";
import { collect } from "./entries.ts";
import type { PartName } from "./part.ts";
import { PART_NAMES } from "./part.ts";

/** The parts of a request, already read. */
export type RequestParts = { readonly [Name in PartName]?: unknown };

/** Hono's `c.req`. */
export interface WrappedRequest {
  readonly raw: Request;
  param(): unknown;
  arrayBuffer(): Promise<ArrayBuffer>;
}

export type WholeRequest = Request | NodeRequest | WrappedRequest;

/** A request of any kind, in one shape. */
export interface Incoming {
  readonly method: string;
  /** The path and the query, still percent-encoded, perhaps after an origin. */
  readonly url: string;
  readonly headers: Readonly<Record<string, unknown>>;
  /** It has `body` if something has read the stream. */
  readonly parsed: { readonly body?: unknown };
  /** What a framework's router has worked out. Express parses the query anew each time that it is asked. */
  routed(): Pick<RequestParts, "query" | "params">;
  /** Whether the client went away before it had sent everything. */
  readonly isAborted: boolean;
  /** The body's bytes, nothing if there are none, or the Result that refuses it. */
  read(maxBytes: number): Promise<Uint8Array | Result | undefined>;
}

const has = (value: unknown, ...names: string[]): boolean =>
  typeof value === "object" && value !== null && names.every((name) => name in value);

const isFetchRequest = (value: unknown): value is Request =>
  has(value, "bodyUsed", "headers", "url");
const isNodeRequest = (value: unknown): value is NodeRequest =>
  typeof value === "object" && value !== null && "on" in value && "headers" in value;
const isWrapped = (value: unknown): value is WrappedRequest =>
  has(value, "raw", "param") && isFetchRequest((value as WrappedRequest).raw);

export const isWholeRequest = (value: unknown): value is WholeRequest =>
  isFetchRequest(value) || isNodeRequest(value) || isWrapped(value);

function fromFetch(request: Request, routed: Incoming["routed"]): Incoming {
  const headers = collect(request.headers);
  const read: Incoming["read"] = (maxBytes) => {
    if (request.bodyUsed)
      throw new TypeError("the request's body has been read already: pass it on as `body`");
    return readBody(fetchPump(request), headers, maxBytes);
  };
  return {
    method: request.method,
    url: request.url,
    headers,
    parsed: {},
    routed,
    isAborted: false,
    read,
  };
}

/** Hono lets a body be read again and again, before this and after it. */
function fromWrapped(request: WrappedRequest): Incoming {
  const { raw } = request;
  const incoming = fromFetch(raw, () => ({ params: request.param() }));
  const read: Incoming["read"] = async (maxBytes) => {
    const copy = raw.bodyUsed ? new Response(await request.arrayBuffer()) : raw.clone();
    return readBody(fetchPump(copy), incoming.headers, maxBytes);
  };
  return { ...incoming, read };
}

function fromNode(request: NodeRequest): Incoming {
  const { headers, body, readableEnded } = request;
  return {
    method: request.method ?? "GET",
    // A router that is mounted under a path takes that off `url`.
    url: request.originalUrl ?? request.url ?? "",
    headers,
    parsed: readableEnded ? { body } : {},
    routed: () => ({ query: request.query, params: request.params }),
    isAborted: request.aborted === true,
    read(maxBytes) {
      // The parsers of Express 4 would otherwise try to read the stream again.
      if ("res" in request) Object.assign(request, { _body: true });
      return readBody(nodePump(request), headers, maxBytes);
    },
  };
}

export function toIncoming(request: WholeRequest): Incoming {
  if (isNodeRequest(request)) return fromNode(request);
  if (isFetchRequest(request)) return fromFetch(request, () => ({}));
  if (isWrapped(request)) return fromWrapped(request);
  throw new TypeError(`expected a Fetch or a Node request, found ${getType(request)}`);
}

export const queryOf = (url: string): string => /\?([^#]*)/.exec(url)?.[1] ?? "";

/** Refuses what only looks like a request's parts, since a part that is missed would be judged as empty. */
export function checkParts(given: unknown, needed: readonly PartName[]): RequestParts {
  if (getType(given) !== "object") {
    throw new TypeError(`expected a request or its parts, found ${getType(given)}`);
  }
  const parts = given as RequestParts;
  // Koa's context has all the names, but its `body` is the response's.
  if (has(parts, "request", "response"))
    throw new TypeError("expected a request, found a context: pass its request");
  const stranger = Object.keys(parts).find((name) => !PART_NAMES.includes(name as PartName));
  const isPlain =
    stranger === undefined &&
    (Object.getPrototypeOf(parts) === null || parts.constructor?.name === "Object");
  for (const name of needed) {
    const type = getType(parts[name]);
    if (type === "function" || type === "Promise" || type === "ReadableStream") {
      throw new TypeError(`a request's ${name} must have been read, found ${type}`);
    }
    if (!isPlain && !(name in parts)) {
      const instead = stranger === undefined ? "" : `, but ${JSON.stringify(stranger)}`;
      throw new TypeError(
        `expected a request or its parts, found an object with no "${name}"${instead}`,
      );
    }
  }
  return parts;
}
