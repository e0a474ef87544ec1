import { copy } from "../json/copy.ts";
import { Converter } from "./converter.ts";
import { defaultOf, freshCopy } from "./defaults.ts";
import type { Evidence } from "./evidence.ts";
import type { Note } from "./notes.ts";
import type { CopyMode } from "./options.ts";
import type { ConversionPlan } from "./plan.ts";
import { preparedDefault } from "./prepared-defaults.ts";

export interface Conversion {
  readonly data: unknown;
  readonly notes: Note | undefined;
}

/** Converts a value, which may be absent. Converting the result again would change nothing. */
export function convert(
  plan: ConversionPlan,
  value: unknown,
  evidence: Evidence,
  mode: CopyMode,
): Conversion {
  const { withDefaults, maxDepth } = plan.planner.options;
  const fallback = value === undefined && withDefaults ? defaultOf(plan.roots) : undefined;
  if (fallback !== undefined) {
    const { data } = convert(plan, freshCopy(fallback), evidence, "all");
    return {
      data,
      notes: { kind: "default", key: undefined, detail: copy(data), next: undefined },
    };
  }
  const converter = new Converter(evidence, mode, preparedDefault);
  const data = converter.convert(plan, value, maxDepth);
  return { data, notes: converter.notes };
}
