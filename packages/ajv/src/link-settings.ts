// Ajv's options for formats, patterns and numbers, in the form that our keywords read.

import { setMember } from "@json-assay/common";
import type { Format as OwnFormat } from "@json-assay/core";
import {
  type BuiltIn,
  compilePattern,
  failureOf,
  multipleOf,
  type Node,
  type Settings,
  toFormat,
  toRegExp,
} from "@json-assay/core/internal";
import { type InstanceOptions, unsupported } from "./options.ts";
import type { Format } from "./types.ts";

function patternCompiler({
  code,
  unicodeRegExp,
  strictSchema,
}: InstanceOptions): typeof compilePattern {
  const flags = unicodeRegExp ? "u" : "";
  return (source, ignoresCase) => {
    const custom = code.regExp?.(source, flags);
    // Saying that it ignores case keeps the engines from reading the source for themselves.
    if (custom)
      return {
        source,
        ignoresCase: true,
        asLinear: () => undefined,
        test: (text) => custom.test(text),
      };
    const mayDropFlag = unicodeRegExp && strictSchema !== true;
    return compilePattern(
      source,
      ignoresCase,
      mayDropFlag ? toRegExp(source) : new RegExp(source, flags),
    );
  };
}

/** The settings for one compilation. Its `formats` are still to be filled in. */
export function settingsFor(base: Settings, options: InstanceOptions): Settings {
  const { validateFormats, useDefaults, coerceTypes, removeAdditional } = options;
  const settings = {
    ...base,
    validateFormats,
    formats: {},
    parts: { ...base.parts, compilePattern: patternCompiler(options) },
    // For issues, which must not be about a value only because the steps stopped before converting it.
    withDefaults: Boolean(useDefaults),
    coerceTypes: coerceTypes ? ("loose" as const) : false,
    removeAdditional: Boolean(removeAdditional),
    copy: "changed" as const,
  };
  return settings;
}

/** Adds the formats that some schemas name, so that an odd one matters only where it is used. */
export function addUsedFormats(
  nodes: readonly Node[],
  known: Partial<Record<string, Format>>,
  { formats, validateFormats }: Settings,
): void {
  for (const { position } of validateFormats ? nodes : []) {
    const name = position.get("format");
    const given = typeof name === "string" && !Object.hasOwn(formats, name) && known[name];
    if (!given) continue;
    if (typeof given === "object" && "async" in given && given.async)
      throw unsupported(`the asynchronous format "${name}"`);
    setMember(formats, name as string, withoutSearch(toFormat(given, name as string)));
  }
}

/** `test` is quicker, where the expression keeps no position. */
const withoutSearch = (format: OwnFormat): OwnFormat =>
  format instanceof RegExp && !format.global && !format.sticky
    ? (text) => format.test(text)
    : format;

/** `multipleOf` under `multipleOfPrecision`: the quotient need only be nearly whole. */
export const roughMultipleOf = (precision: number): BuiltIn<number, number> => ({
  name: "multipleOf",
  appliesTo: "number",
  shape: multipleOf.shape,
  means: () => undefined,
  link: (divisor) => (value, run) => {
    const quotient = Number(value) / divisor;
    const isNear = Math.abs(Math.round(quotient) - quotient) <= Number(`1e-${precision}`);
    return isNear || run.fail(failureOf("multipleOf", { divisor }));
  },
});
