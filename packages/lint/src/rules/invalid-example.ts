import type { Issue } from "@json-assay/core";
import {
  memberSchemas,
  type Node,
  type PathKey,
  possibleParts,
  quote,
  type SchemaNode,
} from "@json-assay/core/internal";
import { forEachSchema, type LintRule, reportAt } from "../report.ts";
import type { Subject } from "../subject/subject.ts";

/** The schemas that may apply at a path. */
const schemasAt = (root: SchemaNode, path: readonly PathKey[]): SchemaNode[] =>
  path.reduce(
    (nodes, key) => [...new Set(nodes.flatMap((node) => memberSchemas(node, key)))],
    [root],
  );

const hasAny = (nodes: readonly SchemaNode[], names: readonly string[]): boolean =>
  nodes
    .flatMap(possibleParts)
    .some(({ schema }) => names.some((name) => Object.hasOwn(Object(schema), name)));

/** Why a schema refuses a value. A missing property is excused by any keyword of `excuses` in its schema. */
function refusalOf(
  value: unknown,
  node: Node,
  subject: Subject,
  excuses: readonly string[],
): string | undefined {
  const result = subject.evaluate(node, value);
  const isExcused = ({ code, path }: Issue): boolean =>
    code === "required"
      ? hasAny(schemasAt(node, path), excuses)
      : code === "oneOf" && hasAny(schemasAt(node, path), ["discriminator"]);
  const issue =
    result.valid || result.exception ? undefined : result.issues.find((each) => !isExcused(each));
  return (
    issue && (issue.pointer ? `at ${quote(issue.pointer, 200)}, ${issue.message}` : issue.message)
  );
}

export const invalidDefault = forEachSchema(function* (node, subject) {
  if (!Object.hasOwn(node.keywordValues, "default")) return;
  const value = node.keywordValues.default;
  // Other defaults fill in what an object's own lacks.
  const refusal = refusalOf(value, node, subject, ["default"]);
  const remedy = value === null ? "; remove it, or allow null" : "";
  if (refusal)
    yield reportAt(
      node.position,
      ["default"],
      `the schema refuses its default: ${refusal}${remedy}`,
    );
});

/** An example is of a request or of a response, and so lacks the properties of the other. */
const OF_ONE_DIRECTION = ["readOnly", "writeOnly"];

export const invalidExample: LintRule = function* (subject) {
  const judge = (value: unknown, node: Node | undefined): string | undefined => {
    const refusal = node && refusalOf(value, node, subject, OF_ONE_DIRECTION);
    return refusal && `the schema refuses this example: ${refusal}`;
  };
  for (const node of subject.nodes) {
    const { position, keywordValues } = node;
    const listed = Object.hasOwn(keywordValues, "examples") ? keywordValues.examples : undefined;
    const examples = (Array.isArray(listed) ? listed : []).map(
      (value, at): [PathKey[], unknown] => [["examples", at], value],
    );
    if (position.resource.table.keywords.has("example") && Object.hasOwn(keywordValues, "example"))
      examples.push([["example"], keywordValues.example]);
    for (const [keys, value] of examples) {
      const message = judge(value, node);
      if (message) yield reportAt(position, keys, message);
    }
  }
  for (const { schema, examples } of subject.outerExamples) {
    for (const { base, pointer, value } of examples) {
      const message = judge(value, subject.nodeAt(schema));
      if (message) yield { document: base.document, pointer, message };
    }
  }
};
