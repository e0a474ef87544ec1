import type { KeywordTable } from "../dialects/dialect.ts";
import type { JsonObject } from "../json/types.ts";
import { isObject } from "../json/types.ts";
import { isAnnotation } from "../keywords/annotations.ts";
import { OWN_OPTIONS } from "./copier.ts";
import type { Resource } from "./position.ts";
import { idKeywordOf } from "./position.ts";
import { resolveUri } from "./uri.ts";

const allOfKeyword = ({ keywords }: KeywordTable): string =>
  keywords.has("allOf") ? "allOf" : "extends";

/** A document's root as an object that names its dialect, has the identifier `uri`, and can carry definitions. */
export function asResource(
  schema: unknown,
  { table, ownOptions }: Resource,
  uri: string,
): JsonObject {
  const forbidsAll = table.keywords.has("not") ? { not: {} } : { disallow: "any" };
  let members = isObject(schema)
    ? Object.entries(schema)
    : schema
      ? []
      : Object.entries(forbidsAll);
  const reference = members.find(([name]) => name === "$ref");
  if (reference && table.refHidesSiblings) {
    // Beside this `$ref` an identifier would be ignored, and without it the siblings would not be.
    members = members.filter(([name]) => {
      const keyword = table.keywords.get(name);
      return !keyword?.link || isAnnotation(keyword);
    });
    members.push([allOfKeyword(table), [{ $ref: reference[1] }]]);
  }
  const idKeyword = idKeywordOf(table);
  const ownId = members.find(([name]) => name === idKeyword)?.[1];
  const [, anchor] = resolveUri("", String(ownId ?? ""));
  const id = uri + (anchor && `#${anchor}`);
  return Object.fromEntries([
    ["$schema", table.uri],
    ...(id ? [[idKeyword, id]] : []),
    ...(ownOptions ? [[OWN_OPTIONS, ownOptions]] : []),
    ...members.filter(([name]) => name !== "$schema" && name !== idKeyword && name !== "openapi"),
  ]);
}
