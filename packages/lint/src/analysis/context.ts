import type { Node } from "@json-assay/core/internal";
import type { Subject } from "../subject/subject.ts";
import { type Constraints, constraintsOf, together } from "./constraints.ts";

const MAX_LEVELS = 16;

/** The schemas that one is written in, and that apply to the same value, innermost first. */
export function enclosingSchemas(node: Node, subject: Subject): Node[] {
  const found: Node[] = [];
  // A schema that is also referred to is applied without what stands around it.
  for (let at: Node | undefined = node; at && !at.isShared && found.length < MAX_LEVELS; ) {
    const { holder, parent }: Node["position"] = at.position;
    at = holder && !holder.reach ? subject.nodeAt(parent) : undefined;
    if (at) found.push(at);
  }
  return found;
}

/** What holds of a value wherever a schema's verdict on it matters: its own constraints, and those around it. */
export function constraintsInContext(node: Node, subject: Subject): Constraints {
  // A union or a `not` may be the very keyword that holds the schema.
  const around = enclosingSchemas(node, subject).map((outer) =>
    constraintsOf(outer).filter(({ kind }) => kind !== "union" && kind !== "not"),
  );
  return together(constraintsOf(node), ...around);
}
