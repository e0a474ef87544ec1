import {
  hasSize,
  type JsonObject,
  LimitError,
  type PathKey,
  pointerStep,
  refuseDepth,
} from "@json-assay/core/internal";
import type { DataValidationCxt, ErrorObject } from "../types.ts";
import type { CompiledSchema } from "./compiled-schema.ts";
import { type Change, Journal, write } from "./journal.ts";
import type { KeywordCalls } from "./keyword-calls.ts";

/**
 * What may be done to the data. `"unclaimed"` coerces only a value whose type no schema names, and
 * fills and removes nothing. `"literal"` is Ajv's own way, in which a branch that fails keeps its changes.
 */
export type Conversion = "none" | "unclaimed" | "full" | "literal";

/** What is fixed for all the runs of one schema. */
export interface RunSettings {
  readonly allErrors: boolean;
  readonly conversion: Conversion;
  /** Whether changes may have to be taken back. */
  readonly keepsJournal: boolean;
  readonly jsPropertySyntax: boolean;
  readonly maxDepth: number;
  readonly schemaCount: number;
}

/** From where Ajv counts the `schemaPath` of errors: a path, and how much of a schema's own it stands for. */
export interface PathBase {
  readonly prefix: string;
  readonly skipped: number;
}

/** Beyond this many references, the number that are followed must be in proportion to the data. */
const FREE_REFERENCES = 100_000;
const REFERENCES_PER_SCHEMA_AND_VALUE = 4;

