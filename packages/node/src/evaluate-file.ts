import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { unpolluted } from "@json-assay/common";
import { getType, type Result } from "@json-assay/core";
import { type Evaluates, evaluateSource } from "./evaluate-source.ts";
import { fileError } from "./files.ts";
import type { ParseOptions } from "./read/documents.ts";

/**
 * Reads a file and evaluates it, as `evaluateSource` does. Each issue has the file, line and column as its `location`.
 *
 * @example
 * const result = await evaluateFile("tool.yaml", config);
 * if (!result.valid) console.error(result.explain());
 * @throws Error if the file cannot be read. Its `cause` has Node's `code`.
 */
export async function evaluateFile<Data>(
  path: string | URL,
  validator: Evaluates<Data>,
  options: ParseOptions = {},
): Promise<Result<Data>> {
  if (typeof path !== "string" && getType(path) !== "URL")
    throw new TypeError(`expected a path or a URL, found ${getType(path)}`);
  const name = typeof path === "string" ? path : fileURLToPath(path);
  const bytes = await readFile(name).catch((cause) => {
    throw fileError("read", name, cause);
  });
  const { file = name, format } = unpolluted(options);
  return evaluateSource(bytes, validator, { file, format });
}
