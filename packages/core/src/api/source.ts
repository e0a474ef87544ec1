import { getType } from "../json/types.ts";
import { ALL_PARTS } from "../parts/all.ts";
import { Registry } from "../resources/registry.ts";
import type { EntryPoint } from "./entry-point.ts";
import { findEntry } from "./entry-point.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Options, Settings } from "./options.ts";
import { chosenOptions } from "./options.ts";
import { optionsFor } from "./options-for.ts";
import { createSettings, overrideSettings } from "./settings.ts";

/** An Evaluator's registry and settings. Those of the other module build are made again in this one. */
function internalsOf(
  evaluator: Evaluator,
  standardFormats: Settings["formats"] | undefined,
): Evaluator["internals"] {
  const internals = (evaluator as Evaluator | undefined)?.internals;
  if (!internals)
    throw new TypeError(`"evaluator" must be an Evaluator, found ${getType(evaluator)}`);
  if (internals.registry instanceof Registry) return internals;
  const { registry: theirs, settings: their } = internals as Evaluator["internals"];
  const hasFormats = Object.keys(their.standardFormats).length > 0;
  const formats = hasFormats && standardFormats ? standardFormats : their.standardFormats;
  const settings = createSettings(chosenOptions(their), formats, ALL_PARTS);
  const registry = new Registry(settings);
  for (const { schema, uri, dialect } of theirs.documents) {
    registry.add([registry.load(schema, uri, settings, dialect)]);
  }
  return { registry, settings };
}

/** The registry and the settings to read a schema with, for the tools that take an `evaluator` as an option. */
export function openEvaluator(
  schema: unknown,
  evaluator: Evaluator,
  overrides?: Options,
  standardFormats?: Settings["formats"],
): Evaluator["internals"] {
  const { registry, settings } = internalsOf(evaluator, standardFormats);
  return {
    registry,
    settings: overrideSettings(settings, optionsFor(schema, settings, overrides) ?? {}),
  };
}

/** Those settings, and where the schema starts. */
export function openSource(...given: Parameters<typeof openEvaluator>): {
  entry: EntryPoint;
  settings: Settings;
} {
  const { registry, settings } = openEvaluator(...given);
  return { entry: findEntry(given[0], registry, settings), settings };
}
