import type { Engine } from "../evaluate/engine.ts";
import type { Guards } from "../evaluate/guards.ts";
import type { Node } from "../evaluate/node.ts";
import { VerdictRun } from "../evaluate/verdict-run.ts";
import type { PathKey } from "../json/types.ts";
import type { Rule } from "../keywords/rule.ts";
import { Recorder } from "../record/recorder.ts";
import { FindingCollector } from "../result/issues/collector.ts";
import type { Finding } from "../result/issues/finding.ts";
import { isExpectation } from "../result/issues/finding.ts";
import { LOGIC_EXPLAINER } from "../result/issues/logic-explainer.ts";
import { MeantBranches } from "../result/issues/meant.ts";
import type { ObjectCopier } from "./converter.ts";
import type { PropertyPlans } from "./members.ts";

export interface ConvertingEngine extends Engine {
  /** Generated code for copying objects: `undefined` if there is none yet, `null` if none will come. */
  copierOf(properties: PropertyPlans): ObjectCopier | null | undefined;
}

/** Verdicts on values this deep are remembered, or each level above would work them out again. */
const UNREMEMBERED_LEVELS = 6;
/** Enough errors to rank a branch by. */
const MAX_ERRORS = 100;

/** Answers what one conversion needs to know of values: whether they pass, and if not, why. */
export class Evidence {
  readonly engine: ConvertingEngine;
  readonly #guards: Guards;
  readonly #maxDepth: number;
  #meant: MeantBranches | undefined;
  // One of each serves the whole conversion, so that no nested value is explained twice.
  #recorder: Recorder | undefined;
  #collector: FindingCollector | undefined;

  constructor(engine: ConvertingEngine, guards: Guards, maxDepth: number) {
    this.engine = engine;
    this.#guards = guards;
    this.#maxDepth = maxDepth;
  }

  /** The branches that have been chosen, which issues will keep to. */
  get meant(): MeantBranches {
    this.#meant ??= new MeantBranches();
    return this.#meant;
  }

  passes(node: Node, value: unknown, levels: number): boolean {
    if (this.#maxDepth - levels > UNREMEMBERED_LEVELS) this.#guards.repeats.startRemembering();
    return this.engine.passes(node, value, levels);
  }

  /** What issues would say of a value under one schema. */
  findingsOf(node: Node, value: unknown, levels: number): readonly Finding[] {
    this.#recorder ??= new Recorder(this.engine, this.#guards, {
      maxDepth: this.#maxDepth,
      maxErrors: MAX_ERRORS,
      shortCircuit: false,
      annotating: false,
      isVerbose: false,
    });
    this.#collector ??= new FindingCollector(undefined, this.meant, LOGIC_EXPLAINER);
    return this.#collector.findingsOfBranch(this.#recorder.recordBranch(node, value, levels));
  }

  /** Whether a scalar is of a type, or among values, that some schema has no place for. */
  isUnexpected(nodes: readonly Node[], value: unknown, levels: number): boolean {
    return nodes.some((node) => this.findingsOf(node, value, levels).some(isExpectation));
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
