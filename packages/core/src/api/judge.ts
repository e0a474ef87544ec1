import { Converter } from "../convert/convert.ts";
import { type Converted, detach } from "../convert/detach.ts";
import { Report } from "../evaluate/report.ts";
import { parseJson } from "../json/parse.ts";
import { abandoned } from "../result/abandoned.ts";
import type { Part } from "../result/part.ts";
import { type Contents, createResult, type Result } from "../result/result.ts";
import type { Settings } from "./options.ts";
import type { Program } from "./program.ts";

/** JSON as text, or as UTF-8 bytes. */
export type JsonText = string | Uint8Array | ArrayBuffer;

export const converts = (settings: Settings): boolean =>
  settings.withDefaults || settings.coerceTypes || settings.removeAdditional;

function convert(program: Program, settings: Settings, data: unknown): Converted {
  const converted = program.withRun(data, (run) =>
    new Converter(run, settings).convertOrDefault(program.root, data),
  );
  return detach(converted, data, settings.maxDepth);
}

function report(program: Program, settings: Settings, data: unknown, valid: boolean): Part {
  const { maxErrors, shortCircuit, messages } = settings;
  const isVerbose = settings.outputFormat === "verbose";
  const annotating = valid && settings.collectAnnotations;
  return program.withRun(data, (run) => {
    const report = new Report(run, { maxErrors, shortCircuit, annotating, isVerbose });
    const outcome = report.run(program.root, data);
    if (outcome.valid !== valid) {
      throw new Error(
        "the value got two verdicts, so a keyword, format or getter is not repeatable",
      );
    }
    return {
      outcome,
      prefix: "",
      messages,
      maxErrors,
      isVerbose,
      isIncomplete: report.isExhausted,
    };
  });
}

/** A program's `check`. Whatever stops an evaluation makes it `false`. */
export function checker(program: Program, settings: Settings): (data: unknown) => boolean {
  const judge = converts(settings)
    ? { verdict: (data: unknown) => program.verdict(convert(program, settings, data).data) }
    : program;
  return (data) => {
    try {
      return judge.verdict(data);
    } catch {
      return false;
    }
  };
}

/** A program's `evaluate`. It asks for the verdict first, so valid data costs little more. */
export function evaluator<Data>(
  program: Program,
  settings: Settings,
): (data: unknown) => Result<Data> {
  const { outputFormat } = settings;
  const success: Contents = { valid: true, parts: [], outputFormat };
  const recordsSuccess = settings.collectAnnotations || outputFormat === "verbose";

  const explain = (
    data: unknown,
    valid: boolean,
    defaults?: Converted["defaults"],
  ): Result<Data> => {
    const parts = valid && !recordsSuccess ? [] : [report(program, settings, data, valid)];
    return createResult({ valid, parts, outputFormat, defaults }, data);
  };

  if (converts(settings)) {
    return (given) => {
      try {
        const { data, defaults } = convert(program, settings, given);
        return explain(data, program.verdict(data), defaults);
      } catch (error) {
        return abandoned(error, settings, given);
      }
    };
  }
  return (data) => {
    try {
      const valid = program.verdict(data);
      return valid && !recordsSuccess ? createResult(success, data) : explain(data, valid);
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
