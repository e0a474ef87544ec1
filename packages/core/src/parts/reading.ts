import { contentCheck } from "../keywords/content-check.ts";
import { addHint } from "../link/discriminate.ts";
import { descriptions } from "../resources/descriptions.ts";
import { SchemaCopier } from "../resources/schema-copier.ts";
import { SchemaError } from "../result/errors.ts";
import { metaschemas } from "./metaschemas.ts";
import type { Parts } from "./parts.ts";
import { safePatterns } from "./patterns.ts";

/** All that it takes to read and link any schema. */
export const READING_PARTS: Partial<Parts> = {
  ...safePatterns.adds,
  ...metaschemas.adds,
  Refusal: SchemaError,
  createCopier: (maxLevels) => new SchemaCopier(maxLevels),
  contentCheck,
  descriptions,
  addDiscriminator: addHint,
};
