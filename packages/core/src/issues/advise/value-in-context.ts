import { pointerStep } from "../../json/pointer.ts";
import type { PathKey } from "../../json/types.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import type { Outcome } from "../../result/outcome.ts";
import type { Finding, InstancePath } from "../choose/finding.ts";

/** A value on the way to a finding, with the outermost schema that was applied to it. */
export interface ValueInContext {
  readonly node: SchemaNode;
  readonly value: unknown;
  readonly parent: ValueInContext | undefined;
  readonly key: PathKey | undefined;
  readonly pointer: string;
}

export const memberIn = (
  parent: ValueInContext,
  key: PathKey,
  node: SchemaNode,
  value: unknown,
): ValueInContext => ({
  node,
  value,
  parent,
  key,
  pointer: parent.pointer + pointerStep(key),
});

/** The last value on a finding's path: for a property that is missing, its object. */
export function valueAt(finding: Finding, root: ValueInContext): ValueInContext {
  let subject = root;
  let { path } = finding;
  for (let { trail } = finding; trail; trail = trail.rest, path = path.rest as InstancePath) {
    const { node, value } = trail.outcome;
    subject = memberIn(subject, path.key as PathKey, node as SchemaNode, value);
  }
  return subject;
}

export const rootValue = ({ node, value }: Outcome, pointer = ""): ValueInContext => ({
  node: node as SchemaNode,
  value,
  parent: undefined,
  key: undefined,
  pointer,
});
