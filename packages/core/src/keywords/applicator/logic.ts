import { own } from "../../../../common/src/members.ts";
import { quote } from "../../json/text.ts";
import { isObject } from "../../json/types.ts";
import type { BuiltIn } from "../built-in.ts";
import { every, matchingBranches } from "../every.ts";
import { defineFailure } from "../failure.ts";
import type { SchemaNode } from "../rule.ts";
import { listed } from "../wording.ts";

export const allOf: BuiltIn = {
  name: "allOf",
  subschemas: "list",
  link(_, site) {
    const nodes = site.subschemas();
    return (instance, run) => every(run, nodes, (node) => run.apply(node, instance));
  },
  means: (_, site) => ({ kind: "all", nodes: site.subschemas() }),
};

export const NO_BRANCH = defineFailure("anyOf", () => "none of the alternatives matches")({});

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

const severalMatches = defineFailure(
  "oneOf",
  ({ matches }) => `expected exactly one alternative to match, found ${matches.length}`,
);

export const oneOf: BuiltIn = {
  name: "oneOf",
  isUnion: true,
  subschemas: "list",
  link(_, site) {
    const branches = site.subschemas();
    return (instance, run) => {
      const matches = matchingBranches(run, branches, instance, 2);
      if (matches.length === 0) return run.failBranches(branches, instance);
      return matches.length === 1 || run.fail(severalMatches({ matches }));
    };
  },
  means: (_, site) => ({ kind: "union", nodes: site.subschemas(), exclusive: true }),
};

export const forbiddenMatch = defineFailure("not", (params) => {
  const properties = own(params, "properties");
  if (!properties) return "this value is not allowed here";
  return properties.length > 1
    ? `properties ${listed(properties).join(" and ")} are not allowed together`
    : `property ${quote(properties.at(0))} is not allowed here`;
});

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
    const [forObjects, forOthers] = [forbiddenMatch(forbiddenTogether(node)), forbiddenMatch({})];
    return (instance, run) =>
      !run.test(node, instance) || run.fail(isObject(instance) ? forObjects : forOthers);
  },
  means: (_, site) => ({ kind: "not", node: site.subschema() }),
};
