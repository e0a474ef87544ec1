import { addToGroup, getMember } from "@json-assay/common";
import { ANY, OBJECT, typeOf } from "../json/type-set.ts";
import { isNumber, type JsonObject } from "../json/types.ts";
import type { Rule, SchemaNode } from "../keywords/rule.ts";
import { requiredOf, tagsOf, typesOf } from "./facts.ts";
import { RuleSet } from "./rule-set.ts";
import type { Branch, Dispatch, Step } from "./steps.ts";

/** Numbers are left out, because a lookup would tell 1 from 1n. */
function lookupTags(node: SchemaNode, name: string | undefined): ReadonlySet<unknown> | undefined {
  const values = name === undefined ? undefined : tagsOf(node).get(name);
  return values && ![...values].some(isNumber) ? values : undefined;
}

function countEach<Item>(groups: Iterable<Item>[]): Map<Item, number> {
  const counts = new Map<Item, number>();
  for (const group of groups)
    for (const item of group) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** The property whose value rules out the most nodes, on average. */
function bestTag(nodes: readonly SchemaNode[]): string | undefined {
  let best: string | undefined;
  let bestGain = 0;
  const uses = [...countEach(nodes.map((node) => tagsOf(node).keys()))];
  for (const [name] of uses.sort((a, b) => b[1] - a[1]).slice(0, 8)) {
    const sets = nodes.map((node) => lookupTags(node, name)).filter((set) => set !== undefined);
    const counts = [...countEach(sets).values()];
    const survivors = counts.reduce((sum, count) => sum + count, 0) / counts.length;
    const gain = sets.length > 1 ? sets.length - survivors : 1 / (survivors + counts.length);
    if (gain > bestGain) [best, bestGain] = [name, gain];
  }
  return best;
}

function groupByTag<Item>(
  items: readonly Item[],
  tagsOfItem: (item: Item) => ReadonlySet<unknown> | undefined,
): Map<unknown, Item[]> {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    for (const tag of tagsOfItem(item) ?? []) addToGroup(groups, tag, item);
  }
  return groups;
}

export function dispatchOf(nodes: readonly SchemaNode[], exclusive: boolean): Dispatch {
  const forObjects = nodes.filter((node) => typesOf(node) & OBJECT);
  const isContested = forObjects.length > 1;
  const tag = isContested ? bestTag(forObjects) : undefined;
  const requirements = countEach(isContested ? forObjects.map(requiredOf) : []);

  const witnessOf = (node: SchemaNode): string | undefined => {
    let [rarest, fewest]: [string | undefined, number] = [undefined, forObjects.length];
    for (const name of isContested ? requiredOf(node) : []) {
      const count = requirements.get(name) ?? Infinity;
      if (count < fewest && name !== tag) [rarest, fewest] = [name, count];
    }
    return rarest;
  };

  const branches = nodes.map((node, index): Branch => {
    const types = typesOf(node);
    const tags = types & OBJECT ? lookupTags(node, tag) : undefined;
    return { node, index, types, tags, witness: types & OBJECT ? witnessOf(node) : undefined };
  });
  return {
    kind: "dispatch",
    on: ANY,
    exclusive,
    branches,
    tag,
    isTagRequired: branches.every(({ node, tags }) => !tags || requiredOf(node).has(tag as string)),
    byTag: groupByTag(branches, ({ tags }) => tags),
  };
}

/** Whether a branch is worth trying. */
export function mayMatch(
  { tag, isTagRequired }: Dispatch,
  branch: Branch,
  instance: unknown,
): boolean {
  const type = typeOf(instance);
  if (type !== OBJECT || !(branch.types & type)) return (branch.types & type) !== 0;
  const object = instance as JsonObject;
  if (branch.witness !== undefined && object[branch.witness] === undefined) return false;
  if (!branch.tags || branch.tags.has(object[tag as string])) return true;
  return !isTagRequired && getMember(object, tag as string) === undefined;
}

/** Pass: unions dispatch on type and tag. */
export const dispatchUnions = (steps: readonly Step[]): Step[] =>
  steps.map((step) =>
    step.kind === "union" ? { ...dispatchOf(step.nodes, step.exclusive), on: step.on } : step,
  );

const MIN_CHAIN = 3;

/** Pass: a chain of `if`/`then` on one tag becomes a switch. */
export function switchConditions(steps: readonly Step[]): readonly Step[] {
  const conditions = steps.filter((step) => step.kind === "condition").filter((step) => !step.else);
  const tag =
    conditions.length < MIN_CHAIN ? undefined : bestTag(conditions.map(({ test }) => test));
  const chain = conditions.filter(({ test }) => lookupTags(test, tag));
  if (tag === undefined || chain.length < MIN_CHAIN) return steps;

  const cases = chain.map((rule) => ({ node: new RuleSet([rule]), test: rule.test }));
  const byTag = new Map<unknown, SchemaNode[]>();
  for (const [value, group] of groupByTag(cases, ({ test }) => lookupTags(test, tag))) {
    byTag.set(
      value,
      group.map(({ node }) => node),
    );
  }
  const chained = new Set<Step | Rule>(chain);
  return [
    ...switchConditions(steps.filter((step) => !chained.has(step))),
    { kind: "switch", on: ANY, tag, byTag, nodes: cases.map(({ node }) => node) },
  ];
}
