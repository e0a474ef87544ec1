import { nearest, quote } from "@json-assay/core/internal";
import { ofKind } from "../analysis/constraints.ts";
import { constraintsInContext } from "../analysis/context.ts";
import { appliedTo, forbidding } from "../analysis/members.ts";
import { type LintRule, reportAt } from "../report.ts";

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
    const required = node.position.get("required");
    if (!Array.isArray(required) || required.every((name) => declared.has(name))) continue;
    const all = constraintsInContext(node, subject);
    const taken = new Set(required);
    function* namesAround(): Generator<string> {
      for (const { named } of ofKind(all, "properties")) yield* named.keys();
    }
    for (const [index, name] of required.entries()) {
      // A forbidden one is for `unsatisfiable` to report.
      if (declared.has(name) || appliedTo(all, name).length > 0 || forbidding(all, name)) continue;
      const meant = nearest(name, namesAround(), budget);
      if (meant && !taken.has(meant))
        yield reportAt(
          node.position,
          ["required", index],
          `${quote(name)} is required, but not declared; did you mean ${quote(meant)}?`,
        );
    }
  }
};
