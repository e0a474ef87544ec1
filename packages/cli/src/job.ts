import { Result } from "@json-assay/core";
import type { Source, SourceDocument } from "@json-assay/node/internal";
import type { Flags } from "./arguments.ts";
import type { Choice } from "./choose/choice.ts";
import { noteOnIgnoredKeywords } from "./load/ignored-keywords.ts";
import { dialectOf } from "./load/read-as.ts";
import type { Loaded, Schemas } from "./load/schemas.ts";
import { isUnreachable } from "./load/sources.ts";
import type { Reporter } from "./report/reporter.ts";
import { shownName } from "./report/source.ts";
import { namingTags, untaggedIssues } from "./tagged.ts";
import type { Terminal } from "./terminal.ts";

const NO_SCHEMA =
  'the document has no "$schema", so name its schema in a comment or in json-assay.json, or give one with -s';

/** What one run of `validate` works with. */
export class Job {
  readonly terminal: Terminal;
  readonly reporter: Reporter;
  readonly schemas: Schemas;
  readonly flags: Flags;
  /** The schemas that some document has failed against. */
  readonly #failed = new Set<Loaded>();

  constructor(terminal: Terminal, reporter: Reporter, schemas: Schemas, flags: Flags) {
    this.terminal = terminal;
    this.reporter = reporter;
    this.schemas = schemas;
    this.flags = flags;
  }

  /** Under `--skip-unreachable`, what cannot be fetched gives a warning and `undefined`. */
  async unlessUnreachable<Value>(load: () => Promise<Value>): Promise<Value | undefined> {
    try {
      return await load();
    } catch (error) {
      if (!this.flags["skip-unreachable"] || !isUnreachable(error)) throw error;
      this.reporter.warnUnreachable((error as Error).message.replace(/^invalid schema: /, ""));
      return undefined;
    }
  }

  /** Evaluates a document as was chosen, and reports the Result. Nothing here stops the documents after it. */
  async judge(
    document: SourceDocument,
    source: Source,
    choice: Choice | undefined,
    isWalked: boolean,
  ): Promise<void> {
    const { reporter } = this;
    const place = () => source.placeOf(document.offset);
    const unchecked = (error: unknown, code?: string) =>
      reporter.reportUnchecked(error, source.file, place().line, code);
    if (!choice || choice.doubt) {
      const message = choice
        ? `${choice.why}; name its schema in json-assay.json, or give it null there`
        : NO_SCHEMA;
      if (!isWalked) return unchecked(new Error(message), "no-schema");
      if (choice?.doubt !== "unknown kind" || reporter.isNew(message))
        await reporter.warn(message, place(), "no-schema");
      return reporter.skip(
        source.file,
        choice?.doubt ?? "undeclared",
        choice?.why ?? "a document names no schema",
      );
    }
    const { why } = choice;
    if (choice.uris.length === 0 && !choice.judge)
      return reporter.skip(source.file, "switched off", why);

    const value = choice.reader === "helm" ? (document.value ?? {}) : document.value;
    const judge = choice.judge ?? this.#asSchema(choice);
    let loaded: Loaded[] | undefined;
    try {
      loaded = judge
        ? []
        : await this.unlessUnreachable(() => this.schemas.compileAll(choice.uris));
    } catch (error) {
      return unchecked(error);
    }
    const names = () => choice.uris.map(shownName).join(", ");
    if (!loaded)
      return reporter.skip(source.file, "unreachable", `${names()} (${why}) cannot be fetched`);
    reporter.trace(source.file, () => `${names()} (${why})`);
    if (choice.note) reporter.noteOnce(`${source.file}: ${choice.note}`);

    const results = judge
      ? [judge(value)]
      : loaded.map(({ validator }) => validator.evaluate(value));
    if (await this.#report(results, document, source)) return;
    for (const schema of loaded.filter(
      (each, at) => !results[at]?.valid && !this.#failed.has(each),
    )) {
      this.#failed.add(schema);
      const note = this.flags.quiet ? undefined : noteOnIgnoredKeywords(schema);
      if (note) reporter.note(note);
    }
  }

  /** A file that is itself a schema is judged as `check-schema` does, unless `-s` names the metaschema. */
  #asSchema({ uris: [uri, other], why }: Choice): Choice["judge"] {
    const isStandard =
      !other && why !== "-s" && /json-schema\.org|openapis\.org/.test(uri ?? "") && dialectOf(uri);
    return isStandard ? (value) => this.schemas.judgeAsSchema(value, uri as string) : undefined;
  }

  /** Gives whether nothing was wrong. */
  async #report(results: Result[], document: SourceDocument, source: Source): Promise<boolean> {
    const result = results.length > 1 ? Result.all(results) : (results[0] as Result);
    const { tags } = document;
    const issues = !tags
      ? result.issues
      : this.flags["skip-tagged"]
        ? results.flatMap((each) => untaggedIssues(each, tags))
        : namingTags(result.issues, tags);
    const isExcused = issues.length === 0 && !result.valid;
    await this.reporter.report(isExcused ? Result.all([]) : result, document, source, issues);
    return issues.length === 0;
  }
}
