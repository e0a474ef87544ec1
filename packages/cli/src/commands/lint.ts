import { unjsonp } from "@json-assay/core";
import { Result } from "@json-assay/main";
import type { Flags } from "../arguments.ts";
import { findingsIn } from "../load/findings.ts";
import type { Terminal } from "../terminal.ts";
import { forEachSchemaIn } from "./schema-files.ts";

export async function lint(operands: string[], flags: Flags, terminal: Terminal): Promise<void> {
  await forEachSchemaIn(operands, flags, terminal, async (named, schemas, reporter) => {
    reporter.isLinting = true;
    const onUnfollowed = (reason: string): void =>
      reporter.warnOnce(`a reference is not followed: ${reason}`);
    for (const { document, source, findings } of await findingsIn(
      named,
      schemas,
      flags,
      onUnfollowed,
    )) {
      const failures = findings.map(({ message, pointer, rule }) =>
        Result.fail(message, { instanceLocation: pointer, code: rule }),
      );
      const issues = findings.map(({ message, pointer, rule }) => ({
        message,
        pointer,
        code: rule,
        path: unjsonp(pointer).slice(1),
      }));
      reporter.namesDocuments ||= source !== named.source;
      await reporter.report(Result.all(failures), document, source, issues);
    }
  });
}
