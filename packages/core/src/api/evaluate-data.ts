import type { Conversion } from "../convert/convert.ts";
import { converts } from "../convert/options.ts";
import { JsonSyntaxError, parseJson } from "../json/parse.ts";
import { failureOf } from "../keywords/failure.ts";
import { abandoned } from "../result/abandoned.ts";
import { contentsOf } from "../result/contents.ts";
import { failureRecord } from "../result/evaluation-record.ts";
import { createResult, type Result } from "../result/result.ts";
import { createExplain } from "./explain.ts";
import type { Settings } from "./options.ts";
import type { Runnable } from "./program.ts";

/** JSON as text, or as UTF-8 bytes. */
export type JsonText = string | Uint8Array | ArrayBuffer;

const conversionOf = (program: Runnable, settings: Settings): Conversion | undefined =>
  converts(settings) ? settings.parts.createConversion?.(program, settings) : undefined;

/** A program's `check`. Whatever stops an evaluation makes it `false`. */
export function createCheck(program: Runnable, settings: Settings): (data: unknown) => boolean {
  const { judge } = program;
  const conversion = conversionOf(program, settings);
  const asksFirst = conversion?.keepsValidData;
  return (given) => {
    try {
      if (asksFirst && judge.verdict(given)) return true;
      const data = conversion ? conversion.convert(given).data : given;
      return judge.generatedVerdict ? judge.generatedVerdict(data) : judge.verdict(data);
    } catch {
      return false;
    }
  };
}

/** A program's `evaluate`. It asks for the verdict first, so valid data costs little more. */
export function createEvaluate<Data>(
  program: Runnable,
  settings: Settings,
): (data: unknown) => Result<Data> {
  const { judge } = program;
  const { parts, maxDepth } = settings;
  const success = contentsOf(true, settings.outputFormat, undefined);
  const recordsSuccess = settings.collectAnnotations || settings.outputFormat === "verbose";

  const explainSuccess = recordsSuccess ? createExplain(program, settings, true) : undefined;
  const explainFailure = createExplain(program, settings, false);
  const abandon = (error: unknown, given: unknown, judged: unknown): Result<never> =>
    abandoned(
      error,
      settings,
      given,
      () => parts.locateThrow?.(error, program, judged, maxDepth) ?? [],
    );

  const conversion = conversionOf(program, settings);
  if (conversion) {
    const asksFirst = !recordsSuccess && conversion.keepsValidData;
    return (given) => {
      let data = given;
      try {
        if (asksFirst && judge.verdict(given)) return createResult(success, given);
        const converted = conversion.convert(given);
        const { notes } = converted;
        data = converted.data;
        if (!judge.verdict(data)) {
          notes?.locateBranches(data);
          return createResult(explainFailure(data, notes), data);
        }
        if (explainSuccess) return createResult(explainSuccess(data, notes), data);
        return createResult(
          notes ? contentsOf(true, settings.outputFormat, undefined, notes) : success,
          data,
        );
      } catch (error) {
        return abandon(error, given, data);
      }
    };
  }
  return (data) => {
    try {
      const explain = judge.verdict(data) ? explainSuccess : explainFailure;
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
    if (!(error instanceof JsonSyntaxError)) return abandoned(error, settings);
    const { reason, line, column } = error;
    const record = failureRecord(failureOf("syntax", { reason, line, column }), settings);
    return createResult(contentsOf(false, settings.outputFormat, record), undefined);
  }
  return evaluate(data);
}
