import type { SchemaNode } from "../../keywords/rule.ts";

/** The branches of unions that objects and arrays were converted for. */
export class MeantBranches {
  readonly #byContainer = new Map<unknown, Set<SchemaNode>>();
  /** Valid data never asks, so additions wait in a list, which is much cheaper than the Map. */
  #added: [container: unknown, branches: readonly SchemaNode[]][] = [];

  add(container: unknown, branches: readonly SchemaNode[]): void {
    if (branches.length > 0) this.#added.push([container, branches]);
  }

  of(container: unknown): ReadonlySet<SchemaNode> | undefined {
    for (const [key, branches] of this.#added) {
      this.#byContainer.set(key, new Set([...(this.#byContainer.get(key) ?? []), ...branches]));
    }
    this.#added = [];
    return this.#byContainer.get(container);
  }
}
