import type { Result } from "../result/result.ts";
import { createEvaluate } from "./evaluate-data.ts";
import { LINK_OPTIONS, type Settings } from "./options.ts";
import type { Program } from "./program.ts";

type Evaluate = (data: unknown) => Result;
type Variants = { settings: Settings; program: Program; evaluate: Evaluate }[];

const MAX_VARIANTS = 8;
const MAX_URIS = 10_000;

/** Linked schemas, kept for only as long as their schema objects live. */
export class ProgramCache {
  readonly #byObject = new WeakMap<object, Variants>();
  readonly #byValue = new Map<unknown, Variants>();

  /** The function that evaluates against a schema under some settings. */
  get(schema: unknown, settings: Settings, link: () => Program): Evaluate {
    const isObject = Object(schema) === schema;
    const variants =
      (isObject ? this.#byObject.get(schema as object) : this.#byValue.get(schema)) ?? [];
    for (const known of variants) {
      if (known.settings === settings) return known.evaluate;
      if (LINK_OPTIONS.every((name) => known.settings[name] === settings[name])) {
        return createEvaluate(known.program, settings);
      }
    }
    const program = link();
    const evaluate = createEvaluate(program, settings);
    const latest = [{ settings, program, evaluate }, ...variants].slice(0, MAX_VARIANTS);
    if (this.#byValue.size >= MAX_URIS) this.#byValue.clear();
    if (isObject) this.#byObject.set(schema as object, latest);
    else this.#byValue.set(schema, latest);
    return evaluate;
  }
}
