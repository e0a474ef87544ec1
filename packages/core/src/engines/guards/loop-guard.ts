import type { Node } from "../../link/node.ts";
import { BareSchemaError, problemAt } from "../../resources/problem.ts";

/** Notices when references lead back to a schema that is still being applied to the same value. */
export class LoopGuard {
  readonly #open: { node: Node; value: unknown; levels: number }[] = [];
  readonly #isTolerant: boolean;

  /** A tolerant guard lets a loop pass. Any other refuses it. */
  constructor(isTolerant: boolean) {
    this.#isTolerant = isTolerant;
  }

  /** False if this closes a loop, and the node must not be applied. Otherwise call `leave` later. */
  enter(node: Node, value: unknown, levels: number): boolean {
    if (!node.loop) return true;
    const isLoop = this.#open.some(
      (open) => open.node === node && open.levels === levels && Object.is(open.value, value),
    );
    if (!isLoop) return this.#open.push({ node, value, levels }) > 0;
    if (this.#isTolerant) return false;
    throw new BareSchemaError([problemAt(node.position, node.loop)]);
  }

  leave(node: Node): void {
    if (node.loop) this.#open.pop();
  }
}
