import { addToGroup } from "@json-assay/common";
import { isSchema, unjsonp } from "@json-assay/core";
import {
  childOf,
  type Node,
  type Position,
  type Rule,
  type RuleOf,
  type SchemaNode,
} from "@json-assay/core/internal";

/** A schema's own rules of one kind. Its `rules` would hide them if it is in a loop of references. */
export const ownRules = <Kind extends Rule["kind"]>(node: SchemaNode, kind: Kind): RuleOf<Kind>[] =>
  (node as Node).assertions
    .flatMap(({ rules }) => rules)
    .filter((rule): rule is RuleOf<Kind> => rule.kind === kind);

/** The pointer to a schema in its document, escaped as Ajv escapes it. */
export const schemaPathOf = (position: Position): string =>
  position
    .pointerFrom()
    .replace(/[^\w/~.-]+/g, (text) =>
      encodeURIComponent(text.replace(/[\ud800-\udfff]/gu, "\ufffd")),
    );

/** The object that a schema was copied from. A builder's or a macro's has none, and gives the copy. */
export function writtenSchemaOf(
  position: Position,
  writtenRootOf: (root: Position) => unknown,
): unknown {
  const { parent, holder, schema } = position;
  if (holder?.expand) return schema;
  const written = parent
    ? unjsonp(position.step).slice(1).reduce(childOf, writtenSchemaOf(parent, writtenRootOf))
    : writtenRootOf(position);
  return isSchema(written) ? written : schema;
}

const REFERENCE = /^\$(?:ref|(?:recursive|dynamic)(?:Ref|Anchor))$/;

const mentionsReference = (value: unknown): boolean =>
  (isSchema(value) || Array.isArray(value)) &&
  Object.entries(value).some(([name, each]) => REFERENCE.test(name) || mentionsReference(each));

const holdsReference = ({ schema }: SchemaNode): boolean => mentionsReference(schema);

/** Whether Ajv writes a schema into the place that refers to it, as it does one without references. */
export const isInlinable = (node: SchemaNode): boolean => !node.derive(holdsReference);

const COMPOSITE = ["anyOf", "oneOf", "not", "if", "contains", "propertyNames"];

/** Whether a subschema can fail without its parent failing. Ajv counts a macro's schema as one. */
export const isBranch = ({ keyword, holder }: Position): boolean =>
  COMPOSITE.includes(keyword) || holder?.expand !== undefined;

/** The schemas that pass a test, and those that apply one of them at any remove. */
export function schemasLeadingTo(
  nodes: readonly Node[],
  isGoal: (node: Node) => boolean,
): Set<SchemaNode> {
  const found = new Set<SchemaNode>(nodes.filter(isGoal));
  const users = new Map<SchemaNode, Node[]>();
  for (const node of found.size > 0 ? nodes : []) {
    const used = [...node.position.children.map(node.child), ...(node.targets?.values() ?? [])];
    for (const each of used) addToGroup(users, each, node);
  }
  for (const node of found) for (const user of users.get(node) ?? []) found.add(user);
  return found;
}
