import { getMember } from "../json/members.ts";
import { isObject, isString } from "../json/types.ts";
import { deprecated, readOnly, writeOnly } from "../keywords/annotations.ts";
import type { Vocabulary } from "../keywords/keyword.ts";
import { nullable, nullableType, openApiAnnotations } from "../keywords/openapi.ts";
import type { StandardDialect } from "./dialect.ts";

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
