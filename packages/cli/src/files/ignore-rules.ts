// `.gitignore` files, for where git cannot be asked. A differential test holds this to git.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isFile } from "@json-assay/node/internal";
import type { Ignore } from "ignore";
import { onDemand } from "../on-demand.ts";
import { foldersFrom, repositoryOf } from "./folders.ts";
import { pathFrom } from "./globs.ts";

const ignoring = onDemand<(options: object) => Ignore>("ignore");
const noRules = (): Ignore => ignoring()({ ignorecase: false, allowRelativePaths: true });

/** The rules of one ignore file, which are about the paths under `folder`. */
export interface Rules {
  readonly folder: string;
  readonly ignore: Ignore;
}

function rulesIn(folder: string, name = ".gitignore"): Rules[] {
  const file = join(folder, name);
  return isFile(file) ? [{ folder, ignore: noRules().add(readFileSync(file, "utf8")) }] : [];
}

/** The rules for what is in a folder. One that is entered, though some file ignores it, is not held against its contents. */
export function rulesInside(folder: string, outer: readonly Rules[]): Rules[] {
  const entered = outer.map((rules) => {
    const path = `${pathFrom(rules.folder, folder)}/`;
    if (path === "/" || !rules.ignore.ignores(path)) return rules;
    const exception = `!/${path.replace(/[\\*?[ ]/g, "\\$&")}`;
    return { ...rules, ignore: noRules().add(rules.ignore).add([exception]) };
  });
  return [...entered, ...rulesIn(folder)];
}

/** The rules from above a folder. Outside a repository there are none. */
export function rulesAbove(folder: string): Rules[] {
  const root = repositoryOf(folder);
  if (!root) return [];
  return foldersFrom(folder)
    .slice(1)
    .reduceRight((outer, each) => rulesInside(each, outer), rulesIn(root, ".git/info/exclude"));
}

/** The deepest file that has a rule for a path decides. */
export function isIgnored(path: string, isFolder: boolean, rules: readonly Rules[]): boolean {
  for (const { folder, ignore } of rules.toReversed()) {
    const { ignored, unignored } = ignore.test(pathFrom(folder, path) + (isFolder ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}
