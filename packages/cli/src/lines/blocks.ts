import { isAscii, isUtf8 } from "node:buffer";
import { ParseError } from "@json-assay/node";
import { detectEncoding, NOT_UTF8, NOT_UTF16 } from "@json-assay/node/internal";

const MAX_LINE_BYTES = 32 * 1024 * 1024;
const [LF, CR] = [10, 13];

/** A line's text, or why it has none. */
export type Line = string | ParseError;

async function* asUtf8(chunks: AsyncIterable<Buffer>, file: string): AsyncGenerator<Buffer> {
  let decoder: TextDecoder | null | undefined;
  let start = Buffer.alloc(0);
  const transcode = (chunk?: Buffer): Buffer => {
    try {
      return Buffer.from(decoder?.decode(chunk, { stream: chunk !== undefined }) ?? "");
    } catch {
      throw new ParseError(NOT_UTF16, undefined, file);
    }
  };
  for await (let chunk of chunks) {
    if (decoder === undefined) {
      chunk = start = Buffer.concat([start, chunk]);
      if (start.length < 4) continue;
      const encoding = detectEncoding(start);
      decoder = encoding === "utf-8" ? null : new TextDecoder(encoding, { fatal: true });
    }
    yield decoder ? transcode(chunk) : chunk;
  }
  yield decoder === undefined ? start : transcode();
}

/** Whole lines in UTF-8, without the last one's separator. A line that is too long has no bytes. */
export interface Block {
  readonly bytes: Uint8Array | undefined;
  readonly separator: number;
}

export function linesOf({ bytes: raw, separator }: Block): Line[] {
  if (!raw) return [new ParseError(`the line is longer than the limit of ${MAX_LINE_BYTES} bytes`)];
  const bytes = Buffer.from(raw.buffer, raw.byteOffset, raw.length);
  const isValid = isUtf8(bytes);
  const encoding = isValid && !isAscii(bytes) ? "utf8" : "latin1";
  const lines = bytes.toString(encoding).split(String.fromCharCode(separator));
  if (isValid) return lines;
  return lines.map((line) => {
    const own = Buffer.from(line, "latin1");
    return isUtf8(own) ? own.toString() : new ParseError(NOT_UTF8);
  });
}

/** Cuts a stream into blocks, holding no more of it than one chunk and one line. */
export async function* readBlocks(
  chunks: AsyncIterable<Buffer>,
  file: string,
): AsyncGenerator<Block> {
  let separator: number | undefined;
  let partial: Buffer[] = [];
  let partialBytes = 0;
  const block = (bytes?: Uint8Array): Block => ({ bytes, separator: separator ?? LF });

  for await (const chunk of asUtf8(chunks, file)) {
    separator ??= chunk.includes(LF) ? LF : chunk.subarray(0, -1).includes(CR) ? CR : undefined;
    const first = chunk.indexOf(separator ?? LF);
    const last = chunk.lastIndexOf(separator ?? LF);
    if (last >= 0) {
      if (partialBytes <= MAX_LINE_BYTES)
        yield block(Buffer.concat([...partial, chunk.subarray(0, last)]));
      else {
        yield block();
        if (last > first) yield block(chunk.subarray(first + 1, last));
      }
      [partial, partialBytes] = [[], 0];
    }
    partialBytes += chunk.length - last - 1;
    if (partialBytes <= MAX_LINE_BYTES) partial.push(chunk.subarray(last + 1));
  }
  if (partialBytes > 0)
    yield block(partialBytes <= MAX_LINE_BYTES ? Buffer.concat(partial) : undefined);
}
