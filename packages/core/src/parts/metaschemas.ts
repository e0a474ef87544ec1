import { bundledMetaschema } from "../dialects/metaschemas.ts";
import type { Part } from "./parts.ts";

/** The standard metaschemas, for schemas that refer to them. */
export const metaschemas: Part = {
  name: "metaschemas",
  adds: { findMetaschema: bundledMetaschema },
};
