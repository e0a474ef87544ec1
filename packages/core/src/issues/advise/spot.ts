import { pointerStep } from "../../json/pointer.ts";
import type { PathKey } from "../../json/types.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import type { Outcome } from "../../result/outcome.ts";
import type { Finding, Path } from "../choose/finding.ts";

/** A value on the way to a finding, with the outermost schema that was applied to it. */
export interface Spot {
  readonly node: SchemaNode;
  readonly value: unknown;
  readonly parent: Spot | undefined;
  readonly key: PathKey | undefined;
  readonly pointer: string;
}

export const spotBelow = (parent: Spot, key: PathKey, node: SchemaNode, value: unknown): Spot => ({
  node,
  value,
  parent,
  key,
  pointer: parent.pointer + pointerStep(key),
});

/** The last value on a finding's path: for a property that is missing, its object. */
export function spotOf(finding: Finding, root: Spot): Spot {
  let spot = root;
  let { path } = finding;
  for (let { trail } = finding; trail; trail = trail.rest, path = path.rest as Path) {
    const { node, value } = trail.outcome;
    spot = spotBelow(spot, path.key as PathKey, node as SchemaNode, value);
  }
  return spot;
}

export const rootSpot = ({ node, value }: Outcome, pointer = ""): Spot => ({
  node: node as SchemaNode,
  value,
  parent: undefined,
  key: undefined,
  pointer,
});
