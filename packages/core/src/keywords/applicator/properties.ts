import { memberNames } from "../../json/members.ts";
import { quote } from "../../json/text.ts";
import type { JsonObject } from "../../json/types.ts";
import type { BuiltIn, Check, Run, Site } from "../built-in.ts";
import { applyToMember, every } from "../every.ts";
import type { Patterned, SchemaNode } from "../rule.ts";
import { entries, regex } from "../shapes.ts";

/** Applies to each property the subschemas chosen for it, and annotates with their names. */
export const toProperties =
  (choose: (name: string, run: Run) => readonly SchemaNode[]): Check<JsonObject> =>
  (object, run) => {
    const applied = new Set<string>();
    const valid = every(run, memberNames(object), (name) =>
      every(run, choose(name, run), (node) => {
        if (run.annotating) applied.add(name);
        return applyToMember(run, node, object, name);
      }),
    );
    return valid && (applied.size === 0 || run.annotate([...applied]));
  };

const namedSubschemas = (value: JsonObject, site: Site): Map<string, SchemaNode> =>
  new Map(Object.keys(value).map((name) => [name, site.subschema(name)]));

export const properties = {
  name: "properties",
  appliesTo: "object",
  subschemas: "map",
  reach: "members",
  link(value, site) {
    const named = namedSubschemas(value, site);
    return toProperties((name) => {
      const node = named.get(name);
      return node ? [node] : [];
    });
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
    return toProperties((name) =>
      patterned.filter(({ pattern }) => pattern.test(name)).map(({ node }) => node),
    );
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
    return toProperties((name) =>
      names.has(name) || patterns.some(({ test }) => test(name)) ? [] : [node],
    );
  },
  means: otherProperties,
};

export const propertyNames: BuiltIn<unknown, JsonObject> = {
  ...additionalProperties,
  name: "propertyNames",
  link(_, site) {
    const node = site.subschema();
    return (object, run) =>
      every(run, memberNames(object), (name) => run.applyToName(node, name)) ||
      run.fail({ code: "propertyNames", params: {} });
  },
  means: (_, site) => ({ kind: "propertyNames", node: site.subschema() }),
};
