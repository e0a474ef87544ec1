import { locateThrow } from "../engines/walk/locate-throw.ts";
import { contentCheck } from "../keywords/content-check.ts";
import { addHint } from "../link/discriminate.ts";
import { descriptions } from "../resources/descriptions.ts";
import { SchemaCopier } from "../resources/schema-copier.ts";
import { SchemaError } from "../result/errors.ts";
import { metaschemas } from "./metaschemas.ts";
import type { Parts } from "./parts.ts";
import { safePatterns } from "./patterns.ts";

/** All that it takes to read any schema, and to say what went wrong in that. */
export const READING_PARTS: Partial<Parts> = {
  ...safePatterns.adds,
  ...metaschemas.adds,
  Refusal: SchemaError,
  createCopier: (maxLevels) => new SchemaCopier(maxLevels),
  contentCheck,
  locateThrow,
  descriptions,
  addDiscriminator: addHint,
};
