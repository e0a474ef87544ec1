import { errorAt, ParseError } from "./source.ts";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** By the byte-order mark or, since every format starts in ASCII, by where the zero bytes are. */
export function detectEncoding(bytes: Uint8Array): Encoding {
  const [first, second, third, fourth] = bytes;
  if (
    (first === 0 && second === 0) ||
    (third === 0 && fourth === 0 && (second === 0 || second === 0xfe))
  ) {
    throw new ParseError("the text is UTF-32, or not text at all: save it as UTF-8");
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

export const NOT_UTF8 =
  "the text is not UTF-8, and may be in a legacy code page such as Windows-1252: save it as UTF-8";

export const NOT_UTF16 = "the text starts as UTF-16, but is not valid UTF-16";

/** Text without its byte-order mark. Bytes of an unknown encoding are refused, not guessed at. */
export function decode(input: string | Uint8Array): string {
  if (typeof input === "string") return input.replace(/^\ufeff+/, "");
  const encoding = detectEncoding(input);
  try {
    return decode(new TextDecoder(encoding, { fatal: true }).decode(input));
  } catch {
    if (encoding !== "utf-8") throw new ParseError(NOT_UTF16);
    const text = decode(new TextDecoder().decode(input));
    throw errorAt(NOT_UTF8, text, text.indexOf("\ufffd"));
  }
}
