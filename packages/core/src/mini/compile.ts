import type { Noted, Overridden } from "@json-assay/common";
import { createValidator, type LightValidator } from "../api/light-validator.ts";
import { locateThrow } from "../engines/walk/locate-throw.ts";
import { createRecordTree } from "../errors/tree/record-tree.ts";
import { plainIssues } from "../parts/plain-issues.ts";
import { SchemaError } from "../result/errors.ts";
import type { Conversion, DataOf } from "../types/infer.ts";
import type { Schema } from "../types/schema.ts";
import { miniProgram } from "./program.ts";
import { type MiniOptions, miniSettings } from "./settings.ts";

/** What `compile` gives. */
export type MiniValidator<Data = unknown, Conversion = unknown> = LightValidator<
  Data,
  Conversion extends { input: infer Input } ? Input : Data
>;

/**
 * Compiles a schema. Its Results have plain issues, unless `use` has `advice`.
 *
 * @example
 * compile({ required: ["id"] }).evaluate({}).issues[0].pointer; // "/id"
 *
 * @throws A SchemaError if the schema is malformed, or needs a part or a format that is absent.
 */
export function compile<
  Data = never,
  const Source extends Schema | object = Schema | object,
  const Given = unknown,
>(
  schema: Source,
  options?: MiniOptions & Noted<Given>,
): MiniValidator<
  DataOf<Data, Source, Overridden<unknown, Given>>,
  [Data] extends [never] ? Conversion<Source, Overridden<unknown, Given>> : unknown
>;
export function compile(schema: unknown, options: MiniOptions = {}): MiniValidator {
  const settings = miniSettings(options, {
    Refusal: SchemaError,
    createRecorder: createRecordTree,
    ...plainIssues.adds,
    locateThrow,
  });
  return createValidator(miniProgram(schema, options, settings), settings);
}
