import { Result } from "@json-assay/core";
import type { SourceDocument } from "@json-assay/node/internal";
import type { Flags } from "./arguments.ts";
import { noteOnIgnoredKeywords } from "./load/ignored-keywords.ts";
import type { Loaded, Schemas } from "./load/schemas.ts";
import type { Reporter } from "./report/reporter.ts";
import type { Source } from "./report/source.ts";
import { namingTags, untaggedIssues } from "./tagged.ts";
import type { Terminal } from "./terminal.ts";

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

  /** Evaluates a document against all of its schemas, and reports the Result. Nothing here stops the documents after it. */
  async judge(document: SourceDocument, source: Source, uris: readonly string[]): Promise<void> {
    const { reporter, schemas } = this;
    const unchecked = (error: unknown, code?: string) =>
      reporter.reportUnchecked(error, source.file, source.placeOf(document.offset).line, code);
    if (uris.length === 0)
      return unchecked(
        new Error(
          'the document has no "$schema", so name its schema in a comment or in json-assay.json, or give one with -s',
        ),
        "no-schema",
      );
    const loaded: Loaded[] = [];
    try {
      for (const uri of uris) loaded.push(await schemas.compile(uri));
    } catch (error) {
      return unchecked(error);
    }

    const results = loaded.map(({ validator }) => validator.evaluate(document.value));
    const result = results.length > 1 ? Result.all(results) : (results[0] as Result);
    const { tags } = document;
    const skipsTagged = tags && this.flags["skip-tagged"];
    const issues = skipsTagged
      ? results.flatMap((each) => untaggedIssues(each, tags))
      : tags
        ? namingTags(result.issues, tags)
        : result.issues;
    if (issues.length === 0)
      return reporter.report(result.valid ? result : Result.all([]), document, source);
    await reporter.report(result, document, source, issues);
    for (const schema of loaded.filter(
      (each, index) => !results[index]?.valid && !this.#failed.has(each),
    )) {
      this.#failed.add(schema);
      const note = this.flags.quiet ? undefined : noteOnIgnoredKeywords(schema);
      if (note) reporter.note(note);
    }
  }
}
