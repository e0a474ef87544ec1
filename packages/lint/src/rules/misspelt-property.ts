import { type Node, quote, rulesOfKind, type SchemaNode } from "@json-assay/core/internal";
import { ofKind } from "../analysis/constraints.ts";
import { constraintsInContext, enclosingSchemas } from "../analysis/context.ts";
import { appliedTo, forbidding } from "../analysis/members.ts";
import { slipFor } from "../analysis/slips.ts";
import { type LintRule, reportAt } from "../report.ts";

const requiredBy = ({ position }: Node): string[] =>
  [position.get("required")].filter(Array.isArray).flat();

/** The names that a schema's branches require. Each may offer another spelling of one property. */
const requiredByBranches = (node: SchemaNode): Set<string> =>
  new Set(rulesOfKind(node, "union").flatMap(({ nodes }) => (nodes as Node[]).flatMap(requiredBy)));

/** A required name that nothing declares, beside a declared one that is spelt almost the same. */
export const misspeltProperty: LintRule = function* (subject) {
  const declared = new Set(
    subject.nodes.flatMap(({ position }) => Object.keys(position.get("properties") ?? {})),
  );
  let work = 1_000_000 + 5000 * subject.nodes.length;
  const budget = {
    affords(cost: number): boolean {
      work -= cost;
      return work > 0;
    },
  };
  for (const node of subject.nodes) {
    const required = requiredBy(node);
    if (required.every((name) => declared.has(name))) continue;
    const outer = enclosingSchemas(node, subject);
    // A misspelling may well be forbidden on purpose.
    if ([node, ...outer].some(({ keyword }) => keyword === "not")) continue;
    const all = constraintsInContext(node, subject);
    const taken = [new Set(required), outer[0]?.derive(requiredByBranches)];
    const isDeclared = (name = ""): boolean =>
      ofKind(all, "properties").some(({ named }) => named.has(name));
    function* namesAround(): Generator<string> {
      for (const { named } of ofKind(all, "properties")) yield* named.keys();
    }
    for (const [index, name] of required.entries()) {
      // A forbidden one is for `unsatisfiable` to report.
      if (declared.has(name) || appliedTo(all, name).length > 0 || forbidding(all, name)) continue;
      const meant = slipFor(name, namesAround(), budget);
      const [, first, separator] = /^([^.,]+)([.,])/.exec(name) ?? [];
      const remedy = isDeclared(first)
        ? separator === ","
          ? "give each name a string of its own"
          : `require it in the schema of ${quote(first)}`
        : meant && !taken.some((names) => names?.has(meant)) && `did you mean ${quote(meant)}?`;
      if (remedy)
        yield reportAt(
          node.position,
          ["required", index],
          `${quote(name)} is required, but not declared; ${remedy}`,
        );
    }
  }
};
