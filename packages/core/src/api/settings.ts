import { own } from "@json-assay/common";
import { ExtensibleCatalog, STANDARD_CATALOG } from "../dialects/extensible-catalog.ts";
import type { Parts } from "../parts/parts.ts";
import { Registry } from "../resources/registry.ts";
import type { Accepts } from "./ajv-keyword.ts";
import { checkedOptions } from "./check-options.ts";
import { findEntry } from "./entry-point.ts";
import { checkMessageCodes, EXTENSIONS } from "./extensions.ts";
import { DEFAULTS, type Options, type Settings } from "./options.ts";
import { createProgram } from "./program.ts";

export function overrideSettings(base: Settings, options: Options): Settings {
  // For the `metaSchema` of a keyword that was written for Ajv.
  const accepts: Accepts = (schema) => {
    const plain = createSettings({ dialect: "draft7" }, {}, base.parts);
    return createProgram(findEntry(schema, new Registry(plain), plain), plain).judge.verdict;
  };
  const given = [...base.given];
  const settings: Record<string, unknown> = { ...base, given };
  for (const [name, value] of checkedOptions(options, base.parts)) {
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
    settings.catalog = new ExtensibleCatalog({ keywords, vocabularies, dialects });
  }
  return settings as Settings;
}

export const createSettings = (
  options: Options,
  standardFormats: Settings["formats"],
  parts: Parts,
): Settings =>
  overrideSettings(
    { ...DEFAULTS, given: [], catalog: STANDARD_CATALOG, standardFormats, parts },
    options,
  );
