import { countMembers } from "../../../../common/src/members.ts";
import { countCodePoints } from "../../json/text.ts";
import type { JsonObject, JsonType, Numeric } from "../../json/types.ts";
import type { BuiltIn } from "../built-in.ts";
import { defineFailure } from "../failure.ts";
import { count } from "../shapes.ts";
import { expectedCount } from "../wording.ts";

/** How the instances of one type are measured, and in what. */
interface Measure<Instance> {
  readonly appliesTo: JsonType;
  readonly sizeOf: (instance: Instance) => number;
  readonly unit: string;
  readonly units: string;
}

function sizeBound<Instance>(
  code: `${"min" | "max"}${"Length" | "Items" | "Properties"}`,
  { appliesTo, sizeOf, unit, units }: Measure<Instance>,
): BuiltIn<Numeric, Instance> {
  const isLower = code.startsWith("min");
  const wrongSize = defineFailure(code, expectedCount(isLower ? "least" : "most", unit, units));
  return {
    name: code,
    appliesTo,
    shape: count,
    link: (limit) => (instance, run) => {
      const found = sizeOf(instance);
      return (isLower ? found >= limit : found <= limit) || run.fail(wrongSize({ limit, found }));
    },
    means: (limit) => ({ kind: "bound", comparison: isLower ? ">=" : "<=", limit: Number(limit) }),
  };
}

const STRINGS: Measure<string> = {
  appliesTo: "string",
  sizeOf: countCodePoints,
  unit: "character",
  units: "characters",
};
const ARRAYS: Measure<unknown[]> = {
  appliesTo: "array",
  sizeOf: (array) => array.length,
  unit: "item",
  units: "items",
};
const OBJECTS: Measure<JsonObject> = {
  appliesTo: "object",
  sizeOf: countMembers,
  unit: "property",
  units: "properties",
};

export const minLength = sizeBound("minLength", STRINGS);
export const maxLength = sizeBound("maxLength", STRINGS);
export const minItems = sizeBound("minItems", ARRAYS);
export const maxItems = sizeBound("maxItems", ARRAYS);
export const minProperties = sizeBound("minProperties", OBJECTS);
export const maxProperties = sizeBound("maxProperties", OBJECTS);
