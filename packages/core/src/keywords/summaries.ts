import type { PathKey } from "../json/types.ts";
import { type Failure, failureOf } from "./failure.ts";

export const IN_PLACE = failureOf("subschema", {});
export const IN_PROPERTIES = failureOf("properties", {});
export const IN_ITEMS = failureOf("items", {});

/** What a keyword says when a subschema failed on the instance, or on its member at `key`. */
export const summaryAt = (key: PathKey | undefined): Failure =>
  key === undefined ? IN_PLACE : typeof key === "string" ? IN_PROPERTIES : IN_ITEMS;
