import { existsSync, statSync } from "node:fs";
import { basename, isAbsolute, resolve } from "node:path";
import { formatByName } from "@json-assay/node/internal";
import type * as Globbing from "tinyglobby";
import { UsageError } from "../arguments.ts";
import { CONFIG_NAME } from "../choose/config.ts";
import { onDemand } from "../on-demand.ts";
import { matcherOf, pathFrom } from "./globs.ts";
import { NEVER_ENTERED, walk } from "./walk.ts";

const globbing = onDemand<typeof Globbing>("tinyglobby");

export interface FoundFile {
  readonly file: string;
  /** Whether it was only met in a folder, so that nobody has said that it is to be checked. */
  readonly isWalked: boolean;
}

function expandGlob(glob: string): string[] {
  const ignore = NEVER_ENTERED.filter((name) => !glob.split("/").includes(name)).map(
    (name) => `${glob.replace(/[^/]*[*?[{(].*/s, "")}**/${name}/**`,
  );
  const options = {
    absolute: isAbsolute(glob),
    expandDirectories: false,
    caseSensitiveMatch: false,
    dot: true,
    ignore,
  };
  const matches = globbing().globSync(glob, options).sort();
  if (matches.length === 0) throw new Error(`no file matches ${glob}`);
  return matches;
}

/** The files that operands name, less those that a `!glob` does. A file that exists is never taken for a glob. */
export function findFiles(
  operands: readonly string[],
  onUnreadable?: (error: unknown, folder: string) => void,
): FoundFile[] {
  const isExclusion = (operand: string): boolean => operand.startsWith("!") && !existsSync(operand);
  const sought = operands.filter((operand) => !isExclusion(operand));
  if (sought.length === 0 && operands.length > 0)
    throw new UsageError('name the files to leave some out of, such as "."');
  const exclusions = operands
    .filter(isExclusion)
    .map((operand) => operand.slice(1))
    // A leading slash may be the disk's root or, as in .gitignore, this folder.
    .flatMap((glob) => (isAbsolute(glob) ? [glob, `./${pathFrom(".", glob)}`] : glob))
    .map(matcherOf);
  const folders = [".", ...sought.filter(isFolder)];
  const isExcluded = (path: string): boolean =>
    exclusions.some((matches) =>
      folders.some(
        (folder, at) =>
          (at === 0 || pathFrom(".", path).startsWith("../")) && matches(pathFrom(folder, path)),
      ),
    );

  const found = new Map<string, FoundFile>();
  for (const operand of sought) {
    const isWalked = isFolder(operand);
    const isPlain = operand === "-" || existsSync(operand) || !globbing().isDynamicPattern(operand);
    for (const file of isWalked
      ? walk(operand, isExcluded, onUnreadable)
      : isPlain
        ? [operand]
        : expandGlob(operand)) {
      const key = resolve(file);
      if (!isExcluded(file) && found.get(key)?.isWalked !== false)
        found.set(key, { file, isWalked });
    }
  }
  return [...found.values()];
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** The schemas that operands name. In a folder, those are the data files. */
export const findSchemaFiles = (operands: readonly string[]): string[] =>
  findFiles(operands)
    .filter(
      ({ file, isWalked }) => !isWalked || (formatByName(file) && basename(file) !== CONFIG_NAME),
    )
    .map(({ file }) => file);
