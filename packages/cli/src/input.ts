import { closeSync, createReadStream, openSync, readFileSync, readSync, statSync } from "node:fs";
import type { DataFormat } from "@json-assay/node";
import { detectEncoding, fileError, formatByName } from "@json-assay/node/internal";
import type { Terminal } from "./terminal.ts";

export const STDIN = "<stdin>";
const CHUNK_BYTES = 256 * 1024;
const START_BYTES = 16 * 1024;
const MAX_PEEK_BYTES = 4 * 1024 * 1024;

export interface Input {
  readonly file: string;
  /** Absent where the reader is to tell it by name or content. */
  readonly format: DataFormat | "jsonl" | undefined;
  readonly chunks: AsyncIterable<Buffer>;
}

async function* chunksOf(file: string, terminal: Terminal): AsyncGenerator<Buffer> {
  try {
    // A stream costs more than a small file takes to check.
    const stats = file === STDIN ? undefined : statSync(file);
    if (stats?.isFile() && stats.size <= CHUNK_BYTES) return yield readFileSync(file);
    yield* file === STDIN ? terminal.stdin : createReadStream(file, { highWaterMark: CHUNK_BYTES });
  } catch (cause) {
    throw fileError("read", file, cause);
  }
}

/** The first few kilobytes of a file. */
export function readStart(file: string): Buffer {
  try {
    const [descriptor, start] = [openSync(file, "r"), Buffer.allocUnsafe(START_BYTES)];
    const length = readSync(descriptor, start);
    closeSync(descriptor);
    return start.subarray(0, length);
  } catch (cause) {
    throw fileError("read", file, cause);
  }
}

/** Whether a text is a whole object or array on one line, with more after it. Or no answer yet. */
function looksLikeLines(start: Buffer): boolean | undefined {
  if (start.length < 4) return undefined;
  try {
    const text = new TextDecoder(detectEncoding(start)).decode(start).trimStart();
    const end = text.search(/[\r\n]/);
    if (text !== "" && !/^[[{]/.test(text)) return false;
    if (end < 0) return undefined;
    JSON.parse(text.slice(0, end));
    const rest = text.slice(end).trimStart();
    return rest === "" ? undefined : !/^(?:---|#|\/[/*])/.test(rest);
  } catch {
    return false;
  }
}

/** The format that a file's name tells, if it is that of a data file. */
export const inputFormatOf = (file: string): Input["format"] =>
  /\.(?:jsonl|ndjson)$/i.test(file) ? "jsonl" : formatByName(file);

/** Opens a file or standard input. Where no name tells the format, it looks for JSON Lines. */
export async function openInput(
  operand: string,
  given: Input["format"],
  terminal: Terminal,
): Promise<Input> {
  const file = operand === "-" ? STDIN : operand;
  const rest = chunksOf(file, terminal);
  const named = inputFormatOf(file);
  if (given ?? named)
    return { file, format: given ?? (named === "jsonl" ? named : undefined), chunks: rest };

  let start = Buffer.alloc(0);
  let isLines: boolean | undefined;
  while (isLines === undefined && start.length < MAX_PEEK_BYTES) {
    const next = await rest.next();
    if (next.done) break;
    start = Buffer.concat([start, next.value]);
    isLines = looksLikeLines(start);
  }
  async function* chunks(): AsyncGenerator<Buffer> {
    yield start;
    yield* rest;
  }
  return { file, format: isLines ? "jsonl" : undefined, chunks: chunks() };
}

export async function readAll({ chunks }: Input): Promise<Buffer> {
  const all: Buffer[] = [];
  for await (const chunk of chunks) all.push(chunk);
  return Buffer.concat(all);
}
