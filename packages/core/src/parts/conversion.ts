import { createConversion } from "../convert/convert.ts";
import type { Part } from "./parts.ts";

/** The options `withDefaults`, `coerceTypes` and `removeAdditional`. */
export const conversion: Part = { name: "conversion", adds: { createConversion } };
