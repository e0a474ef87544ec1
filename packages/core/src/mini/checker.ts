import type { Noted, Overridden } from "@json-assay/common";
import { createCheck } from "../api/evaluate-data.ts";
import type { DataOf } from "../types/infer.ts";
import type { Schema } from "../types/schema.ts";
import { miniProgram } from "./program.ts";
import { type MiniOptions, miniSettings } from "./settings.ts";

/**
 * A function that says whether data is valid against a schema.
 *
 * @example
 * const isCode = checker({ type: "string", pattern: "^[A-Z]{2}$" }, { use: [safePatterns] });
 * isCode("NZ"); // true
 *
 * @throws A SchemaError if the schema is malformed, or needs a part or a format that is absent.
 */
export function checker<
  Data = never,
  const Source extends Schema | object = Schema | object,
  const Given = unknown,
>(
  schema: Source,
  options?: MiniOptions & Noted<Given>,
): (data: unknown) => data is DataOf<Data, Source, Overridden<unknown, Given>>;
export function checker(schema: unknown, options: MiniOptions = {}): (data: unknown) => boolean {
  const settings = miniSettings(options, {});
  return createCheck(miniProgram(schema, options, settings), settings);
}
