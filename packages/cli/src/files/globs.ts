import { relative, sep } from "node:path";
import type Picomatch from "picomatch";
import { onDemand } from "../on-demand.ts";

export const picomatch = onDemand<typeof Picomatch>("picomatch");

export const withSlashes = (path: string): string =>
  sep === "/" ? path : path.replaceAll(sep, "/");

/** A test of paths with forward slashes. A glob without one matches a name in any folder. */
export function matcherOf(glob: string): (path: string) => boolean {
  const anchored = glob.replace(/\/$/, "").includes("/")
    ? glob.replace(/^\.?\//, "")
    : `**/${glob}`;
  // A folder stands for all that is in it.
  const stem = anchored.replace(/\/$/, "");
  const matches = picomatch()([stem, `${stem}/**`], { dot: true, nonegate: true });
  return (path) => matches(path);
}

/** A file's path from a folder, for a matcher. */
export const pathFrom = (folder: string, file: string): string =>
  withSlashes(relative(folder, file));
