/** Throws a RangeError for an unknown charset, and a TypeError for bytes that are no text in it. */
export function decodeText(bytes: Uint8Array, charset = "utf-8"): string {
  const decoder = new TextDecoder(charset, { fatal: true });
  // Some versions of Node read windows-1252 as Latin-1, except in a stream.
  const stream = decoder.encoding !== "utf-8";
  return stream ? decoder.decode(bytes, { stream }) + decoder.decode() : decoder.decode(bytes);
}
