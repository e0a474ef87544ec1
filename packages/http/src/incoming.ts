import { getType, type Result } from "@json-assay/core";
import type { NodeRequest } from "./body.ts";
import { fetchPump, nodePump, type Pump, peekingPump, readBody } from "./body.ts";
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

/** A body that has yet to be parsed, or one that something else has parsed. Without a body there is neither. */
export type Body = { readonly bytes: Uint8Array } | { readonly value: unknown } | undefined;

/** How to come by a request's body. */
export interface BodyAccess {
  readonly maxBytes: number;
  /** What the caller says that a framework has parsed. */
  readonly known?: { readonly body?: unknown };
  /** Whether the application must still be able to read the body itself. */
  readonly leavesReadable?: boolean;
}

/** A request of any kind, in one shape. */
export interface Incoming {
  readonly method: string;
  /** The path and the query, still percent-encoded, perhaps after an origin. */
  readonly url: string;
  /** Whether that is the text that the client sent, and no URL parser has been over it. */
  readonly isRaw: boolean;
  readonly headers: Readonly<Record<string, unknown>>;
  /** What a framework's router has worked out. Express parses the query anew each time that it is asked. */
  routed(): Pick<RequestParts, "query" | "params">;
  /** Whether the client went away before it had sent everything. */
  readonly isAborted: boolean;
  /**
   * The body, or the Result that refuses it. A parsed one counts only if the request had a body and
   * that has been read: parsers leave `{}` or nothing in place of one that they pass over.
   */
  body(access: BodyAccess): Body | Promise<Body | Result>;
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

function parsedBody(value: unknown): Body {
  if (value !== undefined) return { value };
  throw new TypeError("the request's body has been read already: pass it on as `body`");
}

async function readFrom(
  pump: Pump,
  headers: Incoming["headers"],
  maxBytes: number,
): Promise<Body | Result> {
  const bytes = await readBody(pump, headers, maxBytes);
  return bytes instanceof Uint8Array ? { bytes } : bytes;
}

/** `wrapper` is Hono's, which lets a body be read again and again, before this and after it. */
function fromFetch(request: Request, wrapper?: WrappedRequest): Incoming {
  const headers = collect(request.headers);
  return {
    method: request.method,
    url: request.url,
    isRaw: false,
    headers,
    routed: () => (wrapper ? { params: wrapper.param() } : {}),
    isAborted: false,
    body({ maxBytes, known = {}, leavesReadable }) {
      if (!request.bodyUsed) {
        const isShared = leavesReadable || wrapper || "body" in known;
        return readFrom(fetchPump(isShared ? request.clone() : request), headers, maxBytes);
      }
      if (headers["content-length"] === "0") return undefined;
      if (!wrapper || known.body !== undefined) return parsedBody(known.body);
      const readAgain = (bytes: ArrayBuffer) =>
        readFrom(fetchPump(new Response(bytes)), headers, maxBytes);
      return wrapper.arrayBuffer().then(readAgain);
    },
  };
}

/** A multipart parser can be done before the stream's last event. */
const isRead = (request: NodeRequest): boolean =>
  request.readableEnded ||
  Boolean(request.complete && request.readableDidRead && request.readableLength === 0);

/** Where no length is given, only the stream can tell. One that is made up for a test may have no stream. */
function hadBody(request: NodeRequest): boolean {
  const { headers } = request;
  if (headers["content-length"] !== undefined) return Number(headers["content-length"]) > 0;
  return request.readableDidRead ?? (request.body !== undefined && "content-type" in headers);
}

/** The parsers of Express 4 would otherwise try to read the stream again. */
function markAsRead(request: NodeRequest): void {
  if ("res" in request) Object.assign(request, { _body: true });
}

function fromNode(request: NodeRequest): Incoming {
  const { headers } = request;
  return {
    method: request.method ?? "GET",
    // A router that is mounted under a path takes that off `url`.
    url: request.originalUrl ?? request.url ?? "",
    isRaw: true,
    headers,
    routed: () => ({ query: request.query, params: request.params }),
    isAborted: request.aborted === true,
    body({ maxBytes, known = {}, leavesReadable }) {
      if (isRead(request))
        return hadBody(request)
          ? parsedBody("body" in known ? known.body : request.body)
          : undefined;
      if (leavesReadable) {
        if (headers["content-length"] === "0") return undefined;
        // An empty stream cannot be looked at without ending it.
        const markIfEmpty = (body: Body | Result) => body ?? void markAsRead(request);
        return readFrom(peekingPump(request), headers, maxBytes).then(markIfEmpty);
      }
      markAsRead(request);
      return readFrom(nodePump(request), headers, maxBytes);
    },
  };
}

export function toIncoming(request: WholeRequest): Incoming {
  if (isNodeRequest(request)) return fromNode(request);
  if (isFetchRequest(request)) return fromFetch(request);
  if (isWrapped(request)) return fromFetch(request.raw, request);
  throw new TypeError(`expected a Fetch or a Node request, found ${getType(request)}`);
}

export function queryOf(url: string): string {
  const [start, hash] = [url.indexOf("?"), url.indexOf("#")];
  return start < 0 ? "" : url.slice(start + 1, hash < 0 ? undefined : hash);
}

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
