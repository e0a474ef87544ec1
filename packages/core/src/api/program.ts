import type { GeneratorOptions } from "../compile/generate.ts";
import type { compileVerdict, Verdict } from "../compile/in-process.ts";
import { linkOrThrow } from "../evaluate/link.ts";
import type { Node } from "../evaluate/node.ts";
import { QuietRun, type Test } from "../evaluate/run.ts";
import { interpretedTest } from "../interpret/interpret.ts";
import { isAtLimit } from "../json/limits.ts";
import { messageOf } from "../json/text.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import type { Position } from "../resources/position.ts";
import type { Resolver } from "../resources/resolver.ts";
import type { Settings } from "./options.ts";

/** Generating code costs as much as many interpreted calls, so `auto` waits for this many. */
const CALLS_BEFORE_GENERATING = 16;

/** Nor is planning worth it for one call on a small value, which the keywords can judge directly. */
const MAX_UNPLANNED_VALUES = 1000;
const MAX_UNPLANNED_LEVELS = 16;

const unplannedTest =
  (node: SchemaNode): Test =>
  (value, run) =>
    run.walk(node, value);

/** Whether an instance has few values and few levels, so that no way of judging it meets a limit. */
function isSmall(instance: unknown, maxDepth: number): boolean {
  let room = MAX_UNPLANNED_VALUES;
  const fits = (value: unknown, levels: number): boolean => {
    if (--room < 0) return false;
    if (typeof value !== "object" || value === null) return true;
    const members = Array.isArray(value) ? value : Object.values(value);
    return levels > 0 && members.every((member) => fits(member, levels - 1));
  };
  return fits(instance, Math.min(maxDepth, MAX_UNPLANNED_LEVELS));
}

export type Compiler = typeof compileVerdict;

/** A linked schema, and the engine that gives its verdicts. */
export class Program {
  /** Throws at a limit, and when a custom keyword or format does. */
  verdict: Verdict;
  readonly root: Node;
  readonly resolver: Resolver;
  /** How many nodes have subschemas. */
  readonly forks: number;
  readonly generatorOptions: GeneratorOptions;
  readonly #maxDepth: number;
  #idleRun: QuietRun | undefined;
  #delegatedRun: QuietRun | undefined;

  /** Without a `compiler` it only interprets, and brings no code generation into a bundle. */
  constructor(
    entry: Position,
    resolver: Resolver,
    settings: Settings,
    compiler?: Compiler,
    outer?: Position,
  ) {
    const { root, nodes } = linkOrThrow(entry, resolver, settings, outer);
    const nested = nodes.filter(({ hasSubschemas }) => hasSubschemas);
    this.root = root;
    this.resolver = resolver;
    this.forks = nested.length;
    this.generatorOptions = {
      maxDepth: settings.maxDepth,
      forks: nested.some(({ isShared }) => isShared) ? nested.length : 0,
    };
    this.#maxDepth = settings.maxDepth;

    const interpreted: Verdict = (value) => this.#interpret(value);
    this.verdict = interpreted;
    if (!compiler || settings.engine === "interpreted") return;
    if (settings.engine === "compiled") {
      this.verdict = this.#generate(compiler, interpreted, true);
      return;
    }
    let calls = 0;
    this.verdict = (value) => {
      if (++calls === 1 && isSmall(value, this.#maxDepth)) {
        const verdict = this.#judgeUnplanned(value);
        if (verdict !== undefined) return verdict;
      }
      if (calls === CALLS_BEFORE_GENERATING)
        this.verdict = this.#generate(compiler, interpreted, false);
      return interpreted(value);
    };
  }

  /** Gives no answer on a refusal, since the cause may lie in a branch that a plan would skip. */
  #judgeUnplanned(value: unknown): boolean | undefined {
    const run = new QuietRun(this.forks, unplannedTest);
    run.start(value, this.#maxDepth);
    try {
      return run.apply(this.root, value);
    } catch {
      return undefined;
    }
  }

  #generate(compiler: Compiler, interpreted: Verdict, isDemanded: boolean): Verdict {
    try {
      return compiler(this.root, this.generatorOptions, (node, value, levels) =>
        this.#delegate(node, value, levels),
      );
    } catch (cause) {
      // A schema at the edge of a limit may refuse only some instances, as the evaluator finds out.
      if (!isDemanded || isAtLimit(cause)) return interpreted;
      throw new Error(`engine "compiled" could not generate code: ${messageOf(cause)}`, { cause });
    }
  }

  /** Lends a run for work that comes before or after the verdict: converting, or explaining. */
  withRun<Answer>(value: unknown, use: (run: QuietRun) => Answer): Answer {
    const outer = this.#delegatedRun;
    const run = this.#startRun(value);
    run.toleratesLoops = true;
    this.#delegatedRun = run;
    try {
      return use(run);
    } finally {
      this.#delegatedRun = outer;
      this.#finishRun(run);
    }
  }

  /** A run on a value, of its own even when calls are nested. */
  #startRun(value: unknown): QuietRun {
    const run = this.#idleRun ?? new QuietRun(this.forks, interpretedTest);
    this.#idleRun = undefined;
    run.start(value, this.#maxDepth);
    return run;
  }

  /** Makes a run available to the next call. */
  #finishRun(run: QuietRun): void {
    run.reset();
    this.#idleRun = run;
  }

  /**
   * Judges what generated code cannot. The two may call each other many levels deep, and all those
   * levels share one run, so that it sees the loops and the repeated work among them.
   */
  #delegate(node: SchemaNode, value: unknown, levels: number): boolean {
    const outer = this.#delegatedRun;
    const run = outer ?? this.#startRun(value);
    const { levels: outerLevels, evaluated } = run;
    this.#delegatedRun = run;
    run.levels = levels;
    run.evaluated = undefined;
    try {
      return run.apply(node, value);
    } finally {
      run.levels = outerLevels;
      run.evaluated = evaluated;
      this.#delegatedRun = outer;
      if (!outer) this.#finishRun(run);
    }
  }

  #interpret(value: unknown): boolean {
    const run = this.#startRun(value);
    const valid = run.apply(this.root, value);
    this.#finishRun(run);
    return valid;
  }
}
