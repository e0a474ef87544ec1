import type { ErrorParams } from "../../keywords/error-params.ts";
import type { Advice } from "./advice.ts";

/** Every field that an issue's parameters can have. */
export type AllAdvice = Advice &
  Pick<ErrorParams["required"], "misspelt"> &
  Pick<ErrorParams["additionalProperties"], "patterns"> &
  Pick<ErrorParams["enum"], "types"> &
  ErrorParams["anyOf"] &
  ErrorParams["propertyNames"];
