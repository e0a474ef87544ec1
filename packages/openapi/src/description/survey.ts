import { addToGroup } from "@json-assay/common";
import { findEntry, link, type Node, type Problem } from "@json-assay/core/internal";
import type { Evaluator } from "@json-assay/main";

/** What is wrong with some schemas and with all that they lead to. */
export interface Survey {
  readonly all: readonly Problem[];
  /** For each of the schemas, a problem that makes it unusable, if it has one. */
  readonly causes: readonly (Problem | undefined)[];
}

/** Links a list of schemas at once, which are the subschemas of `schema`. */
export function survey(evaluator: Evaluator, schema: object): Survey {
  const { registry, settings } = evaluator.internals;
  const { position, resolver } = findEntry(schema, registry, settings);
  const { root, nodes } = link(position, resolver, settings);
  const { problems } = resolver;
  if (problems.length === 0) return { all: problems, causes: [] };

  const causes = new Map<Node, Problem>();
  const users = new Map<Node, Node[]>();
  for (const node of nodes) {
    const children = node.position.children.map(node.child).filter(Boolean);
    for (const used of [...children, ...(node.targets?.values() ?? [])])
      addToGroup(users, used, node);
    for (const { name, reference } of node.position.keywords) {
      if (!reference || node.targets?.has(name)) continue;
      // A resolver tells of each problem only once, so a fresh one is asked.
      const fresh = resolver.fork();
      if (!fresh.follow(node.position, name)) causes.set(node, fresh.problems[0] as Problem);
    }
  }
  for (const [node, cause] of causes)
    for (const user of users.get(node) ?? []) if (!causes.has(user)) causes.set(user, cause);
  return { all: problems, causes: position.children.map((child) => causes.get(root.child(child))) };
}
