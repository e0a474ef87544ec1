import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../../test-suite/folder.ts";
import { runIn } from "./run.ts";

const BASE = {
  "s.json": { type: "object", properties: { n: { type: "integer" } } },
  "any.json": {},
  "good.json": { $schema: "s.json" },
};
const run = (files, flags = "") => runIn(folderWith({ ...BASE, ...files }), `validate . ${flags}`);
const statusOf = async (files, flags?) => (await run(files, flags)).status;
const catalogOf = (...entries) => ({
  schemas: entries.map(([url, ...fileMatch]) => ({ url, fileMatch })),
});
const BAD = "n: x\n";

describe("a file that a catalog names", () => {
  const named = (name, text, more?) =>
    run({ list: catalogOf(["s.json", "x/**"]), [`x/${name}`]: text, ...more }, "--catalog list");

  test.each([
    ["main.libsonnet", "{\n  apiVersion: 'v1',\n  n: 1 + 2,\n}"],
    ["fix.patch", "diff --git a/f b/f\n--- a/f\n+++ b/f\n"],
    ["fix", "--- a/f\n+++ b/f\n@@ -1 +1 @@\n"],
    ["README.md", "# Shops\n\nNote: one file for each.\n"],
    ["README", "[![badge](a)](b)\n"],
    [".gitkeep", ""],
    ["logo", new Uint8Array([0x89, 0x50, 0, 0])],
    ["config.js", "// n: x\nexport default {}\n"],
    ["a.yaml.j2", "n: {{ n }}\n"],
    ["a.yaml", "{{- if .Values.a }}\nn: 1\n{{- else }}\nn: {{ .Values.n }}\n{{- end }}\n"],
    ["a.json", '{ {% if a %}"n": {{ n }},{% endif %} }'],
    ["{{name}}/a.yaml", "n: {{ cookiecutter.n }}\n"],
    ["templates/a.yaml", 'n: "{{ .Values.n }}"\n', { "x/Chart.yaml": "name: a" }],
  ])("is skipped and counted if it is not data: %s", async (name, text, more) => {
    expect(await named(name, text, more)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("1 file skipped, not data"),
    });
  });

  test.each([
    ["a.patch", '[{"op": "add"}]', 1],
    [".toolrc", BAD, 1],
    [".toolrc", '{"n": 1,, }', 2],
    ["a.json", "", 2],
    ["workflow.yaml", `if: \${{ a }}\n  steps: []\n`, 2],
    ["unquoted.yaml", "n: {{ count }}\n", 2],
    ["play.yaml", "text: |\n  {% if a %}b{% endif %}\nn: [1\n", 2],
  ])("still fails if it is wrong or broken: %s", async (name, text, status) => {
    expect((await named(name, text)).status).toBe(status);
  });
});

test.each([
  [".toolrc", '{"n":"x","$schema":"s.json"}', 1],
  ["CITATION.cff", `# yaml-language-server: $schema=s.json\n${BAD}`, 1],
  ["Pipfile", '#:schema s.json\nn = "x"\n', 1],
  ["a.yaml", `# yaml-language-server: $schema: s.json\n${BAD}`, 1],
  ["a.yaml", `# yaml-language-server: $schema=s.json\n$schema: any.json\n${BAD}`, 1],
  ["run-10:30.json", '{"$schema":"s.json","n":"x"}', 1],
  [".toolrc", '{"$schema":"s.json",', 2],
  ["a.yaml", "# $schema: s.json\nn: [", 2],
  ["a.yaml", `# yaml-language-server: $schema=None\n$schema: s.json\n${BAD}`, 0],
  ["a.yaml", "# yaml-language-server: $schema=none\nn: [", 0],
  ["a.yaml", "run: make db:schema\nn: [", 0],
  ["NOTES.md", `# Notes\n\nBegin with\n# yaml-language-server: $schema=s.json\n${BAD}`, 0],
])("what %s says of its own schema in %j gives status %i", async (name, text, status) => {
  expect(await statusOf({ [name]: text })).toBe(status);
});

test("a comment that editors would ignore draws a warning, and one in a string does not", async () => {
  const { status, stderr } = await run({
    "a.yaml": `${BAD}# yaml-language-server: $schema=s.json\n`,
    "b.toml": 'text = """\n#:schema s.json\n"""\n',
  });
  expect([status, stderr]).toEqual([
    0,
    "warning: a.yaml:2:1: a schema comment counts only before a document's content\n",
  ]);
});

test("a document without a schema, among others that have one, draws a warning in a folder", async () => {
  const { status, stderr } = await run({ "a.yaml": "$schema: s.json\n---\nn: 1\n" });
  expect([status, stderr]).toEqual([0, expect.stringContaining("a.yaml:3:1: the document has no")]);
});

