import { getMember } from "../../../common/src/members.ts";
import { isObject, isString, type JsonObject } from "../json/types.ts";
import { deprecated, readOnly, writeOnly } from "../keywords/annotations.ts";
import type { Vocabulary } from "../keywords/keyword.ts";
import { nullable, nullableType, openApiAnnotations } from "../keywords/openapi.ts";
import { buildTable, type KeywordTable, type StandardDialect } from "./dialect.ts";
import { draft3 } from "./legacy.ts";

export const openApi30: StandardDialect = {
  name: "openapi3.0",
  uri: "https://spec.openapis.org/oas/3.0/dialect",
  extends: "draft4",
  without: ["id"],
  keywords: [nullable, nullableType, deprecated, readOnly, writeOnly, ...openApiAnnotations],
};

export const openApiVocabulary: Vocabulary = {
  uri: "https://spec.openapis.org/oas/3.1/vocab/base",
  keywords: openApiAnnotations,
};

export const openApi31: StandardDialect = {
  name: "openapi3.1",
  uri: "https://spec.openapis.org/oas/3.1/dialect/base",
  extends: "draft2020-12",
  keywords: openApiVocabulary.keywords,
};

/** For an OpenAPI description, which holds schemas but is not one: the dialect of its schemas. */
export function openApiDialectOf(document: unknown): string | undefined {
  if (!isObject(document)) return undefined;
  const version = getMember(document, "openapi");
  if (!isString(version) || !version.startsWith("3.")) return undefined;
  if (version.startsWith("3.0")) return openApi30.uri;
  const declared = getMember(document, "jsonSchemaDialect");
  return isString(declared) ? declared : openApi31.uri;
}

/** The URI that a description gives itself, from 3.2 on. */
export function selfOf(document: JsonObject): unknown {
  const version = getMember(document, "openapi");
  return isString(version) && /^3\.(?![01]\b)/.test(version)
    ? getMember(document, "$self")
    : undefined;
}

/**
 * A Schema Object that names a later draft may still have the boolean `exclusiveMinimum` of
 * OpenAPI 3.0, which can mean only one thing.
 */
export function withBoundsOf(schema: JsonObject, table: KeywordTable): KeywordTable {
  const older = ["Minimum", "Maximum"]
    .filter((bound) => typeof schema[`exclusive${bound}`] === "boolean")
    .flatMap((bound) => [`exclusive${bound}`, bound.toLowerCase()]);
  const keywords = draft3.keywords?.filter(({ name }) => older.includes(name)) ?? [];
  return keywords.length === 0
    ? table
    : { ...table, keywords: buildTable({ uri: table.uri, keywords }, table, []).keywords };
}
