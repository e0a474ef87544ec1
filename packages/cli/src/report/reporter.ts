import { OUTPUT_FORMATS, printable } from "@json-assay/common";
import { type Issue, type OutputFormat, Result, SchemaError } from "@json-assay/core";
import { ParseError } from "@json-assay/node";
import type { SourceDocument } from "@json-assay/node/internal";
import { offsetOf, type Place, type Source } from "@json-assay/node/internal";
import { type Flags, oneOf } from "../arguments.ts";
import { withoutPasswords } from "../fetch/credentials.ts";
import type { Terminal } from "../terminal.ts";
import { asAnnotation, asJsonLine, asSarif } from "./machines.ts";
import { placesOf } from "./schema-places.ts";
import type { Finding } from "./source.ts";
import { excerpt, printAsText } from "./text.ts";

/** These show issues. The others are the output formats of a Result. */
const OF_ISSUES = ["text", "json", "sarif", "github"] as const;

const count = (number: number, noun: string): string =>
  `${number.toLocaleString("en-US")} ${noun}${number === 1 ? "" : "s"}`;

/** Why something is not checked: what is counted, and how the summary puts it. */
const SKIPS = {
  "no schema": ["file", "with no schema"],
  undeclared: ["document", "with no schema"],
  "switched off": ["document", "switched off"],
  ambiguous: ["document", "ambiguous"],
  "unknown kind": ["document", "of an unknown kind"],
  unreachable: ["document", "with an unreachable schema"],
  "not data": ["file", "not data"],
} as const;

type Shown = Pick<Issue, "path" | "pointer" | "message"> & { readonly code: string };

export type Skip = keyof typeof SKIPS;

/** Prints each document's Result in the chosen output, and then a summary. */
export class Reporter {
  /** The Result format that is printed, unless issues are. */
  readonly format: OutputFormat | undefined;
  /** Whether each printed Result must say which document it is for. */
  namesDocuments = false;
  /** Whether the issues are lint's findings, which are about keywords, and are known by their rule. */
  isLinting = false;
  valid = 0;
  /** Gives the URL of the file that a schema was read from. */
  originOf: (uri: string) => string | undefined = () => undefined;
  #invalid = 0;
  #unchecked = 0;
  #issues = 0;
  readonly #output: (typeof OF_ISSUES)[number] | OutputFormat;
  readonly #isQuiet: boolean;
  readonly #terminal: Terminal;
  /** For SARIF, which is one document. */
  readonly #findings: Finding[] = [];
  readonly #explained = new Set<unknown>();
  readonly #skipped = new Map<Skip, number>();
  readonly #said = new Set<string>();
  readonly #isVerbose: boolean;
  #hasUnreachable = false;

  constructor(terminal: Terminal, { output = "text", quiet = false, verbose = false }: Flags) {
    this.#output = oneOf("output", output, [...OF_ISSUES, ...OUTPUT_FORMATS]);
    this.format = OUTPUT_FORMATS.find((name) => name === output);
    this.#isQuiet = quiet;
    this.#isVerbose = verbose;
    this.#terminal = terminal;
  }

  /** Whether a valid document need only be counted. */
  get isSilentOnValid(): boolean {
    return !this.format || this.#isQuiet;
  }

