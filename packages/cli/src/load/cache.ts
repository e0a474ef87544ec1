import { createHash } from "node:crypto";
import { mkdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { DEFAULT_MAX_BYTES, readLimited, type Send } from "@json-assay/node/internal";
import { writeAtomically } from "../files/write.ts";

const KEPT_HEADERS = ["content-type", "etag", "last-modified", "location"];

interface Entry {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: Uint8Array;
}

const digest = (content: string | Uint8Array): string =>
  createHash("sha256").update(content).digest("hex");

/** A file holds a digest of the rest, then a line of JSON, then the body. A damaged one is as good as none. */
function readEntry(file: string, url: URL): Entry | undefined {
  try {
    const bytes = readFileSync(file);
    const rest = bytes.subarray(64);
    const end = rest.indexOf("\n");
    const head = JSON.parse(rest.toString("utf8", 0, end));
    const isWhole = bytes.toString("latin1", 0, 64) === digest(rest) && head.url === url.href;
    return isWhole ? { ...head, body: rest.subarray(end + 1) } : undefined;
  } catch {
    return undefined;
  }
}

function writeEntry(file: string, url: URL, { status, headers, body }: Entry): void {
  const rest = Buffer.concat([
    Buffer.from(`${JSON.stringify({ url: url.href, status, headers })}\n`),
    body,
  ]);
  mkdirSync(join(file, ".."), { recursive: true, mode: 0o700 });
  writeAtomically({ [file]: Buffer.concat([Buffer.from(digest(rest)), rest]) });
}

const toResponse = ({ status, headers, body }: Entry): Response =>
  new Response(body as BodyInit, { status, headers });

export const defaultCacheFolder = (env: NodeJS.ProcessEnv): string =>
  join(
    env.XDG_CACHE_HOME || env.LOCALAPPDATA || join(env.HOME || homedir(), ".cache"),
    "json-assay",
  );

/** Fetches through a cache in a folder. What is kept is used only if the server says that it still holds, or offline. */
export const cachingSend =
  (folder: string, isOffline: boolean, warn: (text: string) => void): Send =>
  async (url, init) => {
    const file = join(folder, digest(url.href));
    const kept = readEntry(file, url);
    if (isOffline) {
      if (kept) return toResponse(kept);
      throw new Error("it is not in the cache, and --offline forbids fetching it");
    }
    const { etag, "last-modified": modified } =
      kept?.status === 200 ? kept.headers : ({} as Entry["headers"]);
    const conditions = {
      ...(etag && { "if-none-match": etag }),
      ...(modified && { "if-modified-since": modified }),
    };
    const response = await fetch(url, {
      ...init,
      headers: { ...init.headers, ...conditions },
    }).catch((error) => {
      if (kept) warn(`--offline would use the copy of ${url} in the cache`);
      throw error;
    });
    const { status } = response;
    if (status === 304 && kept) return toResponse(kept);
    const isKept =
      [200, 301, 302, 303, 307, 308].includes(status) &&
      !response.headers.get("cache-control")?.includes("no-store");
    if (!isKept) return response;

    const headers = Object.fromEntries(
      [...response.headers].filter(([name]) => KEPT_HEADERS.includes(name)),
    );
    const entry = { status, headers, body: await readLimited(response, DEFAULT_MAX_BYTES) };
    try {
      writeEntry(file, url, entry);
    } catch (error) {
      warn(`the cache is not kept: ${(error as Error).message}`);
    }
    return toResponse(entry);
  };
