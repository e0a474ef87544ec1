import { Result, SchemaError, type Validator } from "json-assay";
import { toUri } from "../../../node/src/loader.ts";
import { readDocuments } from "../../../node/src/read/documents.ts";
import { parseQuickly, readJson } from "../../../node/src/read/json.ts";
import { ParseError, printable, type SourceDocument } from "../../../node/src/read/source.ts";
import { type Flags, oneOf, UsageError } from "../arguments.ts";
import { type Input, openInput, readAll } from "../input.ts";
import { type Line, readLines } from "../lines.ts";
import { expandGlobs } from "../paths.ts";
import { Reporter, Source } from "../reporter.ts";
import { Schemas } from "../schemas.ts";
import type { Terminal } from "../terminal.ts";

const FORMATS = ["json", "jsonc", "yaml", "toml", "jsonl"] as const;
const PROGRESS_MS = 200;

interface Job {
  readonly terminal: Terminal;
  readonly reporter: Reporter;
  readonly schemas: Schemas;
  /** The schema given with `-s`. */
  readonly given: Validator | undefined;
}

export async function validate(
  operands: string[],
  flags: Flags,
  terminal: Terminal,
): Promise<void> {
  const format = flags.format === undefined ? undefined : oneOf("format", flags.format, FORMATS);
  const reporter = new Reporter(terminal, flags.output);
  if (operands.length === 0 && terminal.stdin.isTTY) {
    throw new UsageError('name a file, or "-" to type into standard input');
  }
  const files = operands.length > 0 ? expandGlobs(operands) : ["-"];
  const schemas = new Schemas(flags, reporter.format);
  const given = flags.schema === undefined ? undefined : await schemas.compile(toUri(flags.schema));
  const job = { terminal, reporter, schemas, given };

  for (const file of files) {
    if (terminal.isClosed) return;
    reporter.namesDocuments = files.length > 1;
    try {
      const input = await openInput(file, format, terminal);
      await (input.format === "jsonl" ? validateLines(input, job) : validateFile(input, job));
    } catch (error) {
      terminal.fail(error instanceof SchemaError ? `${file}: ${error.message}` : error);
    }
    await terminal.flush();
  }
  reporter.summarize("document");
}

async function judge(
  document: SourceDocument,
  source: Source,
  { given, schemas, reporter }: Job,
): Promise<void> {
  const uri = given ? undefined : schemas.declaredBy(document.value, source.text, source.file);
  const validator = uri === undefined ? given : await schemas.compile(uri);
  if (!validator) {
    const line = source.linesBefore + source.lines.at(document.offset).line;
    throw new Error(`${source.file}:${line}: the document has no "$schema", so give one with -s`);
  }
  reporter.report(validator.evaluate(document.value), document, source);
}

async function validateFile(input: Input, job: Job): Promise<void> {
  const { file, format } = input as Input & { format: undefined };
  const { text, documents } = readDocuments(await readAll(input), { file, format });
  const source = new Source(file, text);
  job.reporter.namesDocuments ||= documents.length > 1;
  for (const document of documents) await judge(document, source, job);
}

async function validateLines({ file, chunks }: Input, job: Job): Promise<void> {
  const { terminal, reporter, given } = job;
  // A valid line is only counted, unless its Result is to be printed.
  const check = reporter.format ? undefined : given?.check;
  let [number, blank, shownAt] = [0, 0, performance.now()];
  reporter.namesDocuments = true;

  for await (const lines of readLines(chunks, file)) {
    for (let at = 0; at < lines.length; at++) {
      const end = check ? skipValid(lines, at, check) : at;
      reporter.valid += end - at;
      at = end;
      const line = lines[at];
      if (typeof line === "string" && line.trim() === "") blank++;
      else if (line) await validateLine(line, file, number + at, job);
    }
    number += lines.length;
    await terminal.flush();
    if (terminal.isClosed) return;
    if (performance.now() - shownAt > PROGRESS_MS) {
      terminal.progress(`${printable(file.slice(-50))}: ${number.toLocaleString("en-US")} lines`);
      shownAt = performance.now();
    }
  }
  terminal.progress(undefined);
  if (blank === number) throw new ParseError("the file is empty", undefined, file);
}

/** The index of the next line that is not plainly valid. */
function skipValid(
  lines: readonly Line[],
  from: number,
  check: (data: unknown) => boolean,
): number {
  let at = from;
  for (; at < lines.length; at++) {
    const line = lines[at];
    const value = typeof line === "string" && line.length > 1 ? parseQuickly(line) : undefined;
    if (value === undefined || !check(value)) break;
  }
  return at;
}

async function validateLine(
  line: Line,
  file: string,
  linesBefore: number,
  job: Job,
): Promise<void> {
  const source = new Source(
    file,
    typeof line === "string" ? line.replace(/^\ufeff+|\r$/g, "") : "",
    linesBefore,
  );
  const document = typeof line === "string" ? parseLine(source.text) : line;
  if (document instanceof ParseError)
    job.reporter.reportBroken(document, Result.fail(document.reason), source);
  else await judge(document, source, job);
}

function parseLine(text: string): SourceDocument | ParseError {
  try {
    return readJson(text, "line");
  } catch (error) {
    if (error instanceof RangeError) return new ParseError("the line is nested too deeply to read");
    if (error instanceof ParseError) return error;
    throw error;
  }
}
