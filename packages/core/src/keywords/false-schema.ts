import type { PathKey } from "../json/types.ts";
import { type Failure, failureOf } from "./failure.ts";

const NO_VALUE = failureOf("false", {});

/** What the schema `false` says of a value, or of the member at `key`. */
export function forbidden(key: PathKey | undefined): Failure {
  if (key === undefined) return NO_VALUE;
  return typeof key === "string"
    ? failureOf("additionalProperties", { property: key })
    : failureOf("additionalItems", { index: key });
}
