import type { Node } from "../evaluate/node.ts";
import type { Recorded } from "./recorded.ts";

/** Verdicts only save time, so no more than this many are kept. */
const MAX_VERDICTS = 50_000;

interface Kept extends Recorded {
  /** The room that it was recorded with, if its list of errors was cut short. */
  readonly cutAt: number | undefined;
}

type Table<Answer> = Map<Node, Map<unknown, Answer>>;

function put<Answer>(table: Table<Answer>, node: Node, value: unknown, answer: Answer): void {
  const byValue = table.get(node);
  if (byValue) byValue.set(value, answer);
  else table.set(node, new Map<unknown, Answer>().set(value, answer));
}

/**
 * What shared schemas found inside the branches of failed unions. Branches often apply the same
 * schema to the same value, and without this, nested unions would take exponential time.
 */
export class BranchCache {
  readonly #verdicts: Table<boolean> = new Map();
  readonly #failures: Table<Kept> = new Map();
  #verdictCount = 0;

  verdict(node: Node, value: unknown): boolean | undefined {
    return this.#verdicts.get(node)?.get(value);
  }

  keepVerdict(node: Node, value: unknown, valid: boolean): void {
    if (this.#verdictCount++ < MAX_VERDICTS) put(this.#verdicts, node, value, valid);
  }

  /** A failure that says all that recording it again would, given the same `room`. */
  failure(node: Node, value: unknown, room: number, tracks: boolean): Recorded | undefined {
    const kept = this.#failures.get(node)?.get(value);
    if (!kept || (tracks && !kept.evaluated)) return undefined;
    return kept.cutAt === undefined || kept.cutAt === room ? kept : undefined;
  }

  keepFailure(node: Node, value: unknown, recorded: Recorded, cutAt: number | undefined): void {
    const { outcome, weight, evaluated } = recorded;
    put(this.#failures, node, value, { outcome, weight, evaluated, cutAt });
  }
}
