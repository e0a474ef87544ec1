import { link } from "../evaluate/link.ts";
import { Document } from "../resources/document.ts";
import type { Position } from "../resources/position.ts";
import type { Registry } from "../resources/registry.ts";
import { NOT_A_SCHEMA, Resolver } from "../resources/resolver.ts";
import type { ResourceIndex } from "../resources/resource-index.ts";
import { type Problem, SchemaError } from "../result/errors.ts";
import type { Schema } from "../types/schema.ts";
import type { Settings } from "./options.ts";

/** A schema, a Document, or the URI of a registered schema or of a part of one. */
export type SchemaSource = Schema | Document | string | object;

/** Where a compilation starts. */
export interface Entry {
  readonly position: Position;
  readonly resolver: Resolver;
}

/** Indexes a schema with an Evaluator's own dialects and keywords, even if it is a Document. */
export function indexSchema(
  source: unknown,
  registry: Registry,
  settings: Settings,
  uri?: string,
): ResourceIndex {
  if (!(source instanceof Document)) return registry.load(source, uri, settings);
  const { index } = source;
  // A document too deep to copy has no schema to index again.
  if (index.schema === undefined) return index;
  return registry.load(index.schema, uri ?? index.uri, { ...settings, dialect: index.dialect });
}

export function followReference(resolver: Resolver, reference: string, from?: Position): Entry {
  const origin = () => ({
    document: from?.resource.document ?? "",
    pointer: from?.pointerFrom() ?? "",
  });
  const position = resolver.resolve(reference, from?.resource, origin);
  if (!position) throw new SchemaError(resolver.problems);
  return { position, resolver };
}

export function findEntry(source: unknown, registry: Registry, settings: Settings): Entry {
  if (typeof source === "string") return followReference(new Resolver(registry), source);
  const index = indexSchema(source, registry, settings);
  const problems = index.isContainer
    ? [{ reason: NOT_A_SCHEMA, document: index.uri, pointer: "" }]
    : [...index.problems, ...(settings.strict ? brokenReferences(index, settings) : [])];
  if (problems.length > 0) throw new SchemaError(problems);
  return { position: index.root as Position, resolver: new Resolver(registry, index) };
}

/**
 * The references of a document that no later registration could mend. Under `strict`, those in
 * definitions that nothing uses count too.
 */
export function brokenReferences(index: ResourceIndex, settings: Settings): Problem[] {
  const { root } = index;
  if (!root || index.problems.length > 0) return [];
  // Other documents are left out: linking them again for each addition would take quadratic time.
  const resolver = new Resolver(undefined, index);
  link(root, resolver, settings, root, settings.strict);
  return resolver.problems.filter(({ missing }) => missing === undefined || missing.includes("#"));
}