/** Ajv knows the names of `properties` when it writes its code, and writes them differently. */
function accessorOf(key: PathKey, holder: string | undefined): string {
  if (typeof key === "number") return `[${key}]`;
  if (holder !== "properties") return `['${key}']`;
  return /^[a-z$_][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

/** The state of one validation, which goes through a schema in Ajv's order. */
export class Run {
  /** The value at the current place. A step that replaces it does so by `replace`. */
  value: unknown;
  errors: ErrorObject[] = [];
  allErrors: boolean;
  /** Whether only the verdict is wanted. */
  isQuiet = false;
  /** Whether a failure here need not fail the whole, as in a branch of a union. */
  isComposite = false;
  /** Whether Ajv's function would have returned at the last error, and so add no other. */
  hasReturned = false;
  /** How many of the errors were made before Ajv's current function was called. */
  outerErrors = 0;
  conversion: Conversion;
  /** The members evaluated so far, when a keyword needs to know. */
  evaluated: Set<PathKey> | undefined;
  pathBase: PathBase;
  /** Under `propertyNames`: the name that is being judged. */
  propertyName: string | undefined;
  journal: Journal | undefined;
  calls: KeywordCalls | undefined;
  /** What the caller said of the root's surroundings, and its `this`. */
  given: Partial<DataValidationCxt> | undefined;
  receiver: unknown;
  depth = 0;
  /** The way down to the current place, as far as `depth`. The root is the only item of the first. */
  readonly containers: object[] = [[undefined]];
  readonly keys: PathKey[] = [0];
  readonly settings: RunSettings;
  /** Under `jsPropertySyntax`: the keyword that led to each of the `keys`. */
  readonly #holders: string[] | undefined;
  #referencesLeft = 0;
  #referencesGranted = 0;

  constructor(settings: RunSettings, pathBase: PathBase) {
    this.settings = settings;
    this.allErrors = settings.allErrors;
    this.conversion = settings.conversion;
    this.pathBase = pathBase;
    this.#holders = settings.jsPropertySyntax ? [""] : undefined;
  }

  /** A run that has ended without a throw can start again. */
  start(data: unknown, given: Run["given"], receiver: unknown): void {
    this.value = data;
    this.given = given;
    this.receiver = receiver;
    this.calls = undefined;
    this.journal = this.settings.keepsJournal ? new Journal() : undefined;
    this.#referencesLeft = FREE_REFERENCES;
    this.#referencesGranted = FREE_REFERENCES;
    (this.containers[0] as unknown[])[0] = data;
    if (this.errors.length > 0) this.errors = [];
  }

  get root(): unknown {
    return (this.containers[0] as unknown[])[0];
  }

  /** The keys from the root to the current place. */
  get path(): PathKey[] {
    return this.keys.slice(1, this.depth + 1);
  }

  get instancePath(): string {
    let pointer = this.given?.instancePath ?? "";
    for (let at = 1; at <= this.depth; at++) {
      const key = this.keys[at] as PathKey;
      pointer += this.#holders ? accessorOf(key, this.#holders[at]) : pointerStep(key);
    }
    return pointer;
  }

  /** Whether it matters what Ajv does after a failure: for its errors, or for its changes. */
  get followsAjv(): boolean {
    return !this.isQuiet || this.conversion === "literal";
  }

  /** Whether defaults may be filled in, and properties removed. */
  get reshapes(): boolean {
    return this.conversion === "full" || this.conversion === "literal";
  }

  dropErrorsFrom(count: number): void {
    if (this.errors.length > count) this.errors.length = count;
  }

  /** Applies a schema to a member of the current value. */
  member(schema: CompiledSchema, container: object, key: PathKey, value: unknown): boolean {
    if (schema.plainlyAccepts(value)) return true;
    const { value: outer, evaluated } = this;
    const depth = ++this.depth;
    if (depth > this.settings.maxDepth) refuseDepth();
    this.containers[depth] = container;
    this.keys[depth] = key;
    if (this.#holders) this.#holders[depth] = schema.node.keyword;
    this.value = value;
    this.evaluated = undefined;
    const valid = schema.apply(this);
    this.evaluated = evaluated;
    this.value = outer;
    this.depth = depth - 1;
    return valid;
  }

  /** Tries something that may fail by itself. If it does, what it changed and evaluated is forgotten. */
  attempt(apply: () => boolean): boolean {
    const { isComposite, evaluated } = this;
    const mark = this.mark;
    this.isComposite = true;
    this.evaluated = evaluated && new Set();
    const valid = apply();
    if (valid) for (const key of this.evaluated ?? []) evaluated?.add(key);
    else if (this.conversion !== "literal") this.undo(mark);
    this.evaluated = evaluated;
    this.isComposite = isComposite;
    return valid;
  }

  /** Applies a schema that must pass. What it evaluated counts only if it does. */
  consequence(schema: CompiledSchema): boolean {
    const { evaluated } = this;
    this.evaluated = evaluated && new Set();
    const valid = schema.apply(this);
    if (valid) for (const key of this.evaluated ?? []) evaluated?.add(key);
    this.evaluated = evaluated;
    return valid;
  }

  /** Gives only a verdict, under some conversion. */
  quietly<Answer>(conversion: Conversion, apply: () => Answer): Answer {
    const { isQuiet, allErrors, conversion: outer } = this;
    this.isQuiet = true;
    this.allErrors = false;
    this.conversion = conversion;
    const answer = apply();
    this.conversion = outer;
    this.allErrors = allErrors;
    this.isQuiet = isQuiet;
    return answer;
  }

  /** Whether the value passes a schema as it is. */
  passes(schema: CompiledSchema): boolean {
    return this.quietly("none", () => this.attempt(() => schema.apply(this)));
  }

  /** Gives the current place another value. */
  replace(value: unknown): void {
    const { depth } = this;
    this.change("coercion", this.containers[depth] as object, this.keys[depth] as PathKey, value);
    this.value = value;
  }

  change(
    kind: Change["kind"],
    container: object,
    key: PathKey,
    after: unknown,
    order?: string[],
  ): void {
    if (this.journal) {
      const before = Object.hasOwn(container, key) ? (container as JsonObject)[key] : undefined;
      this.journal.add({ kind, container, key, before, after, order });
    }
    write(container, key, after);
  }

  /** A point to which changes can be undone. */
  get mark(): number {
    return this.journal?.length ?? 0;
  }

  undo(mark: number): readonly Change[] {
    if (!this.journal || mark === this.mark) return [];
    const undone = this.journal.undo(mark);
    this.#reread();
    return undone;
  }

  redo(changes: readonly Change[]): void {
    if (changes.length === 0) return;
    this.journal?.redo(changes);
    this.#reread();
  }

  /** Only references can multiply the work, and this run remembers no answers. */
  countReference(): void {
    if (--this.#referencesLeft >= 0) return;
    const granted = this.#referencesGranted;
    const perValue = REFERENCES_PER_SCHEMA_AND_VALUE * this.settings.schemaCount;
    if (!hasSize(this.root, granted / perValue, false))
      throw new LimitError(`the schema follows more than ${granted} references on this value`);
    this.#referencesLeft = granted;
    this.#referencesGranted *= 2;
  }

  #reread(): void {
    this.value = (this.containers[this.depth] as JsonObject)[this.keys[this.depth] as PathKey];
  }
}
