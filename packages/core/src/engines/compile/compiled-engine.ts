import type { ObjectConverter } from "../../convert/converter.ts";
import type { ConvertingEngine } from "../../convert/evidence.ts";
import type { PropertyPlans } from "../../convert/members.ts";
import type { ErrorFinder, LoggingEngine } from "../../errors/log/error-log.ts";
import { isAtLimit } from "../../json/limits.ts";
import { ANY } from "../../json/type-set.ts";
import type { Linked } from "../../link/link.ts";
import type { Node } from "../../link/node.ts";
import type { Guards } from "../guards/guards.ts";
import { Interpreter } from "../interpret/interpreter.ts";
import { type Code, js } from "./code.ts";
import { CodeLoader, type VerdictFunction } from "./code-loader.ts";
import { errorFinder, suitsErrorFinder } from "./error-finder.ts";
import type { Generator } from "./generator.ts";
import { MAX_CONVERTED_NAMES, ObjectConverterWriter } from "./object-converter.ts";

/** The first function is generated after this many uses of the slower way. */
const FIRST_PRICE = 2000;
/** Each one after it waits longer, since many lukewarm functions cost more than they save. */
const PRICE_GROWTH = 1.25;
/** Generating the code that converts by one plan costs about as much as this many uses without it. */
const USES_BEFORE_CONVERTER = 500;
/** How many functions `engine: "compiled"` generates without waiting. */
const EAGER_FUNCTIONS = 200;

/**
 * Generated code. The verdict on a whole instance is generated at once. What only errors and
 * conversion need is generated a piece at a time, once it has been missed often, so no call stalls.
 */
export class CompiledEngine implements LoggingEngine, ConvertingEngine {
  /** Throws at a limit, and when a custom keyword or format does. */
  readonly verdict: (instance: unknown) => boolean;
  readonly #loader: CodeLoader;
  readonly #interpreter: Interpreter;
  // Both are by node index. `null` marks a schema that is left to the slower way for good.
  readonly #verdicts: (VerdictFunction | null | undefined)[];
  readonly #errorFinders: (ErrorFinder | null | undefined)[];
  #credit = 0;
  #price = FIRST_PRICE;
  #eagerFunctions: number;

  /** Throws where the platform forbids generating code. */
  constructor({ root, nodes }: Linked, guards: Guards, maxDepth: number, isEager: boolean) {
    this.#interpreter = new Interpreter(guards, nodes.length, this);
    this.#loader = new CodeLoader(guards, (node) => this.#interpreter.functionFor(node));
    this.#verdicts = Array(nodes.length).fill(undefined);
    this.#errorFinders = Array(nodes.length).fill(undefined);
    this.#eagerFunctions = isEager ? EAGER_FUNCTIONS : 0;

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

  converterOf(properties: PropertyPlans): ObjectConverter | null | undefined {
    if (properties.names.length > MAX_CONVERTED_NAMES) return null;
    // The first use prepares defaults, which the code can then hold.
    if (properties.uses++ === 0) return undefined;
    const write = (generator: Generator): Code =>
      new ObjectConverterWriter(properties, generator).write();
    return properties.uses < USES_BEFORE_CONVERTER
      ? this.#generateEagerly(write)
      : this.#load(write);
  }

  #findVerdict(node: Node): VerdictFunction | null | undefined {
    // The interpreter is as quick on a leaf.
    if (!node.unaliased.hasSubschemas) return null;
    const subject = { value: js`v`, levels: js`d`, types: ANY };
    return (
      this.#loader.functionOf(node.unaliased) ??
      this.#generate((generator) => js`(v,d)=>${generator.test(node, subject)}`)
    );
  }

  #findErrorFinder(node: Node): ErrorFinder | null | undefined {
    if (!suitsErrorFinder(node)) return null;
    return this.#generate((generator) => errorFinder(node, generator));
  }

  /** Each call earns a little credit. The one that completes the price most likely comes from a hot schema. */
  #generate<Value>(write: (generator: Generator) => Code): Value | null | undefined {
    if (++this.#credit < this.#price) return this.#generateEagerly(write);
    [this.#credit, this.#price] = [0, Math.ceil(this.#price * PRICE_GROWTH)];
    return this.#load(write);
  }

  #generateEagerly<Value>(write: (generator: Generator) => Code): Value | null | undefined {
    if (this.#eagerFunctions === 0) return undefined;
    this.#eagerFunctions--;
    return this.#load(write);
  }

  #load<Value>(write: (generator: Generator) => Code): Value | null {
    try {
      return this.#loader.load<Value>(write);
    } catch (error) {
      // Planning met a limit, which a given instance may well stay clear of.
      if (isAtLimit(error)) return null;
      throw error;
    }
  }
}
