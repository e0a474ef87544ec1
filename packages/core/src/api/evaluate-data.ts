import { type Conversion, convert } from "../convert/convert.ts";
import { Evidence } from "../convert/evidence.ts";
import { NoteReader } from "../convert/notes.ts";
import { converts } from "../convert/options.ts";
import { locateThrow } from "../engines/walk/locate-throw.ts";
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
  const evidence = new Evidence(tiers, guards, settings.maxDepth);
  const run = (data: unknown): Conversion => convert(planner.root, data, evidence, settings.copy);
  return (data) => guards.withLoopsAllowed(data, run);
}

/** Whether valid data needs no converting: no copy is owed, and it can gain or lose nothing. */
const keepsValidData = (program: Program, settings: Settings): boolean =>
  settings.copy !== "all" && !program.plannerFor(settings).changesValidData;

/** A program's `check`. Whatever stops an evaluation makes it `false`. */
export function createCheck(program: Program, settings: Settings): (data: unknown) => boolean {
  const { tiers } = program;
  const convertData = converts(settings) && createConvert(program, settings);
  const asksFirst = convertData && keepsValidData(program, settings);
  return (given) => {
    try {
      if (asksFirst && tiers.verdict(given)) return true;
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
  const abandon = (error: unknown, given: unknown, judged: unknown): Result<never> =>
    abandoned(error, settings, given, () =>
      locateThrow(error, program.root, judged, program.guards, settings.maxDepth),
    );

  if (converts(settings)) {
    const convertData = createConvert(program, settings);
    const asksFirst = !recordsSuccess && keepsValidData(program, settings);
    return (given) => {
      let data = given;
      try {
        if (asksFirst && tiers.verdict(given)) return createResult(success, given);
        const conversion = convertData(given);
        data = conversion.data;
        const reader = conversion.notes && new NoteReader(conversion.notes);
        if (!tiers.verdict(data)) {
          reader?.locateBranches(data);
          return createResult(explainFailure(data, reader), data);
        }
        if (explainSuccess) return createResult(explainSuccess(data, reader), data);
        return createResult(
          reader ? contentsOf(true, settings.outputFormat, undefined, reader) : success,
          data,
        );
      } catch (error) {
        return abandon(error, given, data);
      }
    };
  }
  return (data) => {
    try {
      const explain = tiers.verdict(data) ? explainSuccess : explainFailure;
      return createResult(explain ? explain(data) : success, data);
    } catch (error) {
      return abandon(error, data, data);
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
