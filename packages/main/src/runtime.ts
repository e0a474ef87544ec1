// What standalone modules import. Modules that users have stored depend on every name here.

import type { Result } from "@json-assay/core";
import {
  advice,
  type CreateValidator,
  conversion,
  evaluatorOf,
  type GeneratedCode,
  linkedValidator,
  type Part,
  type Stored,
  storedValidator as withFormats,
} from "@json-assay/core/internal";
import { formats } from "@json-assay/formats";

export type { Result } from "@json-assay/core";
export * from "@json-assay/core/helpers";
export type { LightValidator, ValidatorOptions } from "@json-assay/core/internal";
export {
  basicAdvice,
  basicConversion,
  basicKeywords,
  logicKeywords,
  nestingKeywords,
  plainIssues,
  safePattern,
  smallValidator,
} from "@json-assay/core/internal";
export * from "@json-assay/formats/by-name";
export { advice, conversion, evaluatorOf, linkedValidator };

/** What a converting module takes. Form libraries need to know that it is an object, and its names. */
export type Unconverted<Data> = Data extends readonly unknown[]
  ? unknown
  : Data extends object
    ? { [Name in keyof Data]?: unknown }
    : unknown;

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
