// What a container's rules say of one of its members.

import { OBJECT, type TypeSet } from "../json/type-set.ts";
import type { PathKey } from "../json/types.ts";
import type { InPlaceKind, LeafKind } from "../keywords/rule.ts";
import { descends, type Rule, type RuleOf, type SchemaNode } from "../keywords/rule.ts";
import type { Node } from "../link/node.ts";
import type { Pattern } from "../pattern/pattern.ts";
import { possibleParts } from "../plan/in-place.ts";
import type { ConversionPlan } from "./plan.ts";

/** A property or an item, by what a schema can tell of it. */
export interface Member {
  readonly type: TypeSet;
  /** Absent for any property that no schema names. */
  readonly key: PathKey | undefined;
  readonly matches: (pattern: Pattern) => boolean;
  /** Whether a keyword has evaluated it in a way that no plan can foresee. */
  readonly isEvaluated: boolean;
}

export const propertyCalled = (name: string): Member => ({
  type: OBJECT,
  key: name,
  matches: ({ test }) => test(name),
  isEvaluated: false,
});

/** The subschemas that one rule has for a member. */
function subschemasOf(
  rule: Rule,
  { type, key, matches }: Member,
): readonly (SchemaNode | undefined)[] {
  if (!(rule.on & type)) return [];
  if (rule.kind === "properties") return [rule.named.get(key as string)];
  if (rule.kind === "tuple") return [rule.nodes.at(key as number)];
  if (rule.kind === "otherItems") return (key as number) >= rule.from ? [rule.node] : [];
  if (rule.kind === "patternProperties") {
    return rule.patterned.filter(({ pattern }) => matches(pattern)).map(({ node }) => node);
  }
  if (rule.kind === "otherProperties")
    return rule.names.has(key as string) || rule.patterns.some(matches) ? [] : [rule.node];
  rule satisfies RuleOf<
    LeafKind | InPlaceKind | "contains" | "required" | "propertyNames" | "unevaluated" | "opaque"
  >;
  return [];
}

export function subschemasIn(rules: readonly Rule[], member: Member): Node[] {
  const nodes: Node[] = [];
  for (const rule of rules)
    for (const node of subschemasOf(rule, member)) if (node) nodes.push(node as Node);
  return nodes;
}

export const rulesOf = (nodes: readonly Node[]): Rule[] => nodes.flatMap(({ rules }) => rules);

export const ofKinds = <Kind extends Rule["kind"]>(
  rules: readonly Rule[],
  ...kinds: Kind[]
): RuleOf<Kind>[] =>
  rules.filter((rule): rule is RuleOf<Kind> => kinds.includes(rule.kind as Kind));

export const declaresSome = (rule: Rule): boolean =>
  rule.kind === "properties"
    ? rule.named.size > 0
    : rule.kind === "patternProperties" && rule.patterned.length > 0;

/** `const` and `enum` spell out whole objects, so nothing in one is undeclared. */
export const listsValues = ({ kind }: Rule): boolean => kind === "values";

/** Whether a schema says anything of members. */
export const concernsMembers = ({ rules }: Node): boolean =>
  rules.some((rule) => descends(rule) || rule.kind === "dependencies" || rule.kind === "opaque");

/** The names that a rule mentions. Dropping one would change what the rule says. */
export function namesOf(rule: Rule): readonly string[] {
  if (rule.kind === "properties") return [...rule.named.keys()];
  if (rule.kind === "required") return rule.names;
  return rule.kind === "dependencies"
    ? rule.dependents.flatMap(({ name, requires }) => [name, ...requires])
    : [];
}

/** The subschemas of `unevaluated*` that a member falls to. */
export function unevaluatedIn({ applying, declaring }: ConversionPlan, member: Member): Node[] {
  if (member.isEvaluated) return [];
  const own = ({ rules }: Node): Node[] =>
    rules.flatMap((rule) =>
      rule.kind === "unevaluated" && rule.on & member.type ? (rule.node as Node) : [],
    );
  return applying
    .filter(({ readsEvaluated }) => readsEvaluated)
    .flatMap((node) => {
      const parts = possibleParts(node).filter(
        (part) => applying.includes(part) || declaring.includes(part),
      );
      const isEvaluated =
        subschemasIn(rulesOf(parts), member).length > 0 ||
        parts.some((part) => part !== node && own(part).length > 0);
      return isEvaluated ? [] : own(node);
    });
}
