import { execFileSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const modified = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Tests that start a process use the built package, so it is built again when it is out of date. */
export default function setup(): void {
  const folders = readdirSync("packages").map((name) => join("packages", name, "src"));
  const sources = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
  );
  if (sources.some((source) => modified(source) > modified("dist/index.d.mts"))) {
    execFileSync("npm", ["run", "build"], { shell: process.platform === "win32" });
  }
}
