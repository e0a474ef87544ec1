import { own } from "@json-assay/common";
import {
  findEntry,
  indexSchema,
  isValidator,
  openEvaluator,
  type Problem,
  Registry,
  type ResourceIndex,
  type Settings,
} from "@json-assay/core/internal";
import { formats } from "@json-assay/formats";
import { Evaluator, type Options, SchemaError } from "@json-assay/main";
import type { Absence } from "../lint-loading.ts";

/** Whatever else was chosen, a schema is read leniently, and its examples are judged as they stand. */
const FOR_LINT = {
  strict: false,
  unknownFormats: "ignore",
  withDefaults: false,
  coerceTypes: false,
  removeAdditional: false,
  collectAnnotations: false,
  outputFormat: "basic",
  locale: undefined,
  messages: undefined,
  host: undefined,
} satisfies Partial<Settings>;

/** The document to lint, and those that it may refer to. */
export class Documents {
  readonly settings: Settings;
  readonly registry: Registry;
  readonly refusesUnknownFormats: boolean;
  /** Where in the document to look, if a Validator or a URI names only a part. */
  readonly pointer: string = "";
  /** Why a document could not be loaded, by its URI. */
  readonly absent = new Map<string, Absence>();
  /** What is malformed in each document that was read here. */
  readonly problems = new Map<ResourceIndex, Problem[]>();
  main: ResourceIndex;
  readonly #sought = new Set<string>();
  #unresolved: readonly Problem[] = [];

  constructor(
    source: unknown,
    evaluator: Evaluator = new Evaluator(),
    overrides: Options,
    uri?: string,
  ) {
    const { registry, settings } = openEvaluator(source, evaluator, overrides, formats);
    const { validateFormats = true, unknownFormats } = settings;
    this.refusesUnknownFormats = unknownFormats === "refuse";
    this.settings = { ...settings, ...FOR_LINT, validateFormats };
    this.registry = new Registry(this.settings, registry.viewFor(this.settings));
    let [schema, base, dialect] = [source, uri, undefined as string | undefined];
    if (isValidator(source) || (typeof source === "string" && uri === undefined)) {
      try {
        const { position, resolver } = findEntry(source, registry, this.settings);
        this.registry = new Registry(this.settings, resolver.registry as Registry);
        this.pointer = position.pointerFrom();
        ({ schema, uri: base, dialect } = position.resource.index);
      } catch (error) {
        if (!(error instanceof SchemaError)) throw error;
        [schema, this.#unresolved] = [true, error.problems];
      }
    }
    this.main = this.#read(schema, base, dialect);
  }

  /** All that is malformed. */
  get allProblems(): Problem[] {
    return [...this.#unresolved, ...[...this.problems.values()].flat()];
  }

  wasSought(uri: string): boolean {
    return this.#sought.has(uri);
  }

  /** Takes what a loader gave for the document that `problem` lacked. */
  add(uri: string, problem: Problem, loaded: { schema: unknown } | Absence): void {
    this.#sought.add(uri);
    if ("reason" in loaded) return void this.absent.set(uri, loaded);
    try {
      this.registry.add([this.#read(loaded.schema, uri, own(problem, "dialect"))]);
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      this.absent.set(uri, { reason: error.problems[0]?.reason ?? "", isMissing: true });
    }
    // It may be the metaschema without which the main document could not be read.
    const { main } = this;
    if (!this.problems.get(main)?.some(({ missing }) => missing === uri)) return;
    this.problems.delete(main);
    this.main = this.#read(main.schema, main.uri, undefined);
  }

  /** References do not lead into a document that has problems, so those are taken out of it. */
  #read(schema: unknown, uri: string | undefined, dialect: string | undefined): ResourceIndex {
    const { registry, settings } = this;
    const index = dialect
      ? registry.load(schema, uri, settings, dialect)
      : indexSchema(schema, registry, settings, uri);
    if (index.schema === undefined) this.problems.set(index, index.problems);
    else
      this.problems.set(index, [
        ...index.problems.splice(0),
        ...[...index.deferredProblems.values()].flat(),
      ]);
    index.deferredProblems.clear();
    return index;
  }
}
