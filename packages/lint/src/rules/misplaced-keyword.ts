import { isSchema } from "@json-assay/core";
import { isObject, quote } from "@json-assay/core/internal";
import { forEachSchema, reportAt } from "../report.ts";

/** A schema that describes schemas has such properties, and a keyword among them is no mistake. */
const OF_METASCHEMAS =
  /^(?:\$ref|(?:all|any|one)Of|patternProperties|minLength|minimum|items|not)$/;

/** A keyword that slipped into `properties`, where it names a property. */
export const misplacedKeyword = forEachSchema(function* ({ position, keywordValues }) {
  const { keywords } = position.resource.table;
  const named = position.get("properties");
  if (!isObject(named)) return;
  const entries = Object.entries(named);
  const describesSchemas =
    entries.filter(([name, value]) => OF_METASCHEMAS.test(name) && isSchema(value)).length > 1;
  for (const [name, value] of entries) {
    const keyword = keywords.get(name);
    const isFlag =
      value === false && /^(?:additional|unevaluated)Properties$/.test(name) && !describesSchemas;
    // `"title": "string"` is a property that lacks its schema.
    const isValue =
      keyword &&
      !isSchema(value) &&
      !keyword.shape?.(value, true) &&
      (name === "type" || value !== "string");
    if (!isFlag && !(isValue && !Object.hasOwn(keywordValues, name))) continue;
    yield reportAt(
      position,
      ["properties", name],
      `here ${quote(name)} names a property; move it out of "properties"`,
    );
  }
});
