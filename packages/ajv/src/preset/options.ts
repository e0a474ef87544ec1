import type { Dialect, Options } from "@json-assay/core";
import { formatLimits } from "../plugins/format-limits.ts";
import { formats } from "./formats.ts";

/** As unknown keywords, these would be ignored, and their checks lost. */
const FROM_AJV_KEYWORDS =
  /^(?:typeof|instanceof|range|exclusiveRange|regexp|transform|uniqueItemProperties|(?:all|any|one|pattern|deep)Required|prohibited|deepProperties|dynamicDefaults|select(?:Cases|Default)?)$/;

/** Where an object with `$data` in it is only data, or a table of names. */
const HOLDS_DATA = /^(?:default|examples?|x-.*)$/;

type Refusal = NonNullable<Dialect["refusal"]>;

export const dataRefusal: Refusal = (name, schema, isKnown) => {
  const value = schema[name] as { $data?: unknown } | null;
  return isKnown && !HOLDS_DATA.test(name) && typeof value?.$data === "string"
    ? '"$data" is not supported: write a keyword that compares the values'
    : undefined;
};

export const refusal: Refusal = (name, schema, isKnown) => {
  if (name === "$async" && schema[name])
    return '"$async" is not supported: validation is synchronous';
  if (!isKnown && FROM_AJV_KEYWORDS.test(name))
    return `"${name}" is from ajv-keywords, which is not built in: define it in "keywords"`;
  return dataRefusal(name, schema, isKnown);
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
