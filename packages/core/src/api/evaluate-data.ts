import { type Conversion, convert } from "../convert/convert.ts";
import { Evidence } from "../convert/evidence.ts";
import { converts } from "../convert/options.ts";
import { parseJson } from "../json/parse.ts";
import { abandoned } from "../result/abandoned.ts";
import { contentsOf } from "../result/contents.ts";
import { createResult, type Result } from "../result/result.ts";
import { createExplain } from "./explain.ts";
import type { Settings } from "./options.ts";
import type { Program } from "./program.ts";

/** JSON as text, or as UTF-8 bytes. */
export type JsonText = string | Uint8Array | ArrayBuffer;

function createConvert(program: Program, settings: Settings): (data: unknown) => Conversion {
  const { guards, tiers } = program;
  const planner = program.plannerFor(settings);
  const run = (data: unknown): Conversion =>
    convert(planner.root, data, new Evidence(tiers.engine, guards, settings.maxDepth));
  return (data) => guards.besideVerdict(data, run);
}

/** A program's `check`. Whatever stops an evaluation makes it `false`. */
export function createCheck(program: Program, settings: Settings): (data: unknown) => boolean {
  const { tiers } = program;
  const convertData = converts(settings) && createConvert(program, settings);
  return (given) => {
    try {
      const data = convertData ? convertData(given).data : given;
      return tiers.generatedVerdict ? tiers.generatedVerdict(data) : tiers.verdict(data);
    } catch {
      return false;
    }
  };
}

/** A program's `evaluate`. It asks for the verdict first, so valid data costs little more. */
export function createEvaluate<Data>(
  program: Program,
  settings: Settings,
): (data: unknown) => Result<Data> {
  const { tiers } = program;
  const success = contentsOf(true, settings.outputFormat, undefined);
  const recordsSuccess = settings.collectAnnotations || settings.outputFormat === "verbose";

  const explainSuccess = recordsSuccess ? createExplain(program, settings, true) : undefined;
  const explainFailure = createExplain(program, settings, false);

  if (converts(settings)) {
    const convertData = createConvert(program, settings);
    // Where no copy is owed, valid data that can gain nothing needs no converting.
    const mayKeep =
      settings.sharesData && !recordsSuccess && !program.plannerFor(settings).changesValidData;
    return (given) => {
      try {
        if (mayKeep && tiers.verdict(given)) return createResult(success, given);
        const conversion = convertData(given);
        const { data } = conversion;
        const explain = tiers.verdict(data) ? explainSuccess : explainFailure;
        return createResult(
          explain?.(data, conversion) ??
            contentsOf(true, settings.outputFormat, undefined, conversion),
          data,
        );
      } catch (error) {
        return abandoned(error, settings, given);
      }
    };
  }
  return (data) => {
    try {
      const explain = tiers.verdict(data) ? explainSuccess : explainFailure;
      return createResult(explain ? explain(data) : success, data);
    } catch (error) {
      return abandoned(error, settings, data);
    }
  };
}

export function evaluateText<Data>(
  text: JsonText,
  settings: Settings,
  evaluate: (data: unknown) => Result<Data>,
): Result<Data> {
  let data: unknown;
  try {
    data = parseJson(text);
  } catch (error) {
    return abandoned(error, settings);
  }
  return evaluate(data);
}
