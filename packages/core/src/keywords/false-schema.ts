import { own } from "../json/members.ts";
import { listWithOr, quote } from "../json/text.ts";
import type { PathKey } from "../json/types.ts";
import { defineFailure, type Failure } from "./failure.ts";
import { didYouMean, listed, slashed } from "./wording.ts";

const NO_VALUE = defineFailure("false", () => "no value is allowed here")({});

const extraItem = defineFailure("additionalItems", () => "no item is allowed at this position");

const extraProperty = defineFailure("additionalProperties", (params) => {
  const patterns = own(params, "patterns");
  const hint = patterns
    ? `; other names must match ${listWithOr(listed(patterns, slashed))}`
    : didYouMean(own(params, "suggestion"));
  return `property ${quote(params.property)} is not allowed${hint}`;
});

/** What the schema `false` says of a value, or of the member at `key`. */
export function forbidden(key: PathKey | undefined): Failure {
  if (key === undefined) return NO_VALUE;
  return typeof key === "string" ? extraProperty({ property: key }) : extraItem({ index: key });
}
