import { isOwn, memberNames, nameTable } from "@json-assay/common";
import { quote } from "../../json/text.ts";
import type { JsonObject } from "../../json/types.ts";
import type { BuiltIn, Check, Run, Site } from "../built-in.ts";
import { applyToMember, every } from "../every.ts";
import { failureOf } from "../failure.ts";
import type { Patterned, SchemaNode } from "../rule.ts";
import { entries, regex } from "../shapes.ts";

/** Applies to each property the subschema chosen for it, and annotates with their names. */
export const toProperties =
  (choose: (name: string, run: Run) => SchemaNode | undefined): Check<JsonObject> =>
  (object, run) => {
    const applied: string[] | undefined = run.isAnnotating ? [] : undefined;
    let valid = true;
    for (const name in object) {
      if (!isOwn(object, name)) continue;
      const value = object[name];
      const node = value === undefined ? undefined : choose(name, run);
      if (!node) continue;
      applied?.push(name);
      if (applyToMember(run, node, value, name)) continue;
      if (run.done) return false;
      valid = false;
    }
    return valid && (!applied?.length || run.annotate(applied));
  };

function namedSubschemas(value: JsonObject, site: Site): Map<string, SchemaNode> {
  const nodes = site.subschemas();
  const named = new Map<string, SchemaNode>();
  for (const name of Object.keys(value)) named.set(name, nodes[named.size] as SchemaNode);
  return named;
}

export const properties = {
  name: "properties",
  appliesTo: "object",
  subschemas: "map",
  reach: "members",
  link(value, site) {
    const named = nameTable(namedSubschemas(value, site));
    return toProperties((name) => named[name]);
  },
  means: (value, site) => ({ kind: "properties", named: namedSubschemas(value, site) }),
} satisfies BuiltIn<JsonObject, JsonObject>;

const patternedSubschemas = (value: JsonObject, site: Site): Patterned[] =>
  Object.keys(value).map((key) => ({ pattern: site.pattern(key), node: site.subschema(key) }));

export const patternProperties: BuiltIn<JsonObject, JsonObject> = {
  ...properties,
  name: "patternProperties",
  shape: entries((name, _, strict) => {
    const expected = regex(name, strict);
    return expected && `an object in which the name ${quote(name)} is ${expected}`;
  }),
  link(value, site) {
    const patterned = patternedSubschemas(value, site);
    return (object, run) => {
      const matched = new Set<string>();
      const valid = every(run, memberNames(object), (name) =>
        every(run, patterned, ({ pattern, node }) => {
          if (!pattern.test(name)) return true;
          if (run.isAnnotating) matched.add(name);
          return applyToMember(run, node, object[name], name);
        }),
      );
      return valid && (matched.size === 0 || run.annotate([...matched]));
    };
  },
  means: (value, site) => ({
    kind: "patternProperties",
    patterned: patternedSubschemas(value, site),
  }),
};

const otherProperties = (_: unknown, site: Site) => ({
  kind: "otherProperties" as const,
  node: site.subschema(),
  names: new Set(Object.keys(site.sibling("properties") ?? {})),
  patterns: Object.keys(site.sibling("patternProperties") ?? {}).map((key) => site.pattern(key)),
});

export const additionalProperties: BuiltIn<unknown, JsonObject> = {
  name: "additionalProperties",
  appliesTo: "object",
  subschemas: "one",
  reach: "members",
  link(value, site) {
    const { node, names, patterns } = otherProperties(value, site);
    const declared = nameTable([...names].map((name) => [name, true]));
    const isMatched = (name: string): boolean => patterns.some(({ test }) => test(name));
    return toProperties((name) => (declared[name] || isMatched(name) ? undefined : node));
  },
  means: otherProperties,
};

export const INVALID_NAMES = failureOf("propertyNames", {});

export const propertyNames: BuiltIn<unknown, JsonObject> = {
  ...additionalProperties,
  name: "propertyNames",
  link(_, site) {
    const node = site.subschema();
    return (object, run) =>
      every(run, memberNames(object), (name) => run.applyToName(node, name)) ||
      run.fail(INVALID_NAMES);
  },
  means: (_, site) => ({ kind: "propertyNames", node: site.subschema() }),
};
