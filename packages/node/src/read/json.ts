import type { ParseError as Mistake, Node } from "jsonc-parser";
import { largeNumber } from "./numbers.ts";
import { parsers } from "./parsers.ts";
import { duplicateKey, errorAt, type Path, type SourceDocument } from "./source.ts";

/** How many property names a parsed value holds, or NaN if a number in it may have lost digits. */
function countNames(value: unknown): number {
  if (typeof value === "number") return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? 0 : NaN;
  if (typeof value !== "object" || value === null) return 0;
  let count = 0;
  if (Array.isArray(value)) {
    for (const item of value) if (typeof item !== "string") count += countNames(item);
    return count;
  }
  for (const name in value) {
    const member = (value as Record<string, unknown>)[name];
    count += typeof member === "string" ? 1 : 1 + countNames(member);
  }
  return count;
}

/** No fewer than the property names that JSON text holds: each ends in a quote before a colon. */
function countNameEnds(text: string): number {
  let count = 0;
  for (let colon = text.indexOf(":"); colon > 0; colon = text.indexOf(":", colon + 1)) {
    let before = colon - 1;
    while (text.charCodeAt(before) <= 32) before--;
    if (text.charCodeAt(before) === 34) count++;
  }
  return count;
}

/** The value, if `JSON.parse` gives it faithfully: with no key dropped and no integer rounded. */
export function parseQuickly(text: string): unknown {
  try {
    const value = JSON.parse(text);
    return countNames(value) === countNameEnds(text) ? value : undefined;
  } catch {
    return undefined;
  }
}

const MISTAKES: Readonly<Record<string, string>> = {
  PropertyNameExpected: "expected a property name in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: "expected ':'",
  CommaExpected: "expected ','",
  CloseBraceExpected: "expected '}'",
  CloseBracketExpected: "expected ']'",
  EndOfFileExpected: "expected the end of the text, after one value",
  UnexpectedEndOfString: "a string is not closed",
  UnexpectedEndOfComment: "a comment is not closed",
  InvalidCharacter: "a string holds a control character that is not escaped",
  InvalidEscapeCharacter: "a string holds an invalid escape sequence",
  InvalidUnicode: "a string holds an invalid \\u escape",
  InvalidCommentToken: "comments are not allowed here",
};

/** Why text that is no JSON token at all is there, by how it starts. */
function describeStray(text: string): string {
  if (/^(?:NaN|[+-]?Infinity)/.test(text)) return "NaN and Infinity are not JSON numbers";
  if (/^[-+.\d]/.test(text)) return "a number is malformed";
  if (text.startsWith("```")) return "it is inside a Markdown code fence";
  if (!/^[\p{Z}\p{C}]/u.test(text))
    return "unexpected text: names and strings need straight double quotes";
  const code = (text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return `unexpected invisible character U+${code}`;
}

/** `json` is JSONC only if it has a comment, and `strict-json` never is. */
export type JsonFlavour = "jsonc" | "json" | "strict-json";

function toTree(text: string, flavour: JsonFlavour): Node {
  const parse = (isLenient: boolean): [Node | undefined, Mistake[]] => {
    const mistakes: Mistake[] = [];
    const options = { disallowComments: !isLenient, allowTrailingComma: isLenient };
    return [parsers.jsonc().parseTree(text, mistakes, options), mistakes];
  };
  const isComment = ({ error }: Mistake): boolean =>
    parsers.jsonc().printParseErrorCode(error) === "InvalidCommentToken";
  let [tree, mistakes] = parse(flavour === "jsonc");
  if (flavour === "json" && mistakes.some(isComment)) [tree, mistakes] = parse(true);
  const [mistake] = mistakes;
  if (!mistake) return tree as Node;
  const isTrailingComma =
    /[\]}]/.test(text.charAt(mistake.offset)) &&
    text.slice(0, mistake.offset).trimEnd().endsWith(",");
  const reason = isTrailingComma
    ? "a trailing comma is not allowed"
    : (MISTAKES[parsers.jsonc().printParseErrorCode(mistake.error)] ??
      describeStray(text.slice(mistake.offset, mistake.offset + 20)));
  throw errorAt(`invalid JSON: ${reason}`, text, mistake.offset);
}

export function toValue(
  { type, value, offset, length, children = [] }: Node,
  text: string,
): unknown {
  if (type === "array") return children.map((child) => toValue(child, text));
  if (type === "object") {
    const members = new Map<string, unknown>();
    for (const property of children) {
      const [name, member] = property.children as [Node, Node];
      if (members.has(name.value)) throw errorAt(duplicateKey(name.value), text, name.offset);
      members.set(name.value, toValue(member, text));
    }
    return Object.fromEntries(members);
  }
  if (type !== "number" || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  const literal = text.slice(offset, offset + length);
  // A few characters of exponent could otherwise spell thousands of digits, many times over.
  const number = Number.isFinite(value) || !/e/i.test(literal) ? largeNumber(literal) : undefined;
  if (number !== undefined) return number;
  throw errorAt("a number is too large to hold", text, offset);
}

export function locateIn(root: Node, path: Path, part: "value" | "name"): number {
  let node = root;
  let nameOffset = root.offset;
  for (const key of path) {
    const child =
      node.type === "array"
        ? node.children?.[Number(key)]
        : node.children?.find(({ children }) => children?.at(0)?.value === String(key));
    if (!child) return node.offset;
    nameOffset = child.offset;
    node = child.type === "property" ? (child.children?.[1] as Node) : child;
  }
  return part === "name" ? nameOffset : node.offset;
}

export function readJson(text: string, flavour: JsonFlavour): SourceDocument {
  let tree: Node | undefined;
  let value = parseQuickly(text);
  if (value === undefined) {
    tree = toTree(text, flavour);
    value = toValue(tree, text);
  }
  return {
    value,
    offset: 0,
    locate(path, part) {
      tree ??= toTree(text, flavour);
      return locateIn(tree, path, part);
    },
  };
}
