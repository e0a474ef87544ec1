import type { BuiltIn, Check, Run, Site } from "../built-in.ts";
import { applyToMember, every } from "../every.ts";
import type { SchemaNode } from "../rule.ts";

/** Applies a subschema to the chosen items, and annotates with `true` if there were any. */
export const toItems =
  (node: SchemaNode, isChosen: (index: number, run: Run) => boolean): Check<unknown[]> =>
  (array, run) => {
    let applied = false;
    const valid = every(run, array, (item, index) => {
      if (!isChosen(index, run)) return true;
      applied = true;
      return applyToMember(run, node, item, index);
    });
    return valid && (!applied || run.annotate(true));
  };

export const prefixItems = {
  name: "prefixItems",
  appliesTo: "array",
  subschemas: "list",
  reach: "members",
  link(_, site) {
    const nodes = site.subschemas();
    return (array, run) => {
      const applied = nodes.slice(0, array.length);
      return (
        every(run, applied, (node, index) => applyToMember(run, node, array[index], index)) &&
        (applied.length === 0 ||
          run.annotate(applied.length === array.length || applied.length - 1))
      );
    };
  },
  means: (_, site) => ({ kind: "tuple", nodes: site.subschemas() }),
} satisfies BuiltIn<unknown, unknown[]>;

/** A keyword for the items after a tuple. Where `start` has no answer, it does nothing. */
const otherItems = (name: string, start: (site: Site) => number | undefined) =>
  ({
    name,
    appliesTo: "array",
    subschemas: "one",
    reach: "members",
    link(_, site) {
      const from = start(site);
      return from === undefined ? undefined : toItems(site.subschema(), (index) => index >= from);
    },
    means(_, site) {
      const from = start(site);
      return from === undefined ? [] : { kind: "otherItems", node: site.subschema(), from };
    },
  }) satisfies BuiltIn<unknown, unknown[]>;

const lengthOf = (tuple: unknown): number | undefined =>
  Array.isArray(tuple) ? tuple.length : undefined;

export const items = {
  ...otherItems("items", (site) => lengthOf(site.sibling("prefixItems")) ?? 0),
  shape: (value: unknown) =>
    Array.isArray(value) ? 'a schema (a tuple goes in "prefixItems" in this draft)' : undefined,
};

export const additionalItems = otherItems("additionalItems", (site) =>
  lengthOf(site.sibling("items")),
);

/** `items` before 2020-12: a list is a tuple, and one schema is for every item. */
export const itemsOrTuple: BuiltIn<unknown, unknown[]> = {
  ...prefixItems,
  name: "items",
  subschemas: "oneOrList",
  link: (value, site) => (Array.isArray(value) ? prefixItems : items).link(value, site),
  means: (value, site) => (Array.isArray(value) ? prefixItems : items).means(value, site),
};
