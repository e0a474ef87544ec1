import { expect, test } from "vitest";
import { folderWith } from "../../../test-suite/folder.ts";
import { runIn } from "./run.ts";

const run = (command, files) => runIn(folderWith(files), command);
const FILES = { "a.yaml": "type: string\nminLenght: 1\n", "good.json": { type: "string" } };

async function findings(operands, files) {
  const { stdout } = await run(`lint ${operands} --output json`, files);
  const lines = stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  return lines.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`);
}

test("a finding has its place and its rule, and fails the run", async () => {
  const { status, stdout } = await run("lint .", FILES);
  expect(status).toBe(1);
  expect(stdout).toMatchInlineSnapshot(`
    "a.yaml:2:1: unknown keyword "minLenght", which has no effect; did you mean "minLength"? [misspelt-keyword] (at /minLenght)
        2 | minLenght: 1
          | ^

    1 of 2 schemas faulty, with 1 finding
    "
  `);
  expect(await run("lint . --ignore-rule misspelt-keyword", FILES)).toMatchObject({
    status: 0,
    stdout: "2 schemas without findings\n",
  });
});

test("it has the outputs of validate", async () => {
  const output = async (name) => (await run(`lint a.yaml --output ${name}`, FILES)).stdout;
  expect(JSON.parse(await output("sarif")).runs[0].results[0].ruleId).toBe("misspelt-keyword");
  expect(await output("github")).toMatch(/^::error file=a.yaml,line=2,col=1::/);
  expect(JSON.parse(await output("basic")).errors[0].instanceLocation).toBe("/minLenght");
});

test("an unknown rule and bad syntax exit with 2", async () => {
  const { status, stderr } = await run("lint . --ignore-rule unsatisfyable", FILES);
  expect([status, stderr.match(/did you mean/g).length]).toEqual([2, 1]);
  expect((await run("lint a.json", { "a.json": "{" })).status).toBe(2);
});

test("references are followed, even from definitions that nothing uses", async () => {
  const files = {
    "a.yaml":
      "$defs:\n  a: { $ref: good.json, default: 1 }\n  b: { $ref: gone.json }\n  c: { $ref: 'good.json#/x' }\n  d: { $ref: bad.json }",
    "good.json": { type: "string", minimum: 1 },
    "bad.json": '{"type":"text"}',
  };
  expect(await findings("a.yaml", files)).toEqual([
    "a.yaml:2:25 invalid-default",
    "a.yaml:3:8 dangling-reference",
    "a.yaml:4:8 dangling-reference",
    "bad.json:1:2 malformed",
  ]);
});

test("a reference that may not be fetched draws a warning", async () => {
  expect(
    await run("lint a.json", { "a.json": { $ref: "https://example.com/s.json" } }),
  ).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("--fetch https://example.com"),
  });
});

test("a metaschema in a file is loaded", async () => {
  const files = {
    "meta.json": {
      $id: "https://example.com/meta.json",
      $schema: "http://json-schema.org/draft-04/schema#",
    },
    "a.json": '{"$schema":"https://example.com/meta.json","const":1}',
  };
  expect(await findings("a.json --map https://example.com/=.", files)).toEqual([
    "a.json:1:44 ignored-keyword",
  ]);
});

test("all the files of a description are linted, in its dialect", async () => {
  const files = {
    "api.yaml": "openapi: 3.0.3\npaths:\n  /pets: { $ref: paths/pets.yaml }",
    "paths/pets.yaml":
      "get:\n  parameters:\n    - schema: { type: integer, default: x }\n    - schema: { $ref: ../pet.yaml }",
    "pet.yaml": "type: string\nnullable: true\nconst: a",
  };
  for (const operands of ["api.yaml", ".", "pet.yaml paths api.yaml"])
    expect((await findings(operands, files)).sort()).toEqual([
      "paths/pets.yaml:3:32 invalid-default",
      "pet.yaml:3:1 ignored-keyword",
    ]);
});

test("check-schema warns of the findings, and keeps its status", async () => {
  expect(await run("check-schema a.yaml", FILES)).toMatchObject({
    status: 0,
    stdout: "1 schema valid\n",
    stderr: expect.stringMatching(/^warning: a.yaml:2:1: unknown keyword "minLenght"/),
  });
  expect((await run("check-schema a.yaml --strict", FILES)).status).toBe(2);
  expect((await run("check-schema a.json", { "a.json": { format: "ours" } })).stderr).toContain(
    'unknown format "ours"',
  );
});

test("a malformed file that is named and also referred to is reported once", async () => {
  const files = { "a.json": { $ref: "b.json" }, "b.json": { type: 1 } };
  expect(await findings(".", files)).toEqual(["b.json:1:2 malformed"]);
});
