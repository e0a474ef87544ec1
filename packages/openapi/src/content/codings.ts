// Undoes the `Content-Encoding` of a response.

import { fetchPump, readBody } from "@json-assay/http/internal";
import { andThen, type Eventual } from "../eventual.ts";

/** For each coding: its format for a DecompressionStream, and its function in zlib. */
const CODINGS = /* @__PURE__ */ new Map([
  ["gzip", ["gzip", "gunzipSync"]],
  ["x-gzip", ["gzip", "gunzipSync"]],
  ["deflate", ["deflate", "inflateSync"]],
  ["br", ["brotli", "brotliDecompressSync"]],
  ["zstd", ["zstd", "zstdDecompressSync"]],
]);

type Zlib = Record<string, ((bytes: Uint8Array, options: object) => Uint8Array) | undefined>;
type Platform = { process?: { getBuiltinModule?(name: string): Zlib | undefined } };

/** Why some bytes could not be decoded. */
export type Undecoded = "unsupported" | "too large" | "corrupt";

async function throughStream(
  bytes: Uint8Array,
  format: string,
  maxBytes: number,
): Promise<Uint8Array | Undecoded> {
  let stream: DecompressionStream;
  try {
    stream = new DecompressionStream(format as CompressionFormat);
  } catch {
    return "unsupported";
  }
  const body = new Blob([bytes as BlobPart]).stream().pipeThrough(stream);
  const read = (await readBody(fetchPump({ body }), {}, maxBytes)) ?? new Uint8Array();
  if (read instanceof Uint8Array) return read;
  return read.recommendedResponse?.[0] === 413 ? "too large" : "corrupt";
}

/** A platform that offers zlib decodes at once, in time for an invalid response to be replaced. */
function decode(
  bytes: Uint8Array,
  coding: string,
  maxBytes: number,
): Eventual<Uint8Array | Undecoded> {
  const [format, name = ""] = CODINGS.get(coding) ?? [];
  if (!format) return "unsupported";
  const decodeAtOnce = (globalThis as Platform).process?.getBuiltinModule?.("zlib")?.[name];
  if (!decodeAtOnce) return throughStream(bytes, format, maxBytes);
  try {
    return decodeAtOnce(bytes, { maxOutputLength: Math.min(Math.ceil(maxBytes), 2 ** 31 - 1) });
  } catch (error) {
    return error instanceof RangeError ? "too large" : "corrupt";
  }
}

/** Undoes the codings that a header lists, the last one first. */
export function decodeContent(
  bytes: Uint8Array,
  header: string,
  maxBytes: number,
): Eventual<Uint8Array | Undecoded> {
  const codings = header
    .toLowerCase()
    .split(",")
    .map((each) => each.trim());
  return codings
    .filter((coding) => coding !== "" && coding !== "identity")
    .reduceRight<Eventual<Uint8Array | Undecoded>>(
      (sofar, coding) =>
        andThen(sofar, (each) =>
          typeof each === "string" ? each : decode(each, coding, maxBytes),
        ),
      bytes,
    );
}
