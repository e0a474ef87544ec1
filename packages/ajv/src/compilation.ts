import {
  describeLimit,
  type EntryPoint,
  Guards,
  type Linked,
  type Node,
  OBJECT,
  type Settings,
} from "@json-assay/core/internal";
import { Explainer, type Failure } from "./explain.ts";
import { mayChangeValidData } from "./generate/choices.ts";
import { type Generated, generate } from "./generate/generate.ts";
import type { DataValidationCxt } from "./types.ts";
import { ownTypesOf } from "./walk/coercion.ts";
import { type CompilerSetup, SchemaCompiler } from "./walk/compiler.ts";
import { convertAndConfirm, judgesBeforeConverting } from "./walk/conversion.ts";
import { schemaPathOf } from "./walk/nodes.ts";
import { type PathBase, Run, type RunSettings } from "./walk/run.ts";

/** Generating code costs as much as many calls, so it waits for this many. */
const CALLS_BEFORE_GENERATING = 16;

/** One schema, ready to validate as Ajv does. */
export class Compilation {
  readonly entry: EntryPoint;
  readonly linked: Linked;
  readonly settings: Settings;
  /** The root as the last call left it, which is another value if it was coerced. */
  root: unknown;
  readonly #compiler: SchemaCompiler;
  readonly #guards: Guards;
  readonly #runSettings: RunSettings;
  readonly #pathBase: PathBase;
  readonly #confirms: boolean;
  /** The schemas that could judge a value before it is converted. Without conversion there is no such set. */
  readonly #choices: ReadonlySet<Node> | undefined;
  #callsUntilGenerating: number;
  #generated: Generated | undefined;
  #idleRun: Run | undefined;
  #explainer: Explainer | undefined;

  constructor(entry: EntryPoint, linked: Linked, settings: Settings, setup: CompilerSetup) {
    const { nodes } = linked;
    const { allErrors = false, coerceTypes, useDefaults, removeAdditional } = setup.options;
    this.entry = entry;
    this.linked = linked;
    this.settings = settings;
    this.#guards = new Guards(nodes);
    this.#compiler = new SchemaCompiler(linked, this.#guards, setup);

    const converts = Boolean(coerceTypes || useDefaults || removeAdditional);
    const isChoice = (node: Node): boolean =>
      judgesBeforeConverting(node, Boolean(removeAdditional));
    this.#choices = converts ? new Set(nodes.filter(isChoice)) : undefined;
    const keepsJournal = Boolean(this.#choices?.size);
    // What a modifying keyword leaves, such as a Date for a string, need not pass again.
    const modifies = [...this.#compiler.used].some(({ definition }) => definition.modifying);
    this.#confirms = keepsJournal && !modifies;
    this.#runSettings = {
      allErrors,
      conversion: converts ? "full" : "none",
      keepsJournal,
      jsPropertySyntax: Boolean(setup.options.jsPropertySyntax),
      maxDepth: settings.maxDepth,
      schemaCount: nodes.length,
    };
    this.#pathBase = { prefix: "#", skipped: schemaPathOf(entry.position).length };
    const wait = settings.engine === "compiled" ? 1 : CALLS_BEFORE_GENERATING;
    this.#callsUntilGenerating = settings.engine === "interpreted" ? 0 : wait;
  }

  get explainer(): Explainer {
    this.#explainer ??= new Explainer(this.entry, this.settings);
    return this.#explainer;
  }

  /** Converts the data in place and gives the verdict, if generated code can. */
  quickVerdict(data: unknown): boolean | undefined {
    try {
      const verdict = this.#generated?.(data);
      // Where there are choices, the steps may yet convert the data to pass.
      return verdict || !this.#runSettings.keepsJournal ? verdict : undefined;
    } catch {
      // The steps will meet the same value, and deal with it.
      return undefined;
    }
  }

  /** Converts the data in place, and judges it by the steps. Valid data gives nothing. */
  walk(data: unknown, given?: Partial<DataValidationCxt>, receiver?: unknown): Failure | undefined {
    if (this.#callsUntilGenerating > 0 && --this.#callsUntilGenerating === 0) this.#generate();
    // A keyword may call the function that it is a part of, which then needs a run of its own.
    const run = this.#idleRun ?? new Run(this.#runSettings, this.#pathBase);
    const { root } = this.#compiler;
    this.#idleRun = undefined;
    run.start(data, given, receiver);
    let valid: boolean;
    try {
      valid = this.#confirms ? convertAndConfirm(root, run) : root.apply(run);
    } catch (error) {
      return this.#atLimit(error, run);
    }
    this.#idleRun = run;
    this.root = run.root;
    if (given?.parentData && !Object.is(run.root, data))
      given.parentData[given.parentDataProperty ?? ""] = run.root;
    return valid ? undefined : { data: run.root, errors: run.errors, calls: run.calls };
  }

  #generate(): void {
    const compiler = this.#compiler;
    const { nodes } = this.linked;
    const { useDefaults, discriminator, $comment } = compiler.options;
    // With a discriminator, Ajv lets what is no object pass the `oneOf`.
    const differs = (node: Node): boolean =>
      (discriminator &&
        node.position.get("discriminator") !== undefined &&
        ownTypesOf(node) !== OBJECT) ||
      (compiler.isMeta(node) &&
        node.position.get("format") !== undefined &&
        this.settings.validateFormats === true);
    if ($comment || useDefaults === "empty" || nodes.some(differs)) return;
    if (this.#choices && mayChangeValidData(this.#choices, nodes, compiler)) return;
    this.#generated = generate(compiler, this.#guards, this.settings.maxDepth, this.#choices);
  }

  /** Our own engine remembers answers, so it may find data valid that is too much work for the steps. */
  #atLimit(error: unknown, run: Run): Failure | undefined {
    const reason = describeLimit(error, this.settings.maxDepth);
    if (!reason) throw error;
    run.journal?.undo(0);
    const data = run.root;
    this.root = data;
    if (this.#compiler.isPure(this.linked.root) && this.explainer.passes(data)) return undefined;
    const limit = { instancePath: "", schemaPath: "#", keyword: "limit", params: { reason } };
    return { data, errors: [{ ...limit, message: reason }], calls: run.calls };
  }
}
