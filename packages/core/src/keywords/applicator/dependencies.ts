import { hasMember } from "@json-assay/common";
import { quote } from "../../json/text.ts";
import { isSchema, isString, type JsonObject } from "../../json/types.ts";
import type { BuiltIn, Site } from "../built-in.ts";
import { every } from "../every.ts";
import { failureOf } from "../failure.ts";
import type { Dependent } from "../rule.ts";
import { entries, names, type Shape } from "../shapes.ts";

function dependentsOf(value: JsonObject, site: Site): Dependent[] {
  const nodes = site.subschemas();
  let next = 0;
  return Object.entries(value).map(([name, entry]) =>
    isSchema(entry)
      ? { name, requires: [], node: nodes[next++] }
      : { name, requires: [...new Set([entry as string | string[]].flat())], node: undefined },
  );
}

export const dependentSchemas: BuiltIn<JsonObject, JsonObject> = {
  name: "dependentSchemas",
  appliesTo: "object",
  subschemas: "map",
  link(value, site) {
    const dependents = dependentsOf(value, site);
    return (object, run) =>
      every(run, dependents, ({ name: requiredBy, requires, node }) => {
        if (!hasMember(object, requiredBy)) return true;
        if (node) return run.apply(node, object);
        return every(
          run,
          requires,
          (property) =>
            hasMember(object, property) ||
            run.fail(
              failureOf("dependentRequired", { property, requiredBy, dependents: requires }),
            ),
        );
      });
  },
  means: (value, site) => ({ kind: "dependencies", dependents: dependentsOf(value, site) }),
};

const listsOfNames = (isExempt: (entry: unknown) => boolean): Shape =>
  entries((name, entry, strict) => {
    const expected = isExempt(entry) ? undefined : names(entry, strict);
    return expected && `an object in which ${quote(name)} is ${expected}`;
  });

export const dependentRequired: BuiltIn<JsonObject, JsonObject> = {
  ...dependentSchemas,
  name: "dependentRequired",
  subschemas: undefined,
  shape: listsOfNames(() => false),
};

/** The older keyword that did the work of both. */
export const dependencies: BuiltIn<JsonObject, JsonObject> = {
  ...dependentSchemas,
  name: "dependencies",
  shape: listsOfNames(isSchema),
  isData: (entry) => !isSchema(entry),
};

/** Draft 3 allows one name without its list. */
export const dependenciesWithBareNames: BuiltIn<JsonObject, JsonObject> = {
  ...dependencies,
  shape: listsOfNames((entry) => isSchema(entry) || isString(entry)),
};
