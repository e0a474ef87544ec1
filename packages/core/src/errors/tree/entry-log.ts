import type { PathKey } from "../../json/types.ts";
import { type Entry, type KeywordPosition, NO_POSITION } from "../../result/outcome.ts";

export type Writable<Fields> = { -readonly [Name in keyof Fields]: Fields[Name] };

/**
 * The entries of all the schemas that are still being applied, outermost first. When a schema is
 * done, its entries are cut off the end and become its outcome.
 */
export class EntryLog {
  /** Serves as a mark for `cutAfter`. The log starts with a blank, so there always is one. */
  last: Writable<Entry> = {
    kind: "pass",
    position: NO_POSITION,
    key: undefined,
    detail: undefined,
    next: undefined,
  };

  add<Kind extends Entry["kind"]>(
    kind: Kind,
    position: KeywordPosition,
    key: PathKey | undefined,
    detail: (Entry & { kind: Kind })["detail"],
  ): void {
    const entry = { kind, position, key, detail, next: undefined } as Entry;
    this.last.next = entry;
    this.last = entry;
  }

  /** Removes the entries after a mark, and gives the first of them. */
  cutAfter(mark: Writable<Entry>): Entry | undefined {
    const first = mark.next;
    mark.next = undefined;
    this.last = mark;
    return first;
  }
}
