import type { BuiltIn, Site } from "../built-in.ts";
import { failureOf } from "../failure.ts";
import { count } from "../shapes.ts";

export const minContains: BuiltIn = { name: "minContains", shape: count };
export const maxContains: BuiltIn = { name: "maxContains", shape: count };

/** `evaluates` says whether matching items are kept from `unevaluatedItems`. */
function containsKeyword(evaluates: boolean): BuiltIn<unknown, unknown[]> {
  const means = (_: unknown, site: Site) => ({
    kind: "contains" as const,
    node: site.subschema(),
    min: Number(site.sibling("minContains") ?? 1),
    max: Number(site.sibling("maxContains") ?? Infinity),
    evaluates,
  });
  return {
    name: "contains",
    appliesTo: "array",
    subschemas: "one",
    reach: "members",
    means,
    link(value, site) {
      const { node, min, max } = means(value, site);
      return (array, run) => {
        const matches = [...array.keys()].filter((index) => run.test(node, array[index], index));
        const found = matches.length;
        if (evaluates) for (const index of matches) run.markEvaluated(index);
        if (found > max) {
          run.within("maxContains");
          return run.fail(
            failureOf("maxContains", { limit: max, found, ...(min !== 1 && { minContains: min }) }),
          );
        }
        if (found >= min) return !evaluates || run.annotate(matches);
        if (found > 0) run.within("minContains");
        return run.fail(
          failureOf("minContains", {
            limit: min,
            found,
            ...(max < Infinity && { maxContains: max }),
          }),
        );
      };
    },
  };
}

export const contains = containsKeyword(true);
export const containsWithoutEvaluating = containsKeyword(false);
