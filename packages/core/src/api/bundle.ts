import { getMember, setMember } from "@json-assay/common";
import { copy } from "../json/copy.ts";
import { jsonpGet } from "../json/pointer.ts";
import { isObject, type JsonObject } from "../json/types.ts";
import { mergeOptions } from "../keywords/extensions.ts";
import { linkOrThrow } from "../link/link.ts";
import { OWN_OPTIONS } from "../resources/copier.ts";
import { asResource } from "../resources/embed.ts";
import { ExtractedSchemas } from "../resources/extracted-schemas.ts";
import { idKeywordOf, type Position } from "../resources/position.ts";
import type { ResourceIndex } from "../resources/resource-index.ts";
import { embeddedId } from "../resources/schema-copier.ts";
import { relativeUri, resolveUri, splitFragment } from "../resources/uri.ts";
import type { EntryPoint } from "./entry-point.ts";
import type { Settings } from "./options.ts";
import { chosenOptions, MEANING_OPTIONS } from "./options.ts";

/** An anonymous document needs a name where a reference leads into it. */
const ANONYMOUS = "root";

/**
 * One schema that embeds every document that `entry` reaches, each under its own URI and dialect.
 * With `wraps`, they all go side by side under a reference, and none is added to.
 */
export function bundle(entry: EntryPoint, settings: Settings, wraps = false): JsonObject {
  const { position, outer } = entry;
  const resolver = entry.resolver.fork();
  const { nodes } = linkOrThrow(position, resolver, settings, outer);
  const documents = [...new Set([position.resource.index, ...resolver.documents])].filter(
    (index, at) => at === 0 || !resolver.registry?.isBundled?.(index),
  );
  const copies = new Map(documents.map((index) => [index.root, copy(index.schema)]));
  const rootOf = (inner: Position): Position => (inner.parent ? rootOf(inner.parent) : inner);

  const extracted = new ExtractedSchemas(nodes.map(({ position }) => position));

  // A document answers to the URI that it was registered under. Embedded, it has only its `$id`.
  const canonical = new Map(documents.map(({ uri, root }) => [uri, root?.resource.uri]));
  for (const { position: from, targets } of nodes) {
    for (const name of targets?.keys() ?? []) {
      const reference = from.get(name) as string;
      const [uri, given] = resolveUri(from.resource.uri, reference);
      const fragment = extracted.fragmentOf(resolver.follow(from, name) as Position, given);
      const id = canonical.get(uri);
      const holder = jsonpGet(copies.get(rootOf(from)), from.pointerFrom());
      const isRenamed = id && id !== uri && uri !== from.resource.uri;
      if ((isRenamed || fragment !== given) && isObject(holder)) {
        const base = isRenamed ? relativeUri(from.resource.uri, id) : splitFragment(reference)[0];
        holder[name] = base + (fragment && `#${fragment}`);
      }
    }
  }

  const [first, ...others] = documents as [ResourceIndex];
  const { table, uri } = position.resource;
  const isWhole = position === first.root && !(wraps && others.length > 0);
  const embed = ({ root, isContainer }: ResourceIndex, base: string): JsonObject => {
    const { resource } = root as Position;
    const id = relativeUri(base, resource.uri) || (isWhole ? "" : ANONYMOUS);
    const schema = copies.get(root);
    return asResource(isContainer ? extracted.holderFor(resource, schema) : schema, resource, id);
  };
  const bundled = isWhole
    ? embed(first, "")
    : {
        $schema: WRAPPER_DIALECT,
        $ref: `${uri || ANONYMOUS}#${extracted.fragmentOf(position, splitFragment(position.uri)[1])}`,
      };
  const embedded = isWhole ? others : documents;
  if (embedded.length === 0) return bundled;

  const holder = !isWhole || table.keywords.has("$defs") ? "$defs" : "definitions";
  const definitions = { ...((bundled as JsonObject)[holder] as JsonObject) };
  for (const index of embedded) {
    let key = index.root?.resource.uri || ANONYMOUS;
    while (Object.hasOwn(definitions, key)) key += "_";
    setMember(definitions, key, embed(index, isWhole ? uri : ""));
  }
  return { ...bundled, [holder]: definitions };
}

/** A Validator's schema as a part of another, with the options that decide what it means. */
export function embeddable(entry: EntryPoint, settings: Settings, isRoot: boolean): JsonObject {
  const schema = bundle(entry, settings, true);
  const { table } = entry.position.resource;
  const idKeyword = schema.$schema === table.uri ? idKeywordOf(table) : "$id";
  const id = String(getMember(schema, idKeyword) ?? "");
  const chosen = chosenOptions(settings, MEANING_OPTIONS);
  const earlier = (schema as Record<symbol, object>)[OWN_OPTIONS];
  return {
    ...schema,
    ...(!isRoot && !splitFragment(id)[0] && { [idKeyword]: embeddedId(schema) + id }),
    ...(Object.keys(chosen).length > 0 && { [OWN_OPTIONS]: mergeOptions(chosen, earlier ?? {}) }),
  };
}

const WRAPPER_DIALECT = "https://json-schema.org/draft/2020-12/schema";
