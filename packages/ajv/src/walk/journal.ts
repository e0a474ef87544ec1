import { setMember } from "@json-assay/common";
import type { JsonObject, PathKey } from "@json-assay/core/internal";

/** One change to the data. A member that is absent is `undefined`. */
export interface Change {
  readonly kind: "coercion" | "default" | "removal";
  readonly container: object;
  readonly key: PathKey;
  readonly before: unknown;
  after: unknown;
  /** For the first removal from an object: its names, so that undoing keeps their order. */
  readonly order: readonly string[] | undefined;
}

export function write(container: object, key: PathKey, value: unknown): void {
  if (value !== undefined) setMember(container, key, value);
  else if (Array.isArray(container) && key === container.length - 1) container.pop();
  else delete (container as JsonObject)[key];
}

function reorder(object: JsonObject, names: readonly string[]): void {
  for (const name of names.filter((each) => Object.hasOwn(object, each))) {
    const value = object[name];
    delete object[name];
    setMember(object, name, value);
  }
}

/** The changes of one call, so that those of a branch that fails can be taken back. */
export class Journal {
  readonly #changes: Change[] = [];
  /** The latest default at each place, whether it is still there or has been withheld. */
  readonly #defaults = new Map<object, Map<PathKey, Change>>();
  readonly #withheld = new Set<Change>();

  /** Whether anything was changed, even if it has been taken back. */
  wasUsed = false;

  get length(): number {
    return this.#changes.length;
  }

  add(change: Change): void {
    this.wasUsed = true;
    this.#changes.push(change);
    if (change.kind !== "default") return;
    const { container, key } = change;
    this.#defaults.set(container, (this.#defaults.get(container) ?? new Map()).set(key, change));
  }

  /** Takes back the changes from a length on, and gives them. */
  undo(length: number): Change[] {
    const undone = this.#changes.splice(length);
    for (const change of undone.toReversed()) {
      const { container, key, order } = change;
      // A keyword may have edited the value since, and will not run again.
      if (change.kind !== "removal" && !this.#withheld.has(change))
        change.after = (container as JsonObject)[key];
      write(container, key, change.before);
      if (order) reorder(container as JsonObject, order);
      if (change.kind === "default") this.#defaults.get(container)?.delete(key);
    }
    return undone;
  }

  redo(changes: readonly Change[]): void {
    for (const change of changes) {
      if (!this.#withheld.has(change)) write(change.container, change.key, change.after);
      this.add(change);
    }
  }

  /** The defaults that stand in a value, at any depth. */
  defaultsWithin(value: unknown): Change[] {
    const containers = new Set(this.#defaults.size > 0 ? [value] : []);
    const found: Change[] = [];
    for (const container of containers) {
      if (typeof container !== "object" || container === null) continue;
      found.push(...(this.#defaults.get(container)?.values() ?? []));
      for (const member of Object.values(container)) containers.add(member);
    }
    return found.filter((change) => !this.#withheld.has(change));
  }

  /** Takes a default out and keeps it from being filled in again, or puts it back. */
  setWithheld(change: Change, isWithheld: boolean): void {
    write(change.container, change.key, isWithheld ? change.before : change.after);
    if (isWithheld) this.#withheld.add(change);
    else this.#withheld.delete(change);
  }

  isWithheld(container: object, key: PathKey): boolean {
    return this.#withheld.has(this.#defaults.get(container)?.get(key) as Change);
  }
}
