import { canonicalText } from "../json/canonical.ts";
import { LimitError } from "../json/limits.ts";
import { getType } from "../json/types.ts";
import type { Converted, Converter } from "./converter.ts";
import { type Note, withCurrentDefaults } from "./notes.ts";
import type { ConversionPlan } from "./plan.ts";

/** Choices nearly always settle in the second pass. */
const MAX_PASSES = 32;

function followedBy(before: Converted, pass: Converted): Converted {
  const notes: Note | undefined =
    pass.notes && before.notes
      ? { kind: "inside", key: undefined, detail: pass.notes, next: before.notes }
      : (pass.notes ?? before.notes);
  return {
    value: pass.value,
    notes: withCurrentDefaults(notes, pass.value),
    changes: before.changes + pass.changes,
    removals: before.removals + pass.removals,
  };
}

/** Converts a container again and again until nothing changes, since a change can turn a choice. */
export function settle(
  converter: Converter,
  plan: ConversionPlan,
  container: unknown,
  levels: number,
): Converted {
  const convert = (value: unknown): Converted =>
    converter.apart(() => converter.convert(plan, value, levels));
  let state = convert(container);
  if (state.changes === 0) return state;
  const states: [text: string, Converted][] = [];
  for (let count = 1; count < MAX_PASSES; count++) {
    const pass = convert(state.value);
    if (pass.changes === 0) {
      // The last pass can only add the branches that tie with those that were converted for.
      const detail = state.notes;
      return detail
        ? { ...state, notes: { kind: "inside", key: undefined, detail, next: pass.notes } }
        : state;
    }
    state = followedBy(state, pass);

    // Conditions that undo each other go round in a cycle. Any start must give the same state of it.
    const text = canonicalText(state.value, levels, false, getType);
    const start = states.findIndex(([other]) => other === text);
    if (start >= 0) return states.slice(start).reduce((a, b) => (a[0] < b[0] ? a : b))[1];
    states.push([text, state]);
  }
  throw new LimitError(
    `converting is limited to ${MAX_PASSES} passes, and the schema's conditions keep changing the value`,
  );
}
