import { lint, type RuleName } from "@json-assay/lint";
import { readDocuments, Source, type SourceDocument, toUri } from "@json-assay/node/internal";
import { type Flags, UsageError } from "../arguments.ts";
import { findSchemaFiles } from "../files/operands.ts";
import { openInput, readAll } from "../input.ts";
import { introduce } from "../load/introduce.ts";
import { Schemas } from "../load/schemas.ts";
import { Reporter } from "../report/reporter.ts";
import type { Terminal } from "../terminal.ts";

/** A schema in a file that the user named. */
export interface NamedSchema {
  readonly schema: unknown;
  readonly uri: string;
  readonly document: SourceDocument;
  readonly source: Source;
}

export function schemaFilesIn(operands: readonly string[]): string[] {
  if (operands.length === 0) throw new UsageError("name at least one schema");
  return findSchemaFiles(operands);
}

/** The run of a command that examines schemas. One that cannot be read does not stop the others. */
export async function forEachSchemaIn(
  files: readonly string[],
  flags: Flags,
  terminal: Terminal,
  examine: (named: NamedSchema, schemas: Schemas, reporter: Reporter) => Promise<void>,
): Promise<void> {
  // An unknown rule stops the run here, and not at each file.
  lint(true, { ignore: flags["ignore-rule"] as RuleName[] });
  const reporter = new Reporter(terminal, flags);
  const schemas = new Schemas({ ...flags, "no-formats": true }, terminal, reporter.format);
  reporter.namesDocuments = files.length > 1;
  reporter.originOf = (uri) => schemas.originOf(uri);
  if (files.length > 1) introduce(files, schemas);

  for (const operand of files) {
    try {
      const input = await openInput(operand, undefined, terminal);
      const { file } = input;
      const format = input.format === "jsonl" ? "json" : input.format;
      const { text, documents } = readDocuments(await readAll(input), { file, format });
      const source = new Source(file, text);
      for (const document of documents) {
        const schema = schemas.sources.redeclare(document.value);
        await examine({ schema, uri: toUri(file), document, source }, schemas, reporter);
      }
    } catch (error) {
      await reporter.reportUnchecked(error, operand);
    }
    await terminal.flush();
  }
  reporter.summarize("schema");
}
