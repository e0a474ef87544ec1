import { isObject } from "../../json/types.ts";
import type { BuiltIn } from "../built-in.ts";
import { every } from "../every.ts";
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

export const anyOf: BuiltIn = {
  name: "anyOf",
  subschemas: "list",
  link(_, site) {
    const branches = site.subschemas();
    return (instance, run) =>
      run.matching(branches, instance, 1).length > 0 || run.failBranches(branches, instance);
  },
  means: (_, site) => ({ kind: "union", nodes: site.subschemas(), exclusive: false }),
};

export const oneOf: BuiltIn = {
  name: "oneOf",
  subschemas: "list",
  link(_, site) {
    const branches = site.subschemas();
    return (instance, run) => {
      const matches = run.matching(branches, instance, 2);
      if (matches.length === 0) return run.failBranches(branches, instance);
      return matches.length === 1 || run.fail({ code: "oneOf", params: { matches } });
    };
  },
  means: (_, site) => ({ kind: "union", nodes: site.subschemas(), exclusive: true }),
};

/** `not: { required: [...] }` is how schemas forbid properties, and deserves its own words. */
function forbiddenTogether({ rules }: SchemaNode): { properties?: readonly string[] } {
  const [rule, ...others] = rules.filter(({ kind }) => kind !== "type");
  const isAlone = rule?.kind === "required" && rule.names.length > 0 && others.length === 0;
  return isAlone ? { properties: rule.names } : {};
}

export const not: BuiltIn = {
  name: "not",
  subschemas: "one",
  link(_, site) {
    const node = site.subschema();
    const params = forbiddenTogether(node);
    return (instance, run) =>
      !run.test(node, instance) ||
      run.fail({ code: "not", params: isObject(instance) ? params : {} });
  },
  means: (_, site) => ({ kind: "not", node: site.subschema() }),
};
