import { createHash } from "node:crypto";
import { mkdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { writeAtomically } from "../files/write.ts";

/** One response. A redirect has an entry of its own. */
export interface Entry {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  /** Until when it may be used without asking the server, in milliseconds since 1970. */
  readonly freshUntil?: number;
  readonly body: Uint8Array;
}

const digest = (content: string | Uint8Array): string =>
  createHash("sha256").update(content).digest("hex");

export const defaultCacheFolder = (env: NodeJS.ProcessEnv): string =>
  join(
    env.XDG_CACHE_HOME || env.LOCALAPPDATA || join(env.HOME || homedir(), ".cache"),
    "json-assay",
  );

/** A file holds a digest of the rest, then a line of JSON, then the body. A damaged one is as good as none. */
export function readEntry(folder: string, url: string): Entry | undefined {
  try {
    const bytes = readFileSync(join(folder, digest(url)));
    const rest = bytes.subarray(64);
    const end = rest.indexOf("\n");
    const head = JSON.parse(rest.toString("utf8", 0, end));
    const isWhole = bytes.toString("latin1", 0, 64) === digest(rest) && head.url === url;
    return isWhole ? { ...head, body: rest.subarray(end + 1) } : undefined;
  } catch {
    return undefined;
  }
}

export function writeEntry(folder: string, url: string, { body, ...head }: Entry): void {
  const rest = Buffer.concat([Buffer.from(`${JSON.stringify({ ...head, url })}\n`), body]);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeAtomically({
    [join(folder, digest(url))]: Buffer.concat([Buffer.from(digest(rest)), rest]),
  });
}
