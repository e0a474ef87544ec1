import { decode } from "./decode.ts";
import { type DataFormat, FORMATS, formatByContent, formatByName } from "./formats.ts";
import { readJson } from "./json.ts";
import { readJson5 } from "./json5.ts";
import { errorAt, type LineAndColumn, Lines, ParseError, type SourceDocument } from "./source.ts";
import { readToml } from "./toml.ts";
import { readYaml } from "./yaml.ts";

/** Options for `parseData`. */
export interface ParseOptions {
  /** By default, told by the file's extension, or else by how the text starts. */
  readonly format?: DataFormat;
  /** The name to give in errors. */
  readonly file?: string;
}

/** Adds what a parser cannot know: that the line it stumbled on looks right, and was pasted. */
function withHints(text: string, read: () => SourceDocument[]): SourceDocument[] {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ParseError) || !error.line) throw error;
    const line = new Lines(text).text(error.line);
    const hint = line.startsWith("```")
      ? "is a Markdown code fence"
      : line.includes("\u00a0") && "has a no-break space";
    throw hint
      ? new ParseError(`${error.reason} (the line ${hint})`, error as LineAndColumn)
      : error;
  }
}

function parseAs(format: DataFormat, text: string, readsAsGo?: boolean): SourceDocument[] {
  // An empty TOML file is an empty table.
  if (text.trim() === "" && format !== "toml") return [];
  if (format === "yaml" || format === "toml") {
    // Neither parser takes a lone carriage return for a line break. Offsets stay the same.
    const lines = text.replace(/\r(?!\n)/g, "\n");
    return withHints(lines, () =>
      format === "yaml" ? readYaml(lines, readsAsGo) : [readToml(lines)],
    );
  }
  if (FORMATS.includes(format))
    return [format === "json5" ? readJson5(text) : readJson(text, format)];
  throw new TypeError(`unknown format ${JSON.stringify(format)}: use ${FORMATS.join(", ")}`);
}

/** Runs a reader, and makes its errors name the file. */
function naming<Value>(file: string | undefined, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError)
      throw new ParseError("it is nested too deeply to read", undefined, file);
    if (!(error instanceof ParseError)) throw error;
    throw new ParseError(error.reason, error.line ? (error as LineAndColumn) : undefined, file);
  }
}

export const formatOf = (text: string, { file, format }: ParseOptions): DataFormat =>
  format ?? formatByName(file) ?? formatByContent(text);

/** How the command departs from `parseData`. */
export interface Reading {
  readonly isJsonStrict?: boolean;
  /** Almost any text is one YAML string. Where nothing says that it is YAML, this refuses it. */
  readonly refusesProse?: boolean;
  /** Whether YAML's `yes` and `on` are booleans and `0644` is octal, as they are to programs in Go. */
  readonly readsAsGo?: boolean;
}

/** A file's text, and its documents: at least one. */
export const readDocuments = (
  input: string | Uint8Array,
  { file, format }: ParseOptions,
  { isJsonStrict, refusesProse, readsAsGo }: Reading = {},
): { text: string; format: DataFormat; documents: SourceDocument[] } =>
  naming(file, () => {
    const text = decode(input);
    const told = formatOf(text, { file, format });
    const isTightened =
      isJsonStrict && !format && told.startsWith("json") && !/\.json[c5]$/i.test(file ?? "");
    const documents = parseAs(isTightened ? "strict-json" : told, text, readsAsGo);
    if (documents.length === 0) throw new ParseError(`the ${file ? "file" : "text"} is empty`);
    const isProse = ({ value, offset }: SourceDocument): boolean =>
      typeof value === "string" && !/["']/.test(text.charAt(offset));
    const prose = refusesProse && !format && !formatByName(file) && documents.find(isProse);
    if (prose)
      throw errorAt(
        "the text is not JSON, YAML or TOML; if it is one YAML string, say that its format is yaml",
        text,
        prose.offset,
      );
    return { text, format: told, documents };
  });

/** A text that must hold just one document. */
export function readOnlyDocument(
  input: string | Uint8Array,
  options: ParseOptions,
  reading?: Reading,
): { text: string; document: SourceDocument } {
  const { text, documents } = readDocuments(input, options, reading);
  const [first, second] = documents;
  return naming(options.file, () => {
    if (second) throw errorAt("expected one document, found a second", text, second.offset);
    return { text, document: first as SourceDocument };
  });
}

/**
 * Reads one document of JSON, JSONC, JSON5, YAML or TOML, from text or from bytes in UTF-8 or UTF-16.
 * Integers beyond 2^53 become bigints, and dates stay strings.
 *
 * @example
 * parseData("port: 80", { format: "yaml" }); // { port: 80 }
 * @throws ParseError for bad syntax, with its line and column.
 */
export const parseData = (input: string | Uint8Array, options: ParseOptions = {}): unknown =>
  readOnlyDocument(input, options).document.value;
