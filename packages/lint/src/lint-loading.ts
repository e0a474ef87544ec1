import { uriOf } from "@json-assay/core/internal";
import { applyRules, type DocumentFinding, type LintOptions, rulesWithout } from "./lint.ts";
import { Documents } from "./subject/documents.ts";
import { Subject } from "./subject/subject.ts";

/** What the command tells of a document that it cannot get. Only a missing one is the schema's fault. */
export type Absence = { readonly reason: string; readonly isMissing: boolean };

/** For the command: lints the schema at `uri`, after loading the documents that it refers to. */
export async function lintLoading(
  schema: unknown,
  uri: string,
  { ignore, evaluator, ...overrides }: LintOptions,
  load: (uri: string, referrer: string) => Promise<{ schema: unknown } | Absence>,
): Promise<DocumentFinding[]> {
  const rules = rulesWithout(ignore);
  const documents = new Documents(schema, evaluator, overrides, uri);
  for (;;) {
    const subject = new Subject(documents, false);
    const wanted = [...subject.wanted].filter(([other]) => !documents.wasSought(other));
    if (wanted.length === 0) return applyRules(rules, subject);
    for (const [other, problem] of wanted)
      documents.add(other, problem, await load(other, uriOf(problem)));
  }
}
