// What the drafts say of a keyword's name, for code that reads a schema before its dialect is known.

import { isAnnotation } from "../keywords/annotations.ts";
import type { BuiltIn } from "../keywords/built-in.ts";
import { DRAFTS } from "./catalog.ts";

function namesWhere(test: (keyword: BuiltIn) => boolean): (name: string) => boolean {
  let names: Set<string> | undefined;
  return (name) => {
    names ??= new Set(
      DRAFTS.flatMap(({ keywords = [] }) => keywords.filter(test)).map((each) => each.name),
    );
    return names.has(name);
  };
}

/** Whether a keyword does more than annotate. */
export const isSchemaKeyword = /* @__PURE__ */ namesWhere((keyword) => !isAnnotation(keyword));

/** Whether a keyword's members are schemas, whatever they are called. */
export const holdsNamedSchemas = /* @__PURE__ */ namesWhere(
  ({ subschemas }) => subschemas === "map",
);

/** Whether a keyword's members are named after the instance's properties. */
export const isKeyedByProperty = /* @__PURE__ */ namesWhere(
  ({ name, appliesTo, subschemas }) =>
    appliesTo === "object" &&
    name !== "patternProperties" &&
    (subschemas === "map" || name === "dependentRequired"),
);

/** Whether a keyword's value is an instance, or a list of them. */
export const holdsInstances = (name: string): boolean =>
  /^(?:const|default|enum|examples?)$/.test(name);
