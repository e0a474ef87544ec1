import type * as Processes from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { fileError, isFile } from "@json-assay/node/internal";
import type { Ignore } from "ignore";
import { onDemand } from "../on-demand.ts";
import { pathFrom } from "./globs.ts";

const ignoring = onDemand<(options: object) => Ignore>("ignore");

export const NEVER_ENTERED = ["node_modules", ".git"];

/** The rules of one ignore file, which are about the paths under `folder`. */
interface Rules {
  readonly folder: string;
  readonly ignore: Ignore;
}

function rulesIn(folder: string, name = ".gitignore"): Rules[] {
  const file = join(folder, name);
  if (!isFile(file)) return [];
  return [
    {
      folder,
      ignore: ignoring()({ ignorecase: false, allowRelativePaths: true }).add(
        readFileSync(file, "utf8"),
      ),
    },
  ];
}

/** A folder and those above it, up to the root of its repository, or of the disk. A repository inside `outer` is no end. */
export function foldersFrom(folder: string, outer?: string): string[] {
  const isInside = outer !== undefined && folder.startsWith(join(outer, sep));
  const isLast = (!isInside && existsSync(join(folder, ".git"))) || dirname(folder) === folder;
  return isLast ? [folder] : [folder, ...foldersFrom(dirname(folder), outer)];
}

/** The rules from above a folder. Outside a repository there are none, and a folder that they ignore was asked for in spite of them. */
function rulesAbove(folder: string): Rules[] {
  const folders = foldersFrom(folder).reverse();
  const root = folders[0] as string;
  if (!existsSync(join(root, ".git"))) return [];
  const rules = [
    ...rulesIn(root, ".git/info/exclude"),
    ...folders.slice(0, -1).flatMap((each) => rulesIn(each)),
  ];
  return rules.filter((each) => each.folder === folder || !isIgnored(folder, true, [each]));
}

/** The deepest file that has a rule for a path decides. */
function isIgnored(path: string, isFolder: boolean, rules: readonly Rules[]): boolean {
  for (const { folder, ignore } of rules.toReversed()) {
    const { ignored, unignored } = ignore.test(pathFrom(folder, path) + (isFolder ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}

const processes = onDemand<typeof Processes>("node:child_process");

/** The files that git tracks though a rule ignores them. Without git, or outside a repository, there are none. */
function trackedInSpiteOfRules(folder: string): string[] {
  const args = "-c core.fsmonitor=false ls-files -z --cached --ignored --exclude-standard".split(
    " ",
  );
  const { stdout } = processes().spawnSync("git", args, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  return (stdout ?? "")
    .split("\0")
    .filter((name) => name && !name.split("/").some((part) => NEVER_ENTERED.includes(part)))
    .map((name) => join(folder, name))
    .filter(isFile);
}

/** The files under a folder that git would not ignore, in order. Links to folders are not followed. */
export function walk(
  start: string,
  isExcluded: (path: string) => boolean,
  onUnreadable: (error: unknown, folder: string) => void = (error) => {
    throw error;
  },
): string[] {
  const files: string[] = [];
  let hasIgnored = false;
  const visit = (folder: string, outer: readonly Rules[]): void => {
    const rules = [...outer, ...rulesIn(resolve(folder))];
    for (const entry of readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
      a.name < b.name ? -1 : 1,
    )) {
      const path = join(folder, entry.name);
      if (NEVER_ENTERED.includes(entry.name)) continue;
      // A link that leads nowhere counts as a file, which cannot be read.
      const countsAsFile = entry.isSymbolicLink()
        ? !existsSync(path) || statSync(path).isFile()
        : entry.isFile();
      if (isIgnored(resolve(path), entry.isDirectory(), rules)) hasIgnored = true;
      else if (countsAsFile) files.push(path);
      else if (entry.isDirectory() && !isExcluded(path)) tryVisit(path, rules);
    }
  };
  const tryVisit = (folder: string, outer: readonly Rules[]): void => {
    try {
      visit(folder, outer);
    } catch (cause) {
      onUnreadable(
        (cause as NodeJS.ErrnoException).code ? fileError("read", folder, cause) : cause,
        folder,
      );
    }
  };
  tryVisit(start, rulesAbove(resolve(start)));
  return hasIgnored ? [...files, ...trackedInSpiteOfRules(start)] : files;
}
