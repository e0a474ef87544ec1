import { type Dirent, existsSync, lstatSync, readdirSync, type Stats, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileError } from "@json-assay/node/internal";
import { listWithGit } from "./git.ts";
import { isIgnored, type Rules, rulesAbove, rulesInside } from "./ignore-rules.ts";

export const NEVER_ENTERED = ["node_modules", ".git"];

export interface Walk {
  isExcluded(path: string): boolean;
  onUnreadable(error: unknown, path: string): void;
}

/** A link that leads nowhere counts as a file, which cannot be read. One to a folder is not followed. */
const countsAsFile = (entry: Dirent | Stats, path: string): boolean =>
  entry.isSymbolicLink() ? !existsSync(path) || statSync(path).isFile() : entry.isFile();

/** Folder by folder, as a walk meets them. */
const byPath = (a: string, b: string): number =>
  a.replaceAll("/", "\0") < b.replaceAll("/", "\0") ? -1 : 1;

function attempt(path: string, walk: Walk, list: () => string[]): string[] {
  try {
    return walk.isExcluded(path) ? [] : list();
  } catch (cause) {
    const isOfFiles = (cause as NodeJS.ErrnoException).code !== undefined;
    walk.onUnreadable(isOfFiles ? fileError("read", path, cause) : cause, path);
    return [];
  }
}

function walkByRules(folder: string, outer: readonly Rules[], walk: Walk): string[] {
  const rules = rulesInside(resolve(folder), outer);
  const entries = readdirSync(folder, { withFileTypes: true });
  return entries
    .sort((a, b) => byPath(a.name, b.name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (NEVER_ENTERED.includes(entry.name)) return [];
      if (isIgnored(resolve(path), entry.isDirectory(), rules)) return [];
      if (!entry.isDirectory()) return countsAsFile(entry, path) ? [path] : [];
      const isRepository = existsSync(join(path, ".git"));
      return isRepository
        ? filesUnder(path, walk)
        : attempt(path, walk, () => walkByRules(path, rules, walk));
    });
}

/** git still lists a file that was deleted, until that is staged. A name that is not UTF-8 only seems to be gone. */
function statsUnlessDeleted(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch (error) {
    const isGone = /^ENO(?:ENT|TDIR)$/.test((error as NodeJS.ErrnoException).code ?? "");
    if (isGone && !path.includes("\ufffd")) return undefined;
    throw error;
  }
}

/** What one of git's names stands for. */
function filesAt(path: string, walk: Walk): string[] {
  const stats = statsUnlessDeleted(path);
  if (!stats?.isDirectory()) return stats && countsAsFile(stats, path) ? [path] : [];
  return existsSync(join(path, ".git")) ? filesUnder(path, walk) : [];
}

/** The files under a folder that git would not ignore, in order. */
export const filesUnder = (folder: string, walk: Walk): string[] =>
  attempt(folder, walk, () => {
    const listing = listWithGit(folder);
    if (!listing) return walkByRules(folder, rulesAbove(resolve(folder)), walk);
    for (const path of listing.unreadable.map((name) => join(folder, name)))
      attempt(path, walk, () => readdirSync(path));
    return listing.names
      .filter((name) => !name.split("/").some((part) => NEVER_ENTERED.includes(part)))
      .sort(byPath)
      .map((name) => join(folder, name))
      .flatMap((path) => attempt(path, walk, () => filesAt(path, walk)));
  });
