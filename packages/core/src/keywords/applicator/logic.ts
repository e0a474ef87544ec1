import { isObject } from "../../json/types.ts";
import type { BuiltIn } from "../built-in.ts";
import { every, matchingBranches } from "../every.ts";
import { failureOf } from "../failure.ts";
import type { SchemaNode } from "../rule.ts";

export const allOf: BuiltIn = {
  name: "allOf",
  subschemas: "list",
  link(_, site) {
    const nodes = site.subschemas();
    return (instance, run) => every(run, nodes, (node) => run.apply(node, instance));
  },
  means: (_, site) => ({ kind: "all", nodes: site.subschemas() }),
};

export const NO_BRANCH = failureOf("anyOf", {});

export const anyOf: BuiltIn = {
  name: "anyOf",
  isUnion: true,
  subschemas: "list",
  link(_, site) {
    const branches = site.subschemas();
    return (instance, run) =>
      matchingBranches(run, branches, instance, 1).length > 0 ||
      run.failBranches(branches, instance);
  },
  means: (_, site) => ({ kind: "union", nodes: site.subschemas(), exclusive: false }),
};

export const oneOf: BuiltIn = {
  name: "oneOf",
  isUnion: true,
  subschemas: "list",
  link(_, site) {
    const branches = site.subschemas();
    return (instance, run) => {
      const matches = matchingBranches(run, branches, instance, 2);
      if (matches.length === 0) return run.failBranches(branches, instance);
      return matches.length === 1 || run.fail(failureOf("oneOf", { matches }));
    };
  },
  means: (_, site) => ({ kind: "union", nodes: site.subschemas(), exclusive: true }),
};

/** `not: { required: [...] }` is how schemas forbid properties, and deserves its own words. */
export function forbiddenTogether({ rules }: SchemaNode): { properties?: readonly string[] } {
  const [rule, ...others] = rules.filter(({ kind }) => kind !== "type");
  const isAlone = rule?.kind === "required" && rule.names.length > 0 && others.length === 0;
  return isAlone ? { properties: rule.names } : {};
}

export const not: BuiltIn = {
  name: "not",
  subschemas: "one",
  link(_, site) {
    const node = site.subschema();
    const [forObjects, forOthers] = [
      failureOf("not", forbiddenTogether(node)),
      failureOf("not", {}),
    ];
    return (instance, run) =>
      !run.test(node, instance) || run.fail(isObject(instance) ? forObjects : forOthers);
  },
  means: (_, site) => ({ kind: "not", node: site.subschema() }),
};
