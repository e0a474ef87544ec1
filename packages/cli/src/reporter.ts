import type { Issue, OutputFormat, Result } from "json-assay";
import {
  Lines,
  type ParseError,
  printable,
  type SourceDocument,
} from "../../node/src/read/source.ts";
import { oneOf } from "./arguments.ts";
import { excerpt } from "./excerpt.ts";
import type { Terminal } from "./terminal.ts";

const OUTPUTS = [
  "text",
  "github",
  "flag",
  "basic",
  "strict_basic",
  "terse",
  "data_only",
  "detailed",
  "verbose",
] as const;
const MAX_POINTER = 200;

/** A text that documents come from. */
export class Source {
  readonly file: string;
  readonly text: string;
  /** How many lines of the file come before it. */
  readonly linesBefore: number;
  #lines: Lines | undefined;

  constructor(file: string, text: string, linesBefore = 0) {
    this.file = file;
    this.text = text;
    this.linesBefore = linesBefore;
  }

  get lines(): Lines {
    this.#lines ??= new Lines(this.text);
    return this.#lines;
  }
}

function offsetOf({ path, code }: Issue, document: SourceDocument): number {
  try {
    return document.locate(
      path,
      code === "additionalProperties" || code === "propertyNames" ? "name" : "value",
    );
  } catch (error) {
    // The parser that keeps places is recursive, and gives up on nesting that JSON.parse can take.
    if (error instanceof RangeError) return document.offset;
    throw error;
  }
}

const escapeForGitHub = (text: string, special: RegExp): string =>
  printable(text).replace(special, encodeURIComponent);

const count = (number: number, noun: string): string =>
  `${number.toLocaleString("en-US")} ${noun}${number === 1 ? "" : "s"}`;

/** Prints each document's Result in the chosen output, and then a summary. */
export class Reporter {
  /** The Result format that is printed, unless issues are. */
  readonly format: OutputFormat | undefined;
  /** Whether each printed Result must say which document it is for. */
  namesDocuments = false;
  valid = 0;
  #invalid = 0;
  #issues = 0;
  readonly #isGitHub: boolean;
  readonly #terminal: Terminal;

  constructor(terminal: Terminal, name = "text") {
    const output = oneOf("output", name, OUTPUTS);
    this.format = output === "text" || output === "github" ? undefined : output;
    this.#isGitHub = output === "github";
    this.#terminal = terminal;
  }

  report(result: Result, document: SourceDocument, source: Source): void {
    if (result.valid) this.valid++;
    else this.#countInvalid(result.issues.length);
    if (result.errors.some(({ code }) => code === "schema" || code === "exception"))
      this.#terminal.status = 2;
    if (this.format) {
      this.#printResult(result, source, source.lines.at(document.offset).line);
      return;
    }
    const located = result.issues.map((issue) => ({ issue, offset: offsetOf(issue, document) }));
    for (const { issue, offset } of located.sort((a, b) => a.offset - b.offset)) {
      const { line, column } = source.lines.at(offset);
      const pointer =
        issue.pointer.length > MAX_POINTER
          ? `${issue.pointer.slice(0, MAX_POINTER)}…`
          : issue.pointer;
      this.#printIssue(source, line, column, issue.message, pointer);
    }
  }

  /** A line of a stream that could not be parsed. It counts as an invalid document. */
  reportBroken({ reason, column = 1 }: ParseError, result: Result, source: Source): void {
    this.#countInvalid(1);
    if (this.format) this.#printResult(result, source, 1);
    else this.#printIssue(source, 1, column, reason, "");
  }

  summarize(noun: string): void {
    const terminal = this.#terminal;
    const total = this.valid + this.#invalid;
    if (this.format || total === 0) return;
    terminal.print(
      this.#invalid === 0
        ? terminal.style("green", `${count(total, noun)} valid`)
        : terminal.style(
            "red",
            `${this.#invalid.toLocaleString("en-US")} of ${count(total, noun)} invalid, with ${count(this.#issues, "issue")}`,
          ),
    );
  }

  #countInvalid(issues: number): void {
    this.#invalid++;
    this.#issues += issues;
    this.#terminal.markInvalid();
  }

  #printResult(result: Result, { file, linesBefore }: Source, ownLine: number): void {
    const line = linesBefore + ownLine;
    if (this.format === "data_only") {
      const label = this.namesDocuments ? `${printable(file)}:${line}: ` : "";
      for (const text of String(result).split("\n")) this.#terminal.print(label + text);
      return;
    }
    const json = result.with({ outputFormat: this.format }).dump();
    const label = this.namesDocuments ? `"file":${JSON.stringify(file)},"line":${line},` : "";
    // Escaping keeps it the same JSON, and harmless to a terminal.
    this.#terminal.print(printable(`{${label}${json.slice(1)}`));
  }

  #printIssue(
    source: Source,
    ownLine: number,
    column: number,
    message: string,
    pointer: string,
  ): void {
    const terminal = this.#terminal;
    const line = source.linesBefore + ownLine;
    if (this.#isGitHub) {
      const place = `file=${escapeForGitHub(source.file, /[%:,]/g)},line=${line},col=${column}`;
      terminal.print(
        `::error ${place}::${escapeForGitHub(pointer ? `${pointer}: ${message}` : message, /%/g)}`,
      );
      return;
    }
    const place = terminal.style("bold", `${printable(source.file)}:${line}:${column}:`);
    const where = pointer && terminal.style("dim", ` (at ${printable(pointer)})`);
    const { text, indent } = excerpt(source.lines.text(ownLine), column);
    const gutter = (label: string): string =>
      terminal.style("dim", `${label.padStart(Math.max(5, `${line}`.length))} | `);
    terminal.print(`${place} ${printable(message)}${where}`);
    terminal.print(`${gutter(`${line}`)}${text}`);
    terminal.print(`${gutter("")}${indent}${terminal.style("red", "^")}\n`);
  }
}
