import type { Result } from "json-assay";
import type { NodeRequest } from "../../http/src/body.ts";
import { type ExpressMiddleware, keepValidated, replaceParts } from "../../http/src/express.ts";
import { type NodeResponse, sendResult } from "../../http/src/respond.ts";
import { type AdapterOptions, checkAdapterOptions, isEventStream, type Judge } from "./adapter.ts";
import type { OpenApiRequestData } from "./request.ts";
import { STREAMING } from "./response.ts";

export function expressAdapter(api: Judge, options: AdapterOptions): ExpressMiddleware {
  checkAdapterOptions(options);
  const { onInvalidResponse } = options;
  return (request, response, next) => {
    const proceed = (result: Result<OpenApiRequestData>): void => {
      if (!result.valid) {
        sendResult(response, result, options.response);
        return;
      }
      // The router sets `params` anew for each route, so those are only in `locals`.
      const { query, body } = result.data;
      replaceParts(request, body === undefined ? { query } : { query, body });
      keepValidated(request, response, result.data);
      if (onInvalidResponse) {
        const line = {
          method: request.method ?? "GET",
          url: request.originalUrl ?? request.url ?? "",
        };
        watch(response as Outgoing, options, next, async (parts) => {
          if (answersCondition(parts.status, request.headers)) return result;
          const judged = await api.validateResponse(line, parts);
          if (!judged.valid) onInvalidResponse(judged, line);
          return judged;
        });
      }
      next();
    };
    const judged = api.judgeRequest(request);
    if (judged instanceof Promise) judged.then(proceed).catch(next);
    else proceed(judged);
  };
}

/** Express makes these answers by itself, out of a handler's 200. */
const answersCondition = (status: number, headers: NodeRequest["headers"]): boolean =>
  status === 304
    ? Boolean(headers["if-none-match"] ?? headers["if-modified-since"])
    : status === 206 && Boolean(headers.range);

/** The part of Node's ServerResponse that watching it needs. */
interface Outgoing extends NodeResponse {
  readonly headersSent: boolean;
  getHeaders(): Record<string, unknown>;
  removeHeader(name: string): void;
  write(...args: unknown[]): unknown;
  end(...args: unknown[]): unknown;
}

/** The headers that describe a body, and so must go when it does. */
const OF_THE_BODY =
  /^(?:content-(?!security)|etag$|last-modified$|location$|set-cookie$|cache-control$|expires$)/;

/** Judges a response when it ends. One that has not begun to be sent by then gives way to a 500. */
function watch(
  response: Outgoing,
  options: AdapterOptions,
  fail: (error: unknown) => void,
  judge: (parts: { status: number; headers: object; body: unknown }) => Promise<Result>,
): void {
  const { write, end } = response;
  const chunks: BlobPart[] = [];
  const isStreaming = (): boolean => isEventStream(response.getHeader("content-type"));
  const keep = (chunk: unknown): void => {
    if (isStreaming()) return;
    if (typeof chunk === "string") chunks.push(chunk);
    else if (chunk instanceof Uint8Array) chunks.push(new Uint8Array(chunk));
  };
  response.write = (...args) => {
    keep(args.at(0));
    return write.apply(response, args);
  };
  response.end = (...args) => {
    keep(args.at(0));
    Object.assign(response, { write, end });
    const finish = async (): Promise<void> => {
      const [status, headers] = [response.statusCode, response.getHeaders()];
      const bytes = new Uint8Array(await new Blob(chunks).arrayBuffer());
      const result = await judge({
        status,
        headers,
        body: isStreaming() ? STREAMING : bytes.length > 0 ? bytes : undefined,
      });
      if (result.valid || response.headersSent) return void end.apply(response, args);
      for (const name of Object.keys(headers))
        if (OF_THE_BODY.test(name)) response.removeHeader(name);
      sendResult(response, result, options.response);
    };
    finish().catch(fail);
    return response;
  };
}
