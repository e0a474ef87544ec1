import { type MediaType, parseMediaType } from "@json-assay/http/internal";
import {
  MaxPartsExceededError,
  MultipartParseError,
  type MultipartPart,
  parseMultipart,
} from "@remix-run/multipart-parser";
import { Unreadable } from "../text/unreadable.ts";
import { decodeText } from "./charsets.ts";

/** One part of `multipart/form-data`. */
export interface Part {
  readonly name: string;
  readonly filename: string | undefined;
  readonly contentType: string | undefined;
  readonly type: MediaType | undefined;
  readonly bytes: Uint8Array;
}

/** Browsers escape these three in names, and nothing else. */
const unescaped = (name: string): string => name.replace(/%(?:0A|0D|22)/g, decodeURIComponent);

function contentOf({ bytes, headers }: MultipartPart, name: string): Uint8Array {
  const coding = headers["content-transfer-encoding"]?.toLowerCase() ?? "binary";
  if (["binary", "8bit", "7bit"].includes(coding)) return bytes;
  try {
    if (coding === "base64")
      return Uint8Array.from(atob(new TextDecoder().decode(bytes)), (character) =>
        character.charCodeAt(0),
      );
  } catch {
    throw new Unreadable("expected base64, as its Content-Transfer-Encoding says", name);
  }
  throw new Unreadable("expected a Content-Transfer-Encoding of binary or base64", name);
}

function toPart(part: MultipartPart): Part {
  const { filename, headers } = part;
  if (part.name === undefined)
    throw new Unreadable('expected each part to have a Content-Disposition with a "name"');
  const name = unescaped(part.name);
  const contentType = headers["content-type"];
  return {
    name,
    filename: filename && unescaped(filename),
    contentType,
    type: parseMediaType(contentType),
    bytes: contentOf(part, name),
  };
}

/** The body's size has been limited already. */
export function partsIn(bytes: Uint8Array, boundary: string, maxParts: number): Part[] {
  try {
    const limits = { maxParts, maxFileSize: Infinity, maxTotalSize: Infinity };
    if (boundary === "") throw new MultipartParseError("no boundary");
    return [...parseMultipart(bytes, { boundary, ...limits })].map(toPart);
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    if (error instanceof MaxPartsExceededError)
      throw new Unreadable(`expected at most ${maxParts} fields`);
    throw new Unreadable(
      error instanceof MultipartParseError
        ? "expected multipart content, with the boundary that its type names"
        : "expected the headers of each part in UTF-8",
    );
  }
}

/** A part's text, or `undefined` if its bytes are not text in its charset. */
export function textIn(
  bytes: Uint8Array,
  charset: string | undefined,
  name: string,
): string | undefined {
  try {
    return decodeText(bytes, charset);
  } catch (error) {
    if (error instanceof RangeError)
      throw new Unreadable("expected a charset that is known, such as UTF-8", name);
    return undefined;
  }
}
