import { getType, jsonp, type Validator } from "json-assay/core";

const keysOf = (value: unknown): string[] =>
  getType(value) === "object" || Array.isArray(value) ? Object.keys(value as object) : [];

/** The property names that a schema mentions for its own instance, by their lower-case form. */
export function spellingsIn(root: Validator): Map<string, string> {
  const spellings = new Map<string, string>();
  const parts = new Map([[root.uri, root]]);

  for (const [uri, part] of parts) {
    const { schema } = part;
    if (typeof schema === "boolean") continue;
    const lists = { ...schema.dependencies, ...schema.dependentRequired };
    const names = [
      ...[schema.properties, schema.dependentSchemas, lists].flatMap(keysOf),
      ...[schema.required, ...Object.values(lists)].filter(Array.isArray).flat(),
    ];
    for (const name of names) {
      if (!spellings.has(name.toLowerCase())) spellings.set(name.toLowerCase(), name);
    }

    const pointers = [
      ...["allOf", "anyOf", "oneOf", "dependentSchemas"].flatMap((keyword) =>
        keysOf(schema[keyword]).map((key) => jsonp("", keyword, key)),
      ),
      ...["not", "if", "then", "else"]
        .filter((keyword) => keyword in schema)
        .map((keyword) => `/${keyword}`),
    ];
    const here = `#${uri.split("#")[1] ?? ""}`;
    const references = pointers.map((pointer) => here + encodeURI(pointer).replaceAll("#", "%23"));
    for (const reference of [...references, ...(schema.$ref === undefined ? [] : [schema.$ref])]) {
      const next = part.resolve(reference);
      if (!parts.has(next.uri)) parts.set(next.uri, next);
    }
  }
  return spellings;
}
