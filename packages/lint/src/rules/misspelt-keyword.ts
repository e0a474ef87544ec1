import { own } from "@json-assay/common";
import { type BuiltIn, isAnnotation, isObject, type Node, quote } from "@json-assay/core/internal";
import { slipFor } from "../analysis/slips.ts";
import { forEachMember } from "../report.ts";

/** Editors and generators read these, however near they are to a keyword. */
const DELIBERATE = /^(?:x-.*|[_@].*|\$?id|\$?comments?|example|notes?|cost|types)$/;

/** The names that other libraries have for a keyword. */
const SYNONYMS: Readonly<Record<string, string>> = {
  regex: "pattern",
  regexp: "pattern",
  match: "pattern",
  unique: "uniqueItems",
  allowedValues: "enum",
  choices: "enum",
  valid: "enum",
  values: "enum",
  of: "items",
  props: "properties",
  fields: "properties",
  keys: "properties",
  defs: "$defs",
  requiredProperties: "required",
};

const SIZE_OF: Readonly<Record<string, string>> = {
  string: "Length",
  array: "Items",
  object: "Properties",
};

function synonymOf(name: string, value: unknown, { position }: Node): string | undefined {
  const [, side] = /^(min|max)(?:Value|Size|Len)?$/.exec(name) ?? [];
  if (side) return side + (own(SIZE_OF, String(position.get("type"))) ?? "imum");
  // To Mongoose, `ref` names a model.
  return name === "ref" && /[#./]/.test(String(value)) ? "$ref" : own(SYNONYMS, name);
}

function couldHold({ shape, subschemas }: BuiltIn, value: unknown): boolean {
  if (subschemas === "map") return isObject(value) && Object.values(value).every(isObject);
  return subschemas
    ? typeof value === "object" || typeof value === "boolean"
    : !shape?.(value, true);
}

/** A name that no draft knows is no mistake by itself: it may be an annotation for some tool. */
export const misspeltKeyword = forEachMember((name, value, node, { documents }) => {
  const { table } = node.position.resource;
  if (
    table.keywords.has(name) ||
    DELIBERATE.test(name) ||
    documents.settings.catalog.originOf(name, table)
  )
    return undefined;
  const synonym = synonymOf(name, value, node);
  const meant = synonym ?? slipFor(name, table.keywords.keys()) ?? "";
  const keyword = table.keywords.get(meant);
  // Tools mark their own keywords with a dollar, as in `$default`.
  if (!keyword || !couldHold(keyword, value) || (name[0] === "$" && isAnnotation(keyword)))
    return undefined;
  // Beside the real keyword, a name like it means something else.
  if (Object.hasOwn(node.keywordValues, meant) && (synonym || isAnnotation(keyword)))
    return undefined;
  return `unknown keyword ${quote(name)}, which has no effect; did you mean ${quote(meant)}?`;
});
