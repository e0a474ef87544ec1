import { ANY, ARRAY, type Node, NULL, quote, verdictOn } from "@json-assay/core/internal";
import {
  type Constraint,
  type ConstraintOf,
  constraintsOf,
  keywordOf,
  ofKind,
} from "../analysis/constraints.ts";
import { cite } from "../analysis/wording.ts";
import { forEachSchema, type Report, reportAt } from "../report.ts";

function* refusalsOf(
  listed: ConstraintOf<"values">,
  others: readonly Constraint[],
  node: Node,
): Generator<Report> {
  const keyword = keywordOf(listed) as string;
  const type = ofKind(others, "type").find(({ home }) => home === node)?.admits ?? ANY;
  const report = (message: string): Report => reportAt(node.position, [keyword], message);
  if (type === ARRAY && keyword === "enum" && !(listed.admits & ARRAY))
    return yield report('no value here is an array; move "enum" into "items"');
  if (type !== ANY && type & NULL && type & listed.admits && !(listed.admits & NULL))
    yield report(`the type allows null, but ${quote(keyword)} refuses it; list null too`);
  for (const [index, value] of listed.values.entries()) {
    const refusing = others.find((each) => verdictOn({ rules: [each] }, value) === false);
    if (!refusing) continue;
    const isNullable =
      value === null && refusing.home.position.resource.table.keywords.has("nullable");
    const remedy = isNullable ? 'add "nullable": true there' : "allow it there";
    yield reportAt(
      node.position,
      keyword === "enum" ? [keyword, index] : [keyword],
      `${quote(value)} is listed, but ${cite(refusing, node)} refuses it; ${remedy}, or correct the value`,
    );
  }
}

/** A value that one keyword of a schema offers, and another refuses. A `not` takes one out on purpose. */
export const refusedValue = forEachSchema(function* (node) {
  const all = constraintsOf(node);
  for (const listed of ofKind(all, "values").filter(({ home }) => home === node))
    yield* refusalsOf(
      listed,
      all.filter((each) => each !== listed && each.kind !== "not"),
      node,
    );
});
