import { jsonpGet } from "@json-assay/core";
import type { SourceDocument } from "@json-assay/node/internal";

/** The resources in a `List`, as `kubectl get` prints them. Each is a document of its own. */
export function itemsOfList({ value, locate }: SourceDocument): SourceDocument[] | undefined {
  const items = jsonpGet(value, "/items");
  if (jsonpGet(value, "/kind") !== "List" || !Array.isArray(items)) return undefined;
  return items.map((item, index) => ({
    value: item,
    offset: locate(["items", index], "value"),
    locate: (path, part) => locate(["items", index, ...path], part),
  }));
}
