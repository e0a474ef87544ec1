import { fileURLToPath, pathToFileURL } from "node:url";
import { unjsonp } from "@json-assay/core";
import { type FetchOptions, fetchDocument } from "./fetch.ts";
import { readBytes } from "./files.ts";
import type { Sources } from "./loader.ts";
import { type ParseOptions, parseData, readDocuments } from "./read/documents.ts";
import { Lines, type SourceDocument } from "./read/source.ts";

/** Reads documents, and keeps their texts to tell the line and column of a pointer. */
export class SourceTexts implements Sources {
  readonly fetch: Sources["fetch"];
  /** By URL. One is parsed for its positions only when they are first asked for. */
  readonly #texts = new Map<string, { bytes: Uint8Array; options: ParseOptions }>();
  readonly #parsed = new Map<string, { lines: Lines; document: SourceDocument }>();

  constructor(options: FetchOptions | undefined) {
    this.fetch =
      options &&
      ((uri) =>
        fetchDocument(uri, options, {
          parse: (bytes, parsing) => this.#parse(uri, bytes, parsing),
        }));
  }

  readFile(file: string): unknown {
    return this.#parse(pathToFileURL(file).href, readBytes(file), { file });
  }

  locate(
    url: string,
    pointer: string,
  ): { file: string; line: number | undefined; column: number | undefined } {
    const file = url.startsWith("file:") ? fileURLToPath(url) : url;
    const key = url.startsWith("file:") ? pathToFileURL(file).href : url;
    const source = this.#texts.get(key);
    if (!source) return { file, line: undefined, column: undefined };
    let parsed = this.#parsed.get(key);
    if (!parsed) {
      const { text, documents } = readDocuments(source.bytes, source.options);
      parsed = { lines: new Lines(text), document: documents[0] as SourceDocument };
      this.#parsed.set(key, parsed);
    }
    return { file, ...parsed.lines.at(parsed.document.locate(unjsonp(pointer).slice(1), "name")) };
  }

  #parse(url: string, bytes: Uint8Array, options: ParseOptions): unknown {
    this.#texts.set(url, { bytes, options });
    return parseData(bytes, options);
  }
}
