import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { compile } from "json-assay";
import * as runtime from "json-assay/runtime";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../../test-suite/folder.ts";
import { loadModule } from "../../../test-suite/load-module.mjs";
import { main } from "../src/main.ts";
import { Terminal } from "../src/terminal.ts";
import { runIn } from "./run.ts";

const BIN = resolve("dist/cli.mjs");
const SCHEMAS = {
  "s.json": {
    required: ["name"],
    properties: {
      $schema: {},
      name: { type: "string" },
      mail: { format: "email" },
      ports: { items: { $ref: "lib/port.yaml" } },
    },
    additionalProperties: false,
  },
  "lib/port.yaml": "type: integer",
};

const run = (command: string, files = {}, input = "") =>
  runIn(folderWith({ ...SCHEMAS, ...files }), command, input);

const places = (stdout: string) => stdout.match(/^\S.*?:\d+:\d+/gm);

describe("validate", () => {
  test("shows each issue in its source line, and a summary", async () => {
    const { status, stdout } = await run("validate -s s.json a.json", {
      "a.json": '{\n\t"nmae": "x",\n\t"ports": [1, "2"]\n}',
    });
    expect(status).toBe(1);
    expect(stdout).toBe(`a.json:2:2: property "nmae" is not allowed; did you mean "name"? (at /nmae)
    2 |   "nmae": "x",
      |   ^

a.json:3:15: expected integer, found string; remove the quotes (at /ports/1)
    3 |   "ports": [1, "2"]
      |                ^

1 of 1 document invalid, with 2 issues
`);
  });

  test("locates issues in every format, through a glob", async () => {
    const { stdout } = await run("validate -s s.json data/**/*.*", {
      "data/a é.YAML": "name: a\r\n---\r\nname: b\r\nports:\r\n  - x\r\n",
      "data/b.toml": '# note\nname = "b"\nports = [\n  1,\n  "x",\n]\n',
      "data/c.jsonc": Buffer.from('\ufeff// note\n{"name": 1,}', "utf16le"),
      "data/d.jsonl": '\ufeff{"name":"a"}\r\n\r\n{"name"\r\n{"name":"a","name":"b"}\r\n{"name":1}',
    });
    expect(places(stdout)).toEqual([
      "data/a é.YAML:5:5",
      "data/b.toml:5:3",
      "data/c.jsonc:2:10",
      "data/d.jsonl:3:8",
      "data/d.jsonl:4:13",
      "data/d.jsonl:5:9",
    ]);
    expect(stdout).toContain("6 of 8 documents invalid");
  });

  test.each([
    ["validate -s s.json", '{"name":"a"}', 0, "1 document valid"],
    ["validate -s s.json -", "name: a\nmail: x", 1, "<stdin>:2:7"],
    ["validate -s s.json --no-formats", "name: a\nmail: x", 0, "valid"],
    ["validate -s s.json", '{"name":"a"}\n{"name":"b"}\n', 0, "2 documents valid"],
    ["validate -s s.json#/properties/name --format jsonl", '"a"\n1\n', 1, "<stdin>:2:1"],
    ["validate", '{"$schema":"s.json"}', 1, 'missing required property "name"'],
    ["validate", "# yaml-language-server: $schema=s.json\nname: a", 0, "valid"],
    ["validate -s s.json --output flag", "{}", 1, '{"valid":false}\n'],
    [
      "validate -s s.json --output flag",
      '{"name":"a"}\n{\n',
      1,
      '{"file":"<stdin>","line":1,"valid":true}\n{"file":"<stdin>","line":2,"valid":false}\n',
    ],
    ["validate -s s.json --output verbose", '{"name":"a"}', 0, '"keywordLocation":"/required"'],
    [
      "validate -s s.json --output github",
      '{"name":"a","%\\n":1}',
      1,
      "::error file=<stdin>,line=1,col=13::/%25\\u000a: property",
    ],
    ["validate -s id.json --ref lib/*.json --dialect draft4", "1", 1, "greater than 1"],
  ])("%s, given %j", async (command, input, status, text) => {
    const files = {
      "id.json": { $ref: "urn:n" },
      "lib/n.json": { id: "urn:n", minimum: 1, exclusiveMinimum: true },
    };
    expect(await run(command, files, input)).toMatchObject({
      status,
      stdout: expect.stringContaining(text),
      stderr: "",
    });
  });

  test.each([
    ["", "give a command"],
    ["validate --schema", "argument missing"],
    ["validate -s s.json --output xml", "--output must be one of"],
    ["bundle s.json --output flag", "bundle does not take --output"],
    ["validate -s s.json *.yml", "no file matches *.yml"],
    ["validate -s s.json none.json", "cannot read none.json: no such file"],
    ["validate -s lib s.json", "lib: it is a folder"],
    ["validate -s s.json empty.jsonl", "empty.jsonl: the file is empty"],
    ["validate -s s.json latin.json", "latin.json:1:2: the text is not UTF-8"],
    ["validate -s bad.json s.json", 'bad.json#/type: "type" must be'],
    ["validate s.json", 'has no "$schema"'],
    ["bundle s.json -o s.json", "would be overwritten"],
    ["compile s.json -o none/out.mjs", "cannot write none/out.mjs"],
  ])("%j exits 2", async (command, text) => {
    const files = {
      "empty.jsonl": "\n",
      "latin.json": Buffer.from('"é"', "latin1"),
      "bad.json": { type: 1 },
    };
    expect(await run(command, files)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(text),
    });
  });

  test("goes on after a file that it cannot read", async () => {
    expect(await run("validate -s s.json none.json a.json", { "a.json": {} })).toMatchObject({
      status: 2,
      stdout: expect.stringContaining("a.json:1:1"),
    });
  });

  test.each(["text", "basic", "data_only"])("escapes control characters in %s", async (output) => {
    const { stdout } = await run(
      `validate -s s.json --output ${output}`,
      {},
      '{"\\u001b[2J\u009b\u202e": 1}',
    );
    expect(stdout).toContain("\\u202e");
    expect(stdout.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Bidi_C}]/u);
  });

  test("keeps order and count in a stream that is long enough for two threads", () => {
    const bad = [1, 700_000, 700_001, 1_100_000, 1_500_000];
    const lines = Array.from({ length: 1_500_000 }, (_, index) =>
      bad.includes(index + 1) ? "{}" : '{"name":"a"}',
    );
    const cwd = folderWith({ ...SCHEMAS, "a.jsonl": lines.join("\n") });
    const args = [BIN, "validate", "-s", "s.json", "a.jsonl"];
    const { stdout } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
    expect(places(stdout)).toEqual(bad.map((line) => `a.jsonl:${line}:1`));
    expect(stdout).toContain("5 of 1,500,000 documents invalid");
  });

  test("refuses a line past the limit, and checks the rest", async () => {
    const { stdout } = await run("validate -s s.json a.jsonl", {
      "a.jsonl": `"${"a".repeat(34e6)}"\n{}\n`,
    });
    expect(places(stdout)).toEqual(["a.jsonl:1:1", "a.jsonl:2:1"]);
    expect(stdout).toContain("longer than the limit");
  });

  test("ends quietly when its output is closed", async () => {
    const cwd = folderWith({ ...SCHEMAS, "a.jsonl": "{}\n".repeat(200_000) });
    const child = spawn(process.execPath, [BIN, "validate", "-s", "s.json", "a.jsonl"], { cwd });
    child.stdout.once("data", () => child.stdout.destroy());
    const [[status], stderr] = await Promise.all([once(child, "exit"), child.stderr.toArray()]);
    expect([status, stderr.join("")]).toEqual([1, ""]);
  });

  test.each([
    [{}, true],
    [{ NO_COLOR: "1" }, false],
  ])("on a terminal with %j, colour is %s", async (env, isColoured) => {
    const stdout = Object.assign(new PassThrough(), { isTTY: true });
    const terminal = new Terminal({
      stdin: Readable.from([Buffer.from("{}")]),
      stdout,
      stderr: new PassThrough(),
      env,
    });
    await main(["validate", "-s", join(folderWith(SCHEMAS), "s.json")], terminal);
    expect(String(stdout.read()).includes("\x1b[31m")).toBe(isColoured);
  });
});

