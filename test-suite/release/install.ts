import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

// vitest sets NODE_ENV, under which Vite would build for development. pnpm sets options that npm warns of.
export const env = { ...process.env, NODE_ENV: undefined, npm_config_loglevel: "error" };

export const run = (cwd: string, command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

export const tool = (name: string): string => join(import.meta.dirname, "node_modules/.bin", name);

/** Makes a project that has only the package installed, and the programs that try it. */
export function installInto(folder: string, specifier: string): string {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  run(folder, "npm", "install", "--no-audit", "--no-fund", specifier);
  cpSync(join(import.meta.dirname, "consumer"), folder, { recursive: true });
  run(folder, "npx", "--no", "json-assay", "compile", "schema.json", "-o", "schema.mjs");
  return folder;
}

export default function setup({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), "json-assay-release-"));
  // All of the output is the name, as pre-commit expects when it installs the hook.
  const packed = run(".", "npm", "pack", "--pack-destination", scratch).trim();
  const tarball = join(scratch, packed);
  provide("release", {
    scratch,
    tarball,
    project: installInto(join(scratch, "from-tarball"), tarball),
  });
  return () => rmSync(scratch, { recursive: true });
}
