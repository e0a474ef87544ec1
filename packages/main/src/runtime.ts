// What standalone modules import. Modules that users have stored depend on every name here.

import type { Result } from "json-assay/core";
import { formats } from "json-assay/formats";
import { advice } from "../../core/src/parts/advice.ts";
import { conversion } from "../../core/src/parts/conversion.ts";
import type { Part } from "../../core/src/parts/parts.ts";
import { type GeneratedCode, linkedValidator } from "../../core/src/standalone/linked-validator.ts";
import { type Stored, storedValidator as withFormats } from "../../core/src/standalone/stored.ts";
import { type CreateValidator, evaluatorOf } from "../../core/src/standalone/validator-factory.ts";

export type { Result } from "json-assay/core";
export type { LightValidator } from "../../core/src/api/light-validator.ts";
export * from "../../core/src/engines/compile/helpers.ts";
export { basicAdvice } from "../../core/src/parts/advice.ts";
export { basicConversion } from "../../core/src/parts/conversion.ts";
export { plainIssues } from "../../core/src/parts/plain-issues.ts";
export { safePattern } from "../../core/src/pattern/safe.ts";
export {
  basicKeywords,
  logicKeywords,
  nestingKeywords,
} from "../../core/src/standalone/keyword-groups.ts";
export { smallValidator } from "../../core/src/standalone/small-validator.ts";
export type { ValidatorOptions } from "../../core/src/standalone/validator-factory.ts";
export * from "../../formats/src/by-name.ts";
export { advice, conversion, evaluatorOf, linkedValidator };

/** A module's `createValidator`, for a schema that has to be read again. */
export const storedValidator = (read: () => Stored, ...use: Part[]): CreateValidator =>
  withFormats(read, formats, use);

/** The `evaluate` of a module of format 1. */
export const storedEvaluator = (read: () => Stored): ((data: unknown) => Result) =>
  evaluatorOf(storedValidator(read, advice, conversion));

/** The `evaluate` of a module of format 2. */
export const linkedEvaluator = (
  code: GeneratedCode,
  read: () => { readonly version: number },
): ((data: unknown) => Result) => evaluatorOf(linkedValidator(code, read, advice));
