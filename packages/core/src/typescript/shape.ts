import { ANY, ARRAY, FOREIGN, NUMBER, OBJECT, type TypeSet } from "../json/type-set.ts";
import type { Rule, RuleOf, SchemaNode } from "../keywords/rule.ts";
import { typesOf } from "../plan/facts.ts";

// What a schema's rules say that a TypeScript type can say too.

export const EVERY_KIND: TypeSet = ANY & ~FOREIGN;

/** The types that a schema admits, as TypeScript tells them apart. */
export function kindsOf(node: SchemaNode): TypeSet {
  const types = typesOf(node) & EVERY_KIND;
  return types & NUMBER ? types | NUMBER : types;
}

export const rulesOf = <Kind extends Rule["kind"]>(
  { rules }: SchemaNode,
  kind: Kind,
): RuleOf<Kind>[] => rules.filter((rule): rule is RuleOf<Kind> => rule.kind === kind);

/** The schemas that apply to the same value. Of each list, at least one holds. */
export const partsOf = ({ rules }: SchemaNode): (readonly SchemaNode[])[] =>
  rules.flatMap((rule) =>
    rule.kind === "all"
      ? rule.nodes.map((node) => [node])
      : rule.kind === "union"
        ? [rule.nodes]
        : [],
  );

const SHAPES: Partial<Record<Rule["kind"], TypeSet>> = {
  properties: OBJECT,
  patternProperties: OBJECT,
  otherProperties: OBJECT,
  required: OBJECT,
  tuple: ARRAY,
  otherItems: ARRAY,
  values: EVERY_KIND,
};

const allowsAnything = (rule: Rule): boolean =>
  (rule.kind === "otherProperties" || rule.kind === "otherItems") && rule.node.rules.length === 0;

/** The kinds of value of which a schema's own keywords say more than the kind. */
export const ownShapesOf = ({ rules }: SchemaNode): TypeSet =>
  rules.reduce((kinds, rule) => kinds | (allowsAnything(rule) ? 0 : (SHAPES[rule.kind] ?? 0)), 0);

/** The same, with its parts. */
export const shapesOf = (node: SchemaNode): TypeSet =>
  partsOf(node)
    .flat()
    .reduce((kinds, part) => kinds | part.derive(shapesOf), ownShapesOf(node));

/** TypeScript multiplies out an intersection of unions, and refuses one that grows too large. */
const MAX_ALTERNATIVES = 200;

const sumOfAlternatives = (nodes: readonly SchemaNode[]): number =>
  nodes.reduce((sum, node) => sum + node.derive(alternativesOf), 0);

/** The parts that a type can hold. Leaving one out only makes the type wider. */
export function affordableParts(node: SchemaNode): (readonly SchemaNode[])[] {
  let product = 1;
  return partsOf(node).filter((nodes) => {
    const count = sumOfAlternatives(nodes);
    if (product > 1 && count > 1 && product * count > MAX_ALTERNATIVES) return false;
    product *= count;
    return true;
  });
}

const alternativesOf = (node: SchemaNode): number =>
  affordableParts(node).reduce((product, nodes) => product * sumOfAlternatives(nodes), 1);
