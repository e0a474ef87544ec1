import type { JsonObject } from "../../json/types.ts";
import type { BuiltIn } from "../built-in.ts";
import { toItems } from "./items.ts";
import { toProperties } from "./properties.ts";

const unevaluated = {
  subschemas: "one",
  reach: "members",
  readsEvaluated: true,
  means: (_, site) => ({ kind: "unevaluated", node: site.subschema() }),
} satisfies Partial<BuiltIn>;

export const unevaluatedProperties: BuiltIn<unknown, JsonObject> = {
  ...unevaluated,
  name: "unevaluatedProperties",
  appliesTo: "object",
  link(_, site) {
    const node = site.subschema();
    return toProperties((name, run) => (run.evaluated?.has(name) ? undefined : node));
  },
};

export const unevaluatedItems: BuiltIn<unknown, unknown[]> = {
  ...unevaluated,
  name: "unevaluatedItems",
  appliesTo: "array",
  link: (_, site) => toItems(site.subschema(), (index, run) => !run.evaluated?.has(index)),
};
