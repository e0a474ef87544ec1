import { isAtLimit } from "../json/limits.ts";
import type { Rule, RuleOf, SchemaNode } from "../keywords/rule.ts";
import { optionalParts } from "./coverage.ts";

// The schemas that apply to the same value as another one does.

function reachedFrom(
  node: SchemaNode,
  partsOf: (rule: Rule) => readonly SchemaNode[],
): SchemaNode[] {
  const found = new Set([node]);
  for (const { rules } of found) {
    for (const rule of rules) for (const part of partsOf(rule)) found.add(part);
  }
  return [...found];
}

const certain = (node: SchemaNode): SchemaNode[] =>
  reachedFrom(node, (rule) => (rule.kind === "all" ? rule.nodes : []));

const possible = (node: SchemaNode): SchemaNode[] =>
  reachedFrom(node, (rule) => (rule.kind === "all" ? rule.nodes : optionalParts(rule)));

/** A schema and all that it applies through `$ref` and `allOf`, outermost first. */
export const certainParts = <Node extends SchemaNode>(node: Node): readonly Node[] =>
  node.derive(certain) as Node[];

/** Those, and the branches and consequences that apply to some values. */
export const possibleParts = <Node extends SchemaNode>(node: Node): readonly Node[] =>
  node.derive(possible) as Node[];

/** The schemas that some schema, or a part of it, declares for a property by name or by pattern. */
export function declaredSchemas(
  parts: readonly Pick<SchemaNode, "rules">[],
  name: string,
): SchemaNode[] {
  return parts.flatMap(({ rules }) =>
    rules.flatMap((rule) => {
      if (rule.kind === "properties") return rule.named.get(name) ?? [];
      if (rule.kind !== "patternProperties") return [];
      return rule.patterned.filter(({ pattern }) => pattern.test(name)).map(({ node }) => node);
    }),
  );
}

/** A name's schemas in an object's. Patterns that the evaluation never ran may meet their limit. */
export function schemasFor(node: SchemaNode, name: string, partsOf = possibleParts): SchemaNode[] {
  try {
    return declaredSchemas(partsOf(node), name);
  } catch (error) {
    if (isAtLimit(error)) return [];
    throw error;
  }
}

/** The rules of one kind that a schema has itself. */
export const rulesOfKind = <Kind extends Rule["kind"]>(
  { rules }: SchemaNode,
  kind: Kind,
): RuleOf<Kind>[] => rules.filter((rule): rule is RuleOf<Kind> => rule.kind === kind);

/** The rules of one kind that a schema and its certain parts have. */
export const certainRules = <Kind extends Rule["kind"]>(
  node: SchemaNode,
  kind: Kind,
): RuleOf<Kind>[] => certainParts(node).flatMap((part) => rulesOfKind(part, kind));
