import type { Result } from "@json-assay/core";
import { sendResult } from "@json-assay/http";
import { collect, type NodeRequest, type NodeResponse } from "@json-assay/http/internal";
import type { Operation } from "../description/model.ts";
import type { OpenApiResponseData } from "../response.ts";
import { BodyRecorder } from "./body-recorder.ts";
import type { Gate } from "./gate.ts";

/** The part of Node's ServerResponse that watching it needs. */
export interface Outgoing extends NodeResponse {
  readonly headersSent: boolean;
  statusMessage?: string;
  getHeaders(): Record<string, unknown>;
  removeHeader(name: string): void;
  once(event: "finish", listener: unknown): unknown;
  writeHead(...args: unknown[]): unknown;
  write(...args: unknown[]): unknown;
  end(...args: unknown[]): unknown;
}

/** Express makes these answers by itself, out of a handler's 200. */
const answersCondition = (status: number, headers: NodeRequest["headers"]): boolean =>
  status === 304
    ? Boolean(headers["if-none-match"] ?? headers["if-modified-since"])
    : (status === 206 || status === 416) && Boolean(headers.range);

/** The headers that describe a body, and so must go when it does. */
const OF_THE_BODY =
  /^(?:content-(?!security)|transfer-encoding$|etag$|last-modified$|location$|set-cookie$|cache-control$|expires$)/;

/** The headers among the arguments of `writeHead`: an object, a flat list, or a list of pairs. */
function headersIn(args: readonly unknown[]): Record<string, unknown> {
  const given = args.slice(1).find((each) => typeof each === "object") ?? {};
  const list: unknown[] = Array.isArray(given) ? given : Object.entries(given);
  const pairs = list.every(Array.isArray)
    ? (list as unknown[][])
    : list.flatMap((name, at) => (at % 2 === 0 ? [[name, list.at(at + 1)]] : []));
  return collect(pairs.map(([name, value]) => [String(name).toLowerCase(), value]));
}

function bytesIn([chunk, encoding]: readonly unknown[]): Uint8Array | undefined {
  if (typeof chunk !== "string") return chunk instanceof Uint8Array ? chunk : undefined;
  if (typeof encoding !== "string") return new TextEncoder().encode(chunk);
  // Only a host that has Buffer takes the name of an encoding.
  return (
    globalThis as unknown as { Buffer: { from(text: string, encoding: string): Uint8Array } }
  ).Buffer.from(chunk, encoding);
}

type Method = (...args: unknown[]) => unknown;

/**
 * Sees the application's calls of a method before any middleware does, even one that wraps the
 * method later. Sessions and compression send the head early, after which nothing can be replaced.
 */
function interceptFirst(
  response: Outgoing,
  name: "writeHead" | "write" | "end",
  intercept: (method: Method, args: unknown[]) => unknown,
): void {
  let outermost: Method;
  const wrap = (method: Method): void => {
    const wrapper: Method = (...args) =>
      wrapper === outermost ? intercept(method, args) : method.apply(response, args);
    outermost = wrapper;
  };
  wrap(response[name]);
  const accessors = { __proto__: null, get: () => outermost, set: wrap, configurable: true };
  Object.defineProperty(response, name, accessors);
}

/**
 * Judges a response within the call that ends it, so that the application sees no difference. An
 * invalid one that has not begun to be sent gives way to a 500.
 */
export function watchResponse(
  response: Outgoing,
  request: NodeRequest,
  operation: Operation,
  gate: Gate,
  fail: (error: unknown) => void,
): void {
  const line = { method: request.method ?? "GET", url: request.originalUrl ?? request.url ?? "" };
  let seen:
    | { status: number; headers: Record<string, unknown>; recorder: BodyRecorder }
    | undefined;
  let hasEnded = false;

  /** The head as the handler made it. Middleware such as compression adds to it later. */
  const see = (status = response.statusCode, more?: Record<string, unknown>) => {
    if (seen) return seen;
    const headers = { ...response.getHeaders(), ...more };
    const recorder = new BodyRecorder(
      headers["content-type"],
      gate.judge.settings.maxResponseBytes,
    );
    seen = { status, headers, recorder };
    return seen;
  };
  const record = (args: readonly unknown[]): void => {
    const { recorder } = see();
    const bytes = recorder.isRecording ? bytesIn(args) : undefined;
    if (bytes) recorder.add(bytes);
  };
  /** The Result to send in the response's place, if there is one. */
  const judge = (): Result | undefined => {
    const { status, headers, recorder } = see();
    if (answersCondition(status, request.headers)) return undefined;
    const review = (result: Result<OpenApiResponseData>) =>
      gate.review(result, line) ? result : undefined;
    const judged = gate.judge.response(operation, line.method, {
      status,
      headers,
      body: recorder.body,
    });
    if (!(judged instanceof Promise)) return review(judged);
    judged.then(review).catch(fail);
    return undefined;
  };

  interceptFirst(response, "writeHead", (writeHead, args) => {
    if (!seen) see(Number(args[0]), headersIn(args));
    return writeHead.apply(response, args);
  });
  interceptFirst(response, "write", (write, args) => {
    if (!hasEnded) record(args);
    return write.apply(response, args);
  });
  interceptFirst(response, "end", (end, args) => {
    if (hasEnded) return end.apply(response, args);
    hasEnded = true;
    let refusal: Result | undefined;
    try {
      record(args);
      refusal = judge();
    } catch (error) {
      if (response.headersSent) end.apply(response, args);
      fail(error);
      return response;
    }
    if (!refusal || response.headersSent) return end.apply(response, args);
    for (const name of Object.keys(response.getHeaders()))
      if (OF_THE_BODY.test(name)) response.removeHeader(name);
    if (response.statusMessage) response.statusMessage = "";
    if (typeof args.at(-1) === "function") response.once("finish", args.at(-1));
    sendResult(response, refusal, gate.responseOptionsFor(refusal));
    return response;
  });
}
