import { existsSync, statSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Document, jsonpGet, type Schema } from "json-assay/core";
import { type FetchOptions, fetchDocument } from "./fetch.ts";
import { readBytes } from "./files.ts";
import { parseData } from "./read/documents.ts";

const isHttp = (uri: string): boolean => /^https?:/i.test(uri);

/** A path as a file URL, and a URL as it is. Either may end in a fragment. */
export function toUri(pathOrUrl: string | URL): string {
  const text = String(pathOrUrl);
  if (/^[a-z][a-z\d+.-]+:/i.test(text)) return text;
  const hash = existsSync(text) ? -1 : text.lastIndexOf("#");
  return hash < 0
    ? pathToFileURL(text).href
    : pathToFileURL(text.slice(0, hash)).href + text.slice(hash);
}

const URI_KEYWORDS = ["$ref", "$dynamicRef", "$recursiveRef", "$schema", "$id", "id"];

/** A `file:` URI anywhere that a schema could use one, however its scheme is disguised. */
function findFileUri(schema: unknown): string | undefined {
  const values = [schema];
  for (const value of values) {
    if (typeof value !== "object" || value === null) continue;
    for (const [name, member] of Object.entries(value)) {
      values.push(member);
      if (typeof member !== "string" || !URI_KEYWORDS.includes(name)) continue;
      const scheme = (/^[^:/?#]*(?=:)/.exec(member)?.[0] ?? "")
        .replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
        .toLowerCase();
      if (scheme.replace(/[^a-z]/g, "") === "file") return member;
    }
  }
  return undefined;
}

const folderOf = (uri: string): string => uri.slice(0, uri.lastIndexOf("/") + 1);

/** Finds the documents that references lead to, in files and, where allowed, over HTTP. */
export class SchemaLoader {
  /** Everything that was loaded, by the URI that was asked for. */
  readonly loaded = new Map<string, unknown>();
  /** The `$id` of each local file that has one, and that file's URL. */
  readonly #aliases = new Map<string, string>();
  readonly #fetched = new Set<string>();
  readonly #fetch: FetchOptions | undefined;

  constructor(fetch?: FetchOptions) {
    this.#fetch = fetch;
  }

  /** For `compileAsync`. */
  readonly load = async (uri: string, { referrer }: { referrer: string }): Promise<unknown> => {
    const isRemote = this.#fetched.has(referrer.replace(/#.*/s, ""));
    if (isRemote && !isHttp(uri)) throw new Error("a fetched schema may refer only to HTTP URLs");
    if (!isRemote && (!isHttp(uri) || !this.#fetch || this.#findFile(uri)))
      return this.loadLocal(uri, referrer);

    const { value, url } = await fetchDocument(uri, this.#fetch as FetchOptions);
    const local = findFileUri(value);
    if (local)
      throw new Error(
        `a fetched schema may not refer to a local file, as ${JSON.stringify(local)} does`,
      );
    const schema = url === uri ? value : withBase(value, url);
    this.#fetched.add(uri);
    this.loaded.set(uri, schema);
    return schema;
  };

  loadLocal(uri: string, referrer: string): unknown {
    const url = uri.startsWith("file:") ? uri : this.#findFile(uri);
    if (!url) {
      throw new Error(
        isHttp(uri) ? "fetching over HTTP is not switched on" : "it is not a file or an HTTP URL",
      );
    }
    const file = fileURLToPath(url);
    // The user may name a pipe, but a schema may not: reading one can block for ever.
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats && !stats.isFile() && (referrer !== "#" || stats.isCharacterDevice())) {
      throw new Error(`${file} is not a regular file`);
    }
    const schema = parseData(readBytes(file), { file });
    this.noteLocal(schema, url);
    this.loaded.set(uri, schema);
    return schema;
  }

  /** Remembers where a schema with an `$id` lies, to find its neighbours by. */
  noteLocal(schema: unknown, url: string): void {
    const id = jsonpGet(schema, "/$id") ?? jsonpGet(schema, "/id");
    if (typeof id === "string" && isHttp(id)) this.#aliases.set(id, url);
  }

  /** Files that are published together, and so have `$id`s, usually also lie together. */
  #findFile(uri: string): string | undefined {
    for (const [id, url] of this.#aliases) {
      let [published, local] = [folderOf(id), folderOf(url)];
      while (!uri.startsWith(published) && published.split("/").length > 4) {
        [published, local] = [published, local].map((folder) => folderOf(folder.slice(0, -1))) as [
          string,
          string,
        ];
      }
      const candidate = local + uri.slice(published.length);
      if (uri.startsWith(published) && !/%2f/i.test(candidate) && existsSync(new URL(candidate)))
        return candidate;
    }
    return undefined;
  }
}

/** After a redirect, relative references resolve against where the document really is. */
function withBase(schema: unknown, url: string): unknown {
  if (typeof schema !== "object" || new Document(schema as Schema).canonicalUri !== "")
    return schema;
  const idKeyword = /draft-0[34]/.test(String(jsonpGet(schema, "/$schema"))) ? "id" : "$id";
  return { [idKeyword]: url, ...schema };
}
