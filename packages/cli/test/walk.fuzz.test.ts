// The walk that serves without git lists the files that git would.
import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join, relative } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { folderWith } from "../../../test-suite/folder.ts";
import { runs } from "../../../test-suite/fuzz-settings.ts";
import { filesUnder } from "../src/files/walk.ts";

const FOLDERS = ["a", "b", "lib", "a b", "[x]", ".d"];
const FILES = ["f.json", "g.yml", "F.JSON", "#h", "!i", "é.json", "j k ", "*"];
const folder = fc.array(fc.constantFrom(...FOLDERS), { maxLength: 3 });
const file = fc.tuple(folder, fc.constantFrom(...FILES)).map((parts) => parts.flat().join("/"));

const segment = fc.constantFrom(
  ...[
    "a",
    "b",
    "lib",
    "a b",
    ".d",
    "f.json",
    "é.json",
    "*",
    "*",
    "**",
    "**",
    "*.json",
    "?",
    "l*b",
    "f.*",
  ],
  ...[
    "[ab]",
    "[!a]",
    "[^a]",
    "[a-c]*",
    "[[:upper:]]*",
    "\\[x\\]",
    "[x]",
    "\\#h",
    "\\!i",
    "#h",
    "j k\\ ",
    "\\*",
    "[a",
  ],
);
const rule = fc
  .tuple(
    fc.constantFrom("", "", "!"),
    fc.constantFrom("", "", "/"),
    fc.array(segment, { minLength: 1, maxLength: 3 }),
    fc.constantFrom("", "", "/", " "),
  )
  .map(([not, root, segments, end]) => not + root + segments.join("/") + end);
const ignoreFile = fc
  .tuple(
    fc.constantFrom("", "", "\ufeff"),
    fc.array(rule, { maxLength: 5 }),
    fc.constantFrom("\n", "\r\n"),
  )
  .map(([mark, rules, end]) => mark + rules.map((each) => each + end).join(""));
const ignorePath = fc
  .array(fc.constantFrom(...FOLDERS.slice(0, 3)), { maxLength: 2 })
  .map((parts) => [...parts, ".gitignore"].join("/"));

const walk = (root, start = "") =>
  filesUnder(join(root, start), { isExcluded: () => false, onUnreadable: expect.unreachable }).map(
    (path) => relative(root, path),
  );

test("on generated trees and ignore files", () => {
  let ignored = 0;
  const tree = fc.tuple(
    fc.array(file, { minLength: 30, maxLength: 30 }),
    fc.array(fc.tuple(ignorePath, ignoreFile), { minLength: 1, maxLength: 4 }),
  );
  const property = fc.property(tree, ([files, ignoreFiles]) => {
    const root = folderWith(
      Object.fromEntries([...files.map((path) => [path, ""]), ...ignoreFiles]),
    );
    const git = (...args) =>
      execFileSync("git", ["-c", "core.excludesFile=", ...args], { cwd: root, encoding: "utf8" });
    git("init", "-q", "--template=");
    const listed = git("ls-files", "-z", "--others", "--exclude-standard")
      .split("\0")
      .filter(Boolean)
      .sort();
    // Without this, git no longer takes the folder for a repository, but its rules still start there.
    rmSync(join(root, ".git/HEAD"));
    expect(walk(root).sort()).toEqual(listed);
    const inA = listed.filter((path) => path.startsWith("a/"));
    if (inA.length > 0) expect(walk(root, "a").sort()).toEqual(inA);
    ignored += files.filter((path) => !listed.includes(path)).length;
  });
  fc.assert(property, runs(400));
  expect(ignored).toBeGreaterThan(runs(400).numRuns);
});
