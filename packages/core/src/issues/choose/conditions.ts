// The conditions under which a finding holds, and under which it would not.

import { isMissing } from "../../branch/miss.ts";
import { isConsequence } from "../../errors/snapshot.ts";
import { isObject } from "../../json/types.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { possibleCoverage } from "../../plan/coverage.ts";
import { requiredOf, tagsOf } from "../../plan/facts.ts";
import { certainParts, rulesOfKind, schemasFor } from "../../plan/in-place.ts";
import type { Outcome, SubschemaEntry } from "../../result/outcome.ts";
import { type Condition, is, joined, negated, present, valuesOf } from "../description.ts";
import { mayHold, verdictOn } from "../schemas/admits.ts";
import { describeCondition } from "../schemas/describe.ts";
import { usableNames } from "../schemas/names.ts";
import { advised, type Finding, hasCondition, namesIn } from "./finding.ts";

/** Deeper in a value than this, a condition on its container says little. */
const MAX_DEPTH = 3;

export const isConditional = (keyword: string): boolean =>
  isConsequence(keyword) || keyword === "dependentSchemas" || keyword === "dependencies";

/** Whether another schema for the same value would find the same fault. */
function isAlsoWrongFor(node: SchemaNode, finding: Finding, value: unknown): boolean {
  const { path, trail } = finding;
  const { key, depth } = path;
  if (key === undefined) return verdictOn(node, value) === false;
  if (depth === 1 && isMissing(finding)) return requiredOf(node).has(key as string);
  return (
    !mayHold(node, key, trail?.outcome.value ?? {}) &&
    (trail !== undefined || !usableNames(node).has(key as string))
  );
}

/** Gives a function that adds to findings why their schema applied: as `then`, `else` or a dependency. */
export function conditioning(
  parent: Outcome,
  { position, detail }: SubschemaEntry,
): (finding: Finding) => Finding {
  const node = parent.node as SchemaNode;
  const [rule] = isConsequence(position.keyword) ? rulesOfKind(node, "condition") : [];
  // That an object is no reference goes without saying.
  if (rule && requiredOf(rule.test).has("$ref") && position.keyword === "else")
    return (finding) => finding;
  const names = isObject(parent.value) ? namesIn(parent) : undefined;
  const dependents = rulesOfKind(node, "dependencies").flatMap((each) => each.dependents);
  const name = dependents.find((dependent) => dependent.node === detail.node)?.name;
  const other = position.keyword === "else" ? rule?.then : undefined;
  // A condition that fails says nothing of the names that are absent.
  const advice = !rule
    ? { condition: name === undefined ? undefined : present(name) }
    : position.keyword === "then"
      ? { condition: describeCondition(rule.test, names) }
      : {
          exemption: describeCondition(rule.test, names && [...possibleCoverage(rule.test).names]),
        };
  return (finding) =>
    finding.path.depth > MAX_DEPTH ||
    hasCondition(finding) ||
    (other && isAlsoWrongFor(other, finding, parent.value))
      ? finding
      : advised(finding, advice);
}

/** For a property that only a part of a schema declares, which did not apply: when it would. */
export function conditionForName(object: Outcome, name: string): Condition | undefined {
  const declares = (part: SchemaNode | undefined): boolean =>
    part !== undefined && schemasFor(part, name).length > 0;
  const conditions = certainParts(object.node as SchemaNode)
    .flatMap(({ rules }) => rules)
    .flatMap((rule): (Condition | undefined)[] => {
      if (rule.kind === "dependencies")
        return rule.dependents
          .filter(({ node }) => declares(node))
          .map((each) => present(each.name));
      if (rule.kind === "union")
        return rule.nodes.filter(declares).map((branch) => needsOf(branch, name, namesIn(object)));
      if (rule.kind !== "condition" || declares(rule.then) === declares(rule.else)) return [];
      const test = describeCondition(rule.test, [...possibleCoverage(rule.test).names]);
      return [declares(rule.then) ? test : test && negated(test)];
    });
  return conditions.length > 0 && conditions.length < 4 && !conditions.includes(undefined)
    ? joined("any", conditions as Condition[])
    : undefined;
}

/** What a branch demands beside one of its properties: its tag, or the names that are absent. */
export function needsOf(
  branch: SchemaNode,
  name: string,
  names: readonly string[],
): Condition | undefined {
  for (const [tag, values] of tagsOf(branch))
    if (tag !== name && values.size <= 3 && names.includes(tag)) return is([tag], valuesOf(values));
  const absent = [...requiredOf(branch)].filter((other) => !names.includes(other));
  return absent.length > 0 ? present(...absent) : undefined;
}
