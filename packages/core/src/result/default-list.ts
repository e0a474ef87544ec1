import { freezeDeeply } from "../json/copy.ts";
import type { ConversionNotes } from "./evaluation-record.ts";
import { ReadBudget } from "./read-budget.ts";
import { itemsOf, type Rope } from "./rope.ts";

export interface DefaultList {
  readonly byPointer: Readonly<Record<string, unknown>>;
  readonly isCut: boolean;
}

/** Only the data limits how many there are, so keys count fourfold. V8 is slower still on long ones. */
const costOfKey = ({ length }: string): number => 4 * length * Math.ceil(length / 1024);

export function listDefaults(conversions: Rope<ConversionNotes>): DefaultList {
  const budget = new ReadBudget();
  const entries: [string, unknown][] = [];
  const listed = (isCut: boolean): DefaultList => ({
    byPointer: freezeDeeply(Object.fromEntries(entries)),
    isCut,
  });
  for (const { item, prefix } of itemsOf<ConversionNotes>(conversions)) {
    for (const entry of item.defaults(prefix)) {
      if (!budget.hasText) return listed(true);
      budget.spendText(costOfKey(entry[0]));
      entries.push(entry);
    }
  }
  return listed(false);
}
