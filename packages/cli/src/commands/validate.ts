import { basename } from "node:path";
import { SchemaError } from "@json-assay/core";
import { formats } from "@json-assay/formats";
import { FORMATS, toUri } from "@json-assay/node/internal";
import { type Flags, oneOf, UsageError } from "../arguments.ts";
import { Chooser } from "../choose/chooser.ts";
import { CONFIG_NAME } from "../choose/config.ts";
import { findFiles } from "../files/operands.ts";
import { type Input, STDIN } from "../input.ts";
import { Job } from "../job.ts";
import { Schemas } from "../load/schemas.ts";
import { Reporter } from "../report/reporter.ts";
import type { Terminal } from "../terminal.ts";
import { validateFile } from "../validate-file.ts";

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
  for (const name of flags["unknown-formats"] === "refuse" ? [] : (flags["ignore-format"] ?? [])) {
    if (!Object.keys(formats).some((known) => known.replace(/.*:/, "") === name))
      terminal.warn(`--ignore-format ${name} has no effect, since no such format is asserted`);
  }
  try {
    const schemas = new Schemas(flags, terminal, reporter.format);
    reporter.originOf = (uri) => schemas.originOf(uri);
    await validateAll(
      operands.length > 0 ? operands : ["-"],
      format,
      new Job(terminal, reporter, schemas, flags),
    );
  } catch (error) {
    if (error instanceof UsageError) throw error;
    // The outputs for programs are still whole documents.
    if (error instanceof SchemaError) await reporter.reportBadSchema(error);
    else terminal.fail(error);
  }
  if (!terminal.isClosed) reporter.summarize("document");
}

async function validateAll(operands: string[], format: Input["format"], job: Job): Promise<void> {
  const { terminal, reporter, schemas } = job;
  const unreadable: [error: unknown, path: string][] = [];
  const files = findFiles(operands, (...args) => unreadable.push(args));
  const chooser = new Chooser(job);
  await chooser.load();
  // Choosing first stops the run at a malformed json-assay.json, before anything is printed.
  const chosen = files.map((found) => ({ found, rules: chooser.rulesFor(found) }));
  const ownSchemas = new Set(schemas.files);

  const walked = [...new Set(files.flatMap(({ folder }) => folder ?? []))];
  for (const [error, path] of unreadable) await reporter.reportUnchecked(error, path);
  for (const { found, rules } of chosen) {
    const { file, folder } = found;
    if (terminal.isClosed) return;
    reporter.namesDocuments = files.length + unreadable.length > 1 || walked.length > 0;
    try {
      if (folder !== undefined && (basename(file) === CONFIG_NAME || ownSchemas.has(toUri(file))))
        reporter.trace(file, () => "skipped: this run reads its schemas from it");
      else await validateFile(found, rules, format, job);
    } catch (error) {
      await reporter.reportUnchecked(error, file === "-" ? STDIN : file);
    }
    await terminal.flush();
  }
  for (const entry of chooser.configs.unmatchedWithin(walked))
    await reporter.warn(`"${entry.glob}" matches no file that is checked`, entry, "unmatched");
}
