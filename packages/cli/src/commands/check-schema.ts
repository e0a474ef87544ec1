import { jsonpGet, type Result, SchemaError } from "json-assay";
import { toUri } from "../../../node/src/loader.ts";
import { type DataFormat, readDocuments } from "../../../node/src/read/documents.ts";
import { printable } from "../../../node/src/read/source.ts";
import { type Flags, UsageError } from "../arguments.ts";
import { openInput, readAll } from "../input.ts";
import { expandGlobs } from "../paths.ts";
import { Reporter, Source } from "../reporter.ts";
import { Schemas } from "../schemas.ts";
import type { Terminal } from "../terminal.ts";

/** Holds a schema to its metaschema, and then sees whether it loads with all its references. */
async function examine(schema: unknown, uri: string, schemas: Schemas): Promise<Result> {
  const { evaluator, loader } = schemas;
  const declared = jsonpGet(schema, "/$schema");
  if (typeof declared === "string" && evaluator.validateSchema(schema).exception) {
    // If the metaschema cannot be loaded, loading the schema says so, and where.
    await schemas.compile(declared).catch(() => {});
  }
  const result = evaluator.validateSchema(schema);
  if (!result.valid && !result.exception) return result;

  const load: typeof loader.load = async (wanted, context) => {
    if (context.referrer !== "#") return loader.load(wanted, context);
    loader.noteLocal(schema, wanted);
    return schema;
  };
  try {
    await evaluator.compileAsync(uri, { load });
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
  schemas: Schemas,
  terminal: Terminal,
): void {
  const { errors } = schemas.evaluator.evaluate(null, schema as object, {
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
  const reporter = new Reporter(terminal, flags.output);
  const files = expandGlobs(operands);
  reporter.namesDocuments = files.length > 1;

  for (const operand of files) {
    try {
      const input = await openInput(operand, undefined, terminal);
      const { file } = input;
      const format = input.format === "jsonl" ? "json" : (input.format as DataFormat);
      const { text, documents } = readDocuments(await readAll(input), { file, format });
      for (const document of documents) {
        // Each has its own registry, since two versions of a schema may well share an `$id`.
        const schemas = new Schemas({ ...flags, "no-formats": true }, reporter.format);
        const result = await examine(document.value, toUri(file), schemas);
        reporter.report(result, document, new Source(file, text));
        if (result.valid) mentionUnknownFormats(document.value, file, schemas, terminal);
      }
    } catch (error) {
      terminal.fail(error);
    }
    await terminal.flush();
  }
  reporter.summarize("schema");
}
