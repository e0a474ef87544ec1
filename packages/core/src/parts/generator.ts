import { CompiledEngine } from "../engines/compile/compiled-engine.ts";
import { Tiers } from "../engines/tiers.ts";
import { createRecordLog } from "../errors/log/record-log.ts";
import type { Part } from "./parts.ts";

/** Speed: plans, and generated code or, where `eval` is forbidden, closures. */
export const generator: Part = {
  name: "generator",
  adds: {
    createJudge: (linked, guards, settings) => new Tiers(linked, guards, settings, CompiledEngine),
    createRecorder: createRecordLog,
  },
};
