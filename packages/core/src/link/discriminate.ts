import { getMember } from "@json-assay/common";
import { getType, isObject, isString } from "../json/types.ts";
import type { BranchPick } from "../keywords/discriminator.ts";
import { type Failure, failureOf } from "../keywords/failure.ts";
import { tagsOf } from "../plan/facts.ts";
import { childrenUnder } from "../resources/parts.ts";
import type { Resolver } from "../resources/resolver.ts";
import { type Alternative, readDiscriminator, unionKeywordOf } from "./alternatives.ts";
import type { Node } from "./node.ts";

/** Gives a node's union its hint. A discriminator that is malformed gives what it can, as an annotation may. */
export function addHint(node: Node, resolver: Resolver): void {
  const { position } = node;
  const union = unionKeywordOf(position);
  const found =
    union && readDiscriminator(position, childrenUnder(position, union), resolver.fork());
  if (!found) return;
  const { property, list, fallback } = found;
  const listed = list.flatMap(({ mapped, implied }) => (mapped.length > 0 ? mapped : implied));
  if (listed.length === 0) return;

  const tagsAt = (each: Alternative): ReadonlySet<unknown> | undefined =>
    tagsOf(node.child(each.position)).get(property);
  const pick = (value: unknown): BranchPick | undefined => {
    if (!isObject(value)) return undefined;
    const tag = getMember(value, property);
    const name = typeof tag === "object" || tag === undefined ? undefined : String(tag);
    const named =
      list.find(({ mapped }) => mapped.includes(name as string)) ??
      list.find(
        (each) => each.implied.includes(name as string) && tagsAt(each)?.has(tag) !== false,
      );
    // Branches that limit the tag themselves need no hint.
    const picked = named ?? (list.some((each) => tagsAt(each)?.has(tag)) ? undefined : fallback);
    return {
      branch: picked && node.child(picked.position),
      found: tag === undefined ? undefined : getType(tag),
      text: isString(tag) && tag.length <= 100 ? tag : undefined,
    };
  };
  const failureFor = (value: unknown): Failure =>
    Object.assign(failureOf("anyOf", {}), { pick: pick(value) });
  node.positionOf(union).discriminator = { property, listed, pick, failureFor };
}
