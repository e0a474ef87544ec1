// Schema comments, where yaml-language-server and Taplo look for them. Differential tests hold this to both.

import { parsers, TOML_TOKEN } from "@json-assay/node/internal";

/** The spellings of yaml-language-server, of JetBrains' editors and of Taplo. */
const SCHEMA_COMMENT =
  /^#\s*(?:yaml-language-server\s*:.*?\$schema[=:]|\$schema:|:schema\s)\s*("[^"]+"|'[^']+'|\S+)/;

const NEAR_MISS = /^#+\s*(?:yaml-language-server\b.*schema|\$schema\s*=)/;

export interface SchemaComment {
  /** A URL, a path, or `none`. It is empty if the comment is misspelt, so that editors ignore it. */
  readonly name: string;
  readonly offset: number;
  /** Whether it comes before a document's content. Editors ignore it anywhere else. */
  readonly isHeader: boolean;
}

type Token = readonly [kind: "comment" | "content" | "start" | "other", text: string];

/** The lexer knows a string from a comment, even in text that cannot be parsed. */
function* yamlTokens(text: string): Generator<Token> {
  const { CST, Lexer } = parsers.yaml();
  let isScalar = false;
  for (const token of new Lexer().lex(text)) {
    const type: string | null = isScalar ? "scalar" : CST.tokenType(token);
    // The lexer marks what follows with characters that are not in the text.
    const isMark: boolean = !isScalar && [CST.SCALAR, CST.DOCUMENT, CST.FLOW_END].includes(token);
    isScalar = isMark && token === CST.SCALAR;
    if (isMark) continue;
    if (type === "comment") yield ["comment", token];
    else if (type === "doc-start" || type === "doc-end") yield ["start", token];
    else
      yield [
        /^(?:space|newline|directive-line|tag|anchor)$/.test(type ?? "") ? "other" : "content",
        token,
      ];
  }
}

function* tomlTokens(text: string): Generator<Token> {
  let end = 0;
  for (const { 0: token, index } of text.matchAll(TOML_TOKEN)) {
    yield ["other", text.slice(end, index)];
    yield [token.startsWith("#") ? "comment" : token === "\n" ? "other" : "content", token];
    end = index + token.length;
  }
}

export function schemaCommentsIn(text: string, format: string): SchemaComment[] {
  if (format.startsWith("json") || !/#.*schema/.test(text)) return [];
  const lines = text.replace(/\r(?!\n)/g, "\n");
  const comments: { name: string; offset: number; isHeader: boolean }[] = [];
  /** Those on lines of their own since the last content, which a `---` would make the next document's. */
  let trailing: typeof comments = [];
  let [offset, isHeader] = [0, true];
  for (const [kind, token] of format === "toml" ? tomlTokens(lines) : yamlTokens(lines)) {
    const name =
      kind === "comment" && SCHEMA_COMMENT.exec(token)?.[1]?.replace(/^(["'])(.*)\1$/, "$2");
    if (name || (kind === "comment" && NEAR_MISS.test(token))) {
      const comment = { name: name || "", offset, isHeader };
      comments.push(comment);
      if (lines[offset - 1] === "\n") trailing.push(comment);
    } else if (kind === "start" || kind === "content") {
      isHeader = kind === "start";
      if (token === "---") for (const comment of trailing) comment.isHeader = true;
      trailing = [];
    }
    offset += token.length;
  }
  return comments;
}
