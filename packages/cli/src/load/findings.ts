import { addToGroup } from "@json-assay/common";
import { type Absence, type Finding, lintLoading, type RuleName } from "@json-assay/lint";
import { readBytes, readDocuments, Source, type SourceDocument } from "@json-assay/node/internal";
import type { Flags } from "../arguments.ts";
import type { NamedSchema } from "../commands/schema-files.ts";
import { shownName } from "../report/source.ts";
import type { Schemas } from "./schemas.ts";
import { isUnreachable } from "./sources.ts";

interface FindingsInFile {
  readonly document: SourceDocument;
  readonly source: Source;
  readonly findings: readonly Finding[];
}

/** Lints a schema. Its own file comes first, and then the local ones that it refers to. */
export async function findingsIn(
  { schema, uri, document, source }: NamedSchema,
  schemas: Schemas,
  flags: Flags,
  onUnfollowed?: (reason: string) => void,
): Promise<FindingsInFile[]> {
  const { evaluator, loader, load } = schemas.openScope();
  loader.noteLocal(schema, uri);
  const options = {
    evaluator,
    ignore: flags["ignore-rule"] as RuleName[],
    unknownFormats: flags["unknown-formats"] as "refuse",
    validateFormats: !flags["no-formats"],
  };
  const all = await lintLoading(schema, uri, options, (wanted, referrer) =>
    load(wanted, { referrer }).then(
      (loaded) => ({ schema: loaded }),
      (error: Error): Absence => {
        if (isUnreachable(error)) onUnfollowed?.(`${shownName(wanted)}: ${error.message}`);
        return { reason: error.message, isMissing: !isUnreachable(error) };
      },
    ),
  );
  const byUri = new Map(
    [...loader.origins.keys()].map((other): [string, Finding[]] => [other, []]),
  );
  for (const finding of all)
    addToGroup(byUri, loader.loaded.has(finding.document) ? finding.document : "", finding);
  const others = [...byUri].flatMap(([other, findings]) => {
    const origin = loader.origins.get(other);
    if (other && !origin) onUnfollowed?.(`${other} is malformed: ${findings[0]?.message}`);
    if (!origin) return [];
    const file = shownName(origin);
    const { text, documents } = readDocuments(readBytes(file), { file });
    return { document: documents[0] as SourceDocument, source: new Source(file, text), findings };
  });
  return [{ document, source, findings: byUri.get("") ?? [] }, ...others];
}
