// Checks what users give as options.

import { own } from "@json-assay/common";
import { checkLocale } from "../issues/locale.ts";
import { listWithOr, quote } from "../json/text.ts";
import { getType, isObject } from "../json/types.ts";
import { didYouMean } from "../keywords/wording.ts";
import type { Parts } from "../parts/parts.ts";
import { checkOutputFormat } from "../result/format-names.ts";
import { DEFAULTS, type Options } from "./options.ts";

/** The options that take one of a few values. */
const LISTED: { readonly [Name in keyof Options]?: readonly unknown[] } = {
  unknownFormats: ["ignore", "refuse"],
  engine: ["auto", "compiled", "interpreted"],
  coerceTypes: [true, false, "loose"],
  copy: ["all", "changed", "none"],
  removeAdditional: [true, false, "all"],
};

/** What an option should have been, if its value is wrong. */
function expectedOf(name: keyof Options, value: unknown): string | undefined {
  const listed = own(LISTED, name);
  if (listed)
    return listed.includes(value) ? undefined : listWithOr(listed.map((each) => quote(each)));
  const usual = name === "validateFormats" ? false : (DEFAULTS[name] ?? {});
  if (typeof usual === "number") {
    const isWhole = Number.isInteger(value) || value === Infinity;
    return isWhole && (value as number) > 0 ? undefined : "a positive integer";
  }
  const isRight =
    typeof usual === "object" ? getType(value) === getType(usual) : typeof value === typeof usual;
  return isRight ? undefined : `of the type ${getType(usual)}`;
}

function checkOption(name: string, value: unknown, { suggest }: Parts): void {
  if (!Object.hasOwn(DEFAULTS, name)) {
    const suggestion = suggest?.(name, Object.keys(DEFAULTS));
    throw new TypeError(`unknown option ${quote(name)}${didYouMean(suggestion)}`);
  }
  if (name === "outputFormat") checkOutputFormat(value);
  if (name === "locale") checkLocale(value);
  const expected = expectedOf(name as keyof Options, value);
  if (!expected) return;
  const found = typeof value === "object" ? getType(value) : quote(value);
  throw new TypeError(`the option "${name}" must be ${expected}, found ${found}`);
}

export function checkIsObject(options: unknown): void {
  if (!isObject(options))
    throw new TypeError(`options must be an object, found ${getType(options)}`);
}

/** The options that were given a value, each of which has the right type. */
export function checkedOptions(options: Options, parts: Parts): [name: string, value: unknown][] {
  checkIsObject(options);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) checkOption(name, value, parts);
  return given;
}
