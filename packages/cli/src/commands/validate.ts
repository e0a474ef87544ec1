import { existsSync } from "node:fs";
import { basename } from "node:path";
import { SchemaError } from "@json-assay/core";
import { FORMATS, readDocuments, toUri } from "@json-assay/node/internal";
import { type Flags, oneOf, UsageError } from "../arguments.ts";
import { Chooser, type FileSchemas } from "../choose/chooser.ts";
import { CONFIG_NAME } from "../choose/config.ts";
import { declarationsOf, mayDeclare } from "../choose/declared.ts";
import { type FoundFile, findFiles } from "../files/operands.ts";
import { type Input, inputFormatOf, openInput, readAll, STDIN } from "../input.ts";
import { Job } from "../job.ts";
import { validateLines } from "../lines/stream.ts";
import { Schemas } from "../load/schemas.ts";
import { Reporter } from "../report/reporter.ts";
import { Source } from "../report/source.ts";
import type { Terminal } from "../terminal.ts";

export async function validate(
  operands: string[],
  flags: Flags,
  terminal: Terminal,
): Promise<void> {
  const format =
    flags.format === undefined ? undefined : oneOf("format", flags.format, [...FORMATS, "jsonl"]);
  const reporter = new Reporter(terminal, flags);
  if (operands.length === 0 && terminal.stdin.isTTY) {
    throw new UsageError('name a file or a folder, or "-" to type into standard input');
  }
  const unreadable: [error: unknown, folder: string][] = [];
  const files = findFiles(operands.length > 0 ? operands : ["-"], (...args) =>
    unreadable.push(args),
  );
  const schemas = new Schemas(flags, terminal, reporter.format);
  const job = new Job(terminal, reporter, schemas, flags);
  const chooser = new Chooser(job);
  reporter.originOf = (uri) => schemas.originOf(uri);
  try {
    await chooser.load();
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    await reporter.reportBadSchema(error);
    return reporter.summarize("document");
  }
  // Choosing first stops the run at a malformed json-assay.json, before anything is printed.
  const ownSchemas = new Set(schemas.files);
  const chosen = files
    .map((found) => ({
      ...found,
      schemas: chooser.forFile(found.file === "-" ? STDIN : found.file),
    }))
    .filter(
      ({ file, isWalked, schemas: { isMapped } }) =>
        !isWalked ||
        (basename(file) !== CONFIG_NAME &&
          (isMapped || inputFormatOf(file)) &&
          !ownSchemas.has(toUri(file))),
    );

  const areSeveral = files.length > 1 || files.some(({ isWalked }) => isWalked);
  for (const [error, folder] of unreadable) await reporter.reportUnchecked(error, folder);
  for (const found of chosen) {
    if (terminal.isClosed) return;
    reporter.namesDocuments = areSeveral;
    try {
      await validateFile(found, format, job);
    } catch (error) {
      await reporter.reportUnchecked(error, found.file === "-" ? STDIN : found.file);
    }
    await terminal.flush();
  }
  reporter.summarize("document");
}

async function validateFile(
  { file, isWalked, schemas }: FoundFile & { schemas: FileSchemas },
  format: Input["format"],
  job: Job,
): Promise<void> {
  const { terminal, reporter } = job;
  // Most files in a repository have no schema, and many, such as templates, could not even be parsed.
  const mayLackSchema = isWalked && !schemas.isMapped && schemas.given.length === 0;
  if (schemas.isLeftOut && !isWalked)
    reporter.note(`${file} is left out, since ${CONFIG_NAME} gives it null`);
  if (
    schemas.isLeftOut ||
    (mayLackSchema &&
      !(existsSync(file) && (await mayNameSchema(await openInput(file, format, terminal)))))
  ) {
    reporter.skipped++;
    return;
  }
  const input = await openInput(file, format, terminal);
  if (input.format === "jsonl") return validateLines(input, schemas, job);

  const { text, documents } = readDocuments(
    await readAll(input),
    { file: input.file, format: input.format },
    job.flags["strict-json"],
  );
  const source = new Source(input.file, text);
  const { own, shared } = declarationsOf(text, documents);
  const uris = own.map((name) => schemas.of(name, shared));
  if (mayLackSchema && uris.every(({ length }) => length === 0)) {
    reporter.skipped++;
    return;
  }
  reporter.namesDocuments ||= documents.length > 1;
  for (const [index, document] of documents.entries())
    await job.judge(document, source, uris[index] as string[]);
}

/** JSON Lines may have no end, so only their start is looked at. */
async function mayNameSchema(input: Input): Promise<boolean> {
  if (input.format !== "jsonl") return mayDeclare(await readAll(input));
  for await (const start of input.chunks) return mayDeclare(start);
  return false;
}
