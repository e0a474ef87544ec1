// Fetches documents as CI needs it: through a cache and proxies, again after a hiccup, and from the cache when all fails.

import { setTimeout } from "node:timers/promises";
import {
  fetchDocument,
  HttpError,
  NotAllowed,
  type Parse,
  readLimited,
  type Send,
  TooLarge,
} from "@json-assay/node/internal";
import CachePolicy from "http-cache-semantics";
import { defaultCacheFolder, type Entry, readEntry, writeEntry } from "./cache.ts";
import type { Credentials } from "./credentials.ts";
import { sendFor } from "./proxy.ts";

const KEPT_HEADERS = ["content-type", "etag", "last-modified", "location", "cache-control"];
const KEPT_STATUSES = [200, 301, 302, 303, 307, 308];
/** Before the second attempt and the third, unless the server names a time. */
const DELAYS_MS = [300, 1200];
const MAX_DELAY_MS = 10_000;

export interface Settings {
  readonly allowed: ReadonlySet<string>;
  readonly credentials: Credentials;
  readonly cache: string | undefined;
  readonly isOffline: boolean;
  readonly maxBytes: number;
  readonly env: NodeJS.ProcessEnv;
  note(text: string): void;
}

type Download = ReturnType<typeof fetchDocument>;

const toResponse = ({ status, headers, body }: Entry): Response =>
  new Response(body as BodyInit, { status, headers });

/** How long the server asks to wait, if a failure may pass. A connection that broke is tried again too. */
function askedDelay(error: unknown): number | undefined {
  if (!(error instanceof HttpError)) {
    const code = (((error as Error).cause as Error)?.cause as NodeJS.ErrnoException)?.code;
    return /^(?:ECONNRESET|EPIPE|EAI_AGAIN|UND_ERR_SOCKET)$/.test(code ?? "") ? 0 : undefined;
  }
  if (error.status !== 429 && error.status < 500) return undefined;
  const after = error.retryAfter ?? "0";
  return (/^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now()) || 0;
}

/** Whether a failure says something about the document, or the user's own flags, that an old copy would hide. */
const isFinal = (error: unknown): boolean =>
  error instanceof NotAllowed ||
  error instanceof TooLarge ||
  (error instanceof HttpError && askedDelay(error) === undefined);

export class Downloader {
  readonly #settings: Settings;
  readonly #folder: string;
  /** Origins that stayed down through all attempts. They get one attempt for each other document. */
  readonly #failing = new Set<string>();
  /** Origins that never answered. Waiting for each of their documents would take minutes. */
  readonly #silent = new Set<string>();
  #send: Send | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#folder = settings.cache ?? defaultCacheFolder(settings.env);
  }

  /** `parse` throws for what must not be stored. */
  async download(uri: string, parse: Parse): Download {
    const { isOffline, note } = this.#settings;
    if (isOffline) return this.#fromCache(uri, parse);
    try {
      return await this.#withRetries(uri, parse);
    } catch (error) {
      const copy = !isFinal(error) && (await this.#fromCache(uri, parse).catch(() => undefined));
      if (!copy) throw error;
      note(`used the cached copy of ${uri}, since ${(error as Error).message}`);
      return copy;
    }
  }

  #fromCache(uri: string, parse: Parse): Download {
    const { allowed, isOffline } = this.#settings;
    const send: Send = async ({ href }) => {
      const kept = readEntry(this.#folder, href);
      if (!kept) throw new Error("it is not in the cache, and --offline forbids fetching it");
      return toResponse(kept);
    };
    // What is in the cache was allowed, and small enough, when it was fetched.
    return fetchDocument(
      uri,
      { allow: [...allowed], maxBytes: Infinity },
      { send, parse, allowsAll: isOffline },
    );
  }

  async #withRetries(uri: string, parse: Parse): Download {
    const { origin } = new URL(uri);
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.#fetchAndStore(uri, parse);
      } catch (error) {
        if (((error as Error).cause as Error)?.name === "TimeoutError") this.#silent.add(origin);
        const [asked, least] = [askedDelay(error), DELAYS_MS[attempt]];
        if (asked === undefined || this.#failing.has(origin)) throw error;
        if (least === undefined || asked > MAX_DELAY_MS) {
          this.#failing.add(origin);
          throw error;
        }
        await setTimeout(Math.max(asked, least));
      }
    }
  }

  async #fetchAndStore(uri: string, parse: Parse): Download {
    const { allowed, credentials, maxBytes, note } = this.#settings;
    const toStore = new Map<string, Entry>();
    let isFirst = true;
    const send: Send = (url, init) => {
      const own = isFirst ? credentials.headersFor(url) : {};
      isFirst = false;
      return this.#respond(url, { ...init, headers: { ...init.headers, ...own } }, toStore);
    };
    const document = await fetchDocument(uri, { allow: [...allowed], maxBytes }, { send, parse });
    try {
      for (const [url, entry] of toStore) writeEntry(this.#folder, url, entry);
    } catch (error) {
      note(`the cache is not kept: ${(error as Error).message}`);
    }
    return document;
  }

  async #respond(
    url: URL,
    init: Parameters<Send>[1],
    toStore: Map<string, Entry>,
  ): Promise<Response> {
    const kept = readEntry(this.#folder, url.href);
    if (kept && Date.now() < (kept.freshUntil ?? 0)) return toResponse(kept);
    if (this.#silent.has(url.origin)) throw new Error(`${url.origin} has not answered in this run`);
    const { etag, "last-modified": modified } =
      kept?.status === 200 ? kept.headers : ({} as Entry["headers"]);
    const conditions = {
      ...(etag && { "if-none-match": etag }),
      ...(modified && { "if-modified-since": modified }),
    };
    this.#send ??= sendFor(this.#settings.env);
    const response = await this.#send(url, {
      ...init,
      headers: { ...init.headers, ...conditions },
    });

    const old = response.status === 304 ? kept : undefined;
    const status = old?.status ?? response.status;
    if (!KEPT_STATUSES.includes(status)) return response;
    const headers = { ...old?.headers, ...Object.fromEntries(response.headers) };
    // Without a lifetime from the server, none is guessed: a schema that was just changed must count.
    const policy = new CachePolicy(
      { headers: {} },
      { status, headers },
      { shared: false, cacheHeuristic: 0 },
    );
    const entry = {
      status,
      headers: Object.fromEntries(
        Object.entries(headers).filter(([name]) => KEPT_HEADERS.includes(name)),
      ),
      freshUntil: Date.now() + (policy.maxAge() - policy.age()) * 1000,
      body: old?.body ?? (await readLimited(response, this.#settings.maxBytes)),
    };
    if (!/no-store/i.test(headers["cache-control"] ?? "")) toStore.set(url.href, entry);
    return toResponse(entry);
  }
}
