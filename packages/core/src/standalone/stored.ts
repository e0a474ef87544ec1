import { fromPortable } from "../api/entry-point.ts";
import { createEvaluate } from "../api/evaluate-data.ts";
import type { Options, Settings } from "../api/options.ts";
import type { PortableSchema } from "../api/portable.ts";
import { Program } from "../api/program.ts";
import { createSettings } from "../api/settings.ts";
import type { Result } from "../result/result.ts";

/** What a standalone module stores to rebuild its evaluator. Version 1 is read for good. */
export interface Stored extends PortableSchema {
  readonly version: 1;
  readonly options: Options;
}

/** A standalone module's `evaluate`. It reads what is stored on its first call. */
export function storedEvaluator(
  read: () => Stored,
  standardFormats: Settings["formats"],
): (data: unknown) => Result {
  let evaluate: ((data: unknown) => Result) | undefined;
  return (data) => {
    if (!evaluate) {
      const stored = read();
      if (stored.version !== 1) throw new Error("this module needs a later version of json-assay");
      const settings = createSettings(stored.options, standardFormats);
      evaluate = createEvaluate(new Program(fromPortable(stored, settings), settings), settings);
    }
    return evaluate(data);
  };
}