describe("json-assay.json", () => {
  test.each([
    ['{"*.yaml": "s.json", "2024": null}', "2024/a.yaml", 1],
    ['{"app/(shop)/*.yaml": "s.json"}', "app/(shop)/a.yaml", 1],
    ['{"app/(shop)/*.yaml": "s.json"}', "app/shop/a.yaml", 0],
    ['{"app/[[...slug]]/(.)edit": "s.json"}', "app/[[...slug]]/(.)edit/a.yaml", 1],
    ['{"*.(yaml|yml)": "s.json"}', "a.yml", 1],
    ['{"[ab].@(yaml)": "s.json"}', "b.yaml", 1],
  ])("%s on %s gives status %i", async (config, file, status) => {
    expect(await statusOf({ "json-assay.json": config, [file]: BAD })).toBe(status);
  });

  test.each([
    ["s.json", 0],
    [{ schema: "s.json" }, 0],
    [{ schema: ["s.json"], override: true }, 1],
    [{ schema: "s.json", overide: true }, 2],
  ])("the entry %j, for a file with a comment, gives status %i", async (entry, status) => {
    for (const name of ["any.json", "none"])
      expect(
        await statusOf({
          "json-assay.json": { "a.yaml": entry },
          "a.yaml": `# $schema: ${name}\n${BAD}`,
        }),
      ).toBe(status);
  });

  test("an entry that matches nothing is reported when its folder is walked", async () => {
    const cwd = folderWith({
      ...BASE,
      "json-assay.json": '{"good.json": "s.json",\n "deploy/*.yaml": "s.json"}',
    });
    expect(await runIn(cwd, "validate .")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('json-assay.json:2:2: "deploy/*.yaml" matches no file'),
    });
    expect((await runIn(cwd, "validate . --output github")).stdout).toContain(
      "::warning file=json-assay.json,line=2",
    );
    expect((await runIn(cwd, "validate good.json")).stderr).toBe("");
  });
});

describe("catalogs", () => {
  test("an earlier one beats a later one that is more specific", async () => {
    const files = {
      one: catalogOf(["s.json", "*.yaml"]),
      two: catalogOf(["any.json", "a.yaml"]),
      "a.yaml": BAD,
    };
    expect([
      await statusOf(files, "--catalog one --catalog two"),
      await statusOf(files, "--catalog two --catalog one"),
    ]).toEqual([1, 0]);
  });

  test("a tie is reported, and is not called valid", async () => {
    const cwd = folderWith({
      ...BASE,
      list: catalogOf(["any.json", "m.yaml"], ["s.json", "m.yaml"]),
      "m.yaml": BAD,
    });
    expect(await runIn(cwd, "validate . --catalog list")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^1 document valid.*1 document skipped, ambiguous/),
      stderr: expect.stringContaining(
        'm.yaml:1:1: it is ambiguous: the catalog has "any.json", "s.json"',
      ),
    });
    expect((await runIn(cwd, "validate good.json m.yaml --catalog list")).status).toBe(2);
  });

  test.each([[{ "rules/shop/.git/HEAD": "" }], [{}]])(
    "patterns start at the repository, or else here",
    async (repository) => {
      const files = { "rules/shop/a.yaml": BAD, "rules/shop/b.json": { $schema: "../../s.json" } };
      const cwd = folderWith({
        ...BASE,
        ...files,
        ...repository,
        list: catalogOf(["s.json", "**/rules/**/*.yaml"]),
      });
      expect((await runIn(join(cwd, "rules/shop"), "validate . --catalog ../../list")).status).toBe(
        0,
      );
    },
  );
});

test("in a work tree, git lists the files, also in a repository inside it", async () => {
  const bad = (path) => ({
    [path]: { $schema: `${"../".repeat(path.split("/").length - 1)}s.json`, n: "x" },
  });
  const paths = [
    "web/lib/a.json",
    ".editor/b.json",
    "gone.json",
    "inner/c.json",
    "lib/d.json",
    "node_modules/e.json",
  ];
  const cwd = folderWith(
    Object.assign(
      { ...BASE, ".gitignore": "lib/", "web/.gitignore": "!lib/", mine: ".editor/" },
      ...paths.map(bad),
    ),
  );
  for (const args of [
    "init -q",
    "init -q inner",
    "config core.excludesFile mine",
    "add web gone.json node_modules",
  ])
    execFileSync("git", args.split(" "), { cwd });
  rmSync(join(cwd, "gone.json"));
  const filesIn = async (folder) =>
    (await runIn(cwd, `validate ${folder} --output json`)).stdout.match(/(?<="file":")[^"]+/g);
  expect([await filesIn("."), await filesIn("lib")]).toEqual([
    ["inner/c.json", "web/lib/a.json"],
    ["lib/d.json"],
  ]);
});

