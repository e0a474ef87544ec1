import type { Validator } from "json-assay";
import type { SourceDocument } from "../../node/src/read/source.ts";
import type { Reporter, Source } from "./reporter.ts";
import type { Schemas } from "./schemas.ts";
import type { Terminal } from "./terminal.ts";

/** What one run of `validate` works with. */
export interface Job {
  readonly terminal: Terminal;
  readonly reporter: Reporter;
  readonly schemas: Schemas;
  /** The schema given with `-s`. */
  readonly given: Validator | undefined;
}

/** Evaluates a document against the given schema or its own, and reports the Result. */
export async function judge(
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
