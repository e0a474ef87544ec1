import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../../test-suite/folder.ts";
import { runIn } from "./run.ts";

const repository = (files) =>
  folderWith({
    "s.json": { properties: { n: { type: "integer" } } },
    "ok.json": { $schema: "s.json" },
    ...files,
  });
const BAD = { $schema: "s.json", n: "x" };

test.each([
  ["a comment on the --- line", { "a.yaml": "--- # yaml-language-server: $schema=s.json\nn: x" }],
  ["a comment with quotes", { "a.yaml": '# $schema: "s.json"\nn: x' }],
  [
    "a glob that reaches into a submodule",
    { "json-assay.json": { "k/*.json": "s.json" }, "k/.git": "", "k/a.json": { n: "x" } },
  ],
])("%s is followed", async (_, files) => {
  expect((await runIn(repository(files), "validate .")).status).toBe(1);
});

test("an ignored file is checked once git tracks it", async () => {
  const cwd = repository({ "a.json": BAD, ".gitignore": "a.json" });
  execFileSync("git", ["init", "-q"], { cwd });
  expect((await runIn(cwd, "validate .")).status).toBe(0);
  execFileSync("git", ["add", "-f", "a.json"], { cwd });
  expect((await runIn(cwd, "validate .")).status).toBe(1);
  expect((await runIn(cwd, "validate . !/a.json")).status).toBe(0);
});

test("a link that leads nowhere is unreadable where it has a schema", async () => {
  const cwd = repository({ "json-assay.json": { "mapped.json": "s.json" } });
  symlinkSync("gone.json", join(cwd, "other.json"));
  expect((await runIn(cwd, "validate .")).status).toBe(0);
  symlinkSync("gone.json", join(cwd, "mapped.json"));
  expect(await runIn(cwd, "validate .")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cannot read mapped.json"),
  });
});

test("a named file that is left out says why", async () => {
  const cwd = repository({ "json-assay.json": { "a.json": null }, "a.json": BAD });
  expect((await runIn(cwd, "validate a.json ok.json")).stderr).toContain(
    "json-assay.json gives it null",
  );
});
