import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Options } from "@json-assay/core";
import type { Block } from "./blocks.ts";
import { type Tally, tallyBlock } from "./tally.ts";

/** What another thread needs to compile the same schema. */
export interface Recipe {
  readonly options: Options;
  readonly documents: readonly (readonly [uri: string, schema: unknown])[];
  readonly uri: string;
}

/** A thread takes as long to start as this much input takes to tally. */
const BYTES_BEFORE_SHARING = 8_000_000;
const MAX_SHARED_BLOCKS = 4;

/** Tallies blocks, and shares the work of a long stream with a second thread. */
export class Tallier {
  readonly #check: (data: unknown) => boolean;
  readonly #recipe: Recipe;
  readonly #waiting: ((tally: Tally | undefined) => void)[] = [];
  #worker: Worker | undefined;
  #canShare = availableParallelism() > 1;
  #bytes = 0;

  constructor(check: (data: unknown) => boolean, recipe: Recipe) {
    this.#check = check;
    this.#recipe = recipe;
  }

  tally(block: Block): Tally | undefined | Promise<Tally | undefined> {
    this.#bytes += block.bytes?.length ?? 0;
    const shares =
      this.#canShare &&
      this.#bytes > BYTES_BEFORE_SHARING &&
      this.#waiting.length < MAX_SHARED_BLOCKS;
    if (!shares) return tallyBlock(block, this.#check);
    this.#worker ??= this.#start();
    this.#worker.postMessage(block);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  async stop(): Promise<void> {
    await this.#worker?.terminate();
  }

  #start(): Worker {
    const options = { workerData: this.#recipe, resourceLimits: { maxYoungGenerationSizeMb: 8 } };
    return new Worker(new URL("cli-worker.mjs", import.meta.url), options)
      .on("message", (tally) => this.#waiting.shift()?.(tally))
      .on("error", () => {
        // A block without a tally gets a closer look, so nothing is lost with the thread.
        this.#canShare = false;
        for (const resolve of this.#waiting.splice(0)) resolve(undefined);
      });
  }
}
