// Gives issues their places in a text. Only `json-assay/node` imports this.

import { printable } from "@json-assay/common";
import type { Validator } from "../api/validator.ts";
import { type Issue, issuesOf, keysOf } from "../issues/issue.ts";
import { UserFailure } from "../keywords/custom-failure.ts";
import type { Parts } from "../parts/parts.ts";
import { contentsOf } from "./contents.ts";
import { type EvaluationRecord, type FindIssues, failureRecord } from "./evaluation-record.ts";
import { contentsIn, createResult, type Result } from "./result.ts";
import { itemsOf, joinRopes, prefixRope } from "./rope.ts";

type Location = NonNullable<Issue["location"]>;

function toLocation({ file, line, column }: Location): Location {
  const value = (): string => `${file === undefined ? "" : `${printable(file)}:`}${line}:${column}`;
  const descriptor = { __proto__: null, value } as PropertyDescriptor;
  return Object.freeze(Object.defineProperty({ file, line, column }, "toString", descriptor));
}

/** The same Result, whose issues get a location when they are listed. It stays with them through `combine` and `prefix`. */
export function withLocations<Data>(
  result: Result<Data>,
  locate: (issue: Issue) => Location,
): Result<Data> {
  const located = (record: EvaluationRecord, ownPrefix: string): EvaluationRecord => {
    const { parts } = record.style;
    const findIssues: FindIssues = (current, prefix, budget) =>
      issuesOf({ ...current, style: { ...current.style, parts } }, prefix, budget).map((issue) => {
        const added = keysOf(prefix).length - keysOf(ownPrefix).length;
        const location = locate({ ...issue, path: issue.path.slice(added) });
        return Object.freeze({ ...issue, location: toLocation(location) });
      });
    return { ...record, style: { ...record.style, parts: { ...parts, findIssues } as Parts } };
  };
  const contents = contentsIn(result);
  const records = itemsOf<EvaluationRecord>(contents.records).map(({ item, prefix }) =>
    prefixRope(located(item, prefix), prefix),
  );
  return createResult({ ...contents, records: joinRopes(records) }, result.data);
}

/** The Result for a text that could not be parsed, in the validator's own output format. */
export function badSyntax(reason: string, location: Location, validator: object): Result<never> {
  const settings = (validator as Partial<Validator>).internals?.settings;
  const params = { reason, line: location.line, column: location.column };
  const record = failureRecord(
    new UserFailure({ message: reason, code: "syntax", params }),
    settings,
  );
  const contents = contentsOf(false, settings?.outputFormat ?? "basic", record);
  return withLocations(createResult<never>(contents), () => location);
}
