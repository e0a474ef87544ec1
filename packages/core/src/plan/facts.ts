import { addToGroup } from "@json-assay/common";
import { ANY, OBJECT, type TypeSet, typesOfValues } from "../json/type-set.ts";
import { isContainer } from "../json/types.ts";
import type { Rule, SchemaNode } from "../keywords/rule.ts";

// What holds of every instance that a schema admits. Each fact errs towards admitting more.

interface Lattice<Fact> {
  /** What a rule says by itself. */
  of(rule: Rule): Fact | undefined;
  /** What follows when all of several facts hold. With none, this is the absence of knowledge. */
  all(facts: Fact[]): Fact;
  /** What follows when at least one does. */
  any(facts: Fact[]): Fact;
  /** Facts about objects ignore the branches that admit none. */
  readonly about: TypeSet;
}

/** Follows a fact through references, `allOf`, unions and conditionals. */
function fact<Fact>({ of, all, any, about }: Lattice<Fact>): (node: SchemaNode) => Fact {
  const factOf = (node: SchemaNode): Fact => node.derive(analyse);
  const eitherOf = (nodes: readonly SchemaNode[]): Fact[] => {
    const relevant = about === ANY ? nodes : nodes.filter((node) => typesOf(node) & about);
    return relevant.length > 0 ? [any(relevant.map(factOf))] : [];
  };
  const analyse = (node: SchemaNode): Fact => {
    const facts: Fact[] = [];
    for (const rule of node.rules) {
      if (rule.kind === "all") for (const part of rule.nodes) facts.push(factOf(part));
      else if (rule.kind === "union") facts.push(...eitherOf(rule.nodes));
      else if (rule.kind === "condition") {
        if (rule.then && rule.else) facts.push(...eitherOf([rule.then, rule.else]));
      } else {
        const own = of(rule);
        if (own !== undefined) facts.push(own);
      }
    }
    return facts.length === 1 ? (facts[0] as Fact) : all(facts);
  };
  return factOf;
}

export function unionOf<Item>(sets: Iterable<Iterable<Item>>): Set<Item> {
  const union = new Set<Item>();
  for (const set of sets) for (const item of set) union.add(item);
  return union;
}

const intersectionOf = <Item>([first = new Set(), ...rest]: ReadonlySet<Item>[]): Set<Item> =>
  new Set([...first].filter((item) => rest.every((set) => set.has(item))));

export const typesOf: (node: SchemaNode) => TypeSet = /* @__PURE__ */ fact<TypeSet>({
  about: ANY,
  of: (rule) =>
    rule.kind === "type"
      ? rule.types
      : rule.kind === "values"
        ? typesOfValues(rule.values)
        : undefined,
  all: (sets) => sets.reduce((a, b) => a & b, ANY),
  any: (sets) => sets.reduce((a, b) => a | b),
});

type Values = ReadonlySet<unknown>;

/** The scalars that a schema is limited to, if it is. */
const valuesOf = /* @__PURE__ */ fact<Values | undefined>({
  about: ANY,
  of: (rule) =>
    rule.kind === "values" && !rule.values.some(isContainer) ? new Set(rule.values) : undefined,
  all(sets) {
    const known = sets.filter((set) => set !== undefined);
    return known.length > 0 ? intersectionOf(known) : undefined;
  },
  any: (sets) => (sets.every((set) => set !== undefined) ? unionOf(sets) : undefined),
});

type Tags = ReadonlyMap<string, Values>;

function groupTags(tagsOfEach: Tags[]): [name: string, sets: Values[]][] {
  const groups = new Map<string, Values[]>();
  for (const tags of tagsOfEach) {
    for (const [name, values] of tags) addToGroup(groups, name, values);
  }
  return [...groups];
}

/** The properties that can only have certain values, where they are present. */
export const tagsOf = /* @__PURE__ */ fact<Tags>({
  about: OBJECT,
  of(rule) {
    if (rule.kind !== "properties") return undefined;
    const tags = new Map<string, Values>();
    for (const [name, node] of rule.named) {
      const values = valuesOf(node);
      if (values) tags.set(name, values);
    }
    return tags;
  },
  all: (tags) => new Map(groupTags(tags).map(([name, sets]) => [name, intersectionOf(sets)])),
  any: (tags) =>
    new Map(
      groupTags(tags)
        .filter(([, sets]) => sets.length === tags.length)
        .map(([name, sets]) => [name, unionOf(sets)]),
    ),
});

export const requiredOf = /* @__PURE__ */ fact<ReadonlySet<string>>({
  about: OBJECT,
  of: (rule) => (rule.kind === "required" ? new Set(rule.names) : undefined),
  all: unionOf,
  any: intersectionOf,
});

/** The types that a schema admits or, where nothing limits them, those that its keywords are about. */
export function guessTypes(node: SchemaNode): TypeSet {
  const known = typesOf(node);
  if (known !== ANY) return known;
  let guessed = 0;
  for (const rule of node.rules) {
    const parts = rule.kind === "all" || rule.kind === "union" ? rule.nodes : [];
    for (const types of [rule.on, ...parts.map((part) => part.derive(guessTypes))]) {
      if (types !== ANY) guessed |= types;
    }
  }
  return guessed || ANY;
}
