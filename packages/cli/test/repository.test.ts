import { symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compile } from "json-assay";
import * as runtime from "json-assay/runtime";
import { describe, expect, test } from "vitest";
import { dataPath, hasData } from "../../../test-suite/data.ts";
import { folderWith } from "../../../test-suite/folder.ts";
import { loadModule } from "../../../test-suite/load-module.mjs";
import { runIn } from "./run.ts";

const integer = { type: "integer" };
const SCHEMAS = {
  "lib/n.schema": { properties: { n: integer } },
  "lib/any.schema": {},
  "lib/port.schema": { required: ["port"] },
};
const BAD = "n: x\n";

const run = (command: string, files = {}) =>
  runIn(folderWith({ ...SCHEMAS, ".git/HEAD": "", ...files }), command);
const lines = (stdout: string) =>
  stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** Where a run finds something wrong, and its status. */
async function faults(command: string, files = {}) {
  const { status, stdout } = await run(`${command} --output json`, files);
  return [status, ...lines(stdout).map(({ file, line }) => `${file}:${line}`)];
}

describe("finding files", () => {
  const files = {
    "a.yml": BAD,
    ".github/b.yml": BAD,
    "node_modules/c.yml": BAD,
    "x/node_modules/d.yml": BAD,
    "x/e.yml": BAD,
    "x/f.txt": BAD,
  };

  test.each([
    ["**/*.yml", [".github/b.yml", "a.yml", "x/e.yml"]],
    ["node_modules/*.yml", ["node_modules/c.yml"]],
    [".", [".github/b.yml", "a.yml", "x/e.yml"]],
    [". !x !.github/**", ["a.yml"]],
    ["!e.yml x a.yml ./a.yml", ["./a.yml"]],
  ])("%s", async (operands, found) => {
    const [, ...places] = await faults(`validate -s lib/n.schema ${operands}`, files);
    expect(places.map((place) => place.replace("./", ""))).toEqual(
      found.map((file) => `${file.replace("./", "")}:1`),
    );
  });

  test("a folder is walked as git would, from wherever the walk starts", async () => {
    const ignored = {
      ".gitignore": "*.gen.yml\n/x/out/\n",
      "x/.gitignore": "!kept.gen.yml\n",
      "x/a.gen.yml": BAD,
      "x/kept.gen.yml": BAD,
      "x/out/b.yml": BAD,
    };
    for (const start of [".", "x"])
      expect(await faults(`validate -s lib/n.schema ${start}`, ignored)).toEqual([
        1,
        "x/kept.gen.yml:1",
      ]);
    expect(await faults("validate -s lib/n.schema x/out x/a.gen.yml", ignored)).toEqual([
      1,
      "x/out/b.yml:1",
      "x/a.gen.yml:1",
    ]);
  });

  test("a link to a folder is not followed", async () => {
    const cwd = folderWith({ ...SCHEMAS, "a.yml": "n: 1" });
    symlinkSync(cwd, join(cwd, "loop"));
    expect((await runIn(cwd, "validate -s lib/n.schema .")).stdout).toBe("1 document valid\n");
  });
});

