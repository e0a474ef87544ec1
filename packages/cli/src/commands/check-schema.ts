import { jsonpGet, type Result, SchemaError, unjsonp } from "@json-assay/core";
import { offsetOf } from "@json-assay/node/internal";
import type { Flags } from "../arguments.ts";
import { findingsIn } from "../load/findings.ts";
import type { SchemaScope } from "../load/schemas.ts";
import type { Terminal } from "../terminal.ts";
import { forEachSchemaIn, schemaFilesIn } from "./schema-files.ts";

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

const isIn = (uri: string, location = ""): boolean =>
  decodeURIComponent(location.replace(/#.*/s, "")) === decodeURIComponent(uri);

export async function checkSchema(
  operands: string[],
  flags: Flags,
  terminal: Terminal,
): Promise<void> {
  await forEachSchemaIn(
    schemaFilesIn(operands),
    flags,
    terminal,
    async (named, schemas, reporter) => {
      const result = await examine(named.schema, named.uri, schemas.openScope());
      await reporter.report(result, named.document, named.source);
      if (result.valid) schemas.warnIfNoKeyword(named.schema, named.uri);
      if (!result.valid || flags.quiet) return;
      // Here every unknown format draws a warning.
      const all = await findingsIn(named, schemas, { ...flags, "unknown-formats": "refuse" });
      for (const { document, source, findings } of all) {
        const located = findings.map((finding) => {
          const path = unjsonp(finding.pointer).slice(1);
          return { ...finding, offset: offsetOf({ path, code: finding.rule }, document, true) };
        });
        for (const { rule, pointer, message, offset } of located.sort(
          (a, b) => a.offset - b.offset,
        ))
          await reporter.warn(`${message} [${rule}]`, source.placeOf(offset), rule, pointer);
      }
    },
  );
}
