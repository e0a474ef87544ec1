import { existsSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";

export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** Whether an absolute path is a folder's own, or lies under it. */
export const isWithin = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(join(folder, sep));

/** A folder and those above it, up to the root of its repository, or of the disk. A repository inside `outer` is no end. */
export function foldersFrom(folder: string, outer?: string): string[] {
  const isInside = outer !== undefined && folder !== outer && isWithin(outer, folder);
  const isLast = (!isInside && existsSync(join(folder, ".git"))) || dirname(folder) === folder;
  return isLast ? [folder] : [folder, ...foldersFrom(dirname(folder), outer)];
}

/** The root of the repository that a folder is in. */
export function repositoryOf(folder: string): string | undefined {
  const root = foldersFrom(folder).at(-1) as string;
  return existsSync(join(root, ".git")) ? root : undefined;
}
