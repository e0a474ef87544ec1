import { fromPortable } from "../api/entry-point.ts";
import type { Options, Settings } from "../api/options.ts";
import type { PortableSchema } from "../api/portable.ts";
import { createProgram } from "../api/program.ts";
import { createSettings } from "../api/settings.ts";
import { Tiers } from "../engines/tiers.ts";
import { createRecordLog } from "../errors/log/record-log.ts";
import type { Part, Parts } from "../parts/parts.ts";
import { assemble } from "../parts/parts.ts";
import { READING_PARTS } from "../parts/reading.ts";
import { type CreateValidator, validatorFactory } from "./validator-factory.ts";

/** What a standalone module stores to rebuild its evaluator. Version 1 must stay supported. */
export interface Stored extends PortableSchema {
  readonly version: 1;
  readonly options: Options;
}

/** A module's `createValidator`, for a schema that has to be read again. It generates no code. */
export const storedValidator = (
  read: () => Stored,
  standardFormats: Settings["formats"],
  use: readonly Part[],
): CreateValidator =>
  validatorFactory(() => {
    const stored = read();
    if (stored.version !== 1) throw new Error("this module needs a later version of json-assay");
    const interpreting: Partial<Parts> = {
      createJudge: (linked, guards, settings) => new Tiers(linked, guards, settings),
      createRecorder: createRecordLog,
    };
    const parts = assemble({ ...READING_PARTS, ...interpreting }, use);
    const settings = createSettings(stored.options, standardFormats, parts);
    return [createProgram(fromPortable(stored, settings), settings), settings];
  });
