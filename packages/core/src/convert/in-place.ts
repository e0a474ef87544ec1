import type { Node } from "../evaluate/node.ts";
import { getMember } from "../json/members.ts";
import { isObject } from "../json/types.ts";
import type { Rule, SchemaNode } from "../keywords/rule.ts";
import { optionalParts } from "../plan/coverage.ts";

// The schemas that apply to the same value as another one does.

function reachedFrom(node: SchemaNode, partsOf: (rule: Rule) => readonly SchemaNode[]): Node[] {
  const found = new Set([node]);
  for (const { rules } of found) {
    for (const rule of rules) for (const part of partsOf(rule)) found.add(part);
  }
  return [...found] as Node[];
}

const certain = (node: SchemaNode): Node[] =>
  reachedFrom(node, (rule) => (rule.kind === "all" ? rule.nodes : []));

const possible = (node: SchemaNode): Node[] =>
  reachedFrom(node, (rule) => (rule.kind === "all" ? rule.nodes : optionalParts(rule)));

/** A schema and all that it applies through `$ref` and `allOf`, outermost first. */
export const certainParts = (node: SchemaNode): readonly Node[] => node.derive(certain);

/** Those, and the branches and consequences that apply to some values. */
export const possibleParts = (node: SchemaNode): readonly Node[] => node.derive(possible);

export const ownDefault = ({ schema }: SchemaNode): unknown =>
  isObject(schema) ? getMember(schema, "default") : undefined;

/** The first default among some schemas and their certain parts. */
export const defaultOf = (nodes: readonly SchemaNode[]): unknown =>
  nodes
    .flatMap(certainParts)
    .map(ownDefault)
    .find((value) => value !== undefined);
