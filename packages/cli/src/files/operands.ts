import { existsSync } from "node:fs";
import { basename, isAbsolute, resolve } from "node:path";
import { formatByName } from "@json-assay/node/internal";
import type * as Globbing from "tinyglobby";
import { UsageError } from "../arguments.ts";
import { CONFIG_NAME } from "../choose/config.ts";
import { onDemand } from "../on-demand.ts";
import { isFolder } from "./folders.ts";
import { matcherOf, pathFrom, withPlainParentheses } from "./globs.ts";
import { filesUnder, NEVER_ENTERED, type Walk } from "./walk.ts";

const globbing = onDemand<typeof Globbing>("tinyglobby");

export interface FoundFile {
  readonly file: string;
  /** The folder that was named, if the file was only met in that, so that nobody has said that it is to be checked. */
  readonly folder?: string;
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
  return globbing().globSync(withPlainParentheses(glob), options).sort();
}

/** The files that operands name, less those that a `!glob` does. A file that exists is never taken for a glob. */
export function findFiles(
  operands: readonly string[],
  onUnreadable: Walk["onUnreadable"] = (error) => {
    throw error;
  },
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
    const folder = isFolder(operand) ? operand : undefined;
    const isPlain = operand === "-" || existsSync(operand) || !globbing().isDynamicPattern(operand);
    const files = folder
      ? filesUnder(folder, { isExcluded, onUnreadable })
      : isPlain
        ? [operand]
        : expandGlob(operand);
    if (!isPlain && files.length === 0)
      onUnreadable(new Error(`no file matches ${operand}`), operand);
    for (const file of files.filter((each) => !isExcluded(each))) {
      const earlier = found.get(resolve(file));
      if (!earlier || earlier.folder) found.set(resolve(file), { file, folder });
    }
  }
  return [...found.values()];
}

/** The schemas that operands name. In a folder, those are the data files. */
export const findSchemaFiles = (operands: readonly string[]): string[] =>
  findFiles(operands)
    .filter(
      ({ file, folder }) =>
        folder === undefined || (formatByName(file) && basename(file) !== CONFIG_NAME),
    )
    .map(({ file }) => file);
