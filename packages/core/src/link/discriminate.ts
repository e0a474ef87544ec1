import { Discriminator } from "../keywords/discriminator.ts";
import type { Resolver } from "../resources/resolver.ts";
import { alternativesOf } from "./alternatives.ts";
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
  node.positionOf(union).discriminator = new Discriminator(
    property,
    listed,
    new Map(byValue),
    otherwise,
  );
}
