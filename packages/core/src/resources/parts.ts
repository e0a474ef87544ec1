import type { Position } from "./position.ts";
import type { Resolver } from "./resolver.ts";

// What linking needs to know of a schema's parts, before there are nodes to ask.

export const childrenUnder = ({ children }: Position, keyword: string): Position[] =>
  children.filter((child) => child.keyword === keyword);

const referredBy = (position: Position, resolver: Resolver): Position | undefined =>
  position.get("$ref") === undefined ? undefined : resolver.follow(position, "$ref");

/** A schema and all that it applies through `$ref` and `allOf`, outermost first. */
export function certainPositions(position: Position, resolver: Resolver): Position[] {
  const found = new Set([position]);
  for (const part of found) {
    const target = referredBy(part, resolver);
    if (target) found.add(target);
    for (const child of childrenUnder(part, "allOf")) found.add(child);
  }
  return [...found];
}

/** A schema, and those that it only stands for: by `$ref`, or as an `allOf` of one. */
export function aliasedPositions(position: Position, resolver: Resolver): Position[] {
  const found = new Set([position]);
  for (const part of found) {
    const [only, other] = part.children;
    const next = only ? !other && only.keyword === "allOf" && only : referredBy(part, resolver);
    if (next) found.add(next);
  }
  return [...found];
}
