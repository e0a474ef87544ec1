// Checks options, and makes settings of them.

import { own } from "../../../common/src/members.ts";
import { DialectCatalog, STANDARD_CATALOG } from "../dialects/catalog.ts";
import { nearest } from "../json/nearest.ts";
import { listWithOr, quote } from "../json/text.ts";
import { getType, isObject } from "../json/types.ts";
import { didYouMean } from "../keywords/wording.ts";
import { Registry } from "../resources/registry.ts";
import { checkOutputFormat } from "../result/format-names.ts";
import { checkLocale } from "../issues/locale.ts";
import type { Accepts } from "./ajv-keyword.ts";
import { findEntry } from "./entry-point.ts";
import { checkMessageCodes, EXTENSIONS } from "./extensions.ts";
import { DEFAULTS, type Options, type Settings } from "./options.ts";
import { Program } from "./program.ts";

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

function checkOption(name: string, value: unknown): void {
  if (!Object.hasOwn(DEFAULTS, name)) {
    const suggestion = nearest(name, Object.keys(DEFAULTS));
    throw new TypeError(`unknown option ${quote(name)}${didYouMean(suggestion)}`);
  }
  if (name === "outputFormat") checkOutputFormat(value);
  if (name === "locale") checkLocale(value);
  const expected = expectedOf(name as keyof Options, value);
  if (!expected) return;
  const found = typeof value === "object" ? getType(value) : quote(value);
  throw new TypeError(`the option "${name}" must be ${expected}, found ${found}`);
}

/** For the `metaSchema` of a keyword that was written for Ajv. */
const accepts: Accepts = (schema) => {
  const settings = createSettings({ dialect: "draft7" }, {});
  return new Program(findEntry(schema, new Registry(settings), settings), settings).tiers.verdict;
};

export function overrideSettings(base: Settings, options: Options): Settings {
  if (!isObject(options as unknown)) {
    throw new TypeError(`options must be an object, found ${getType(options)}`);
  }
  const given = [...base.given];
  const settings: Record<string, unknown> = { ...base, given };
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    checkOption(name, value);
    given.push(name);
    const toOwnShape = own(EXTENSIONS, name);
    settings[name] = toOwnShape ? toOwnShape(value as never, accepts) : value;
  }
  const { keywords, vocabularies, dialects, messages } = settings as Settings;
  if (messages && messages !== base.messages) {
    if (keywords.length + vocabularies.length + dialects.length === 0) checkMessageCodes(messages);
  }
  if (
    keywords !== base.keywords ||
    vocabularies !== base.vocabularies ||
    dialects !== base.dialects
  ) {
    settings.catalog = new DialectCatalog({ keywords, vocabularies, dialects });
  }
  return settings as Settings;
}

export const createSettings = (options: Options, standardFormats: Settings["formats"]): Settings =>
  overrideSettings({ ...DEFAULTS, given: [], catalog: STANDARD_CATALOG, standardFormats }, options);
