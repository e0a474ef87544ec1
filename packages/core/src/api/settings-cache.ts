import type { JsonObject } from "../json/types.ts";
import { isObject } from "../json/types.ts";
import type { Options, Settings } from "./options.ts";
import { LINK_OPTIONS } from "./options.ts";
import { overrideSettings } from "./settings.ts";

const MAX_KEPT = 8;
/** Deep enough for a keyword's fields in a dialect in a list. Below that, identity decides. */
const MAX_LEVELS = 7;

const isPlain = (value: unknown): value is JsonObject =>
  Array.isArray(value) || (isObject(value) && Object.getPrototypeOf(value) === Object.prototype);

/** Options as one flat list, which holds their present contents whatever is done to them later. */
function flatten(value: unknown, levels: number, list: unknown[]): unknown[] {
  if (value instanceof RegExp) list.push(RegExp, String(value));
  else if (!isPlain(value) || levels === 0) list.push(value);
  else {
    const names = Object.keys(value);
    list.push(Array.isArray(value) ? Array : Object, names.length);
    for (const name of names) {
      list.push(name);
      flatten(value[name], levels - 1, list);
    }
  }
  return list;
}

/**
 * Applies overrides to an Evaluator's settings. Those that shape linking give the same objects each
 * time that they are equal, even when they are written inline, so schemas are not linked again.
 */
export class SettingsCache {
  readonly #base: Settings;
  #kept: { key: unknown[]; settings: Settings }[] = [];

  constructor(base: Settings) {
    this.#base = base;
  }

  with(overrides: Options | undefined): Settings {
    if (!overrides) return this.#base;
    if (!isObject(overrides as unknown)) return overrideSettings(this.#base, overrides);
    const linking: JsonObject = {};
    let others: JsonObject | undefined;
    for (const [name, value] of Object.entries(overrides)) {
      if (LINK_OPTIONS.includes(name as never)) linking[name] = value;
      else others = { ...others, [name]: value };
    }
    const settings = this.#forLinking(linking);
    return others ? overrideSettings(settings, others) : settings;
  }

  #forLinking(options: Options): Settings {
    if (Object.keys(options).length === 0) return this.#base;
    const key = flatten(options, MAX_LEVELS, []);
    const known = this.#kept.find(
      (kept) => kept.key.length === key.length && kept.key.every((part, at) => part === key[at]),
    );
    if (known) return known.settings;
    const settings = overrideSettings(this.#base, options);
    this.#kept = [{ key, settings }, ...this.#kept].slice(0, MAX_KEPT);
    return settings;
  }
}
