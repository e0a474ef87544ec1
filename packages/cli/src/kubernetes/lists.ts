import { jsonpGet } from "@json-assay/core";
import type { SourceDocument } from "@json-assay/node/internal";

/** The resources in a `List`, or in one such as a `RoleList`. Each is a document of its own. */
export function itemsOfList({ value, locate }: SourceDocument): SourceDocument[] | undefined {
  const { apiVersion, kind } = value as { apiVersion: string; kind: string };
  const items = jsonpGet(value, "/items");
  if (!kind.endsWith("List") || !Array.isArray(items)) return undefined;
  // The API server leaves these two out of the items of a list that names their kind.
  const implied = { apiVersion, kind: kind.slice(0, -"List".length) };
  return items.map((item, index) => ({
    value: implied.kind ? { ...implied, ...item } : item,
    offset: locate(["items", index], "value"),
    locate: (path, part) => locate(["items", index, ...path], part),
  }));
}
