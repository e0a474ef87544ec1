import { listWithOr, quote } from "../../json/text.ts";
import { isObject, isString } from "../../json/types.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { possibleCoverage } from "../../plan/coverage.ts";
import { requiredOf, tagsOf } from "../../plan/facts.ts";
import { certainParts, rulesOfKind, schemasFor } from "../../plan/in-place.ts";
import type { Outcome, SubschemaEntry } from "../outcome.ts";
import type { Advice } from "./advice.ts";
import { adviceIn } from "./advised.ts";
import { describeCondition, negated } from "./describe.ts";
import type { Finding } from "./finding.ts";
import { namesIn } from "./finding.ts";
import { allOfNames, anyOfValues } from "./wording.ts";

/** Deeper in a value than this, a condition on its container says little. */
export const MAX_CONDITIONED_DEPTH = 3;

export const isConditional = (keyword: string): boolean =>
  keyword === "then" ||
  keyword === "else" ||
  keyword === "dependentSchemas" ||
  keyword === "dependencies";

/** Why a subschema applied: the condition behind `then`, `else` or a dependency. */
export function conditionOf(parent: Outcome, { place, detail }: SubschemaEntry): Advice {
  const node = parent.node as SchemaNode;
  if (place.keyword !== "then" && place.keyword !== "else") {
    const dependents = rulesOfKind(node, "dependencies").flatMap((rule) => rule.dependents);
    const name = dependents.find((dependent) => dependent.node === detail.node)?.name;
    return { when: name === undefined ? undefined : `${quote(name)} is present` };
  }
  const [rule] = rulesOfKind(node, "condition");
  const present = isObject(parent.value) ? namesIn(parent) : undefined;
  // A condition that fails says nothing of the names that are absent.
  if (place.keyword === "else")
    return {
      unless:
        rule &&
        describeCondition(rule.test, present && [...present, ...possibleCoverage(rule.test).names]),
    };
  return { when: rule && describeCondition(rule.test, present) };
}

export const hasCondition = ({ failure }: Finding): boolean =>
  (adviceIn(failure, "when") ?? adviceIn(failure, "unless")) !== undefined;

/** For a property that only a part of a schema declares, which did not apply: when it would. */
export function conditionForName(
  node: SchemaNode,
  name: string,
  present: readonly string[],
): string | undefined {
  const declares = (part: SchemaNode | undefined): boolean =>
    part !== undefined && schemasFor(part, name).length > 0;
  const conditions = certainParts(node)
    .flatMap(({ rules }) => rules)
    .flatMap((rule): (string | undefined)[] => {
      if (rule.kind === "dependencies") {
        return rule.dependents
          .filter((each) => declares(each.node))
          .map((each) => `${quote(each.name)} is present`);
      }
      if (rule.kind === "union")
        return rule.nodes.filter(declares).map((branch) => needsOf(branch, name, present));
      if (rule.kind !== "condition" || declares(rule.then) === declares(rule.else)) return [];
      const test = describeCondition(rule.test, [...possibleCoverage(rule.test).names]);
      return [declares(rule.then) ? test : test && negated(test)];
    });
  return conditions.length > 0 && conditions.length < 4 && conditions.every(isString)
    ? listWithOr([...new Set(conditions)])
    : undefined;
}

/** What a branch demands beside one of its properties: its tag, or the names that are absent. */
export function needsOf(
  branch: SchemaNode,
  name: string,
  present: readonly string[],
): string | undefined {
  const [tag, values] =
    [...tagsOf(branch)].find(
      ([other, values]) => other !== name && values.size <= 3 && present.includes(other),
    ) ?? [];
  if (values) return `${quote(tag)} is ${anyOfValues([...values])}`;
  const absent = [...requiredOf(branch)].filter((other) => !present.includes(other));
  return absent.length > 0
    ? `${allOfNames(absent)} ${absent.length > 1 ? "are" : "is"} present`
    : undefined;
}
