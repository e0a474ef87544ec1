import type { Guards } from "../evaluate/guards.ts";
import type { Linked } from "../evaluate/link.ts";
import type { Node } from "../evaluate/node.ts";
import { Interpreter } from "../interpret/interpreter.ts";
import { isAtLimit } from "../json/limits.ts";
import { ANY } from "../json/type-set.ts";
import { unalias } from "../plan/plan.ts";
import type { ErrorFinder, RecordingEngine } from "../record/recorder.ts";
import { type Code, js } from "./code.ts";
import { CodeLoader, type VerdictFunction } from "./code-loader.ts";
import { errorFinder, gainsFromErrorFinder } from "./error-finder.ts";
import type { Generator } from "./generator.ts";

/** Generating one function takes about as long as this many uses of the slower way. */
const COST_OF_GENERATING = 400;
/** How many functions `engine: "compiled"` generates without waiting for them to pay. */
const EAGER_FUNCTIONS = 200;

/**
 * Generated code. The verdict on a whole instance is generated at once. What only errors need is
 * generated a schema at a time, out of the time that its absence has cost, so no call stalls.
 */
export class CompiledEngine implements RecordingEngine {
  /** Throws at a limit, and when a custom keyword or format does. */
  readonly verdict: (instance: unknown) => boolean;
  readonly #loader: CodeLoader;
  readonly #interpreter: Interpreter;
  // Both are by node index. `null` marks a schema that is left to the slower way for good.
  readonly #verdicts: (VerdictFunction | null | undefined)[];
  readonly #errorFinders: (ErrorFinder | null | undefined)[];
  #credit: number;

  /** Throws where the platform forbids generating code. */
  constructor({ root, nodes }: Linked, guards: Guards, maxDepth: number, isEager: boolean) {
    this.#interpreter = new Interpreter(guards, nodes.length, this);
    this.#loader = new CodeLoader(guards, (node) => this.#interpreter.functionFor(node));
    this.#verdicts = Array(nodes.length).fill(undefined);
    this.#errorFinders = Array(nodes.length).fill(undefined);
    this.#credit = isEager ? EAGER_FUNCTIONS * COST_OF_GENERATING : 0;

    const verdict = this.#loader.load<this["verdict"]>((generator) =>
      generator.verdict(root, maxDepth),
    );
    this.verdict = this.#loader.needsGuards
      ? (instance) => guards.duringVerdict(instance, verdict)
      : verdict;
  }

  passes(node: Node, value: unknown, levels: number): boolean {
    let verdict = this.#verdicts[node.index];
    if (verdict === undefined) {
      verdict = this.#findVerdict(node);
      this.#verdicts[node.index] = verdict;
    }
    return verdict ? verdict(value, levels) : this.#interpreter.passes(node, value, levels);
  }

  errorFinderOf(node: Node): ErrorFinder | undefined {
    let finder = this.#errorFinders[node.index];
    if (finder === undefined) {
      finder = this.#findErrorFinder(node);
      this.#errorFinders[node.index] = finder;
    }
    return finder ?? undefined;
  }

  #findVerdict(node: Node): VerdictFunction | null | undefined {
    const subject = { value: js`v`, levels: js`d`, types: ANY };
    return (
      this.#loader.functionOf(unalias(node)) ??
      this.#generate((generator) => js`(v,d)=>${generator.test(node, subject)}`)
    );
  }

  #findErrorFinder(node: Node): ErrorFinder | null | undefined {
    if (!gainsFromErrorFinder(node)) return null;
    return this.#generate((generator) => errorFinder(node, generator));
  }

  /** Each call earns a little credit. The one that completes the price most likely comes from a hot schema. */
  #generate<Value>(write: (generator: Generator) => Code): Value | null | undefined {
    if (++this.#credit < COST_OF_GENERATING) return undefined;
    this.#credit -= COST_OF_GENERATING;
    try {
      return this.#loader.load<Value>(write);
    } catch (error) {
      // Planning met a limit, which a given instance may well stay clear of.
      if (isAtLimit(error)) return null;
      throw error;
    }
  }
}
