import { getMember } from "@json-assay/common";
import { isSchema } from "@json-assay/core";
import { isObject, isString, type JsonObject, type Node, quote } from "@json-assay/core/internal";
import { forEachSchema, reportAt } from "../report.ts";

/** A schema that describes schemas has such properties, and a keyword among them is no mistake. */
const OF_METASCHEMAS =
  /^(?:\$ref|(?:all|any|one)Of|patternProperties|minLength|minimum|items|not)$/;

const has = (value: unknown, name: string): boolean =>
  isObject(value) && Object.hasOwn(value, name);

function isMeantAsKeyword(name: string, named: JsonObject, { position, schema }: Node): boolean {
  const [keyword, value] = [position.resource.table.keywords.get(name), named[name]];
  if (!keyword) return false;
  if (name === "if")
    return (
      has(value, "properties") && !has(value, "type") && has(getMember(named, "then"), "required")
    );
  if (isSchema(value))
    return value === false && /^(?:additional|unevaluated)Properties$/.test(name);
  if (keyword.shape?.(value, true)) return false;
  // `"title": "string"` is a property that lacks its schema.
  return name === "type" ? !has(schema, name) || value === "object" : value !== "string";
}

/** A keyword that slipped into `properties`, where it names a property, or into `enum`, where it is data. */
export const misplacedKeyword = forEachSchema(function* (node) {
  const { position } = node;
  const [named, values] = [
    position.get("properties") as JsonObject | undefined,
    position.get("enum"),
  ];
  const names = Object.keys(named ?? {});
  const describesSchemas =
    names.filter((name) => OF_METASCHEMAS.test(name) && isSchema(named?.[name])).length > 1;
  for (const name of names) {
    if (
      isMeantAsKeyword(name, named as JsonObject, node) &&
      !(describesSchemas && isSchema(named?.[name]))
    )
      yield reportAt(
        position,
        ["properties", name],
        `here ${quote(name)} names a property; move it out of "properties"`,
      );
  }
  const at = Array.isArray(values)
    ? values.findIndex((each) => isObject(each) && isString(getMember(each, "$ref")))
    : -1;
  if (at >= 0)
    yield reportAt(position, ["enum", at], 'in "enum" a "$ref" is only data; write "anyOf"');
});
