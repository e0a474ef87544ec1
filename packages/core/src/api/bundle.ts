import type { KeywordTable } from "../dialects/dialect.ts";
import { linkOrThrow } from "../evaluate/link.ts";
import { copy } from "../json/copy.ts";
import { setMember } from "../json/members.ts";
import { jsonpGet } from "../json/pointer.ts";
import { isObject, type JsonObject } from "../json/types.ts";
import { isAnnotation } from "../keywords/annotations.ts";
import { idKeywordOf, type Position, type Resource } from "../resources/position.ts";
import type { Registry } from "../resources/registry.ts";
import type { ResourceIndex } from "../resources/resource-index.ts";
import { relativeUri, resolveUri } from "../resources/uri.ts";
import type { Schema } from "../types/schema.ts";
import type { Entry } from "./entry.ts";
import type { Settings } from "./options.ts";

const allOfKeyword = ({ keywords }: KeywordTable): string =>
  keywords.has("allOf") ? "allOf" : "extends";

/** A document's root as an object that can carry an identifier and definitions. */
function asResource(schema: unknown, { table, uri }: Resource, base: string): JsonObject {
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
  const id = relativeUri(base, uri) + (anchor && `#${anchor}`);
  return Object.fromEntries([
    ["$schema", table.uri],
    ...(id ? [[idKeyword, id]] : []),
    ...members.filter(([name]) => name !== "$schema" && name !== idKeyword && name !== "openapi"),
  ]);
}

/** One schema that embeds every document that `entry` reaches, each under its own URI and dialect. */
export function bundle(
  { position, resolver }: Entry,
  registry: Registry,
  settings: Settings,
): Schema {
  const { nodes } = linkOrThrow(position, resolver, settings);
  const documents = [...resolver.documents].filter(
    (index, at) => at === 0 || !registry.isBundled(index),
  );
  const copies = new Map(documents.map((index) => [index.root, copy(index.schema)]));
  const rootOf = (inner: Position): Position => (inner.parent ? rootOf(inner.parent) : inner);

  // A document answers to the URI that it was registered under. Embedded, it has only its `$id`.
  const canonical = new Map(documents.map(({ uri, root }) => [uri, root?.resource.uri]));
  for (const { position: from, targets } of nodes) {
    for (const name of targets?.keys() ?? []) {
      const [uri, fragment] = resolveUri(from.resource.uri, from.get(name) as string);
      const id = canonical.get(uri);
      const holder = jsonpGet(copies.get(rootOf(from)), from.pointerFrom());
      if (id && id !== uri && uri !== from.resource.uri && isObject(holder)) {
        holder[name] = relativeUri(from.resource.uri, id) + (fragment && `#${fragment}`);
      }
    }
  }

  const embed = ({ root }: ResourceIndex, base: string): JsonObject =>
    asResource(copies.get(root), (root as Position).resource, base);
  const [first, ...others] = documents as [ResourceIndex];
  const { table, uri } = position.resource;
  const isWhole = position === first.root;
  const bundled = isWhole ? embed(first, "") : { $schema: WRAPPER_DIALECT, $ref: position.uri };
  const embedded = isWhole ? others : documents;
  if (embedded.length === 0) return bundled;

  const holder = !isWhole || table.keywords.has("$defs") ? "$defs" : "definitions";
  const definitions = { ...((bundled as JsonObject)[holder] as JsonObject) };
  for (const index of embedded) {
    let key = index.root?.resource.uri ?? "";
    while (Object.hasOwn(definitions, key)) key += "_";
    setMember(definitions, key, embed(index, isWhole ? uri : ""));
  }
  return { ...bundled, [holder]: definitions };
}

const WRAPPER_DIALECT = "https://json-schema.org/draft/2020-12/schema";