describe("choosing schemas", () => {
  const catalog = {
    schemas: [
      { name: "Any YAML", fileMatch: ["*.yml", "!not.yml"], url: "any.schema" },
      { name: "Port", fileMatch: ["**/ci/*.yml", ".portrc"], url: "port.schema" },
    ],
  };

  test("-s comes first, then the document, json-assay.json and the catalog", async () => {
    const files = {
      "lib/catalog": catalog,
      "json-assay.json": { "ci/free.yml": null, "ci/{own,mapped}.yml": "lib/n.schema" },
      "ci/own.yml": `# $schema: ../lib/any.schema\n${BAD}`,
      "ci/mapped.yml": `port: 1\n${BAD}`,
      "ci/listed.yml": BAD,
      "ci/free.yml": BAD,
      ".portrc": "{}",
      "not.yml": BAD,
    };
    expect(await faults("validate . --catalog lib/catalog", files)).toEqual([
      1,
      ".portrc:1",
      "ci/listed.yml:1",
      "ci/mapped.yml:2",
    ]);
    expect(await faults("validate -s lib/any.schema . --catalog lib/catalog", files)).toEqual([0]);
    const { stdout, stderr } = await run("validate . --catalog lib/catalog", files);
    expect(stdout).toContain(
      "3 of 4 documents invalid, with 3 issues; 2 files skipped, with no schema",
    );
    expect(stderr).toMatch(/ci.listed.yml: used "Port" .* also has "Any YAML"/);
  });

  test("every -s counts", async () => {
    expect(
      await faults("validate -s lib/n.schema -s lib/port.schema a.yml", { "a.yml": BAD }),
    ).toEqual([1, "a.yml:1", "a.yml:1"]);
  });

  test("a file with no schema need not even parse, but a run must check something", async () => {
    const files = { "chart.yaml": "{{ .Values", "a.json": "{}" };
    expect(await run("validate .", files)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("nothing was checked: 2 files skipped"),
    });
    expect(
      await faults("validate .", { ...files, "b.json": '{"$schema": "lib/n.schema",' }),
    ).toEqual([2, "b.json:1"]);
  });

  const comment = (name) => `# yaml-language-server: $schema=lib/${name}.schema\n`;
  test.each([
    [`${comment("any")}${BAD}---\n${comment("n")}${BAD}`, [1, "a.yml:5"]],
    [`${comment("n")}n: 1\n${comment("any")}---\n${BAD}`, [0]],
    [`${comment("n")}n: 1\n---\n${BAD}`, [1, "a.yml:4"]],
    [`${comment("any")}n: 1\n---\nn: 1\n---\n${comment("n")}${BAD}`, [2, "a.yml:4", "a.yml:7"]],
    [`n: 1\n---\n$schema: lib/n.schema\n${BAD}`, [2, "a.yml:1", "a.yml:4"]],
  ])("each YAML document has its own, case %#", async (text, expected) => {
    expect(await faults("validate a.yml", { "a.yml": text })).toEqual(expected);
  });

  test("a malformed json-assay.json stops the run, and says where", async () => {
    const { status, stderr } = await run("validate .", {
      "json-assay.json": '{\n"schemas": { "*.yml": "a" } }',
      "a.yml": BAD,
    });
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining("json-assay.json:2:12: expected schemas by glob"),
    ]);
  });

  test.skipIf(!hasData)("SchemaStore's catalog finds schemas in a local copy", async () => {
    const store = dataPath("schemastore");
    const maps = ["www", "json"]
      .map((host) => `--map https://${host}.schemastore.org/=${store}/schemas`)
      .join(" ");
    const files = { "x/.csscomb.json": '{"eof-newline": 5}' };
    expect(
      await faults(`validate . --offline --catalog ${store}/catalog.json ${maps}`, files),
    ).toEqual([1, "x/.csscomb.json:1"]);
  });
});

describe("two schemas with one $id", () => {
  const version = (type) => ({
    user: { $id: "https://example.com/user", $ref: "id" },
    id: { $id: "https://example.com/id", properties: { n: { type } } },
  });
  const [v1, v2] = [version("integer"), version("string")];
  const files = {
    "v1/user.json": v1.user,
    "v1/id.json": v1.id,
    "v2/user.json": v2.user,
    "v2/id.json": v2.id,
  };

  test("serve in one run, each with its own neighbours", async () => {
    const data = {
      "a.json": { $schema: "v1/user.json", n: 1 },
      "b.json": { $schema: "v2/user.json", n: 1 },
    };
    expect(await faults("validate a.json b.json", { ...files, ...data })).toEqual([1, "b.json:1"]);
    expect((await run("check-schema v1 v2", files)).stdout).toBe("4 schemas valid\n");
  });

  test("are compiled under names that tell them apart", async () => {
    const { stdout } = await run(
      "compile v1/user.json v2/user.json a.v1.json a.v2.schema.json b.v1.json",
      { ...files, "a.v1.json": {}, "a.v2.schema.json": {}, "b.v1.json": {} },
    );
    const module = loadModule(stdout, runtime);
    expect(Object.keys(module).filter((name) => name.startsWith("check"))).toEqual([
      "checkV1User",
      "checkV2User",
      "checkAV1",
      "checkAV2",
      "checkB",
    ]);
    expect([module.checkV1User({ n: 1 }), module.checkV2User({ n: 1 })]).toEqual([true, false]);
  });
});

test("schemas that check-schema is given together find one another", async () => {
  const files = { "a.json": { $ref: "urn:b" }, "far/b.json": { $id: "urn:b" } };
  expect([
    (await run("check-schema a.json far/b.json", files)).status,
    (await run("check-schema a.json", files)).status,
  ]).toEqual([0, 2]);
});

test("keywords that a draft ignores are mentioned once, with a flag that brings them to life", async () => {
  const schema = {
    $schema: "http://json-schema.org/draft-04/schema#",
    id: "https://example.com/s",
    oneOf: [{ const: 1 }, { const: 2 }],
  };
  const files = { "s.json": schema, "a.json": "1", "b.json": "2" };
  const { status, stderr } = await run("validate -s s.json a.json b.json", files);
  expect([status, stderr]).toEqual([
    1,
    'note: s.json is a draft4 schema, and that draft ignores its "const". To read it as draft6, add --read-as draft4=draft6\n',
  ]);
  for (const flag of ["draft4=draft6", "draft7"])
    expect(await faults(`validate -s s.json a.json --read-as ${flag}`, files)).toEqual([0]);
  expect((await run("validate -s s.json a.json --read-as draft5", files)).stderr).toContain(
    'found "draft5"',
  );
});

