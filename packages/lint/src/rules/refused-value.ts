import { quote, verdictOn } from "@json-assay/core/internal";
import { constraintsOf, keywordOf } from "../analysis/constraints.ts";
import { cite } from "../analysis/wording.ts";
import { forEachSchema, reportAt } from "../report.ts";

/** A value of `enum` or `const` that another keyword of its own schema refuses. */
export const refusedValue = forEachSchema(function* (node) {
  const all = constraintsOf(node);
  for (const listed of all) {
    if (listed.kind !== "values" || listed.home !== node) continue;
    const keyword = keywordOf(listed) as string;
    for (const [index, value] of listed.values.entries()) {
      const refusing = all.find(
        (each) => each !== listed && verdictOn({ rules: [each] }, value) === false,
      );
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
});
