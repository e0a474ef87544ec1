import { setMember } from "@json-assay/common";
import { LimitError } from "./limits.ts";
import { MAX_DIGITS, parseNumber } from "./numbers.ts";
import type { JsonObject } from "./types.ts";

/** Says where text stops being JSON. It quotes none of the text, which may hold secrets. */
export class JsonSyntaxError extends SyntaxError {
  readonly reason: string;
  readonly line: number;
  readonly column: number;

  constructor(reason: string, text: string, offset: number) {
    let line = 1;
    let lineStart = 0;
    for (const { index, 0: lineBreak } of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
      line++;
      lineStart = index + lineBreak.length;
    }
    const column = offset - lineStart + 1;
    super(`invalid JSON at line ${line}, column ${column}: ${reason}`);
    this.reason = reason;
    this.line = line;
    this.column = column;
  }
}

/** Parses text or UTF-8 bytes, keeping integers beyond 2^53 exact. Allows a byte-order mark. */
export function parseJson(input: string | Uint8Array | ArrayBuffer): unknown {
  const text = typeof input === "string" ? input.replace(/^\ufeff/, "") : decodeUtf8(input);
  if (!mayHoldBigInteger(text)) {
    try {
      return JSON.parse(text);
    } catch {
      // Engines word and locate their errors differently, so the slow parser finds it again.
    }
  }
  return parseExactly(text);
}

function decodeUtf8(bytes: Uint8Array | ArrayBuffer): string {
  const decode = (fatal: boolean): string => new TextDecoder("utf-8", { fatal }).decode(bytes);
  try {
    return decode(true);
  } catch {
    const text = decode(false);
    throw new JsonSyntaxError("the bytes are not UTF-8", text, text.indexOf("\ufffd"));
  }
}

const isDigitAt = (text: string, index: number): boolean =>
  index >= 0 && index < text.length && (text.charCodeAt(index) ^ 48) < 10;

const isMantissaAt = (text: string, index: number): boolean =>
  isDigitAt(text, index) || text.charCodeAt(index) === 0x2e;

/** Whether `JSON.parse` might round an integer, or make a number infinite. */
function mayHoldBigInteger(text: string): boolean {
  // Rounding takes at least 16 digits, so looking at every 16th character finds them.
  for (let index = 15; index < text.length; index += 16) {
    if (!isMantissaAt(text, index)) continue;
    let start = index;
    while (isMantissaAt(text, start - 1)) start--;
    while (isMantissaAt(text, index + 1)) index++;
    if (index - start < 15 || /["\w]/.test(text.charAt(start - 1))) continue;
    if (/^\d{16}|[eE][+\d]$/.test(text.slice(start, index + 3))) return true;
  }
  return /\d[eE]\+?\d{3,}(?![\w"-])/.test(text);
}

/** A few characters can spell an integer of thousands of digits, so their sum is limited too. */
const MAX_ADDED_DIGITS = 10_000_000;

/** Keeps its own stack, so that no depth of nesting can overflow the engine's. */
function parseExactly(text: string): unknown {
  const space = /[ \t\n\r]*/y;
  const scalar = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
  const plainCharacters = /[ !#-[\]-\uffff]*/y;
  const escapeSequence = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
  let offset = 0;
  let addedDigits = 0;

  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = offset;
    if (!pattern.test(text)) return false;
    offset = pattern.lastIndex;
    return true;
  };
  const skip = (character: string): boolean =>
    take(space) && text.charAt(offset) === character && ++offset > 0;
  const fail = (expected: string): never => {
    const found = offset < text.length ? "" : ", found the end of the text";
    throw new JsonSyntaxError(`expected ${expected}${found}`, text, offset);
  };
  const readString = (): string => {
    const start = offset - 1;
    while (take(plainCharacters) && text.charAt(offset) === "\\") {
      if (!take(escapeSequence)) fail("a valid escape sequence");
    }
    if (text.charAt(offset) !== '"') fail("a closing quote, with control characters escaped");
    return JSON.parse(text.slice(start, ++offset));
  };
  const readName = (): string => {
    const name = skip('"') ? readString() : fail("a property name in double quotes");
    return skip(":") ? name : fail("':'");
  };
  const readScalar = (): unknown => {
    if (skip('"')) return readString();
    const start = offset;
    const literal = take(scalar) ? text.slice(start, offset) : fail("a value");
    const value = parseNumber(literal) ?? JSON.parse(literal);
    if (Math.abs(Number(value)) === Infinity) {
      if (typeof value === "number") {
        throw new LimitError(`an integer has more than ${MAX_DIGITS} digits`);
      }
      addedDigits += Number(literal.split(/e/i).at(1) ?? 0);
      if (addedDigits > MAX_ADDED_DIGITS) {
        throw new LimitError(`exponents add more than ${MAX_ADDED_DIGITS} digits to the integers`);
      }
    }
    return value;
  };

  const open: { container: JsonObject | unknown[]; name: string }[] = [];
  for (;;) {
    let value: unknown;
    const opened = skip("[") ? [] : skip("{") ? {} : undefined;
    if (!opened) value = readScalar();
    else if (skip(Array.isArray(opened) ? "]" : "}")) value = opened;
    else {
      open.push({ container: opened, name: Array.isArray(opened) ? "" : readName() });
      continue;
    }
    // Store the value, and close every container that ends with it.
    for (let parent = open.at(-1); ; parent = open.at(-1)) {
      if (!parent) return take(space) && offset < text.length ? fail("the end of the text") : value;
      const { container } = parent;
      const closer = Array.isArray(container) ? "]" : "}";
      if (Array.isArray(container)) container.push(value);
      else setMember(container, parent.name, value);
      if (skip(",")) {
        if (closer === "}") parent.name = readName();
        break;
      }
      value = skip(closer) ? open.pop()?.container : fail(`',' or '${closer}'`);
    }
  }
}
