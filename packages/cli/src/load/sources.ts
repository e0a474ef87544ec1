import { existsSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { getOrAdd, printable } from "@json-assay/common";
import { getType } from "@json-assay/core";
import { parseData } from "@json-assay/node";
import {
  DEFAULT_MAX_BYTES,
  FetchedSchemas,
  type fetchDocument,
  isFile,
  isHttp,
  NotAllowed,
  type Parse,
  plainSources,
  type Sources,
  TooLarge,
  toUri,
} from "@json-assay/node/internal";
import { type Flags, UsageError } from "../arguments.ts";
import { Credentials } from "../fetch/credentials.ts";
import type { Downloader, Settings } from "../fetch/downloader.ts";
import type { Terminal } from "../terminal.ts";
import { redeclaring } from "./read-as.ts";

type Download = ReturnType<typeof fetchDocument>;

function toMapping(text: string): { prefix: string; folder: string } {
  const [, prefix = "", folder = ""] = /^([^=]*)=(.+)$/s.exec(text) ?? [];
  if (!URL.canParse(prefix)) throw new UsageError(`--map must be URL_PREFIX=DIR, found "${text}"`);
  if (!existsSync(folder)) throw new UsageError(`--map names ${folder}, which does not exist`);
  return { prefix: new URL(prefix).href, folder: resolve(folder) };
}

/** A schema that cannot be had here and now, through no fault of the repository's. */
class Unreachable extends Error {}

export const isUnreachable = (error: unknown): boolean =>
  error instanceof Unreachable || (error instanceof Error && isUnreachable(error.cause));

/** The same error, with the flags that would get round it. */
function withRemedy(cause: unknown): Error {
  const origin = cause instanceof NotAllowed && isHttp(cause.url) && new URL(cause.url).origin;
  const remedy = origin
    ? `; allow it with --fetch ${origin}, or use a local copy with --map ${origin}/=DIR`
    : cause instanceof TooLarge
      ? "; raise that with --max-bytes"
      : "";
  return new Unreachable((cause as Error).message + remedy, { cause });
}

function toMaxBytes(text: string | undefined): number {
  if (text === undefined) return DEFAULT_MAX_BYTES;
  const [, count, unit = ""] = /^([1-9]\d*)([KMG]?)B?$/i.exec(text) ?? [];
  if (!count)
    throw new UsageError(`--max-bytes must be a size such as 20000000 or 20M, found "${text}"`);
  return Number(count) * 1000 ** ["", "K", "M", "G"].indexOf(unit.toUpperCase());
}

/** An error page must not take the place of a good copy in the cache. */
const parseSchema: Parse = (bytes, options) => {
  const value = parseData(bytes, options);
  if (typeof value !== "boolean" && getType(value) !== "object")
    throw new Error(`it is not a schema, but of the type ${getType(value)}`);
  new FetchedSchemas().check(value);
  return value;
};

/** Where one run gets its schemas. Each is read or fetched once, however many others refer to it. */
export class CommandSources implements Sources {
  readonly redeclare: (schema: unknown) => unknown;
  readonly credentials: Credentials;
  readonly #settings: Settings;
  readonly #allowed: Set<string>;
  /** The longest prefix comes first. */
  readonly #mappings: readonly { prefix: string; folder: string }[];
  readonly #files = new Map<string, unknown>();
  readonly #downloads = new Map<string, Download>();
  #downloader: Promise<Downloader> | undefined;

  constructor(flags: Flags, terminal: Terminal) {
    this.redeclare = redeclaring(flags["read-as"] ?? []);
    this.credentials = new Credentials(flags.header ?? [], terminal.env);
    this.#allowed = new Set([
      ...(flags.fetch ?? []).map((url) => this.credentials.strip(url)),
      ...this.credentials.origins,
    ]);
    this.#settings = {
      allowed: this.#allowed,
      credentials: this.credentials,
      cache: flags.cache,
      isOffline: flags.offline ?? false,
      maxBytes: toMaxBytes(flags["max-bytes"]),
      env: terminal.env,
      note: (text) => terminal.note(printable(`note: ${text}`)),
    };
    this.#mappings = (flags.map ?? [])
      .map(toMapping)
      .sort((a, b) => b.prefix.length - a.prefix.length);
  }

  /** A path or a URL that the user gave, as a URI that is safe to print. */
  readonly toUri = (name: string): string => this.credentials.strip(toUri(name));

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
    return this.#allowed.size > 0 || this.#settings.isOffline
      ? (uri) => this.download(uri)
      : undefined;
  }

  /** A failure to load a schema. What lies on the web, or in a package that is not installed, is unreachable. */
  classify(error: unknown, uri: string): unknown {
    const isAbsent = ((error as Error).cause as NodeJS.ErrnoException)?.code === "ENOENT";
    const isElsewhere = isHttp(uri)
      ? isAbsent
      : uri.startsWith("file:")
        ? isAbsent && uri.includes("/node_modules/")
        : true;
    return !isUnreachable(error) && (error instanceof NotAllowed || isElsewhere)
      ? withRemedy(error)
      : error;
  }

  download(uri: string, parse = parseSchema): Download {
    return getOrAdd(this.#downloads, uri, async () => {
      this.#downloader ??= import("../fetch/downloader.ts").then(
        ({ Downloader }) => new Downloader(this.#settings),
      );
      try {
        const { value, url } = await (await this.#downloader).download(
          this.credentials.strip(uri),
          parse,
        );
        return { value: this.redeclare(value), url };
      } catch (error) {
        throw withRemedy(error);
      }
    });
  }
}
