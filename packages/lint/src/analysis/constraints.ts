import {
  ANY,
  type BoundKeyword,
  type Node,
  type Rule,
  type SchemaNode,
  type TypeSet,
  typesOfValues,
} from "@json-assay/core/internal";

/** A rule, with the schema that has it and the types of value that it lets through. */
export type Constraint = Rule & { readonly home: Node; readonly admits: TypeSet };

/** All of these hold of one value. */
export type Constraints = readonly Constraint[];

export type ConstraintOf<Kind extends Rule["kind"]> = Extract<Constraint, { kind: Kind }>;

/** Leaving some out keeps the time linear. It can hide a conflict, but cannot make one up. */
const MAX_CONSTRAINTS = 64;

export const together = (...lists: Constraints[]): Constraints =>
  lists.length === 1
    ? (lists[0] as Constraints)
    : [...new Set(lists.flat())].slice(0, MAX_CONSTRAINTS);

const admittedBy = (rule: Rule): TypeSet =>
  rule.kind === "type" ? rule.types : rule.kind === "values" ? typesOfValues(rule.values) : ANY;

/** The schemas that one applies through `$ref` and `allOf`. */
export const partsOf = ({ rules }: SchemaNode): SchemaNode[] =>
  rules.flatMap((rule) => (rule.kind === "all" ? rule.nodes : []));

function collect(node: SchemaNode): Constraints {
  const own = node.rules
    .filter(({ kind }) => kind !== "all" && kind !== "condition")
    .map((rule) => ({ ...rule, home: node as Node, admits: admittedBy(rule) }));
  return together([], own, partsOf(node).flatMap(constraintsOf));
}

/** What a schema and its parts ask of every value, its own first. */
export const constraintsOf = (node: SchemaNode): Constraints => node.derive(collect);

export const constraintsOfAll = (nodes: readonly SchemaNode[]): Constraints =>
  together(...nodes.map(constraintsOf));

export const ofKind = <Kind extends Rule["kind"]>(
  all: Constraints,
  kind: Kind,
): ConstraintOf<Kind>[] => all.filter((each): each is ConstraintOf<Kind> => each.kind === kind);

export const typesIn = (all: Constraints): TypeSet =>
  all.reduce((types, { admits }) => types & admits, ANY);

/** The keyword that a constraint comes from. The schema `false` has none. */
export const keywordOf = ({ source }: Constraint): string | undefined =>
  (source as Partial<BoundKeyword>).name;

/** Whether a schema is written to refuse everything: `false`, or `{ "not": {} }`. */
export const isNever = (node: SchemaNode): boolean =>
  constraintsOf(node).some(
    (each) => each.home.schema === false || (each.kind === "not" && each.node.rules.length === 0),
  );
