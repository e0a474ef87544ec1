import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as runtime from "json-assay/runtime";
import { expect, test } from "vitest";
import { folderWith } from "../../../test-suite/folder.ts";
import { loadModule } from "../../../test-suite/load-module.mjs";
import { runIn } from "./run.ts";

const SCHEMA = { properties: { age: { type: "integer" } }, additionalProperties: false };

test("compile --check fails on a module or a declaration that is missing or stale, and writes nothing", async () => {
  const cwd = folderWith({ "s.json": SCHEMA });
  const check = (flags = "") => runIn(cwd, `compile s.json -o s.mjs --check ${flags}`);
  expect(await check()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("s.mjs is missing"),
  });
  expect(readdirSync(cwd)).toEqual(["s.json"]);
  await runIn(cwd, "compile s.json -o s.mjs");
  expect((await check()).status).toBe(0);
  expect((await check("--no-advice")).stderr).toContain("s.mjs is stale");
  writeFileSync(join(cwd, "s.d.mts"), "");
  expect(await check()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^s.d.mts is stale/),
  });
  expect((await runIn(cwd, "compile s.json --check")).status).toBe(2);
});

test.each([
  ["s.json", "evaluate"],
  ["s.json t.json", "evaluateS"],
])("compile %s takes --no-advice and --coerce-types", async (files, name) => {
  const cwd = folderWith({ "s.json": SCHEMA, "t.json": SCHEMA });
  await runIn(cwd, `compile ${files} -o out.mjs --no-advice --coerce-types`);
  const evaluate = loadModule(readFileSync(join(cwd, "out.mjs"), "utf8"), runtime)[name];
  expect(evaluate({ age: "7" }).data).toEqual({ age: 7 });
  expect(evaluate({ aeg: 7 }).issues[0].message).toBe('property "aeg" is not allowed');
});
