import { jsonpGet } from "@json-assay/core";
import type { SourceDocument } from "@json-assay/node/internal";
import { roughText } from "../files/not-data.ts";
import type { SchemaComment } from "./comments.ts";

/** What a document says of its own schema. */
export interface Declared {
  readonly comment?: string;
  /** Its `$schema`. */
  readonly member?: string;
  /** The comment of its file's first document, if the file has no other. */
  readonly shared?: string;
}

/** Whether a file could name a schema for itself. It is quick, and needs no decoding. */
export const mayDeclare = (bytes: Buffer, alsoByKind: boolean): boolean =>
  RegExp(`[$:]schema|yaml-language-server${alsoByKind ? "|apiVersion|^kind:" : ""}`, "im").test(
    roughText(bytes),
  );

/** Whether a text that cannot be parsed seems to have a `$schema`, or a `kind`, of its own. */
export function seemsToDeclare(text: string, format: string, alsoByKind: boolean): boolean {
  const name = `["']?(?:\\$schema${alsoByKind ? "|apiVersion" : ""})["']?[ \\t]*`;
  return RegExp(
    format.startsWith("json") ? `(?:^|[{,\\s])${name}(?::|[ \\t]")` : `^ ?${name}[:=]`,
    "m",
  ).test(text);
}

export function schemaMemberOf(value: unknown): string | undefined {
  const declared = jsonpGet(value, "/$schema");
  return typeof declared === "string" ? declared : undefined;
}

export function declarationsOf(
  documents: readonly SourceDocument[],
  comments: readonly SchemaComment[],
): Declared[] {
  const headers = comments.filter(({ isHeader, name }) => isHeader && name);
  let next = 0;
  const commented = documents.map(({ end = Infinity }) => {
    const first = next;
    while ((headers[next]?.offset ?? Infinity) < end) next++;
    return next > first ? headers[first]?.name : undefined;
  });
  const shared = headers.length === 1 ? commented[0] : undefined;
  return documents.map(({ value }, index) => ({
    comment: commented[index],
    member: schemaMemberOf(value),
    shared,
  }));
}
