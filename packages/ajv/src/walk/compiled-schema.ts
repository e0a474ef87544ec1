import { ANY, type Node, type TypeSet } from "@json-assay/core/internal";
import type { Run } from "./run.ts";
import { ajvTypeOf } from "./values.ts";

/** What a keyword does to a value of one of the types that it is `on`. */
export interface Step<Value = unknown> {
  readonly on: TypeSet;
  apply(value: Value, run: Run): boolean;
  /** The same verdict, for a step that needs only the value and changes nothing. */
  test?(value: Value): boolean;
}

/** The check of `type` that comes before all steps. */
export interface TypeCheck {
  readonly types: TypeSet;
  /** Coerces a value of another type, or records the error. */
  mend(value: unknown, run: Run): boolean;
}

/** A schema as a list of steps, in the order in which Ajv takes them. */
export class CompiledSchema {
  readonly node: Node;
  readonly #strictNumbers: boolean;
  #types: TypeSet = ANY;
  #mendType: TypeCheck["mend"] | undefined;
  #steps: readonly Step[] = [];
  /** How many of the first steps are for values of every type. */
  #untypedCount = 0;
  #isPlain = false;

  constructor(node: Node, strictNumbers: boolean) {
    this.node = node;
    this.#strictNumbers = strictNumbers;
  }

  /** Apart from the constructor, since steps can lead back to their own schema. */
  define(type: TypeCheck | undefined, untyped: readonly Step[], typed: readonly Step[]): void {
    this.#types = type?.types ?? ANY;
    this.#mendType = type?.mend;
    this.#steps = [...untyped, ...typed].map(({ on, apply, test }) => ({ on, apply, test }));
    this.#untypedCount = untyped.length;
    this.#isPlain = this.#steps.every(({ test }) => test);
  }

  /** A quick way to a pass, for a schema that has no subschemas and leaves the value alone. */
  plainlyAccepts(value: unknown): boolean {
    if (!this.#isPlain) return false;
    const type = ajvTypeOf(value, this.#strictNumbers);
    if (!(type & this.#types)) return false;
    const steps = this.#steps;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index] as Step;
      if (step.on & type && !step.test?.(value)) return false;
    }
    return true;
  }

  /** Judges the run's current value. */
  apply(run: Run): boolean {
    if (!this.node.readsEvaluated) return this.#applySteps(run);
    const outer = run.evaluated;
    run.evaluated = new Set();
    const valid = this.#applySteps(run);
    for (const key of run.evaluated) outer?.add(key);
    run.evaluated = outer;
    return valid;
  }

  #applySteps(run: Run): boolean {
    const steps = this.#steps;
    let { value } = run;
    let type = ajvTypeOf(value, this.#strictNumbers);
    let end = steps.length;
    let valid = true;
    if (!(type & this.#types) && !this.#mendType?.(value, run)) {
      valid = false;
      // In a branch, Ajv goes on with the keywords that are for every type.
      if (!run.allErrors) end = run.isComposite && run.followsAjv ? this.#untypedCount : 0;
    }
    for (let index = 0; index < end; index++) {
      if (run.value !== value) {
        value = run.value;
        type = ajvTypeOf(value, this.#strictNumbers);
      }
      const step = steps[index] as Step;
      if (!(step.on & type) || step.apply(value, run)) continue;
      if (!run.allErrors) return false;
      valid = false;
    }
    return valid;
  }
}
