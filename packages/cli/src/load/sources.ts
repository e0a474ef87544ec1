import { existsSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { printable } from "@json-assay/common";
import {
  fetchDocument,
  isFile,
  NotAllowed,
  plainSources,
  type Sources,
} from "@json-assay/node/internal";
import { type Flags, UsageError } from "../arguments.ts";
import type { Terminal } from "../terminal.ts";
import { redeclaring } from "./read-as.ts";

type Download = ReturnType<typeof fetchDocument>;

function toMapping(text: string): { prefix: string; folder: string } {
  const [, prefix = "", folder = ""] = /^([^=]*)=(.+)$/s.exec(text) ?? [];
  if (!URL.canParse(prefix)) throw new UsageError(`--map must be URL_PREFIX=DIR, found "${text}"`);
  if (!existsSync(folder)) throw new UsageError(`--map names ${folder}, which does not exist`);
  return { prefix: new URL(prefix).href, folder: resolve(folder) };
}

/** An error for a URL that may not be fetched, with the flags that would get it. */
export function withRemedy(error: unknown): unknown {
  if (!(error instanceof NotAllowed) || !/^https?:/.test(error.url)) return error;
  const { origin } = new URL(error.url);
  return new Error(
    `${error.message}; allow it with --fetch ${origin}, or use a local copy with --map ${origin}/=DIR`,
  );
}

/** Where one run gets its schemas. Each is read or fetched once, however many others refer to it. */
export class CommandSources implements Sources {
  readonly redeclare: (schema: unknown) => unknown;
  readonly #flags: Flags;
  readonly #terminal: Terminal;
  readonly #allowed: Set<string>;
  /** The longest prefix comes first. */
  readonly #mappings: readonly { prefix: string; folder: string }[];
  readonly #files = new Map<string, unknown>();
  readonly #downloads = new Map<string, Download>();

  constructor(flags: Flags, terminal: Terminal) {
    this.redeclare = redeclaring(flags["read-as"] ?? []);
    this.#flags = flags;
    this.#terminal = terminal;
    this.#allowed = new Set(flags.fetch);
    this.#mappings = (flags.map ?? [])
      .map(toMapping)
      .sort((a, b) => b.prefix.length - a.prefix.length);
  }

  allow(url: string): void {
    this.#allowed.add(new URL(url).origin);
  }

  readFile(file: string): unknown {
    if (!this.#files.has(file))
      this.#files.set(file, this.redeclare(plainSources().readFile(file)));
    return this.#files.get(file);
  }

  readonly mappedFile = (uri: string): string | undefined => {
    const isUnder = (prefix: string): boolean =>
      uri === prefix || uri.startsWith(/[/:]$/.test(prefix) ? prefix : `${prefix}/`);
    const mapping = this.#mappings.find(({ prefix }) => isUnder(prefix));
    if (!mapping) return undefined;
    const { prefix, folder } = mapping;
    const file = join(folder, decodeURIComponent(uri.slice(prefix.length).replace(/\?.*/s, "")));
    if (file !== folder && !file.startsWith(join(folder, sep)))
      throw new Error(`it leads out of ${folder}`);
    // A URL often leaves out the extension that the file has.
    const found = ["", ".json", ".yaml", ".yml"].map((extension) => file + extension).find(isFile);
    return pathToFileURL(found ?? file).href;
  };

  get fetch(): Sources["fetch"] {
    return this.#allowed.size > 0 || this.#flags.offline ? (uri) => this.download(uri) : undefined;
  }

  download(uri: string): Download {
    const download = this.#downloads.get(uri) ?? this.#download(uri);
    this.#downloads.set(uri, download);
    return download;
  }

  async #download(uri: string): Download {
    const { cachingSend, defaultCacheFolder } = await import("./cache.ts");
    const { cache = defaultCacheFolder(this.#terminal.env), offline = false } = this.#flags;
    // What is in the cache was allowed when it was fetched.
    if (offline) this.allow(uri);
    const send = cachingSend(cache, offline, (text) =>
      this.#terminal.note(printable(`note: ${text}`)),
    );
    const { value, url } = await fetchDocument(uri, { allow: [...this.#allowed] }, send);
    return { value: this.redeclare(value), url };
  }
}
