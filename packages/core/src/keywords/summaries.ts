import type { PathKey } from "../json/types.ts";
import { defineFailure, type Failure } from "./failure.ts";

export const IN_PLACE = defineFailure("subschema", () => "not all constraints are met")({});
export const IN_PROPERTIES = defineFailure("properties", () => "not all properties are valid")({});
export const IN_ITEMS = defineFailure("items", () => "not all items are valid")({});

/** What a keyword says when a subschema failed on the instance, or on its member at `key`. */
export const summaryAt = (key: PathKey | undefined): Failure =>
  key === undefined ? IN_PLACE : typeof key === "string" ? IN_PROPERTIES : IN_ITEMS;
