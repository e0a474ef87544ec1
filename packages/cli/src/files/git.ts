// In a work tree, git knows best which files belong to it.

import type * as Processes from "node:child_process";
import { onDemand } from "../on-demand.ts";

const processes = onDemand<typeof Processes>("node:child_process");

function git(folder: string, command: string): Processes.SpawnSyncReturns<string> {
  // A hook is given these for the repository's root, and git would take any folder for that.
  const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, ...env } = process.env;
  // The repository's own configuration could name a program as its monitor.
  return processes().spawnSync("git", ["-c", "core.fsmonitor=false", ...command.split(" ")], {
    cwd: folder,
    env: { ...env, LC_ALL: "C" },
    encoding: "utf8",
    maxBuffer: Infinity,
  });
}

export interface Listing {
  /** From the folder. A submodule, or a repository inside this one, is one name. */
  readonly names: readonly string[];
  /** The folders that git could not open. */
  readonly unreadable: readonly string[];
}

/**
 * What git tracks under a folder, and what it would add. There is no answer without git, outside a
 * work tree, or for a folder that git ignores, which was asked for in spite of that.
 */
export function listWithGit(folder: string): Listing | undefined {
  const { status, stdout } = git(folder, "rev-parse --is-inside-work-tree --show-prefix");
  if (status !== 0 || !stdout.startsWith("true\n")) return undefined;
  const prefix = stdout.slice("true\n".length, -1);
  if (prefix && git(folder, "check-ignore --quiet --no-index .").status === 0) return undefined;
  const listed = git(folder, "ls-files -z --cached --others --exclude-standard -x node_modules/");
  if (listed.status !== 0) return undefined;
  const warnings = listed.stderr.matchAll(/^warning: could not open directory '(.*)\/': /gm);
  return {
    names: [...new Set(listed.stdout.split("\0").filter(Boolean))],
    unreadable: [...warnings].map(([, name = ""]) => name.slice(prefix.length)),
  };
}