describe("outputs", () => {
  const files = { "good.yml": "n: 1", "bad {1}.yml": BAD, "broken.yml": "a: [1\n" };
  const output = (flags: string) => run(`validate -s lib/n.schema . ${flags}`, files);

  test.each([
    ["text", "1 of 2 documents invalid, with 1 issue; 1 document could not be checked"],
    ["github", "::error file=broken.yml,line=2,col=1::invalid YAML"],
    [
      "json",
      '{"file":"broken.yml","line":2,"column":1,"pointer":"","code":"syntax","message":"invalid YAML',
    ],
    ["sarif", '"ruleId":"syntax"'],
    ["data_only", "broken.yml:2: '': invalid YAML"],
    ...["flag", "basic", "strict_basic", "terse", "detailed", "verbose"].map((name) => [
      name,
      '{"file":"broken.yml","line":2,"valid":false',
    ]),
  ])("a file that cannot be parsed appears in %s", async (name, text) => {
    expect(await output(`--output ${name}`)).toMatchObject({
      status: 2,
      stdout: expect.stringContaining(text),
    });
  });

  test("SARIF is valid against its schema, with findings and without", async () => {
    const schema = createRequire(import.meta.url)(
      "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json",
    );
    const { evaluate } = compile(schema, { validateFormats: true });
    for (const { stdout } of [
      await output("--output sarif"),
      await run("validate -s lib/any.schema good.yml --output sarif", files),
    ]) {
      expect(evaluate(JSON.parse(stdout)).issues).toEqual([]);
    }
  });

  test("an annotation names its file from the workspace, in its text too", async () => {
    const cwd = folderWith({ ...SCHEMAS, "sub/a.yml": BAD });
    const { stdout } = await runIn(
      join(cwd, "sub"),
      "validate -s ../lib/n.schema a.yml --output github",
      "",
      { GITHUB_WORKSPACE: cwd },
    );
    expect(stdout).toMatch(/^::error file=sub.a.yml,line=1,col=4::.* \(sub.a.yml:1:4\)$/m);
  });

  test("--quiet prints only what is wrong", async () => {
    expect(await run("validate -q -s lib/n.schema good.yml", files)).toMatchObject({
      status: 0,
      stdout: "",
      stderr: "",
    });
    expect(lines((await output("-q --output flag")).stdout).map(({ file }) => file)).toEqual([
      "bad {1}.yml",
      "broken.yml",
    ]);
  });

  test("a bad schema is shown at its line and column, once", async () => {
    const data = { $schema: "s.yml" };
    const { stderr, stdout } = await run("validate a.json b.json", {
      "s.yml": "not:\n  minimum: x",
      "a.json": data,
      "b.json": data,
    });
    expect(stderr.match(/at s.yml:2:12\n +2 \| {3}minimum: x/g)).toHaveLength(1);
    expect(stdout).toBe("2 documents could not be checked\n");
  });

  test("a merged value is shown where it is written, under wide characters too", async () => {
    const { stdout } = await run("validate -s lib/n.schema a.yml", {
      "a.yml": "b: &b { 名👨‍👩‍👧: 1, n: x }\nc: &c { <<: *b }\n<<: [{}, *c]",
    });
    expect(stdout).toMatch(/^a.yml:1:\d+:.*\n.*\n {6}\| {21}\^/);
  });
});

describe("values under YAML tags", () => {
  const properties = {
    n: integer,
    pick: { oneOf: [{ type: "object", properties: { n: integer } }, { type: "array" }] },
    set: { uniqueItems: true },
  };
  const tagged = (text: string, flags = "--skip-tagged") =>
    run(`validate -s s.json a.yml --output json ${flags}`, {
      "s.json": { properties, additionalProperties: false },
      "a.yml": text,
    });

  test.each([
    ["n: !Ref a\npick: { n: !reference [a, b] }\nset: [!A x, !B x]", []],
    ["pick: &p !Ref a\nn: *p", []],
    ["n: x\npick: { n: !Ref a }", ["/n"]],
    ["other: !Ref a", ["/other"]],
    ["n: !!str 1", ["/n"]],
  ])("--skip-tagged, case %#", async (text, pointers) => {
    const { status, stdout } = await tagged(text);
    expect([status, lines(stdout).map(({ pointer }) => pointer)]).toEqual([
      pointers.length > 0 ? 1 : 0,
      pointers,
    ]);
  });

  test("without that, an issue names the tag", async () => {
    expect((await tagged("n: !Ref a", "")).stdout).toContain(
      "under the tag !Ref, which --skip-tagged leaves unjudged",
    );
  });
});

test("--strict-json refuses what only some tools allow", async () => {
  const files = {
    "tsconfig.json": '{"a":1,}',
    "a.json": "// note\n{}",
    "b.jsonc": '{"a":1,}',
    "c.json5": "{a:1}",
  };
  expect(await faults("validate -s lib/any.schema .", files)).toEqual([0]);
  expect(await faults("validate -s lib/any.schema . --strict-json", files)).toEqual([
    2,
    "a.json:1",
    "tsconfig.json:1",
  ]);
});
