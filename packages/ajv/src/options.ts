import type { Dialect, Options } from "json-assay";
import { comparisonOf, formatLimits, formats } from "./formats.ts";

/** As unknown keywords, these would be ignored, and their checks lost. */
const FROM_AJV_KEYWORDS =
  /^(?:typeof|instanceof|range|exclusiveRange|regexp|transform|uniqueItemProperties|(?:all|any|one|pattern|deep)Required|prohibited|deepProperties|dynamicDefaults|select(?:Cases|Default)?)$/;

/** Where an object with `$data` in it is only data, or a table of names. */
const HOLDS_DATA = /^(?:default|examples?|x-.*)$/;

const refusal: Dialect["refusal"] = (name, schema, isKnown) => {
  const value = schema[name] as { $data?: unknown } | null;
  if (name === "$async") {
    return value ? '"$async" is not supported: validation is synchronous' : undefined;
  }
  if (isKnown && !HOLDS_DATA.test(name) && typeof value?.$data === "string") {
    return '"$data" is not supported: write a keyword that compares the values';
  }
  if (!isKnown && FROM_AJV_KEYWORDS.test(name)) {
    return `"${name}" is from ajv-keywords, which is not built in: define it in "keywords"`;
  }
  if (formatLimits.some((limit) => limit.name === name) && !comparisonOf(schema.format)) {
    return `"${name}" needs a "format" of dates or times beside it`;
  }
  return undefined;
};

const asAjvReads = (uri: string): Dialect => ({
  uri,
  extends: uri,
  refHidesSiblings: false,
  borrows: {
    "openapi3.0": ["type", "nullable", "discriminator"],
    "draft2019-09": ["$defs", "$comment", "deprecated", "contentSchema"],
  },
  keywords: formatLimits,
  refusal,
});

/** Options under which schemas mean what they do in Ajv with ajv-formats. */
export const ajvOptions: Readonly<Options> = /* @__PURE__ */ Object.freeze({
  dialect: "draft7",
  dialects: [
    ...["04", "06", "07"].map((draft) => `http://json-schema.org/draft-${draft}/schema#`),
    ...["2019-09", "2020-12"].map((draft) => `https://json-schema.org/draft/${draft}/schema`),
  ].map(asAjvReads),
  formats,
  validateFormats: true,
  unknownFormats: "refuse",
});
