import { Converter } from "../convert/convert.ts";
import { type Converted, detach } from "../convert/detach.ts";
import { parseJson } from "../json/parse.ts";
import { abandoned } from "../result/abandoned.ts";
import { type Contents, contentsOf } from "../result/contents.ts";
import { createResult, type Result } from "../result/result.ts";
import { createExplain } from "./explain.ts";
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

  const explainSuccess = recordsSuccess ? createExplain(program, settings, true) : undefined;
  const explainFailure = createExplain(program, settings, false);
  const contentsFor = (data: unknown): Contents =>
    tiers.verdict(data) ? (explainSuccess?.(data) ?? success) : explainFailure(data);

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
