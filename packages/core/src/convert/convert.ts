import { getOrAdd } from "@json-assay/common";
import type { Settings } from "../api/options.ts";
import type { Runnable } from "../api/program.ts";
import { copy } from "../json/copy.ts";
import { Converter } from "./converter.ts";
import { defaultOf, freshCopy } from "./defaults.ts";
import { Evidence } from "./evidence.ts";
import type { Note } from "./notes.ts";
import { NoteReader } from "./notes.ts";
import { Planner } from "./planner.ts";
import { preparedDefault } from "./prepared-defaults.ts";

export interface ConvertedData {
  readonly data: unknown;
  readonly notes: NoteReader | undefined;
}

/** How one schema converts data under some settings. */
export interface Conversion {
  /** Converts a value, which may be absent. Converting the result again would change nothing. */
  convert(data: unknown): ConvertedData;
  /** Whether valid data needs no converting: no copy is owed, and it can gain or lose nothing. */
  readonly keepsValidData: boolean;
}

export type CreateConversion = (program: Runnable, settings: Settings) => Conversion;

/** A schema's planners, by the options that they convert under. Those may differ from call to call. */
const plannersOf = (): Map<string, Planner> => new Map();

export const createConversion: CreateConversion = ({ root, nodes, guards, judge }, settings) => {
  const { withDefaults, maxDepth } = settings;
  const { chooser } = settings.parts;
  const key = `${withDefaults} ${settings.coerceTypes} ${settings.removeAdditional}`;
  const planner = getOrAdd(
    root.derive(plannersOf),
    key,
    () => new Planner(root, nodes, settings, chooser),
  );
  const evidence = new Evidence(judge, guards, maxDepth, chooser);

  const convert = (given: unknown): ConvertedData => {
    const plan = planner.root;
    const fallback = given === undefined && withDefaults ? defaultOf(plan.roots) : undefined;
    const isFilled = fallback !== undefined;
    const converter = new Converter(evidence, isFilled ? "all" : settings.copy, preparedDefault);
    const data = converter.convert(plan, isFilled ? freshCopy(fallback) : given, maxDepth);
    const notes: Note | undefined = isFilled
      ? { kind: "default", key: undefined, detail: copy(data), next: undefined }
      : converter.notes;
    return { data, notes: notes && new NoteReader(notes) };
  };
  return {
    convert: (data) => guards.withLoopsAllowed(data, convert),
    keepsValidData: settings.copy !== "all" && !planner.changesValidData,
  };
};
