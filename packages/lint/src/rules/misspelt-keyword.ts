import { own } from "@json-assay/common";
import { isAnnotation, type Node, nearest, quote } from "@json-assay/core/internal";
import { forEachMember } from "../report.ts";

/** Editors and generators read these, however near they are to a keyword. */
const DELIBERATE =
  /^(?:x-.*|_.*|\$?id|\$?comments?|\$description|example|\$defs|\$?version|\$?name|notes?|sample|meta|link|links|order|scope|mode|tags?|text|time|from|types)$/;

/** The names that other libraries have for a keyword. */
const SYNONYMS: Readonly<Record<string, string>> = {
  regex: "pattern",
  regexp: "pattern",
  unique: "uniqueItems",
  allowedValues: "enum",
  choices: "enum",
  props: "properties",
  ref: "$ref",
  defs: "$defs",
  requiredProperties: "required",
};

const SIZE_OF: Readonly<Record<string, string>> = {
  string: "Length",
  array: "Items",
  object: "Properties",
};

function synonymOf(name: string, { position }: Node): string | undefined {
  const [, side] = /^(min|max)(?:Value|Size|Len)?$/.exec(name) ?? [];
  return side ? side + (own(SIZE_OF, String(position.get("type"))) ?? "imum") : own(SYNONYMS, name);
}

/** A name that no draft knows is no mistake by itself: it may be an annotation for some tool. */
export const misspeltKeyword = forEachMember((name, value, node, { documents }) => {
  const { keywords } = node.position.resource.table;
  const { catalog } = documents.settings;
  if (
    keywords.has(name) ||
    DELIBERATE.test(name) ||
    catalog.originOf(name, node.position.resource.table)
  )
    return undefined;
  const meant = synonymOf(name, node) ?? nearest(name, keywords.keys());
  const keyword = keywords.get(meant ?? "");
  if (!keyword || keyword.shape?.(value, true)) return undefined;
  // Beside the real keyword, a name like it means something else.
  if (Object.hasOwn(node.keywordValues, keyword.name) && isAnnotation(keyword)) return undefined;
  return `unknown keyword ${quote(name)}, which has no effect; did you mean ${quote(meant)}?`;
});
