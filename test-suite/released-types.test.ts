import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "./folder.ts";
import { hasRelease, RELEASES } from "./released.ts";
import { typeErrors } from "./type-errors.ts";

/** These hold only data, and are not in the history. */
const GENERATED = [
  "packages/core/src/dialects/metaschemas.generated.ts",
  "packages/formats/src/ajv-formats.generated.ts",
];

const programOf = (version) =>
  readFileSync(join(import.meta.dirname, "fixtures/programs", `${version}.mts`));

test("the programs that were written for each release compile today", () => {
  const files = Object.keys(RELEASES).map((version) => [`${version}.mts`, programOf(version)]);
  const folder = folderWith(Object.fromEntries(files), resolve(".tmp"));
  expect(typeErrors(...files.map(([name]) => join(folder, name)))).toBe("");
});

describe.skipIf(!hasRelease).each(Object.entries(RELEASES))("%s", (version, commit) => {
  const fileAt = (path) => execFileSync("git", ["show", `${commit}:${path}`]);

  test("compiled its program", () => {
    const folder = folderWith(
      {
        "program.mts": programOf(version),
        "tsconfig.json": { extends: "./tsconfig.base.json", files: ["program.mts"] },
      },
      resolve(".tmp"),
    );
    const archive = execFileSync(
      "git",
      ["archive", commit, "src", "packages", "package.json", "tsconfig.base.json"],
      { maxBuffer: 2 ** 26 },
    );
    execFileSync("tar", ["-x", "-C", folder], { input: archive });
    for (const file of GENERATED) copyFileSync(file, join(folder, file));
    const tsc = ["node_modules/typescript/bin/tsc", "-p", folder];
    const { stdout } = spawnSync(process.execPath, tsc, { encoding: "utf8" });
    // Its source may miss a dependency that has gone since, which is no matter for its types.
    expect(stdout.split("\n").filter((line) => !/error TS(?:2307|7016)|^\s|^$/.test(line))).toEqual(
      [],
    );
  });

  test("has tests of its types that still compile", () => {
    const files = ["types.ts", "imported.json"].map((name) => [
      name,
      fileAt(`test-suite/fixtures/${name}`),
    ]);
    const folder = folderWith(Object.fromEntries(files), resolve(".tmp"));
    expect(typeErrors(join(folder, "types.ts"))).toBe("");
  });
});
