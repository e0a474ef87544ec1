import { ARRAY, OBJECT, STRING } from "../json/type-set.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import { requiredOf, tagsOf, typesOf } from "./facts.ts";
import { certainRules } from "./in-place.ts";
import type { Step } from "./steps.ts";

/** A name at which every object that a schema admits has a string, and not one of a fixed few. */
function keyOf(node: SchemaNode): string | undefined {
  if (typesOf(node) !== OBJECT) return undefined;
  const rules = certainRules(node, "properties");
  return [...requiredOf(node)].find(
    (name) =>
      !tagsOf(node).has(name) &&
      rules.some(
        ({ named }) => named.has(name) && typesOf(named.get(name) as SchemaNode) === STRING,
      ),
  );
}

/** Pass: `uniqueItems` compares one property of the items. It goes last, when they are known to have it. */
export function keyUniqueItems(steps: readonly Step[]): readonly Step[] {
  if (!steps.some(({ kind }) => kind === "unique")) return steps;
  const key = steps
    .map((step) => (step.kind === "otherItems" && step.from === 0 ? keyOf(step.node) : undefined))
    .find((name) => name !== undefined);
  if (key === undefined) return steps;
  return [...steps.filter(({ kind }) => kind !== "unique"), { kind: "uniqueBy", on: ARRAY, key }];
}
