import { chooser } from "../convert/chooser.ts";
import { createConversion } from "../convert/convert.ts";
import type { Part } from "./parts.ts";

/** The options `withDefaults`, `coerceTypes` and `removeAdditional`. */
export const conversion: Part = { name: "conversion", adds: { createConversion, chooser } };

/** The same, for a standalone module whose schema leaves nothing to choose. */
export const basicConversion: Part = { name: "basicConversion", adds: { createConversion } };
