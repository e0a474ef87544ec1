import { clip } from "../json/text.ts";
import type { BuiltIn } from "../keywords/built-in.ts";
import { type Problem, problemAt } from "../resources/problem.ts";
import type { Node } from "./node.ts";

/**
 * Finds references that loop without consuming data. A loop that every instance falls into is an
 * error. Any other is marked on a node, and refused only if an instance does go round it.
 */
export function checkLoops(nodes: readonly Node[], maxChain: number): Problem[] {
  const heights = new Map<Node, number>();
  const path: { node: Node; always: boolean }[] = [];
  const problems: Problem[] = [];
  const report = ({ position }: Node, reason: string): number =>
    problems.push(problemAt(position, reason));
  const VISITING = -1;

  const visit = (node: Node, always: boolean): number => {
    if (!node.hasSubschemas || problems.length > 0) return 0;
    let height = heights.get(node);
    if (height === VISITING) {
      const cycle = path.slice(path.findIndex((step) => step.node === node));
      const schemaPath = [...cycle.map((step) => step.node.position.uri), node.position.uri].join(
        " → ",
      );
      node.loop ??= `references loop without consuming data: ${clip(schemaPath, 1000)}`;
      if (always && path.every((step) => step.always)) report(node, node.loop);
      return 0;
    }
    if (height === undefined && path.length <= maxChain) {
      heights.set(node, VISITING);
      path.push({ node, always });
      height = 0;
      for (const child of node.position.children) {
        if (child.holder?.reach || !node.definitions.includes(child.holder as BuiltIn)) continue;
        height = Math.max(height, visit(node.child(child), child.keyword === "allOf") + 1);
      }
      for (const next of node.targets?.values() ?? [])
        height = Math.max(height, visit(next, true) + 1);
      path.pop();
      heights.set(node, height);
    }
    if (problems.length === 0 && (height === undefined || height > maxChain)) {
      report(
        node,
        `more than ${maxChain} schemas apply one another in a chain, past the depth limit`,
      );
    }
    return height ?? 0;
  };

  visit(nodes[0] as Node, true);
  // Every loop, and every chain longer than a document is deep, passes through a reference.
  for (const { targets } of nodes) {
    if (targets) for (const target of targets.values()) visit(target, false);
  }
  return problems;
}
