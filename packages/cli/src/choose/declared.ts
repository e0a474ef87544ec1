import { jsonpGet } from "@json-assay/core";
import type { SourceDocument } from "@json-assay/node/internal";

/** The comments of yaml-language-server, of JetBrains' editors and of Taplo. */
const COMMENT =
  /^(?:---[ \t]+)?#[ \t]*(?:yaml-language-server[ \t]*:[ \t]*\$schema=|\$schema:|:schema[ \t])[ \t]*("[^"\n]+"|'[^'\n]+'|\S+)/gm;

/** Whether a file could name a schema for itself. It is quick, and needs no decoding. */
export const mayDeclare = (bytes: Buffer): boolean =>
  /[$:]schema/.test(bytes.toString("latin1").replaceAll("\0", ""));

export function declaredIn(value: unknown): string | undefined {
  const declared = jsonpGet(value, "/$schema");
  return typeof declared === "string" ? declared : undefined;
}

/** The schema that each document names for itself, and the one that the whole file does, if it has only that comment. */
export function declarationsOf(
  text: string,
  documents: readonly SourceDocument[],
): { own: (string | undefined)[]; shared: string | undefined } {
  const comments = [...text.matchAll(COMMENT)];
  let next = 0;
  const commented = documents.map(({ end = text.length }) => {
    const first = next;
    while ((comments[next]?.index ?? end) < end) next++;
    return next > first ? comments[first]?.[1]?.replace(/^(["'])(.*)\1$/, "$2") : undefined;
  });
  return {
    own: documents.map(({ value }, index) => declaredIn(value) ?? commented[index]),
    shared: comments.length === 1 ? commented[0] : undefined,
  };
}
