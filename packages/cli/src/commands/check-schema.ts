import { printable } from "@json-assay/common";
import { jsonpGet, type Result, SchemaError } from "@json-assay/core";
import { readDocuments, toUri } from "@json-assay/node/internal";
import { type Flags, UsageError } from "../arguments.ts";
import { findSchemaFiles } from "../files/operands.ts";
import { openInput, readAll } from "../input.ts";
import { introduce } from "../load/introduce.ts";
import { type SchemaScope, Schemas } from "../load/schemas.ts";
import { Reporter } from "../report/reporter.ts";
import { Source } from "../report/source.ts";
import type { Terminal } from "../terminal.ts";

/** Holds a schema to its metaschema, and then sees whether it loads with all its references. */
async function examine(schema: unknown, uri: string, scope: SchemaScope): Promise<Result> {
  const { evaluator, loader } = scope;
  const declared = jsonpGet(schema, "/$schema");
  if (typeof declared === "string" && evaluator.validateSchema(schema).exception) {
    // If the metaschema cannot be loaded, loading the schema says so, and where.
    await scope.compile(declared).catch(() => {});
  }
  const result = evaluator.validateSchema(schema);
  if (!result.valid && !result.exception) return result;

  const load: typeof loader.load = async (wanted, context) =>
    context.referrer === "#" ? schema : scope.load(wanted, context);
  loader.noteLocal(schema, uri);
  try {
    await scope.compile(uri, load);
    return result;
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    // What is wrong in another document cannot be shown in this one's text.
    if (error.result.errors.some(({ absoluteKeywordLocation: at }) => !isIn(uri, at))) throw error;
    return error.result;
  }
}

/** A misspelt format is no error by the specification, but it lets every value pass. */
function mentionUnknownFormats(
  schema: unknown,
  file: string,
  scope: SchemaScope,
  terminal: Terminal,
): void {
  const { errors } = scope.evaluator.evaluate(null, schema as object, {
    unknownFormats: "refuse",
  });
  const unknown = errors.filter(
    ({ code, error }) => code === "schema" && error.startsWith("unknown format"),
  );
  for (const { keywordLocation, error } of unknown.slice(0, MAX_MENTIONED)) {
    terminal.note(printable(`${file}: warning: ${error} (at ${keywordLocation})`));
  }
  if (unknown.length > MAX_MENTIONED) terminal.note(`and ${unknown.length - MAX_MENTIONED} more`);
  if (unknown.length === 0) return;
  terminal.note(
    "An unknown format accepts every value. --unknown-formats refuse makes it an error.",
  );
}

const MAX_MENTIONED = 10;

const isIn = (uri: string, location = ""): boolean =>
  decodeURIComponent(location.replace(/#.*/s, "")) === decodeURIComponent(uri);

export async function checkSchema(
  operands: string[],
  flags: Flags,
  terminal: Terminal,
): Promise<void> {
  if (operands.length === 0) throw new UsageError("name at least one schema");
  const reporter = new Reporter(terminal, flags);
  const files = findSchemaFiles(operands);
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
        const [scope, schema] = [schemas.openScope(), schemas.sources.redeclare(document.value)];
        const result = await examine(schema, toUri(file), scope);
        await reporter.report(result, document, source);
        if (result.valid) schemas.warnIfNoKeyword(schema, toUri(file));
        if (result.valid && !flags.quiet) mentionUnknownFormats(schema, file, scope, terminal);
      }
    } catch (error) {
      await reporter.reportUnchecked(error, operand);
    }
    await terminal.flush();
  }
  reporter.summarize("schema");
}
