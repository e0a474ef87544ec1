import { quote } from "../json/text.ts";
import type { JsonType } from "../json/types.ts";

/** A validator for the `format` keyword. A bare function or RegExp judges strings. */
export type Format =
  | RegExp
  | ((value: string) => boolean)
  | { readonly type: JsonType; validate(value: unknown): boolean };

/** Decodes a `contentEncoding`. It throws when the text is not in that encoding. */
export type ContentDecoder = (text: string) => string | Uint8Array;

/** Parses a `contentMediaType` into a value for `contentSchema`. It throws on malformed content. */
export type ContentParser = (content: string | Uint8Array) => unknown;

/** The options that keywords read while they are linked. */
export interface KeywordOptions {
  readonly validateFormats: boolean | undefined;
  readonly validateContent: boolean;
  readonly stringyNumbers: boolean;
  readonly formats: Readonly<Record<string, Format>>;
  readonly standardFormats: Readonly<Record<string, Format>>;
  readonly contentEncodings: Readonly<Record<string, ContentDecoder>>;
  readonly contentMediaTypes: Readonly<Record<string, ContentParser>>;
}

/** A promise is truthy, so an asynchronous keyword or format would let everything pass. */
export function toVerdict(answer: unknown, name: string): boolean {
  if (!(answer instanceof Promise)) return Boolean(answer);
  answer.catch(() => {});
  throw new TypeError(`${quote(name)} gave a promise, but validation is synchronous`);
}
