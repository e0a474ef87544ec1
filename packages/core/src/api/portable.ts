import { encodeFragment } from "../json/pointer.ts";
import { OWN_OPTIONS } from "../resources/copier.ts";
import type { ResourceIndex } from "../resources/resource-index.ts";
import type { EntryPoint } from "./entry-point.ts";
import type { Options } from "./options.ts";

/** How a Validator, of any build, gives its PortableSchema and the options that were chosen for it. */
export const AS_PORTABLE = Symbol.for("json-assay.asPortable");

export interface PortableValidator {
  [AS_PORTABLE](): PortableSchema;
  readonly [OWN_OPTIONS]: Options;
}

export const isValidator = (value: unknown): value is PortableValidator =>
  typeof value === "object" && value !== null && AS_PORTABLE in value;

/** A schema with all that it refers to, as plain data. */
export interface PortableSchema {
  /** Metaschemas come before their users. The last is the document of the schema itself. */
  readonly documents: readonly { uri: string; dialect: string; schema: unknown }[];
  /** The fragment that leads from that document's root to the schema. */
  readonly fragment: string;
  /** For a part of a larger schema: the URI of the resource that its dynamic scope starts in. */
  readonly scope?: string;
}

/** For an entry that has been linked. */
export function toPortable({ position, resolver, outer }: EntryPoint): PortableSchema {
  const { registry } = resolver;
  const ordered = new Set<ResourceIndex>();
  const visiting = new Set<ResourceIndex>();
  const add = (index: ResourceIndex | undefined): void => {
    if (!index || visiting.has(index) || registry?.isBundled?.(index)) return;
    visiting.add(index);
    for (const { table } of index.opened) add(registry?.find(table.uri)?.index);
    ordered.add(index);
  };
  const own = position.resource.index;
  for (const index of resolver.allDocuments) if (index !== own) add(index);
  add(own);
  ordered.delete(own);
  return {
    documents: [...ordered, own].map(({ uri, dialect, schema }) => ({ uri, dialect, schema })),
    fragment: `#${encodeFragment(position.pointerFrom())}`,
    scope: outer?.resource.dynamicAnchors.size ? outer.resource.uri : undefined,
  };
}
