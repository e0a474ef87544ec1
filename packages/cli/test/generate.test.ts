import { execFile, execFileSync } from "node:child_process";
import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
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

test("-o writes through links, keeps a file's mode, and replaces nothing else", async () => {
  const cwd = folderWith({ "s.json": SCHEMA, "real/kept.json": "", "folder/file": "" });
  const at = (name) => join(cwd, name);
  chmodSync(at("real/kept.json"), 0o600);
  symlinkSync("real/kept.json", at("first"));
  symlinkSync("first", at("second"));
  symlinkSync("real/new.json", at("dangling"));
  symlinkSync("loop", at("loop"));
  execFileSync("mkfifo", [at("pipe")]);
  const piped = promisify(execFile)("cat", [at("pipe")]);
  const statuses = [];
  for (const out of ["second", "dangling", "pipe", "folder", "loop"])
    statuses.push((await runIn(cwd, `bundle s.json -o ${out}`)).status);

  expect(statuses).toEqual([0, 0, 0, 2, 2]);
  const texts = [
    (await piped).stdout,
    ...["kept", "new"].map((name) => readFileSync(at(`real/${name}.json`), "utf8")),
  ];
  for (const text of texts) expect(JSON.parse(text)).toMatchObject(SCHEMA);
  expect(
    ["first", "second", "dangling", "loop"].every((name) => lstatSync(at(name)).isSymbolicLink()),
  ).toBe(true);
  expect([lstatSync(at("pipe")).isFIFO(), lstatSync(at("real/kept.json")).mode & 0o777]).toEqual([
    true,
    0o600,
  ]);
  expect(readdirSync(at("real"))).toEqual(["kept.json", "new.json"]);
});

test("a schema finds its neighbour by its $id, whatever else is named with it", async () => {
  const cwd = folderWith({
    "order.json": { $id: "https://example.com/s/order.json", $ref: "id.json" },
    "id.json": { $id: "https://example.com/s/id.json", type: "string" },
    "note.json": SCHEMA,
  });
  expect((await runIn(cwd, "types order.json note.json")).status).toBe(0);
});

test("-o does not overwrite a schema through a link", async () => {
  const cwd = folderWith({ "real/s.json": '{"type":"string"}' });
  symlinkSync("real", join(cwd, "folder"));
  symlinkSync("real/s.json", join(cwd, "link.ts"));
  for (const command of ["bundle real/s.json -o folder/s.json", "types real/s.json -o link.ts"])
    expect((await runIn(cwd, command)).stderr).toContain("would be overwritten");
  expect(readFileSync(join(cwd, "real/s.json"), "utf8")).toBe('{"type":"string"}');
});
