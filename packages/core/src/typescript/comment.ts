import { getMember } from "@json-assay/common";
import { isObject, isString } from "../json/types.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import { docComment } from "./type-text.ts";

const MAX_DEFAULT_TEXT = 100;

/** A schema's description, or else its title, with its default and whether it is deprecated. */
export function commentOn(node: SchemaNode | undefined): string {
  const schema = node?.schema;
  if (!isObject(schema)) return "";
  const text = ["description", "markdownDescription", "title"]
    .map((name) => getMember(schema, name))
    .find(isString);
  const fallback = JSON.stringify(getMember(schema, "default"), (_, value) =>
    typeof value === "bigint" ? String(value) : value,
  );
  const tags: [string, string][] = [];
  if (fallback !== undefined && fallback.length <= MAX_DEFAULT_TEXT)
    tags.push(["default", fallback]);
  if (getMember(schema, "deprecated") === true) tags.push(["deprecated", ""]);
  return docComment(text ?? "", tags);
}
