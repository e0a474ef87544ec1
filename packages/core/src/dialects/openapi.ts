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
  // It is published under several dates. That of 3.2 has no new keyword.
  aliases: /^\/\/spec\.openapis\.org\/oas\/3\.[12]\/dialect\/(?:\d{4}-\d\d-\d\d|base)$/,
  extends: "draft2020-12",
  keywords: openApiVocabulary.keywords,
};
