import type { Settings } from "../api/options.ts";
import { isAtLimit } from "../json/limits.ts";
import { messageOf } from "../json/text.ts";
import type { Linked } from "../link/link.ts";
import type { CompiledEngine } from "./compile/compiled-engine.ts";
import type { Guards } from "./guards/guards.ts";
import { Interpreter } from "./interpret/interpreter.ts";
import type { Judge } from "./judge.ts";
import { unplannedVerdict } from "./walk/unplanned.ts";

/** Generating code costs as much as many interpreted calls, so `auto` waits for this many. */
const CALLS_BEFORE_GENERATING = 16;

/** Passed in rather than imported, so that a bundle which only interprets holds no generator. */
export type Compiler = typeof CompiledEngine;

/** Chooses a schema's engine, and under `auto` moves to faster ones as the schema is used. */
export class Tiers implements Judge {
  verdict: Judge["verdict"];
  generatedVerdict: Judge["generatedVerdict"];
  engine: Judge["engine"];

  constructor(linked: Linked, guards: Guards, settings: Settings, Compiled?: Compiler) {
    const { root, nodes } = linked;
    const { maxDepth } = settings;
    const interpreter = new Interpreter(guards, nodes.length);
    const interpretRoot = (instance: unknown): boolean =>
      interpreter.passes(root, instance, maxDepth);
    const interpreted = (instance: unknown): boolean =>
      guards.duringVerdict(instance, interpretRoot);
    this.engine = interpreter;
    this.verdict = interpreted;
    if (!Compiled || settings.engine === "interpreted") return;

    const generate = (isDemanded: boolean): void => {
      try {
        const compiled = new Compiled(linked, guards, maxDepth, isDemanded);
        this.engine = compiled;
        this.verdict = compiled.verdict;
        this.generatedVerdict = compiled.verdict;
      } catch (cause) {
        // Planning can meet a limit that most instances stay clear of, so those are interpreted.
        this.verdict = interpreted;
        if (!isDemanded || isAtLimit(cause)) return;
        throw new Error(`engine "compiled" could not generate code: ${messageOf(cause)}`, {
          cause,
        });
      }
    };
    if (settings.engine === "compiled") {
      generate(true);
      return;
    }

    let calls = 0;
    this.verdict = (instance) => {
      if (++calls === CALLS_BEFORE_GENERATING) generate(false);
      const unplanned =
        calls === 1 ? unplannedVerdict(root, instance, guards, maxDepth) : undefined;
      return unplanned ?? interpreted(instance);
    };
  }
}
