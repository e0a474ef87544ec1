// Schema comments are found where yaml-language-server and Taplo find them.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runIn } from "../../packages/cli/test/run.ts";
import { folderWith } from "../folder.ts";
import { runs } from "../fuzz-settings.ts";

const service = (path) =>
  createRequire(import.meta.url)(`yaml-language-server/out/server/src/languageservice/${path}.js`);
const { parse } = service("parser/yamlParser07");
const { getSchemaFromModeline } = service("services/modelineUtil");

const NAMES = ["a.json", "b.json", "c.json"];
/** Each refuses every document, in words that name it. */
const SCHEMAS = Object.fromEntries(NAMES.map((name) => [name, { required: [`from ${name}`] }]));
const name = fc.constantFrom(...NAMES);
const spelt = (...starts) =>
  fc
    .tuple(fc.constantFrom(...starts), name, fc.constantFrom("", " ", "  and more"))
    .map((parts) => parts.join(""));
const lines = (line, minLength = 0) => fc.array(line, { minLength, maxLength: 3 });

/** For each file, the schema that each document was held to, if any. */
async function chosenIn(files) {
  const { stdout } = await runIn(
    folderWith({ ...SCHEMAS, ...files }),
    `validate --output json ${Object.keys(files).join(" ")}`,
  );
  const issues = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  return (file) =>
    issues
      .filter((issue) => issue.file === file)
      .map(({ code, pointer }) =>
        code === "required"
          ? pointer.slice("/from ".length)
          : code === "no-schema"
            ? undefined
            : code,
      );
}

test("in YAML", async () => {
  const modeline = spelt(
    "# yaml-language-server: $schema=",
    "#  yaml-language-server :$schema=",
    "#\tyaml-language-server: $schema: ",
    "# yaml-language-server: other=1 $schema=",
    "# $schema: ",
  );
  const before = fc.oneof(
    modeline,
    modeline.map((text) => `  ${text}`),
    fc.constantFrom("", "# a comment", "# see $schema=a.json"),
  );
  const member = fc.oneof(
    fc.constantFrom("1", "[1,\n  2]", "\n  - x"),
    modeline.chain((text) =>
      fc.constantFrom(
        `1 ${text}`,
        `|\n  ${text}`,
        `>-\n  text\n  ${text}`,
        `"a\n  ${text}\n  b"`,
        `'${text}'`,
        `\n${text}\n  inner: 1`,
        `[\n  ${text}\n  ]`,
      ),
    ),
  );
  const start = fc.oneof(
    fc.constantFrom("---", "--- !!map", "--- &anchor"),
    modeline.map((text) => `--- ${text}`),
  );
  const body = fc
    .tuple(lines(before), lines(member, 1))
    .map(([head, values]) => [...head, ...values.map((value, index) => `k${index}: ${value}`)]);
  const first = fc
    .tuple(lines(before), fc.option(start), body)
    .map((parts) => parts.flat().filter((line) => line !== null));
  const later = fc
    .tuple(
      fc.oneof(
        start.map((line) => [line]),
        fc.tuple(lines(before), start).map((parts) => ["...", ...parts.flat()]),
      ),
      body,
    )
    .map((parts) => parts.flat());
  const text = fc
    .tuple(first, lines(later), fc.constantFrom("\n", "\r\n"))
    .map(([a, b, end]) => `${[a, b].flat(2).join("\n")}\n`.replaceAll("\n", end));

  const texts = fc.sample(text, runs(2000));
  const chosen = await chosenIn(
    Object.fromEntries(texts.map((each, index) => [`${index}.yaml`, each])),
  );
  let found = 0;
  for (const [index, each] of texts.entries()) {
    const expected = parse(each).documents.map(getSchemaFromModeline);
    // Our one addition: a file's only comment serves all its documents.
    const ours = chosen(`${index}.yaml`).map((schema, at) =>
      !expected[at] && schema === expected[0] && expected.filter(Boolean).length === 1
        ? undefined
        : schema,
    );
    expect(ours, each).toEqual(expected);
    found += expected.filter(Boolean).length;
  }
  expect(found).toBeGreaterThan(texts.length / 2);
});

test("in TOML", async () => {
  const directive = spelt("#:schema ./", "#:schema\t./", "#:schema   ./", "  #:schema ./");
  const before = fc.oneof(
    directive,
    fc.constantFrom("", "# a comment", "#:schemas a.json", "#:other a.json"),
  );
  const member = fc.oneof(
    fc.constantFrom("1", "[]\n[table]"),
    directive.chain((text) =>
      fc.constantFrom(
        `1 ${text}`,
        `1\n${text}`,
        `"""\n${text}\n"""`,
        `'''\n${text}'''`,
        `[\n${text}\n]`,
      ),
    ),
  );
  const text = fc
    .tuple(lines(before), lines(member, 1), fc.constantFrom("\n", "\r\n"))
    .map(([head, values, end]) =>
      [
        ...head,
        ...values.map((value, index) => `k${index} = ${value.replace("table", `t${index}`)}`),
        "",
      ]
        .join("\n")
        .replaceAll("\n", end),
    );

  const files = Object.fromEntries(
    fc.sample(text, runs(120)).map((each, index) => [`${index}.toml`, each]),
  );
  const chosen = await chosenIn(files);
  // Taplo misreads a folder whose name needs escapes in a URL.
  const cwd = folderWith({ ...SCHEMAS, ...files }, undefined, "json-assay-");
  const expected = Object.keys(files).map((file) => {
    const { stderr } = spawnSync("taplo", ["lint", "--no-auto-config", "--colors", "never", file], {
      cwd,
      encoding: "utf8",
    });
    return /"from (\w\.json)" is a required/.exec(stderr)?.[1];
  });
  for (const [index, [file, each]] of Object.entries(files).entries())
    expect(chosen(file), each).toEqual([expected[index]]);
  expect(new Set(expected).size).toBe(NAMES.length + 1);
});
