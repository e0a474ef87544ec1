import { printable } from "@json-assay/common";
import { getType, jsonp, jsonpGet, SchemaError, type Validator } from "@json-assay/core";
import { TypesModule } from "@json-assay/core/internal";
import { type Flags, UsageError } from "../arguments.ts";
import { exportNames } from "../export-names.ts";
import { checkOutFlags, refuseToOverwrite, writeOrCheck } from "../files/generated.ts";
import { findSchemaFiles } from "../files/operands.ts";
import { introduce } from "../load/introduce.ts";
import { reportBadSchema } from "../load/portable.ts";
import { Schemas } from "../load/schemas.ts";
import type { Terminal } from "../terminal.ts";

const pointersUnder = (document: unknown, holder: string): string[] => {
  const named = jsonpGet(document, holder);
  return getType(named) === "object"
    ? Object.keys(named as object).map((name) => jsonp(holder, name))
    : [];
};

/** Adds the types of one schema and its definitions, or of a description's components. */
async function addFile(
  file: string,
  name: string,
  module: TypesModule,
  schemas: Schemas,
  terminal: Terminal,
): Promise<void> {
  const [uri, scope] = [schemas.sources.toUri(file), schemas.openScope()];
  if (/#./.test(uri)) return module.add((await scope.compile(uri)).internals.program, name);

  const document = scope.evaluator.getSchema(uri) ?? (await scope.load(uri, { referrer: "#" }));
  const compile = (pointer: string): Promise<Validator> =>
    scope.compile(`${uri}#${pointer.replaceAll("%", "%25")}`, async (wanted, context) =>
      context.referrer === "#" ? document : scope.load(wanted, context),
    );
  if (jsonpGet(document, "/swagger"))
    throw new Error(`${file}: Swagger 2.0 is not supported: convert it to OpenAPI 3`);
  const isDescription = typeof jsonpGet(document, "/openapi") === "string";
  const pointers = (isDescription ? ["/components/schemas"] : ["/$defs", "/definitions"]).flatMap(
    (holder) => pointersUnder(document, holder),
  );
  if (!isDescription) module.add((await compile("")).internals.program, name);
  else if (pointers.length === 0) throw new Error(`${file} has no schemas under "components"`);

  for (const pointer of pointers) {
    try {
      module.add(module.findLinked(uri, pointer) ?? (await compile(pointer)).internals.program);
    } catch (error) {
      if (isDescription || !(error instanceof SchemaError)) throw error;
      // The schema does not use this definition, or it would have failed too.
      terminal.note(
        printable(`${file}: warning: ${pointer} is left out: ${error.problems[0]?.reason}`),
      );
    }
  }
}

export async function types(operands: string[], flags: Flags, terminal: Terminal): Promise<void> {
  const { out, schema = [] } = flags;
  const files = findSchemaFiles([...schema, ...operands]);
  if (files.length === 0) throw new UsageError("name at least one schema");
  checkOutFlags(flags, /\.[cm]?ts$/i, ".ts, .mts or .cts");

  const names = exportNames(files);
  const schemas = new Schemas(flags, terminal);
  const module = new TypesModule();
  if (files.length > 1) introduce(files, schemas);
  try {
    for (const [index, file] of files.entries())
      await addFile(file, names[index] as string, module, schemas, terminal);
  } catch (error) {
    return reportBadSchema(error, schemas, terminal);
  }

  refuseToOverwrite(schemas.files, flags);
  const text = module.write();
  if (out === undefined) terminal.print(text.trimEnd());
  else writeOrCheck({ [out]: text }, flags, terminal);
}