test.each([
  { $schema: "http://json-schema.org/schema#", type: "object" },
  { $schema: "http://json-schema.org/draft-07/schema#", $id: "#/properties/a b", pattern: "^\\_" },
  { $schema: "https://json-schema.org/draft/2020-12/schema", type: "strng" },
])("the schema %j gets the same status from validate as from check-schema", async (schema) => {
  const cwd = folderWith({ "values.schema.json": schema });
  expect((await runIn(cwd, "validate .")).status).toBe((await runIn(cwd, "check-schema .")).status);
});

test.each([
  ["validate -s data.yaml s.json", "is it a data file?"],
  ["check-schema data.yaml", "is it a data file?"],
  ["validate -s crd.yaml data.yaml", "give a CustomResourceDefinition to --kubernetes"],
])("%s warns that the schema has no keyword", async (command, hint) => {
  const cwd = folderWith({
    ...BASE,
    "data.yaml": "name: a\ndescription: b",
    "crd.yaml": "kind: CustomResourceDefinition",
  });
  expect(await runIn(cwd, command)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(hint),
  });
  expect((await runIn(cwd, "validate -s any.json data.yaml")).stderr).toBe("");
});

test("text of no known format is not one YAML string", async () => {
  const cwd = folderWith({
    ...BASE,
    "run.log": 'started\n{"n":"x"}\n',
    "a.yaml": "word",
    quoted: '"word"',
  });
  const statusOn = async (operands) =>
    (await runIn(cwd, `validate -s any.json ${operands}`)).status;
  expect([
    await statusOn("run.log"),
    await statusOn("run.log --format yaml"),
    await statusOn("a.yaml quoted"),
  ]).toEqual([2, 0, 0]);
});

test("a glob that matches nothing fails the run, but not the other files or the log", async () => {
  const { status, stdout } = await runIn(
    folderWith({ ...BASE, "a.yaml": BAD }),
    "validate -s s.json a.yaml more/*.json --output sarif",
  );
  expect([status, JSON.parse(stdout).runs[0].results.map(({ ruleId }) => ruleId)]).toEqual([
    2,
    ["unreadable", "type"],
  ]);
});

test("--ignore-format switches off one format", async () => {
  const schema = { properties: { a: { format: "uri" }, b: { format: "email" } } };
  const { stdout } = await run(
    { "f.json": schema, "a.yaml": "$schema: f.json\na: x y\nb: x" },
    "--ignore-format uri --output json",
  );
  expect(stdout.match(/"pointer":"[^"]*"/g)).toEqual(['"pointer":"/b"']);
});

test("--verbose lists each file", async () => {
  const files = {
    "json-assay.json": { "a.yaml": "s.json", "b.yaml": null },
    "a.yaml": "n: 1",
    "b.yaml": "",
    "README.md": "Hello",
  };
  expect((await run(files, "--verbose")).stderr).toMatchInlineSnapshot(`
    "README.md: skipped: it is not JSON, YAML or TOML
    a.yaml: s.json ("a.yaml" in json-assay.json)
    any.json: skipped: nothing gives it a schema
    b.yaml: skipped: "b.yaml" in json-assay.json gives it null
    good.json: s.json (its $schema)
    json-assay.json: skipped: this run reads its schemas from it
    s.json: skipped: nothing gives it a schema
    "
  `);
});

test("an empty file that a catalog names is null", async () => {
  const files = { list: catalogOf(["s.json", "a.yaml"]), "a.yaml": "" };
  expect((await run(files, "--catalog list")).stdout).toContain("expected object, found null");
});

test("tags in a chart's values are a mistake, and not a template", async () => {
  const chart = { "c/values.schema.json": {}, "c/values.yaml": "host: {{ .Release.Name }}" };
  expect(await run(chart)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("in quotes"),
  });
});

test.each([
  "# yaml-language-server: $schema = s.json",
  "# yaml-language-server: schema=s.json",
  "## yaml-language-server: $schema=s.json",
  "# $schema=s.json",
])("%s draws a warning", async (comment) => {
  const { stderr } = await run({ "a.yaml": `${comment}\n${BAD}` });
  expect(stderr).toContain("a.yaml:1:1: this comment names no schema");
});

test.each(['{"n":1 "$schema":"s.json"}', '{"$schema" "s.json"}'])(
  "%s is broken data",
  async (text) => {
    expect(await statusOf({ "a.json": text })).toBe(2);
  },
);

test("--ignore-format warns of a name that is no format", async () => {
  expect((await run({}, "--ignore-format emial")).stderr).toContain("emial has no effect");
});

test.each(["-s", "--catalog", "--kubernetes", "--fetch"])(
  "%s prints no password of a malformed URL",
  async (flag) => {
    for (const mark of "/?#") {
      const { status, stdout, stderr } = await run(
        {},
        `--offline ${flag} http://u:sek${mark}ret@127.0.0.1:1/s.json`,
      );
      expect([status, /sek|ret@/.test(stdout + stderr)]).toEqual([2, false]);
    }
  },
);
