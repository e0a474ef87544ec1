import { statSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import { type SchemaError, unjsonp } from "@json-assay/core";
import { ParseError } from "@json-assay/node";
import {
  offsetOf,
  readBytes,
  readDocuments,
  Source,
  type SourceDocument,
} from "@json-assay/node/internal";
import { type Finding, shownName } from "./source.ts";

const MAX_PLACES = 10;

/** Where the faults of a schema lie, for those that are in files. `originOf` gives the URL of a document's file. */
export function placesOf(
  error: SchemaError,
  originOf: (uri: string) => string | undefined,
): Finding[] {
  const { cause } = error;
  if (cause instanceof ParseError && cause.file && cause.line) {
    const { file, line, column = 1, reason } = cause;
    return [
      {
        file: isAbsolute(file) ? relative(".", file) : file,
        line,
        column,
        pointer: "",
        code: "schema",
        message: reason,
      },
    ];
  }
  return error.problems.slice(0, MAX_PLACES).flatMap(({ document, pointer, reason }) => {
    const url = originOf(document);
    // A pipe cannot be read a second time.
    if (!url || !statSync(new URL(url)).isFile()) return [];
    const file = shownName(url);
    const { text, documents } = readDocuments(readBytes(file), { file });
    const offset = offsetOf(
      { path: unjsonp(pointer).slice(1), code: "schema" },
      documents[0] as SourceDocument,
    );
    return { ...new Source(file, text).placeOf(offset), pointer, code: "schema", message: reason };
  });
}
