import { quote } from "../json/text.ts";
import type { PathKey } from "../json/types.ts";
import { defineFailure, type Failure } from "./failure.ts";

const NO_VALUE = defineFailure("false", () => "no value is allowed here")({});

const extraItem = defineFailure("additionalItems", () => "no item is allowed at this position");

const extraProperty = defineFailure(
  "additionalProperties",
  ({ property }) => `property ${quote(property)} is not allowed`,
);

/** What the schema `false` says of a value, or of the member at `key`. */
export function forbidden(key: PathKey | undefined): Failure {
  if (key === undefined) return NO_VALUE;
  return typeof key === "string" ? extraProperty({ property: key }) : extraItem({ index: key });
}
