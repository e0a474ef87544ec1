import type { MissFinder } from "../branch/miss-finder.ts";
import type { Engine } from "../engines/engine.ts";
import type { Guards } from "../engines/guards/guards.ts";
import type { Judge } from "../engines/judge.ts";
import { VerdictRun } from "../engines/walk/verdict-run.ts";
import type { PathKey } from "../json/types.ts";
import type { Rule } from "../keywords/rule.ts";
import type { Node } from "../link/node.ts";
import type { Chooser } from "./chooser.ts";
import type { ObjectConverter } from "./converter.ts";
import type { PropertyPlans } from "./members.ts";

export interface ConvertingEngine extends Engine {
  /** Generated code for converting objects: `undefined` if there is none yet, `null` if none will come. */
  converterOf(properties: PropertyPlans): ObjectConverter | null | undefined;
}

/** Verdicts on values this deep are remembered, or each level above would work them out again. */
const UNREMEMBERED_LEVELS = 6;

/** Tells a conversion what its schemas make of a value. */
export class Evidence {
  /** Set whenever there is anything to choose. */
  readonly chooser: Chooser;
  readonly #judge: Judge;
  readonly #guards: Guards;
  readonly #maxDepth: number;

  constructor(judge: Judge, guards: Guards, maxDepth: number, chooser: Chooser | undefined) {
    this.chooser = chooser as Chooser;
    this.#judge = judge;
    this.#guards = guards;
    this.#maxDepth = maxDepth;
  }

  get engine(): ConvertingEngine {
    return this.#judge.engine;
  }

  passes(node: Node, value: unknown, levels: number): boolean {
    if (this.#maxDepth - levels > UNREMEMBERED_LEVELS) this.#guards.repeats.startRemembering();
    return this.engine.passes(node, value, levels);
  }

  createMissFinder(): MissFinder {
    return new this.chooser.MissFinder(this.engine, this.#guards, this.#maxDepth);
  }

  /** The members of a container that some rules' own checks evaluate, if there are any rules. */
  evaluatedBy(
    rules: readonly Rule[],
    container: unknown,
    levels: number,
  ): ReadonlySet<PathKey> | undefined {
    if (rules.length === 0) return undefined;
    const evaluated = new Set<PathKey>();
    const run = new VerdictRun(this.engine, this.#guards, levels, evaluated);
    for (const { source } of rules) source.check(container, run);
    return evaluated;
  }
}
