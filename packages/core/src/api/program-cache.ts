import { LINK_OPTIONS, type Settings } from "./options.ts";
import type { Program } from "./program.ts";

type Variants = { settings: Settings; program: Program }[];

const MAX_VARIANTS = 8;
const MAX_URIS = 10_000;

/** Linked schemas, kept for only as long as their schema objects live. */
export class ProgramCache {
  readonly #byObject = new WeakMap<object, Variants>();
  readonly #byValue = new Map<unknown, Variants>();

  get(schema: unknown, settings: Settings, link: () => Program): Program {
    const isObject = typeof schema === "object" && schema !== null;
    const variants = (isObject ? this.#byObject.get(schema) : this.#byValue.get(schema)) ?? [];
    const known = variants.find(
      (variant) =>
        variant.settings === settings ||
        LINK_OPTIONS.every((name) => variant.settings[name] === settings[name]),
    );
    if (known) return known.program;

    const program = link();
    const latest = [{ settings, program }, ...variants].slice(0, MAX_VARIANTS);
    if (this.#byValue.size >= MAX_URIS) this.#byValue.clear();
    if (isObject) this.#byObject.set(schema, latest);
    else this.#byValue.set(schema, latest);
    return program;
  }
}
