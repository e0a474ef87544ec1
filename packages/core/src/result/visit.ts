import { pointerStep } from "../json/pointer.ts";
import type { PathKey } from "../json/types.ts";
import type { ErrorTemplate } from "./error-template.ts";
import type { KeywordPosition, LocatedNode, SubschemaEntry } from "./outcome.ts";
import type { SchemaPath } from "./schema-path.ts";

/** Where in the instance and in the schema something was found. */
export interface Located {
  /** A JSON pointer into the instance. */
  readonly instanceLocation: string;
  /** A JSON pointer along the path of evaluation, so it includes `$ref` steps. */
  readonly keywordLocation: string;
  /** The keyword's canonical URI, when that is known and says something different. */
  readonly absoluteKeywordLocation?: string;
}

/** One schema at one place in an instance, and the way there. */
export interface Visit {
  readonly schemaPath: SchemaPath;
  readonly parent: Visit | undefined;
  /** The member of the parent's value that it is at, unless it is at the same value. */
  readonly key: PathKey | undefined;
  /** Its instance location, once that has been put together. */
  knownLocation: string | undefined;
}

/** Steps to a subschema that a keyword applies, perhaps to the member at `key`. */
export function enter(
  parent: Visit,
  position: KeywordPosition,
  node: LocatedNode,
  key: PathKey | undefined,
): Visit {
  const schemaPath = parent.schemaPath.to(position, node, key);
  return schemaPath.fixedVisit ?? { schemaPath, parent, key, knownLocation: undefined };
}

export function enterEntry(parent: Visit, { position, detail, key }: SubschemaEntry): Visit {
  const visit = enter(parent, position, detail.node as LocatedNode, key);
  // Outcomes can be too deep for `locationOf` to work its way up from the bottom.
  locationOf(visit);
  return visit;
}

export function locationOf(visit: Visit): string {
  const { schemaPath, parent, key } = visit;
  visit.knownLocation ??=
    locationOf(parent as Visit) + (schemaPath.instanceStep ?? pointerStep(key as PathKey));
  return visit.knownLocation;
}

export function locate(instanceLocation: string, template: ErrorTemplate): Located {
  const { keywordLocation, absoluteKeywordLocation } = template;
  return absoluteKeywordLocation === undefined
    ? { instanceLocation, keywordLocation }
    : { instanceLocation, keywordLocation, absoluteKeywordLocation };
}

/** The visit at the outermost schema for the same value. */
export function outermost(at: Visit): Visit {
  let visit = at;
  while (visit.key === undefined && visit.parent) visit = visit.parent;
  return visit;
}

/** Adds the keys that lead to a visit's value. */
export function keysTo({ parent, key }: Visit, keys: PathKey[]): PathKey[] {
  if (parent) keysTo(parent, keys);
  if (key !== undefined) keys.push(key);
  return keys;
}