  async report(
    result: Result,
    document: SourceDocument,
    source: Source,
    issues: readonly Shown[] = result.issues,
  ): Promise<void> {
    if (result.valid) this.valid++;
    else this.#countInvalid(issues.length);
    if (result.valid && this.isSilentOnValid) return;
    if (
      result.exception &&
      result.errors.some(({ code }) => code === "schema" || code === "exception")
    )
      this.#terminal.status = 2;
    if (this.format) return this.#printResult(result, source.placeOf(document.offset));
    const located = issues.map((issue) => ({
      issue,
      offset: offsetOf(issue, document, this.isLinting || undefined),
    }));
    const namesRule = this.isLinting && (this.#output === "text" || this.#output === "github");
    for (const { issue, offset } of located.sort((a, b) => a.offset - b.offset)) {
      await this.#print({
        ...source.placeOf(offset),
        pointer: issue.pointer,
        code: issue.code,
        message: namesRule ? `${issue.message} [${issue.code}]` : issue.message,
      });
    }
  }

  /** A line of a stream that could not be parsed. It counts as an invalid document. */
  async reportBroken({ reason, column = 1 }: ParseError, source: Source): Promise<void> {
    const place = { ...source.placeOf(0), column };
    this.#countInvalid(1);
    if (this.format) this.#printResult(Result.fail(reason), place);
    else await this.#print({ ...place, pointer: "", code: "syntax", message: reason });
  }

  /** A file or a document that could not be checked. Standard error says why, and every output says that. */
  async reportUnchecked(
    error: unknown,
    file: string,
    line = 1,
    code = "unreadable",
  ): Promise<void> {
    const isSyntax = error instanceof ParseError;
    const isSchema = error instanceof SchemaError;
    const message = withoutPasswords(isSyntax ? error.reason : (error as Error).message);
    const place = isSyntax
      ? { file: error.file ?? file, line: error.line ?? line, column: error.column ?? 1 }
      : { file, line, column: 1 };
    this.#unchecked++;
    if (isSchema) await this.reportBadSchema(error, `${file}: `);
    else this.#terminal.fail(code === "no-schema" ? `${file}:${line}: ${message}` : error);
    if (this.format) this.#printResult(Result.fail(message), place);
    else if (this.#output !== "text")
      await this.#print({
        ...place,
        pointer: "",
        code: isSyntax ? "syntax" : isSchema ? "schema" : code,
        message,
      });
  }

  /** Says what is wrong with a schema, and the first time also where. */
  async reportBadSchema(error: SchemaError, prefix = ""): Promise<void> {
    const terminal = this.#terminal;
    const isKnown = this.#explained.has(error);
    terminal.fail(prefix + (isKnown ? "its schema cannot be used, as said above" : error.message));
    this.#explained.add(error);
    for (const finding of isKnown ? [] : placesOf(error, this.originOf)) {
      const shown =
        finding.lineText === undefined ? "" : `\n${await excerpt(finding, (_, text) => text)}`;
      terminal.note(`  at ${printable(finding.file)}:${finding.line}:${finding.column}${shown}`);
      if (!this.format && this.#output !== "text")
        await this.#print({ ...finding, message: withoutPasswords(finding.message) });
    }
  }

  note(text: string): void {
    if (!this.#isQuiet) this.#terminal.note(printable(`note: ${text}`));
  }

  noteOnce(text: string): void {
    if (this.isNew(text)) this.note(text);
  }

  warnOnce(text: string): void {
    if (this.isNew(text)) this.#terminal.warn(text);
  }

  warnUnreachable(text: string): void {
    this.#hasUnreachable = true;
    this.warnOnce(text);
  }

  /** Something that leaves the status as it is. The outputs that have warnings get it too. */
  async warn(
    message: string,
    { file, line, column }: Place,
    code: string,
    pointer = "",
  ): Promise<void> {
    if (this.#output === "sarif" || this.#output === "github")
      await this.#print({ file, line, column, pointer, code, message, isWarning: true });
    if (this.#output !== "github") this.#terminal.warn(`${file}:${line}:${column}: ${message}`);
  }

  /** For `--verbose`: what a file is held to, or why it is not. */
  trace(file: string, describe: () => string): void {
    const text = this.#isVerbose && `${file}: ${describe()}`;
    if (text && this.isNew(text)) this.#terminal.note(printable(text));
  }

  skip(file: string, kind: Skip | undefined, why: string): void {
    if (kind) this.#skipped.set(kind, (this.#skipped.get(kind) ?? 0) + 1);
    this.trace(file, () => `skipped: ${why}`);
  }

  /** Whether a text is met for the first time. */
  isNew(text: string): boolean {
    return !this.#said.has(text) && Boolean(this.#said.add(text));
  }

  /** Ends the run. One that checked nothing has failed, unless the user has allowed for the cause. */
  summarize(noun: string): void {
    const terminal = this.#terminal;
    const total = this.valid + this.#invalid;
    const skipped = Object.entries(SKIPS)
      .flatMap(([kind, [unit, label]]) => {
        const number = this.#skipped.get(kind as Skip);
        return number ? `${count(number, unit)} skipped, ${label}` : [];
      })
      .join("; ");
    const isAllowedFor = this.#hasUnreachable || this.#skipped.has("switched off");
    if (total === 0 && terminal.status === 0 && !isAllowedFor) {
      terminal.fail(
        `nothing was checked: ${skipped ? `${skipped}. Give one with -s, json-assay.json or --catalog` : "no file was found"}`,
      );
    }
    if (this.#output === "sarif")
      terminal.print(asSarif(this.#findings, terminal.status < 2, terminal.env));
    if (this.#isQuiet || (total + this.#unchecked === 0 && !(isAllowedFor && skipped))) return;
    const [good, bad, each] = this.isLinting
      ? ["without findings", "faulty", "finding"]
      : ["valid", "invalid", "issue"];
    const verdict =
      this.#invalid === 0
        ? total > 0 && `${count(total, noun)} ${good}`
        : `${this.#invalid.toLocaleString("en-US")} of ${count(total, noun)} ${bad}, with ${count(this.#issues, each)}`;
    const unchecked = this.#unchecked > 0 && `${count(this.#unchecked, noun)} could not be checked`;
    const summary = [verdict, unchecked, skipped].filter(Boolean).join("; ");
    if (this.#output === "text" || this.#output === "github")
      terminal.print(terminal.style(terminal.status === 0 ? "green" : "red", summary));
    else if (skipped) this.note(skipped);
  }

  #countInvalid(issues: number): void {
    this.#invalid++;
    this.#issues += issues;
    this.#terminal.markInvalid();
  }

  async #print(finding: Finding): Promise<void> {
    const terminal = this.#terminal;
    if (this.#output === "text") await printAsText(finding, terminal);
    else if (this.#output === "sarif") this.#findings.push({ ...finding, lineText: undefined });
    else
      terminal.print(
        this.#output === "json" ? asJsonLine(finding) : asAnnotation(finding, terminal.env),
      );
  }

  #printResult(result: Result, { file, line }: Place): void {
    if (this.format === "data_only") {
      const label = this.namesDocuments ? `${printable(file)}:${line}: ` : "";
      for (const text of String(result).split("\n")) this.#terminal.print(label + printable(text));
      return;
    }
    const json = result.with({ outputFormat: this.format }).dump();
    const label = this.namesDocuments ? `"file":${JSON.stringify(file)},"line":${line},` : "";
    // Escaping keeps it the same JSON, and harmless to a terminal.
    this.#terminal.print(printable(`{${label}${json.slice(1)}`));
  }
}
