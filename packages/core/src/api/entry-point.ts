import { getMember, hasMember, own } from "@json-assay/common";
import { quote } from "../json/text.ts";
import { isObject } from "../json/types.ts";
import { isAnnotation } from "../keywords/annotations.ts";
import { link } from "../link/link.ts";
import { Document } from "../resources/document.ts";
import type { Position } from "../resources/position.ts";
import { isUnreadable, type Problem, problemAt } from "../resources/problem.ts";
import { Registry } from "../resources/registry.ts";
import { NOT_A_SCHEMA, Resolver } from "../resources/resolver.ts";
import type { ResourceIndex } from "../resources/resource-index.ts";
import { SchemaError } from "../result/errors.ts";
import type { Schema } from "../types/schema.ts";
import type { Settings } from "./options.ts";
import type { PortableSchema } from "./portable.ts";
import { AS_PORTABLE, isValidator } from "./portable.ts";

/** A schema, a Document, a Validator, or the URI of a registered schema or of a part of one. */
export type SchemaSource = Schema | Document | string | object;

/** Where a compilation starts. */
export interface EntryPoint {
  readonly position: Position;
  readonly resolver: Resolver;
  /** A schema that this one is a part of, where its dynamic scope starts. */
  readonly outer: Position | undefined;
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
  // What could not be copied is not in the copy, so reading that again would hide it.
  if (index.schema === undefined || index.problems.some(isUnreadable)) return index;
  return registry.load(index.schema, uri ?? index.uri, settings, index.dialect);
}

export function followReference(
  resolver: Resolver,
  reference: string,
  from?: Position,
): EntryPoint {
  const origin = () => (from ? problemAt(from, "") : { document: "", pointer: "" });
  const position = resolver.resolve(reference, from?.resource, origin);
  if (!position) throw new SchemaError(resolver.problems);
  return { position, resolver, outer: from };
}

export function fromPortable(
  portable: PortableSchema,
  settings: Settings,
  parent?: Registry,
): EntryPoint {
  const { documents, fragment } = portable;
  const registry = new Registry(settings, parent);
  const indexes = documents.map(({ uri, dialect, schema }, at) => {
    const index = registry.load(schema, uri, settings, dialect);
    if (index.problems.length > 0) throw new SchemaError(index.problems);
    if (at < documents.length - 1) registry.add([index]);
    return index;
  });
  const last = indexes.at(-1) as ResourceIndex;
  const entry = followReference(new Resolver(registry, last), fragment, last.root);
  const scope = own(portable, "scope");
  const outer =
    scope === undefined ? undefined : (last.resources.get(scope) ?? registry.find(scope)?.resource);
  return { ...entry, outer: outer?.root };
}

/** A pointer that stops short, as at a table of schemas or a response, finds only unknown keywords. */
function refuseIfShort(entry: EntryPoint, reference: string): EntryPoint {
  const { holder, parent, schema, keywords, resource } = entry.position;
  const isSwagger = !parent && isObject(schema) && getMember(schema, "swagger") === "2.0";
  const isDetached = parent && !holder && keywords.every(isAnnotation) && isObject(schema);
  const holdsSchema = (value: unknown): boolean =>
    isObject(value) &&
    (["type", "$ref", "schema"].some((name) => hasMember(value, name)) ||
      Object.values(value).some(holdsSchema));
  const inner =
    isDetached &&
    Object.keys(schema).find(
      (name) =>
        !resource.table.keywords.has(name) &&
        !name.startsWith("x-") &&
        (name === "schema" || holdsSchema(schema[name])),
    );
  if (!isSwagger && !inner) return entry;
  const reason = inner
    ? `${quote(reference, 200)} is not a schema, but has one under ${quote(inner)}`
    : NOT_A_SCHEMA;
  throw new SchemaError([problemAt(entry.position, reason)]);
}

/** Follows a reference that a caller gave. */
export const findPart = (resolver: Resolver, reference: string, from?: Position): EntryPoint =>
  refuseIfShort(followReference(resolver, reference, from), reference);

export function findEntry(source: unknown, base: Registry, settings: Settings): EntryPoint {
  const registry = base.viewFor(settings);
  if (isValidator(source)) return fromPortable(source[AS_PORTABLE](), settings, registry);
  if (typeof source === "string") return findPart(new Resolver(registry), source);
  const index = indexSchema(source, registry, settings);
  const problems = index.isContainer
    ? [{ reason: NOT_A_SCHEMA, document: index.uri, pointer: "" }]
    : [...index.problems, ...(settings.strict ? brokenReferences(index, settings) : [])];
  if (problems.length > 0) throw new SchemaError(problems);
  return {
    position: index.root as Position,
    resolver: new Resolver(registry, index),
    outer: undefined,
  };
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
