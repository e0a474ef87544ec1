import { withAllFields } from "../dialects/dialect.ts";
import { $ref } from "../keywords/core/references.ts";
import { Discriminator } from "../keywords/discriminator.ts";
import type { Position } from "../resources/position.ts";
import type { Resolver } from "../resources/resolver.ts";
import { alternativesOf, decidingSchema } from "./alternatives.ts";
import type { Node } from "./node.ts";

/** Gives a node's union its hint. A discriminator that is malformed gives what it can, as an annotation may. */
export function addHint(node: Node, resolver: Resolver): void {
  if (!node.position.children.some(({ holder }) => holder?.isUnion)) return;
  const found = alternativesOf(node.position, resolver.fork());
  if (!found?.union) return;
  const { property, union, list, fallback } = found;
  const listed = list.flatMap(({ mapped, implied }) => (mapped.length > 0 ? mapped : implied));
  const byValue = list.flatMap(({ position, mapped, implied }) =>
    [...mapped, ...implied].map((value) => [value, node.child(position)] as const),
  );
  if (listed.length === 0) return;
  const otherwise = fallback && node.child(fallback.position);
  node.placeOf(union).discriminator = new Discriminator(
    property,
    listed,
    new Map(byValue),
    otherwise,
  );
}

const APPLIES_ITS_TARGET = /* @__PURE__ */ withAllFields({
  ...$ref,
  name: "discriminator",
  reference: undefined,
});

/**
 * Makes a node's discriminator take the place of its union, and gives the schema for it to apply.
 * An alternative may build on this very schema, which then `hasDecided` and applies neither.
 */
export function decideBy(
  node: Node,
  resolver: Resolver,
  hasDecided: boolean,
): Position | undefined {
  const { position } = node;
  const found = alternativesOf(position, resolver);
  if (found?.union) node.replaceKeyword(withAllFields({ name: found.union }));
  if (!found || hasDecided) return undefined;
  node.replaceKeyword(APPLIES_ITS_TARGET);
  return position.resource.index.scanWritten(decidingSchema(found), position, "/discriminator");
}
