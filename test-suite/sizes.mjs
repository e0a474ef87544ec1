import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** A module bundled against the installed package and minified, with its size when gzipped. */
export function bundled(contents, resolveDir) {
  const options = { bundle: true, minify: true, format: "esm", write: false };
  const [{ text }] = buildSync({ ...options, stdin: { contents, resolveDir } }).outputFiles;
  return { text, bytes: gzipSync(text, { level: 9 }).length };
}
