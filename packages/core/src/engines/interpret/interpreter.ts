import type { SchemaNode } from "../../keywords/rule.ts";
import type { Node } from "../../link/node.ts";
import type { Engine } from "../engine.ts";
import type { Guards } from "../guards/guards.ts";
import { VerdictRun } from "../walk/verdict-run.ts";
import { type LazyTest, passesByType } from "./lazy-test.ts";
import { testOf } from "./plan-test.ts";

/** Follows plans with closures, where code may not be generated or is not yet worth generating. */
export class Interpreter implements Engine {
  readonly #guards: Guards;
  readonly #subschemaEngine: Engine;
  /** By node index, which is quicker than asking the node. */
  readonly #tests: (LazyTest | undefined)[];

  /** `subschemaEngine` judges the subschemas that a keyword's own check applies. */
  constructor(guards: Guards, nodeCount: number, subschemaEngine?: Engine) {
    this.#guards = guards;
    this.#subschemaEngine = subschemaEngine ?? this;
    this.#tests = Array(nodeCount).fill(undefined);
  }

  passes(node: Node, value: unknown, levels: number): boolean {
    this.#tests[node.index] ??= testOf(node);
    const lazy = this.#tests[node.index] as LazyTest;
    return passesByType(lazy, value) || lazy.test(value, this.#startRun(levels));
  }

  errorFinderOf(): undefined {
    return undefined;
  }

  converterOf(): undefined {
    return undefined;
  }

  /** A function for the verdict on any set of rules, such as a step that has no generated code. */
  functionFor(node: SchemaNode): (value: unknown, levels: number) => boolean {
    const lazy = testOf(node);
    return (value, levels) => lazy.test(value, this.#startRun(levels));
  }

  #startRun(levels: number): VerdictRun {
    return new VerdictRun(this.#subschemaEngine, this.#guards, levels);
  }
}
