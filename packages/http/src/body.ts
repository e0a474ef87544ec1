import type { Result } from "@json-assay/core";
import { refuse } from "./status.ts";

export const DEFAULT_MAX_BODY_BYTES = 1_048_576;

/** The part of Node's IncomingMessage that is needed, with what frameworks add to it. */
export interface NodeRequest {
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly method?: string;
  readonly url?: string;
  readonly originalUrl?: string;
  readonly baseUrl?: string;
  readonly readableEnded: boolean;
  readonly readableDidRead?: boolean;
  readonly readableLength?: number;
  readonly complete?: boolean;
  readonly destroyed: boolean;
  readonly aborted?: boolean;
  readonly body?: unknown;
  readonly query?: unknown;
  readonly params?: unknown;
  on(event: "data", listener: (chunk: Uint8Array | string) => void): unknown;
  on(event: "end" | "close" | "error", listener: () => void): unknown;
}

/** Gives a chunk to `take` until that returns `false`. Rejects if the client goes away. */
export type Pump = (take: (chunk: Uint8Array) => boolean) => Promise<void>;

export const fetchPump =
  ({ body }: Pick<Request, "body">): Pump =>
  async (take) => {
    const reader = body?.getReader();
    for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
      // Cancelling would close the connection before the refusal could be sent.
      if (!take(next.value)) return reader?.releaseLock();
    }
  };

export const nodePump =
  (request: NodeRequest): Pump =>
  (take) =>
    new Promise((resolve, reject) => {
      if (request.destroyed) reject(new Error("closed"));
      // What follows a refused chunk is still read and dropped, so that the refusal gets through.
      request.on("data", (chunk) => {
        if (!take(typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk)) resolve();
      });
      // A stream of HTTP/2 that is cut off ends like any other.
      request.on("end", () => (request.aborted ? reject(new Error("aborted")) : resolve()));
      request.on("error", reject);
      request.on("close", reject);
    });

/** What Node's streams have beside that. */
interface Peekable extends NodeRequest {
  readonly res?: { on(event: "finish", listener: () => void): unknown };
  read(): Uint8Array | null;
  unshift(chunk: Uint8Array): void;
  resume(): void;
  on(event: string, listener: (chunk: never) => void): unknown;
  off(event: "readable", listener: () => void): unknown;
}

/** Reads a Node request, and puts it all back before the stream can end, for a parser that comes later. */
export const peekingPump =
  (given: NodeRequest): Pump =>
  (take) =>
    new Promise((resolve, reject) => {
      const request = given as Peekable;
      const chunks: Uint8Array[] = [];
      const readMore = (): void => {
        let wantsMore = true;
        while (wantsMore && request.readableLength) {
          chunks.push(request.read() as Uint8Array);
          wantsMore = take(chunks.at(-1) as Uint8Array);
        }
        if (wantsMore && !request.complete) return;
        request.off("readable", readMore);
        for (const chunk of chunks.reverse()) request.unshift(chunk);
        resolve();
      };
      if (request.destroyed) reject(new Error("closed"));
      // Node drops an unread body by itself only if nothing has touched the stream.
      request.res?.on("finish", () => request.resume());
      request.on("readable", readMore);
      request.on("end", resolve);
      request.on("error", reject);
      request.on("close", reject);
    });

export const unfinished = (): Result => refuse(400, "the body could not be read to its end");

/** The bytes of a body, nothing if there is no body, or the Result that refuses it. */
export async function readBody(
  pump: Pump,
  headers: Readonly<Record<string, unknown>>,
  maxBytes: number,
): Promise<Uint8Array | Result | undefined> {
  const tooLarge = () => refuse(413, `expected at most ${maxBytes} bytes`);
  if (Number(headers["content-length"]) > maxBytes) return tooLarge();

  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    await pump((chunk) => {
      size += chunk.length;
      return size <= maxBytes && chunks.push(chunk) > 0;
    });
  } catch {
    return unfinished();
  }
  if (size > maxBytes) return tooLarge();
  if (size === 0) return undefined;
  if (
    String(headers["content-encoding"] ?? "identity")
      .trim()
      .toLowerCase() !== "identity"
  ) {
    return refuse(415, "expected a body that is not compressed", { "accept-encoding": "identity" });
  }
  return joinBytes(chunks, size);
}

export function joinBytes(chunks: readonly Uint8Array[], size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  chunks.reduce((offset, chunk) => {
    bytes.set(chunk, offset);
    return offset + chunk.length;
  }, 0);
  return bytes;
}
