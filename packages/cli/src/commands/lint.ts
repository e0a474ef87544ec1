import { unjsonp } from "@json-assay/core";
import { Result } from "@json-assay/main";
import { isFile, toUri } from "@json-assay/node/internal";
import type { Flags } from "../arguments.ts";
import { readStart } from "../input.ts";
import { findingsIn } from "../load/findings.ts";
import type { Terminal } from "../terminal.ts";
import { forEachSchemaIn, schemaFilesIn } from "./schema-files.ts";

const seemsDescription = (file: string): boolean =>
  isFile(file) && /\bopenapi["']?\s*:\s*["']?3\./.test(readStart(file).toString());

export async function lint(operands: string[], flags: Flags, terminal: Terminal): Promise<void> {
  // The parts of a description make sense only through it, so descriptions go first.
  const files = schemaFilesIn(operands);
  const descriptions = files.filter(seemsDescription);
  const namedUris = new Set(files.map(toUri));
  const done = new Set<string>();
  const ordered = [...new Set([...descriptions, ...files])];
  await forEachSchemaIn(ordered, flags, terminal, async (named, schemas, reporter) => {
    reporter.isLinting = true;
    if (done.has(named.uri)) return;
    const onUnfollowed = (reason: string): void =>
      reporter.warnOnce(`a reference is not followed: ${reason}`);
    const isDescription = descriptions.includes(named.source.file);
    for (const { document, source, findings } of await findingsIn(
      named,
      schemas,
      flags,
      onUnfollowed,
    )) {
      const uri = toUri(source.file);
      if (source !== named.source) {
        if (done.has(uri) || (!isDescription && (findings.length === 0 || namedUris.has(uri))))
          continue;
        done.add(uri);
        reporter.namesDocuments = true;
      }
      const failures = findings.map(({ message, pointer, rule }) =>
        Result.fail(message, { instanceLocation: pointer, code: rule }),
      );
      const issues = findings.map(({ message, pointer, rule }) => ({
        message,
        pointer,
        code: rule,
        path: unjsonp(pointer).slice(1),
      }));
      await reporter.report(Result.all(failures), document, source, issues);
    }
  });
}
