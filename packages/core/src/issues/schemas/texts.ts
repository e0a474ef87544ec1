// The texts that a schema's author wrote for people.

import { escapeControls, getMember } from "@json-assay/common";
import { clip } from "../../json/text.ts";
import { STRING } from "../../json/type-set.ts";
import { isString } from "../../json/types.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { typesOf } from "../../plan/facts.ts";
import { certainParts, possibleParts } from "../../plan/in-place.ts";
import { verdictOn } from "./admits.ts";

export const firstValueOf = (schemas: readonly unknown[], keyword: string): unknown =>
  schemas
    .map((schema) => getMember(Object(schema), keyword))
    .find((value) => value !== undefined && value !== "");

/** A keyword's value in a schema, or in the first that it always applies and that has one. */
export const keywordOf = (node: SchemaNode, keyword: string): unknown =>
  firstValueOf(
    certainParts(node).map(({ schema }) => schema),
    keyword,
  );

/** Such a text, on one line. */
export function textOf(node: SchemaNode, keyword: string, length = 300): string | undefined {
  const text = keywordOf(node, keyword);
  return (
    (isString(text) && escapeControls(clip(text.replace(/\s+/g, " ").trim(), length))) || undefined
  );
}

const readTitle = (node: SchemaNode): string => textOf(node, "title", 60) ?? "";

export const titleOf = (node: SchemaNode): string | undefined =>
  node.derive(readTitle) || undefined;

const FORMAT_EXAMPLES: Readonly<Record<string, string>> = {
  date: "2024-01-31",
  time: "09:30:00Z",
  "date-time": "2024-01-31T09:30:00Z",
  duration: "P1DT12H",
  email: "name@example.com",
  hostname: "example.com",
  ipv4: "192.0.2.1",
  ipv6: "2001:db8::1",
  uri: "https://example.com/path",
  "uri-reference": "../path?a=b%20c",
  "uri-template": "/users/{id}",
  uuid: "123e4567-e89b-42d3-a456-426614174000",
  "json-pointer": "/items/0",
  "relative-json-pointer": "1/name",
  regex: "^[a-z]+$",
  byte: "aGVsbG8=",
};

function findExample(node: SchemaNode): string {
  const parts = possibleParts(node).filter((part) => typesOf(part) & STRING);
  const valuesOf = (...keywords: string[]): string[] =>
    parts
      .flatMap(({ schema }) => keywords.flatMap((name) => getMember(Object(schema), name)))
      .filter(isString)
      .slice(0, 10);
  // Where a user's format has a say, the author's own example is trusted, and ours is not.
  const written = (...keywords: string[]): string | undefined =>
    valuesOf(...keywords).find((text) => text.length <= 100 && verdictOn(node, text) !== false);
  const shapeOf = (format: string): string =>
    getMember(FORMAT_EXAMPLES, format.replace(/^idn-/, "").replace(/^(?:iri|url)/, "uri")) ?? "";
  // A default is often only a stub, such as "https://".
  return (
    written("examples", "example") ||
    valuesOf("format")
      .map(shapeOf)
      .find((text) => text && verdictOn(node, text)) ||
    (written("default") ?? "")
  );
}

/** A string that a schema admits: its author's, or the shape of its format. */
export const exampleOf = (node: SchemaNode): string | undefined =>
  node.derive(findExample) || undefined;
