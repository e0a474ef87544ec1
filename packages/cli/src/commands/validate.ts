import { SchemaError } from "json-assay";
import { toUri } from "../../../node/src/loader.ts";
import { readDocuments } from "../../../node/src/read/documents.ts";
import { type Flags, oneOf, UsageError } from "../arguments.ts";
import { type Input, openInput, readAll } from "../input.ts";
import { type Job, judge } from "../job.ts";
import { validateLines } from "../lines/stream.ts";
import { expandGlobs } from "../paths.ts";
import { Reporter, Source } from "../reporter.ts";
import { Schemas } from "../schemas.ts";
import type { Terminal } from "../terminal.ts";

const FORMATS = ["json", "jsonc", "yaml", "toml", "jsonl"] as const;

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

async function validateFile(input: Input, job: Job): Promise<void> {
  const { file, format } = input as Input & { format: undefined };
  const { text, documents } = readDocuments(await readAll(input), { file, format });
  const source = new Source(file, text);
  job.reporter.namesDocuments ||= documents.length > 1;
  for (const document of documents) await judge(document, source, job);
}
