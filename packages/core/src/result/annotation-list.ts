import { freezeDeeply } from "../json/copy.ts";
import type { EvaluationRecord } from "./evaluation-record.ts";
import { type Entry, isSubschema, type Outcome } from "./outcome.ts";
import type { ReadBudget } from "./read-budget.ts";
import { collect, type Rope } from "./rope.ts";
import { enterEntry, type Located, locate, locationOf, type Visit } from "./visit.ts";

/** One annotation. */
export interface ResultAnnotation extends Located {
  readonly keyword: string;
  readonly annotation: unknown;
}

type Show<Shown> = (at: Located, keyword: string, annotation: unknown) => Shown;

/** The annotations of an outcome. One that failed has none, and nor has anything under it. */
export function annotationsUnder<Shown>(
  outcome: Outcome,
  from: Visit,
  prefix: string,
  budget: ReadBudget,
  show: Show<Shown>,
): Shown[] {
  const list: Shown[] = [];
  const resumeAt: (Entry | undefined)[] = [];
  let at = from;
  let entry = outcome.valid ? outcome.first : undefined;
  while ((entry || resumeAt.length > 0) && budget.hasText) {
    if (!entry) {
      entry = resumeAt.pop();
      at = at.parent as Visit;
    } else if (isSubschema(entry) && entry.detail.valid) {
      resumeAt.push(entry.next);
      at = enterEntry(at, entry);
      entry = entry.detail.first;
    } else {
      const { kind, position, detail } = entry;
      if (kind === "pass" && detail !== undefined) {
        const located = locate(prefix + locationOf(at), at.schemaPath.at(position));
        // The rest of the location was paid for when it was recorded.
        budget.spendText(prefix.length);
        list.push(show(located, position.keyword, freezeDeeply(detail)));
      }
      entry = entry.next;
    }
  }
  return list;
}

const annotationsOf = <Shown>(
  { outcome, style }: EvaluationRecord,
  prefix: string,
  budget: ReadBudget,
  show: Show<Shown>,
): Shown[] => (outcome ? annotationsUnder(outcome, style.root, prefix, budget, show) : []);

export const listAnnotations = <Shown>(
  records: Rope<EvaluationRecord>,
  show: Show<Shown>,
): Shown[] => collect(records, annotationsOf<Shown>, show);

/** An item of `result.annotations`. A literal takes half the memory of an object that was added to. */
export const toAnnotation: Show<ResultAnnotation> = (at, keyword, annotation) => {
  const { instanceLocation, keywordLocation, absoluteKeywordLocation } = at;
  return Object.freeze(
    absoluteKeywordLocation === undefined
      ? { instanceLocation, keywordLocation, keyword, annotation }
      : { instanceLocation, keywordLocation, absoluteKeywordLocation, keyword, annotation },
  );
};
