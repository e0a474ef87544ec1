// What standalone modules import. Modules that users have stored depend on every name here.

import type { Result } from "json-assay/core";
import { formats } from "json-assay/formats";
import {
  type Stored,
  storedEvaluator as withFormats,
} from "../../core/src/standalone/stored.ts";

export type { Result } from "json-assay/core";
export * from "../../core/src/engines/compile/helpers.ts";
export { safePattern } from "../../core/src/pattern/safe.ts";
export {
  basicKeywords,
  logicKeywords,
  nestingKeywords,
} from "../../core/src/standalone/keyword-groups.ts";
export { linkedEvaluator } from "../../core/src/standalone/linked-evaluator.ts";
export * from "../../formats/src/by-name.ts";

/** A standalone module's `evaluate`. It reads what is stored on its first call. */
export const storedEvaluator = (read: () => Stored): ((data: unknown) => Result) =>
  withFormats(read, formats);
