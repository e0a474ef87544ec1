import { Converter } from "../convert/convert.ts";
import { type Converted, detach } from "../convert/detach.ts";
import { parseJson } from "../json/parse.ts";
import { Recorder, type RecorderOptions } from "../record/recorder.ts";
import { abandoned } from "../result/abandoned.ts";
import { type Contents, contentsOf } from "../result/contents.ts";
import type { EvaluationRecord } from "../result/evaluation-record.ts";
import { keywordResponse } from "../result/recommended-response.ts";
import { createResult, type Result } from "../result/result.ts";
import type { Settings } from "./options.ts";
import type { Program } from "./program.ts";

/** JSON as text, or as UTF-8 bytes. */
export type JsonText = string | Uint8Array | ArrayBuffer;

export const converts = (settings: Settings): boolean =>
  settings.withDefaults || settings.coerceTypes || settings.removeAdditional;

function convert({ root, guards, tiers }: Program, settings: Settings, data: unknown): Converted {
  const converter = new Converter(tiers.engine, guards, settings);
  const converted = guards.besideVerdict(data, () => converter.convertOrDefault(root, data));
  return detach(converted, data, settings.maxDepth);
}

/** Evaluates data again, now that its verdict is known, and records what is found. */
function explain(program: Program, settings: Settings, data: unknown, valid: boolean): Contents {
  const { root, guards, tiers, route } = program;
  const { maxDepth, maxErrors, shortCircuit, messages, outputFormat } = settings;
  const isVerbose = outputFormat === "verbose";
  const annotating = valid && settings.collectAnnotations;
  const options: RecorderOptions = { maxDepth, maxErrors, shortCircuit, annotating, isVerbose };
  const recorder = new Recorder(tiers.engine, guards, options);
  const outcome = guards.besideVerdict(data, () => recorder.recordRoot(root, data));
  if (outcome.valid !== valid) {
    throw new Error("the value got two verdicts, so a keyword, format or getter is not repeatable");
  }
  const isIncomplete = recorder.budget.isExhausted;
  const record: EvaluationRecord = {
    outcome,
    route,
    messages,
    maxErrors,
    isVerbose,
    isIncomplete,
    source: undefined,
  };
  const contents = contentsOf(valid, outputFormat, record);
  return recorder.hasUserFailure ? { ...contents, response: keywordResponse(record) } : contents;
}

/** A program's `check`. Whatever stops an evaluation makes it `false`. */
export function createCheck(program: Program, settings: Settings): (data: unknown) => boolean {
  const { tiers } = program;
  const judge = converts(settings)
    ? { verdict: (data: unknown) => tiers.verdict(convert(program, settings, data).data) }
    : tiers;
  return (data) => {
    try {
      return judge.verdict(data);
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

  const contentsFor = (data: unknown): Contents => {
    const valid = tiers.verdict(data);
    return valid && !recordsSuccess ? success : explain(program, settings, data, valid);
  };

  if (converts(settings)) {
    return (given) => {
      try {
        const { data, defaults } = convert(program, settings, given);
        return createResult({ ...contentsFor(data), defaults: () => defaults }, data);
      } catch (error) {
        return abandoned(error, settings, given);
      }
    };
  }
  return (data) => {
    try {
      return createResult(contentsFor(data), data);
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
