import { countMembers } from "@json-assay/common";
import { countCodePoints } from "../../json/text.ts";
import type { JsonType, Numeric } from "../../json/types.ts";
import type { BuiltIn } from "../built-in.ts";
import { failureOf } from "../failure.ts";
import { count } from "../shapes.ts";

function sizeBound<Instance>(
  code: `${"min" | "max"}${"Length" | "Items" | "Properties"}`,
  appliesTo: JsonType,
  sizeOf: (instance: Instance) => number,
): BuiltIn<Numeric, Instance> {
  const isLower = code.startsWith("min");
  return {
    name: code,
    appliesTo,
    shape: count,
    link: (limit) => (instance, run) => {
      const found = sizeOf(instance);
      return (
        (isLower ? found >= limit : found <= limit) || run.fail(failureOf(code, { limit, found }))
      );
    },
    means: (limit) => ({ kind: "bound", comparison: isLower ? ">=" : "<=", limit: Number(limit) }),
  };
}

const countItems = (array: unknown[]): number => array.length;

export const minLength = sizeBound("minLength", "string", countCodePoints);
export const maxLength = sizeBound("maxLength", "string", countCodePoints);
export const minItems = sizeBound("minItems", "array", countItems);
export const maxItems = sizeBound("maxItems", "array", countItems);
export const minProperties = sizeBound("minProperties", "object", countMembers);
export const maxProperties = sizeBound("maxProperties", "object", countMembers);
