import type { PathKey } from "../../json/types.ts";
import type { Outcome } from "../../result/outcome.ts";
import type { ErrorBudget } from "./error-budget.ts";

/** The members that a schema has evaluated so far, if some `unevaluated*` needs to know. */
export type Evaluated = Set<PathKey> | undefined;

/** An outcome that can be used later, with the effects that recording it on the spot would have. */
export interface Recorded {
  readonly outcome: Outcome;
  /** How much room in the error budget it uses up. */
  readonly weight: number;
  /** The members that it evaluated, if they were tracked. */
  readonly evaluated: ReadonlySet<PathKey> | undefined;
}

export function addAll(target: Evaluated, members: Recorded["evaluated"]): void {
  if (target && members) for (const member of members) target.add(member);
}

/** Records an outcome without charging the budget for it. */
export function recordForLater(
  budget: ErrorBudget,
  tracks: boolean,
  record: (evaluated: Evaluated) => Outcome,
): Recorded {
  const evaluated = tracks ? new Set<PathKey>() : undefined;
  const { room } = budget;
  const outcome = record(evaluated);
  const weight = room - budget.room;
  budget.room = room;
  return { outcome, weight, evaluated };
}

/** Takes an outcome that was recorded earlier, as if it had been recorded now. */
export function useRecorded(budget: ErrorBudget, recorded: Recorded, target: Evaluated): Outcome {
  budget.room -= recorded.weight;
  addAll(target, recorded.evaluated);
  return recorded.outcome;
}
