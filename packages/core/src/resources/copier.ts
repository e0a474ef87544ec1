import type { KeywordTable } from "../dialects/dialect.ts";
import type { JsonObject } from "../json/types.ts";

/** Makes a private copy, in plain JSON, of what was given as a schema. */
export interface Copier {
  copy(value: unknown, isRoot?: boolean): unknown;
  /**
   * Completes a copy once it is known to stand where a schema does, rather than in data.
   * Gives the reason if it is not a schema after all.
   */
  complete(schema: JsonObject, table: KeywordTable): string | undefined;
  /** Whether a value holds a validator or a builder's object that was left as data. */
  isLeftAsData(value: unknown): boolean;
}

/** Objects that are shared many times over would otherwise expand without end. */
export const MAX_CONTAINERS = 500_000;

/** Where the schema of a Validator keeps the options that its keywords were compiled with. */
export const OWN_OPTIONS = /* @__PURE__ */ Symbol.for("json-assay.options");

/**
 * Takes the place of a value that cannot be read as a schema. That is a problem only if a schema
 * turns out to stand there.
 */
export class UnreadableSchema extends Error {}

/** Plain objects of other realms count. */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || Object.hasOwn(prototype, "isPrototypeOf");
}
