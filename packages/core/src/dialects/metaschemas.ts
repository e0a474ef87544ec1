import { getMember } from "@json-assay/common";
import { dialectKey } from "./catalog.ts";
import { METASCHEMAS } from "./metaschemas.generated.ts";

/** A bundled metaschema, by any spelling of its URI. */
export const bundledMetaschema = (uri: string): unknown =>
  getMember(METASCHEMAS, dialectKey(uri))?.();
