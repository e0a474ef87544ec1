import { printable } from "@json-assay/common";
import { type ParseOptions, parseData } from "./read/documents.ts";
import { type DataFormat, formatByName } from "./read/formats.ts";
import { ParseError } from "./read/source.ts";

/** What may be fetched over HTTP, and within which limits. */
export interface FetchOptions {
  /** Origins or URL prefixes, such as `"https://example.com/schemas/"`. A bare host means HTTPS. */
  readonly allow: readonly string[];
  /** For each document, in milliseconds, with its redirects and its body. Default 10,000. */
  readonly timeout?: number;
  /** For each document, after decompression. Default 5,000,000. */
  readonly maxBytes?: number;
}

const MAX_REDIRECTS = 5;
export const DEFAULT_MAX_BYTES = 5_000_000;

/** Thrown for a URL that the user has not allowed to be fetched. */
export class NotAllowed extends Error {
  readonly url: string;

  constructor(message: string, url: string) {
    super(message);
    this.url = url;
  }
}

export class HttpError extends Error {
  readonly status: number;
  readonly retryAfter: string | null;

  constructor({ status, headers }: Response) {
    super(`the server answered ${status}`);
    this.status = status;
    this.retryAfter = headers.get("retry-after");
  }
}

export class TooLarge extends Error {}

/** As much of `fetch` as is used, so that a cache can stand in for it. */
export type Send = (
  url: URL,
  init: Omit<RequestInit, "headers"> & { headers: Record<string, string> },
) => Promise<Response>;

function isAllowed(url: URL, allow: readonly string[]): boolean {
  // A server may decode an escaped slash, and then follow the `..` beside it.
  const mayEscape = /%2f|%5c/i.test(url.pathname);
  return allow.some((entry) => {
    const { origin, pathname } = new URL(entry.includes("://") ? entry : `https://${entry}`);
    const folder = pathname.replace(/\/?$/, "/");
    const isInside =
      folder === "/" ||
      url.pathname === pathname ||
      (url.pathname.startsWith(folder) && !mayEscape);
    return /^https?:$/.test(url.protocol) && url.origin === origin && isInside;
  });
}

export async function readLimited({ body }: Response, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > maxBytes) throw new TooLarge(`it is larger than the limit of ${maxBytes} bytes`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/**
 * Almost any text is valid YAML, an error page included. So the response's type decides, or where
 * that is vague a URL's path. Only without either is the syntax told from the text.
 */
function formatOf(mediaType: string, urls: readonly URL[]): DataFormat | undefined {
  if (mediaType === "application/problem+json") {
    throw new Error("the server sent a problem report, not a schema");
  }
  const named = /[/+](?:x-)?(yaml|toml|jsonc|json5)$/.exec(mediaType)?.[1] as
    | DataFormat
    | undefined;
  if (named || /[/+](?:json|html|xml)$/.test(mediaType)) return named ?? "json";
  return urls.map(({ pathname }) => formatByName(pathname)).find(Boolean);
}

export type Parse = (bytes: Uint8Array, options: ParseOptions) => unknown;

async function readDocument(
  response: Response,
  urls: [URL, URL],
  maxBytes: number,
  parse: Parse,
): Promise<unknown> {
  const mediaType = (response.headers.get("content-type") ?? "").replace(/;.*/s, "").trim();
  const bytes = await readLimited(response, maxBytes);
  const format = formatOf(mediaType.toLowerCase(), urls);
  try {
    return parse(bytes, { file: urls[0].origin + urls[0].pathname, format });
  } catch (cause) {
    if (!(cause instanceof ParseError) || !mediaType || mediaType.includes(format ?? ""))
      throw cause;
    throw new Error(`${cause.message} (it was sent as ${printable(mediaType)})`);
  }
}

/** A document, and the URL that it came from after redirects. */
export async function fetchDocument(
  uri: string,
  options: FetchOptions,
  {
    send = fetch,
    parse = parseData,
    allowsAll,
  }: { send?: Send; parse?: Parse; allowsAll?: boolean } = {},
): Promise<{ value: unknown; url: string }> {
  const { allow, timeout = 10_000, maxBytes = DEFAULT_MAX_BYTES } = options;
  const signal = AbortSignal.timeout(timeout);
  const headers = { accept: "application/schema+json, application/json, */*;q=0.5" };
  let url = new URL(uri);
  try {
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      if (!allowsAll && !isAllowed(url, allow)) {
        throw new NotAllowed(
          `${redirects > 0 ? `it redirects to ${url}, which` : "it"} is not on the allow-list`,
          url.href,
        );
      }
      const response = await send(url, { redirect: "manual", signal, headers });
      if (response.ok) {
        return {
          value: await readDocument(response, [url, new URL(uri)], maxBytes, parse),
          url: url.href,
        };
      }
      await response.body?.cancel();
      const location = response.headers.get("location");
      if (!location || response.status >= 400) throw new HttpError(response);
      url = new URL(location, url);
      url.hash = "";
    }
    throw new Error(`it redirects more than ${MAX_REDIRECTS} times`);
  } catch (cause) {
    if (signal.aborted)
      throw new Error(`it took longer than the timeout of ${timeout} ms`, { cause });
    const { cause: network } = cause as Error;
    if (!(network instanceof Error)) throw cause;
    // A proxy's refusal lies one level deeper.
    const { message } = network.cause instanceof Error ? network.cause : network;
    throw new Error(`the request failed: ${message}`, { cause });
  }
}
