import { mergeOptions } from "../keywords/extensions.ts";
import { OWN_OPTIONS } from "../resources/copier.ts";
import type { Options, Settings } from "./options.ts";
import { chosenOptions } from "./options.ts";
import { isValidator } from "./portable.ts";

/** A Validator brings the options that were chosen for it. Only overrides come before those. */
export function optionsFor(
  schema: unknown,
  settings: Settings,
  overrides: Options | undefined,
): Options | undefined {
  if (!isValidator(schema)) return overrides;
  const given = Object.entries(overrides ?? {}).filter(([, value]) => value !== undefined);
  const chosen = mergeOptions(chosenOptions(settings), schema[OWN_OPTIONS]);
  return mergeOptions(chosen, Object.fromEntries(given));
}
