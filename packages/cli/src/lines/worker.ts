// The second thread, which tallies blocks while the first reads, tallies and reports.
import { parentPort, workerData } from "node:worker_threads";
import { Evaluator } from "@json-assay/main";
import type { Block } from "./blocks.ts";
import type { Recipe } from "./tallier.ts";
import { tallyBlock } from "./tally.ts";

const { options, documents, uri } = workerData as Recipe;
const evaluator = new Evaluator(options);
for (const [name, schema] of documents) evaluator.addSchema(schema as object, name);
const { check } = evaluator.compile(uri);

parentPort?.on("message", (block: Block) => parentPort?.postMessage(tallyBlock(block, check)));
