import { unpolluted } from "@json-assay/common";
import { getType, type Result } from "@json-assay/core";
import { badSyntax, withLocations } from "@json-assay/core/internal";
import { type ParseOptions, readOnlyDocument } from "./read/documents.ts";
import { offsetOf, Source } from "./read/places.ts";
import { ParseError } from "./read/source.ts";

/** A Validator, of the main entry, of `mini` or of a standalone module. */
export interface Evaluates<Data> {
  evaluate(data: unknown): Result<Data>;
}

/**
 * Reads one document of JSON, JSONC, JSON5, YAML or TOML, and evaluates it. Each issue has a `location`,
 * and bad syntax gives an invalid Result. It uses no API of Node's.
 *
 * @example
 * evaluateSource("port: high", config, { file: "tool.yaml" }).explain();
 * // "tool.yaml:1:7: '/port': expected integer, found string"
 * @throws TypeError if it is not given text or bytes, a validator, and a known `format`.
 */
export function evaluateSource<Data>(
  textOrBytes: string | Uint8Array | ArrayBuffer,
  validator: Evaluates<Data>,
  options: ParseOptions = {},
): Result<Data> {
  const input =
    getType(textOrBytes) === "ArrayBuffer"
      ? new Uint8Array(textOrBytes as ArrayBuffer)
      : textOrBytes;
  if (typeof input !== "string" && !ArrayBuffer.isView(input))
    throw new TypeError(`expected text or bytes, found ${getType(input)}`);
  if (typeof validator?.evaluate !== "function")
    throw new TypeError(
      `expected a Validator, such as compile(schema) gives, found ${getType(validator)}`,
    );
  const { file, format } = unpolluted(options);
  let read: ReturnType<typeof readOnlyDocument>;
  try {
    read = readOnlyDocument(input as string | Uint8Array, { file, format }, { refusesProse: true });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { reason, line = 1, column = 1 } = error;
    return badSyntax(reason, { file, line, column }, validator);
  }
  const { text, document } = read;
  const source = new Source(file ?? "", text);
  return withLocations(validator.evaluate(document.value), (issue) => ({
    ...source.placeOf(offsetOf(issue, document)),
    file,
  }));
}