test("check-schema locates what is wrong in a schema", async () => {
  const files = {
    "a.yaml": "properties:\n  a:\n    type: strnig",
    "b.json": '{\n"not": {"$ref": "none.json"}}',
    "c.json": '{"requried": []}',
  };
  expect(await run("check-schema s.json c.json", files)).toMatchObject({
    status: 0,
    stdout: "2 schemas valid\n",
  });
  const { status, stdout } = await run("check-schema --strict a.yaml b.json c.json", files);
  expect([status, places(stdout)]).toEqual([2, ["a.yaml:3:11", "b.json:2:17", "c.json:1:14"]]);
  expect(stdout).toContain('did you mean "string"?');
});

test("compile writes a module and its types, which name no folder", async () => {
  const { cwd, status } = await run("compile s.json lib/port.yaml -o lib/out.mjs");
  const code = readFileSync(join(cwd, "lib/out.mjs"), "utf8");
  const { checkS, evaluatePort } = loadModule(code, runtime);
  expect([
    status,
    checkS({ name: "a", ports: [1] }),
    checkS({ name: "a", mail: "x" }),
    evaluatePort("").valid,
  ]).toEqual([0, true, false, false]);
  expect(readdirSync(join(cwd, "lib"))).toEqual(["out.d.mts", "out.mjs", "port.yaml"]);
  expect((await run("compile s.json lib/port.yaml")).stdout).toBe(code);
});

test("bundle prints one schema", async () => {
  const { stdout } = await run("bundle s.json");
  expect(
    [[1], [""]].map((ports) => compile(JSON.parse(stdout)).check({ name: "a", ports })),
  ).toEqual([true, false]);
  expect(stdout).not.toContain("file:");
});

test("check-schema mentions an unknown format, which a flag makes an error", async () => {
  const files = { "a.json": { $defs: { mail: { format: "emial" } } } };
  const hint = 'unknown format "emial"; did you mean "email"?';
  expect(await run("check-schema a.json", files)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(`warning: a.json:1:19: ${hint}`),
  });
  expect(await run("check-schema --unknown-formats refuse a.json", files)).toMatchObject({
    status: 2,
    stdout: expect.stringContaining(hint),
  });
});

test("schemas whose $id is a path are bundled with their neighbours", async () => {
  const { stdout } = await run("bundle forms/a.json", {
    "forms/a.json": { $id: "/schemas/forms/a.json", $ref: "/schemas/core/id.json" },
    "core/id.json": { type: "integer" },
  });
  expect([1, ""].map(compile(JSON.parse(stdout)).check)).toEqual([true, false]);
  expect(stdout).not.toMatch(/file:|json assay/);
});
