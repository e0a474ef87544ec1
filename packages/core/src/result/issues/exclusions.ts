import { isObject, isString } from "../../json/types.ts";
import { forbiddenMatch } from "../../keywords/applicator/logic.ts";
import type { Failure } from "../../keywords/failure.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { requiredOf, tagsOf, unionOf } from "../../plan/facts.ts";
import { certainParts, rulesOfKind } from "../../plan/in-place.ts";
import type { Outcome } from "../outcome.ts";
import { advise } from "./advised.ts";
import { describeCondition, describeValue, textOf, titleOf } from "./describe.ts";
import { namesIn } from "./finding.ts";
import { anyOfValues } from "./wording.ts";

// Says why a value fails for matching too much: a `not`, or several branches of a `oneOf`.

/** The sets of names of which any one makes an object match a schema, if that is all it says. */
function nameSetsOf(node: SchemaNode, depth = 0): string[][] | undefined {
  const rules = certainParts(node)
    .flatMap(({ rules }) => rules)
    .filter(
      (rule) =>
        rule.kind !== "all" &&
        rule.kind !== "type" &&
        !(
          rule.kind === "properties" &&
          [...rule.named.values()].every(({ rules }) => rules.length === 0)
        ),
    );
  const [only, other] = rules;
  if (only?.kind === "union" && !other && depth < 3) {
    const sets = only.nodes.map((branch) => nameSetsOf(branch, depth + 1));
    return sets.every((set) => set !== undefined) ? sets.flat() : undefined;
  }
  return only && rules.every(({ kind }) => kind === "required")
    ? [[...requiredOf(node)]]
    : undefined;
}

/** The failures to report for a `not`: one for each forbidden set of names that an object has. */
export function explainNot(failure: Failure, origin: Outcome): Failure[] {
  const [rule] = rulesOfKind(origin.node as SchemaNode, "not");
  if (!rule) return [failure];
  const present = isObject(origin.value) ? namesIn(origin) : undefined;
  const explanation =
    textOf(rule.node, "deprecationMessage") ??
    textOf(origin.node as SchemaNode, "deprecationMessage");
  const sets =
    present &&
    nameSetsOf(rule.node)?.filter(
      (names) => names.length > 0 && names.every((name) => present.includes(name)),
    );
  if (sets?.length)
    return sets.map((properties) => advise(forbiddenMatch({ properties }), { explanation }));
  const condition = present && describeCondition(rule.node, present);
  const described =
    condition && !condition.startsWith("the value is")
      ? `an object in which ${condition}`
      : describeValue(rule.node);
  return [
    advise(failure, { explanation, described: described === "anything" ? undefined : described }),
  ];
}

export function explainOverlap(failure: Failure & { code: "oneOf" }, origin: Outcome): Failure {
  const branches =
    rulesOfKind(origin.node as SchemaNode, "union").find(({ exclusive }) => exclusive)?.nodes ?? [];
  const matched = failure.params.matches.flatMap((index) => branches.at(index) ?? []);
  const present = namesIn(origin);
  const isPresent = (name: string): boolean => present.includes(name);
  const groups = matched.map((branch) =>
    [...requiredOf(branch)].filter((name) =>
      matched.every((other) => other === branch || !requiredOf(other).has(name)),
    ),
  );
  const properties = groups.map(([name]) => name);
  if (isObject(origin.value) && properties.length > 1 && properties.every(isString)) {
    return advise(failure, {
      properties,
      groups: groups.some((names) => names.length > 1) ? groups : [],
    });
  }
  const titles = matched.map(titleOf);
  const words =
    new Set(titles).size === titles.length && titles.every(isString)
      ? titles
      : matched.map(describeValue);
  const isTelling =
    words.length > 1 && words.every(isString) && new Set(words).size === words.length;
  const tag = [...matched.slice(0, 1).flatMap((branch) => [...tagsOf(branch).keys()])].find(
    (name) => !isPresent(name) && matched.every((branch) => tagsOf(branch).has(name)),
  );
  const value =
    tag && anyOfValues([...unionOf(branches.map((branch) => tagsOf(branch).get(tag) ?? []))]);
  return advise(failure, {
    described: isTelling ? words.join(" and ") : undefined,
    otherFixes: tag ? [{ set: tag, value }] : [],
  });
}
