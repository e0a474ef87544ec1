import { getOrAdd } from "@json-assay/common";
import type { Engine } from "../../engines/engine.ts";
import { ValueMap } from "../../json/value-map.ts";
import type { Node } from "../../link/node.ts";
import type { Recorded } from "./recorded.ts";

/** Verdicts only save time, so no more than this many are kept. */
const MAX_VERDICTS = 50_000;

type Table<Answer> = Map<Node, ValueMap<Answer>>;

function put<Answer>(table: Table<Answer>, node: Node, value: unknown, answer: Answer): void {
  getOrAdd(table, node, () => new ValueMap<Answer>()).set(value, answer);
}

/**
 * What shared schemas found inside the branches of a failed union. Branches often apply the same
 * schema to the same value, and without this, nested unions would take exponential time.
 */
export class BranchCache {
  #verdicts: Table<boolean> | undefined;
  #verdictCount = 0;
  /** Each with the room in the error budget that it was recorded with. */
  #failures: Table<{ recorded: Recorded; room: number }> | undefined;

  passes(engine: Engine, given: Node, value: unknown, levels: number): boolean {
    const node = typeof value === "object" ? given.unaliased : undefined;
    if (!node?.isShared || !node.hasSubschemas) return engine.passes(given, value, levels);
    this.#verdicts ??= new Map();
    const known = this.#verdicts.get(node)?.get(value);
    if (known !== undefined) return known;
    const valid = engine.passes(node, value, levels);
    if (this.#verdictCount++ < MAX_VERDICTS) put(this.#verdicts, node, value, valid);
    return valid;
  }

  /** A failure that says at least all that recording it again would. */
  failure(node: Node, value: unknown, room: number, tracks: boolean): Recorded | undefined {
    const kept = this.#failures?.get(node)?.get(value);
    if (!kept || (tracks && !kept.recorded.evaluated)) return undefined;
    const wasCut = kept.recorded.weight >= kept.room;
    return !wasCut || kept.room === room ? kept.recorded : undefined;
  }

  keepFailure(node: Node, value: unknown, room: number, recorded: Recorded): void {
    this.#failures ??= new Map();
    put(this.#failures, node, value, { recorded, room });
  }
}
