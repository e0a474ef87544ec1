import { pointerStep } from "../json/pointer.ts";
import type { PathKey } from "../json/types.ts";
import type { LocatedNode, Place, SubschemaEntry } from "./outcome.ts";
import type { Route } from "./route.ts";
import type { Site } from "./site.ts";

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
export interface Cursor {
  readonly route: Route;
  readonly parent: Cursor | undefined;
  /** The member of the parent's value that it is at, unless it is at the same value. */
  readonly key: PathKey | undefined;
  /** Its instance location, once that has been put together. */
  location: string | undefined;
}

/** Steps to a subschema that a keyword applies, perhaps to the member at `key`. */
export function enter(
  parent: Cursor,
  place: Place,
  node: LocatedNode,
  key: PathKey | undefined,
): Cursor {
  const route = parent.route.to(place, node, key);
  return route.fixedCursor ?? { route, parent, key, location: undefined };
}

export function enterEntry(parent: Cursor, { place, detail, key }: SubschemaEntry): Cursor {
  const cursor = enter(parent, place, detail.node as LocatedNode, key);
  // Outcomes can be too deep for `locationOf` to work its way up from the bottom.
  locationOf(cursor);
  return cursor;
}

export function locationOf(cursor: Cursor): string {
  const { route, parent, key } = cursor;
  cursor.location ??=
    locationOf(parent as Cursor) + (route.instanceStep ?? pointerStep(key as PathKey));
  return cursor.location;
}

export function locate(instanceLocation: string, site: Site): Located {
  const { keywordLocation, absoluteKeywordLocation } = site;
  return absoluteKeywordLocation === undefined
    ? { instanceLocation, keywordLocation }
    : { instanceLocation, keywordLocation, absoluteKeywordLocation };
}
