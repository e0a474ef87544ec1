import type { Position } from "./position.ts";
import type { Resolver } from "./resolver.ts";

// What linking needs to know of a schema's parts, before there are nodes to ask.

export const childrenUnder = ({ children }: Position, keyword: string): Position[] =>
  children.filter((child) => child.keyword === keyword);

export const referredBy = (position: Position, resolver: Resolver): Position | undefined =>
  position.get("$ref") === undefined ? undefined : resolver.follow(position, "$ref");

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
