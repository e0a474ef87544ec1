import { existsSync, statSync } from "node:fs";
import { extname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { getType, jsonpGet, type Validator } from "@json-assay/core";
import { type FetchOptions, fetchDocument, NotAllowed } from "./fetch.ts";
import { FetchedSchemas } from "./fetched-schemas.ts";
import { isFile, readBytes } from "./files.ts";
import { parseData } from "./read/documents.ts";

export const isHttp = (uri: string): boolean => /^https?:/i.test(uri);

/** A path as a file URL, and a URL as it is. Either may end in a fragment. */
export function toUri(pathOrUrl: string | URL): string {
  if (typeof pathOrUrl !== "string" && getType(pathOrUrl) !== "URL") {
    throw new TypeError(`expected a path or a URL, found ${getType(pathOrUrl)}`);
  }
  const text = String(pathOrUrl);
  const path = existsSync(text) ? text : text.replace(/#[^#]*$/, "");
  const isUrl = /^[a-z][a-z\d+.-]+:/i.test(text) && !existsSync(path);
  return isUrl ? text : pathToFileURL(path).href + text.slice(path.length);
}

const folderOf = (uri: string): string => uri.slice(0, uri.lastIndexOf("/") + 1);

/** Where a loader gets documents. */
export interface Sources {
  readFile(file: string): unknown;
  /** Absent where nothing may be fetched. */
  readonly fetch?: ((uri: string) => Promise<{ value: unknown; url: string }>) | undefined;
  /** The URL of the file that the user has put in the place of a URI, if any. */
  mappedFile?(uri: string): string | undefined;
}

export function plainSources(options?: FetchOptions): Sources {
  if (options && !Array.isArray(options.allow))
    throw new TypeError('the option "fetch" needs an array of origins or URL prefixes as "allow"');
  return {
    readFile: (file) => parseData(readBytes(file), { file }),
    fetch: options && ((uri) => fetchDocument(uri, options)),
  };
}

/** Finds the documents that references lead to, in files and, where allowed, over HTTP. */
export class SchemaLoader {
  /** Everything that was loaded, by the URI that was asked for. */
  readonly loaded = new Map<string, unknown>();
  /** The URLs of the files that were read. */
  readonly files = new Set<string>();
  /** The URL of the file that each URI was read from. */
  readonly origins = new Map<string, string>();
  /** The folders that local files claim to be in by their `$id`, each with the URL of such a file. */
  readonly #aliases = new Map<string, [folder: string, url: string]>();
  readonly #checked = new FetchedSchemas();
  readonly #compile: (schema: object) => Validator;
  readonly #fetched = new Set<string>();
  readonly #sources: Sources;
  readonly #parent: SchemaLoader | undefined;

  /** `compile` reads a schema with the options that the loaded ones will be read with. Files are also sought beside a `parent`'s. */
  constructor(
    compile: (schema: object) => Validator,
    sources = plainSources(),
    parent?: SchemaLoader,
  ) {
    this.#compile = compile;
    this.#sources = sources;
    this.#parent = parent;
  }

  /** For `compileAsync`. */
  readonly load = async (uri: string, { referrer }: { referrer: string }): Promise<unknown> => {
    const isRemote = this.#fetched.has(referrer.replace(/#.*/s, ""));
    if (isRemote && !isHttp(uri)) throw new Error("a fetched schema may refer only to HTTP URLs");
    const { fetch, mappedFile } = this.#sources;
    if (!fetch || mappedFile?.(uri) || (!isRemote && (!isHttp(uri) || this.#findFile(uri))))
      return this.loadLocal(uri, referrer);

    const { value, url } = await fetch(uri);
    this.#checked.check(value);
    const schema = url === uri ? value : this.#withBase(value, url);
    this.#fetched.add(uri);
    this.loaded.set(uri, schema);
    return schema;
  };

  loadLocal(uri: string, referrer: string): unknown {
    // An `$id` that is a path makes its references look like files at the root of the disk.
    const path = uri.startsWith("file:") ? uri : undefined;
    const url =
      this.#sources.mappedFile?.(uri) ??
      (path && (referrer === "#" || isFileUrl(path)) ? path : (this.#findFile(uri) ?? path));
    if (!url && isHttp(uri)) throw new NotAllowed("fetching over HTTP is not switched on", uri);
    if (!url) throw new Error("it is not a file or an HTTP URL");
    const file = fileURLToPath(url);
    // The user may name a pipe, but a schema may not: reading one can block for ever.
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats && !stats.isFile() && (referrer !== "#" || stats.isCharacterDevice())) {
      throw new Error(`${file} is not a regular file`);
    }
    const schema = this.#sources.readFile(file);
    this.noteLocal(schema, url);
    this.origins.set(uri, url);
    this.loaded.set(uri, schema);
    return schema;
  }

  /** Remembers where a schema with an `$id` lies, to find its neighbours by. */
  noteLocal(schema: unknown, url: string): void {
    this.files.add(url);
    const id = ["/$self", "/$id", "/id"].map((pointer) => jsonpGet(schema, pointer)).find(Boolean);
    if (typeof id !== "string" || !URL.canParse(id, url)) return;
    const published = new URL(".", isHttp(id) || !/^[^/]*:/.test(id) ? new URL(id, url) : url).href;
    if (published !== folderOf(url))
      this.#aliases.set(`${published} ${folderOf(url)}`, [published, url]);
  }

  /** Files that are published together, and so have `$id`s, usually also lie together. */
  #findFile(uri: string): string | undefined {
    for (const [folder, url] of this.#aliases.values()) {
      let [published, local] = [folder, folderOf(url)];
      while (!uri.startsWith(published) && published.split("/").length > 4) {
        [published, local] = [folderOf(published.slice(0, -1)), folderOf(local.slice(0, -1))];
      }
      const path = local + uri.slice(published.length);
      if (!uri.startsWith(published) || /%2f/i.test(path) || !local.startsWith("file:///"))
        continue;
      // Identifiers often leave out the extension that the files have.
      const found = [path, path + extname(url)].find(isFileUrl);
      if (found) return found;
    }
    return this.#parent ? this.#parent.#findFile(uri) : undefined;
  }

  /** After a redirect, a document's identifier and references resolve against where it really is. */
  #withBase(schema: unknown, url: string): unknown {
    if (getType(schema) !== "object") return schema;
    const { $schema, ...members } = schema as Record<string, unknown>;
    const keyword = this.#readsBareId($schema) ? "id" : "$id";
    const id = members[keyword] ?? "";
    if (typeof id !== "string" || !URL.canParse(id, url) || URL.canParse(id)) return schema;
    return { ...(schema as object), [keyword]: new URL(id, url).href };
  }

  /** Whether a dialect calls its identifiers `id`, as drafts 3 and 4 do. */
  #readsBareId($schema: unknown): boolean {
    try {
      return this.#compile({ $schema, id: "urn:probe" }).uri === "urn:probe";
    } catch {
      return false;
    }
  }
}

const isFileUrl = (url: string): boolean => isFile(new URL(url));
