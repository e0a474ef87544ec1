import { relative, sep } from "node:path";
import type Picomatch from "picomatch";
import { onDemand } from "../on-demand.ts";

export const picomatch = onDemand<typeof Picomatch>("picomatch");

export const withSlashes = (path: string): string =>
  sep === "/" ? path : path.replaceAll(sep, "/");

/** Escapes parentheses that are no part of a pattern, as in a folder named `(shop)`. */
export const withPlainParentheses = (glob: string): string =>
  glob.replace(/(?<![\\!@+*?])\(([^|()]*)(?<!\\)\)/g, "\\($1\\)");

/** A test of paths with forward slashes. A glob without one matches a name in any folder. */
export function matcherOf(glob: string): (path: string) => boolean {
  const anchored = glob.replace(/\/$/, "").includes("/")
    ? glob.replace(/^\.?\//, "")
    : `**/${glob}`;
  // A folder stands for all that is in it.
  const stem = anchored.replace(/\/$/, "");
  // Brackets may be a set of characters, or a part of a name such as `[id]`.
  const readings = new Set([withPlainParentheses(stem), stem.replace(/[()[\]{}+@!]/g, "\\$&")]);
  const globs = [...readings].flatMap((each) => [each, `${each}/**`]);
  const matches = picomatch()(globs, { dot: true, nonegate: true });
  return (path) => matches(path);
}

/** A file's path from a folder, for a matcher. */
export const pathFrom = (folder: string, file: string): string =>
  withSlashes(relative(folder, file));
