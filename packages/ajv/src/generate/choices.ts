// Generated code converts only where each value has one schema. Where several meet, it can still pass
// valid data, if the steps would leave that as it is.

import {
  ANY,
  ARRAY,
  dispatchOf,
  type Node,
  OBJECT,
  type Rule,
  type SchemaNode,
} from "@json-assay/core/internal";
import { coercionFor } from "../walk/coercion.ts";
import type { SchemaCompiler } from "../walk/compiler.ts";
import { defaultSteps } from "../walk/defaults.ts";
import { schemasLeadingTo } from "../walk/nodes.ts";

/** Whether no value that passes one branch could be coerced to pass another. */
function areApart(nodes: readonly SchemaNode[]): boolean {
  const { branches, byTag, isTagRequired } = dispatchOf(nodes, false);
  const taking = (type: number): typeof branches => branches.filter(({ types }) => types & type);
  const areTagged =
    isTagRequired &&
    taking(OBJECT).every(({ tags }) => tags) &&
    [...byTag.values()].every(({ length }) => length === 1);
  return (
    branches.every(({ types }) => types !== ANY) &&
    taking(ARRAY).length <= 1 &&
    (taking(OBJECT).length <= 1 || areTagged)
  );
}

/** Whether the steps could change a value that is valid against one of some schemas. */
export function mayChangeValidData(
  choices: ReadonlySet<Node>,
  nodes: readonly Node[],
  compiler: SchemaCompiler,
): boolean {
  if (choices.size === 0) return false;
  if (compiler.options.removeAdditional === "all") return true;
  const coercing = schemasLeadingTo(nodes, (node) => coercionFor(node, compiler) !== undefined);
  const coercesValid = (rule: Rule): boolean =>
    rule.kind === "condition"
      ? coercing.has(rule.test)
      : rule.kind === "union" &&
        !rule.exclusive &&
        rule.nodes.some((branch) => coercing.has(branch)) &&
        !areApart(rule.nodes);
  const changing = schemasLeadingTo(
    nodes,
    (node) => defaultSteps(node, compiler).length > 0 || node.rules.some(coercesValid),
  );
  return [...choices].some((node) => changing.has(node));
}
