// What an object's or an array's constraints ask of one member.

import {
  ARRAY,
  isAtLimit,
  OBJECT,
  optionalParts,
  type Pattern,
  type Rule,
  type SchemaNode,
  verdictOn,
} from "@json-assay/core/internal";
import { type Constraint, type Constraints, isNever, ofKind } from "./constraints.ts";

/** A schema that a constraint applies to a member. */
export interface Applied {
  readonly by: Constraint;
  readonly applied: SchemaNode;
}

/** `undefined` if the pattern meets its limit. */
function matches(pattern: Pattern, name: string): boolean | undefined {
  try {
    return pattern.test(name);
  } catch (error) {
    if (isAtLimit(error)) return undefined;
    throw error;
  }
}

const MAX_PARTS = 200;

/** The rules that may apply to a schema's own value, unless they are too many to search. */
function possibleRules(node: SchemaNode): Rule[] | undefined {
  const parts = new Set([node]);
  for (const { rules } of parts) {
    for (const part of rules.flatMap((rule) =>
      rule.kind === "all" ? rule.nodes : optionalParts(rule),
    )) {
      if (parts.add(part).size > MAX_PARTS) return undefined;
    }
  }
  return [...parts].flatMap(({ rules }) => rules);
}

function mayEvaluate(rule: Rule, name: string): boolean {
  if (rule.kind === "properties") return rule.named.has(name);
  if (rule.kind === "patternProperties")
    return rule.patterned.some(({ pattern }) => matches(pattern, name) !== false);
  return Boolean(rule.on & OBJECT) && /^(?:otherProperties|unevaluated|opaque)$/.test(rule.kind);
}

function schemasOfProperty(by: Constraint, name: string): SchemaNode[] {
  switch (by.kind) {
    case "properties":
      return [by.named.get(name) ?? []].flat();
    case "patternProperties":
      return by.patterned.filter(({ pattern }) => matches(pattern, name)).map(({ node }) => node);
    case "otherProperties":
      return by.names.has(name) || by.patterns.some((each) => matches(each, name) !== false)
        ? []
        : [by.node];
    case "unevaluated": {
      const others = by.on & OBJECT ? by.home.derive(possibleRules) : undefined;
      return others?.every((rule) => rule.source === by.source || !mayEvaluate(rule, name))
        ? [by.node]
        : [];
    }
    default:
      return [];
  }
}

function schemasOfItem(by: Constraint, index: number): SchemaNode[] {
  if (by.kind === "tuple") return by.nodes.slice(index, index + 1);
  return by.kind === "otherItems" && by.on & ARRAY && index >= by.from ? [by.node] : [];
}

/** The schemas that certainly apply to a property or to an item. */
export const appliedTo = (all: Constraints, key: string | number): Applied[] =>
  all.flatMap((by) =>
    (typeof key === "string" ? schemasOfProperty(by, key) : schemasOfItem(by, key)).map(
      (applied) => ({ by, applied }),
    ),
  );

/** The constraint that lets no object have a property, whatever its value. */
export const forbidding = (
  all: Constraints,
  name: string,
  members = appliedTo(all, name),
): Constraint | undefined =>
  members.find(({ applied }) => isNever(applied))?.by ??
  ofKind(all, "propertyNames").find(({ node }) => verdictOn(node, name) === false);

export const schemasIn = (members: readonly Applied[]): SchemaNode[] =>
  members.map(({ applied }) => applied);
