// Says why a value fails for matching too much: a `not`, or several branches of a `oneOf`.

import { isObject, isString } from "../../json/types.ts";
import type { Failure } from "../../keywords/failure.ts";
import { failureOf } from "../../keywords/failure.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { requiredOf, tagsOf, unionOf } from "../../plan/facts.ts";
import { certainParts, rulesOfKind } from "../../plan/in-place.ts";
import type { Outcome } from "../../result/outcome.ts";
import type { AnyAdvice } from "../advice.ts";
import { type Description, distinct, valuesOf } from "../description.ts";
import { describeCondition, describeValue } from "../schemas/describe.ts";
import { textOf, titleOf } from "../schemas/texts.ts";
import { advised, type Finding, namesIn } from "./finding.ts";

/** Whether a schema takes any value that is filled in, so that to match it is only to be there. */
const asksLittle = (node: SchemaNode): boolean =>
  certainParts(node).every(({ rules }) =>
    rules.every(
      (rule) => ["type", "all"].includes(rule.kind) || (rule.kind === "bound" && rule.limit === 1),
    ),
  );

/** The sets of names of which any one makes an object match a schema, if that is all it says. */
function nameSetsOf(node: SchemaNode, depth = 0): string[][] | undefined {
  const required = requiredOf(node);
  const isIdle = (member: SchemaNode): boolean =>
    required.size > 1 ? asksLittle(member) : member.rules.length === 0;
  const rules = certainParts(node)
    .flatMap(({ rules }) => rules)
    .filter((rule) =>
      rule.kind === "properties"
        ? ![...rule.named.values()].every(isIdle)
        : !["type", "all"].includes(rule.kind),
    );
  const [only, other] = rules;
  if (only?.kind === "union" && !other && depth < 3) {
    const sets = only.nodes.map((branch) => nameSetsOf(branch, depth + 1));
    return sets.every((set) => set !== undefined) ? sets.flat() : undefined;
  }
  return only && rules.every(({ kind }) => kind === "required") ? [[...required]] : undefined;
}

/** The findings for a `not`: one for each forbidden set of names that an object has. */
export function explainNot(finding: Finding, findingFor: (failure: Failure) => Finding): Finding[] {
  const { origin } = finding;
  const [rule] = rulesOfKind(origin.node as SchemaNode, "not");
  if (!rule) return [finding];
  const names = isObject(origin.value) ? namesIn(origin) : undefined;
  const explanation =
    textOf(rule.node, "deprecationMessage") ??
    textOf(origin.node as SchemaNode, "deprecationMessage");
  const sets =
    names &&
    nameSetsOf(rule.node)?.filter(
      (set) => set.length > 0 && set.every((name) => names.includes(name)),
    );
  if (sets?.length)
    return sets.map((properties) =>
      advised(findingFor(failureOf("not", { properties })), { explanation }),
    );

  const condition = describeCondition(rule.node, names);
  const isAboutValue = condition?.kind === "is" && condition.path.length === 0;
  const description = isAboutValue
    ? condition.value
    : condition && { kind: "object" as const, condition };
  return [advised(finding, { explanation, description })];
}

/** What makes a value match several branches, given their indices. */
export function explainOverlap(matches: readonly number[], origin: Outcome): AnyAdvice {
  const branches =
    rulesOfKind(origin.node as SchemaNode, "union").find(({ exclusive }) => exclusive)?.nodes ?? [];
  const matched = matches.flatMap((index) => branches.at(index) ?? []);
  const groups = matched.map((branch) =>
    [...requiredOf(branch)].filter((name) =>
      matched.every((other) => other === branch || !requiredOf(other).has(name)),
    ),
  );
  const properties = groups.map(([name]) => name);
  if (isObject(origin.value) && properties.length > 1 && properties.every(isString))
    return { properties, groups: groups.some((names) => names.length > 1) ? groups : [] };

  const titled = matched
    .map(titleOf)
    .map((title): Description | undefined => (title ? { kind: "titled", title } : undefined));
  const overlap = [titled, matched.map(describeValue)].find(
    (all) => !all.includes(undefined) && distinct(all).length === matched.length,
  ) as Description[] | undefined;
  const tag = matched
    .slice(0, 1)
    .flatMap((branch) => [...tagsOf(branch).keys()])
    .find(
      (name) =>
        !namesIn(origin).includes(name) && matched.every((branch) => tagsOf(branch).has(name)),
    );
  const to = tag && valuesOf(unionOf(branches.map((branch) => tagsOf(branch).get(tag) ?? [])));
  return { overlap, otherFixes: to ? [{ set: tag, to }] : [] };
}
