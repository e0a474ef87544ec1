import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { expect, inject, test } from "vitest";
import { bundled, formSource } from "../sizes.mjs";
import { EXPECTED, PRINT } from "./expected.ts";
import { installInto, run, tool } from "./install.ts";

const { scratch, tarball, project } = inject("release");
const { standalone } = createRequire(join(project, "package.json"))("json-assay/standalone");
const TSC = [
  resolve("node_modules/typescript/bin/tsc"),
  "--strict",
  "--noEmit",
  "--module",
  "node16",
  "--target",
  "es2022",
];

test.each([
  ["the tarball", () => project],
  ["a git URL", () => installInto(join(scratch, "from-git"), `git+${pathToFileURL(resolve("."))}`)],
])("installed from %s, every entry point, the types and the command work", (_, install) => {
  const folder = install();
  expect(JSON.parse(run(folder, "node", "-e", PRINT))).toEqual({
    ...EXPECTED,
    canGenerateCode: true,
  });
  const [imported, required] = JSON.parse(run(folder, "node", "on-node.cjs"));
  expect(imported.verdicts).toEqual([false, true, false]);
  expect(required).toEqual(imported);
  expect(run(folder, "node", ...TSC, "typed.mts", "typed.cts")).toBe("");
  expect(run(folder, "npx", "--no", "json-assay", "check-schema", "schema.json")).toBe(
    "1 schema valid\n",
  );
  expect(run(folder, "npm", "ls", "--all")).not.toContain("ajv");
});

test("publint and Are The Types Wrong find nothing", () => {
  expect(run(scratch, tool("publint"), "--strict", tarball)).toContain("All good");
  expect(run(scratch, tool("attw"), tarball)).toContain("No problems found");
});

test("a standalone check is small, and nothing in a standalone module generates code", () => {
  expect(bundled('export { check } from "./schema.mjs"', project).bytes).toBeLessThanOrEqual(2000);
  expect(bundled('export * from "./schema.mjs"', project).text).not.toMatch(
    /\bFunction\(|\beval\(/,
  );
});

test.each([
  ["mini's checker", 25_000, 'export { checker, safePatterns } from "json-assay/mini"'],
  ["mini's compile", 36_000, 'export { compile, safePatterns } from "json-assay/mini"'],
  ["a form", 18_000, formSource(standalone)],
  ["a form with coerceTypes", 32_000, formSource(standalone, { coerceTypes: true })],
  ["a standalone evaluate", 38_000, 'export { evaluate } from "./schema.mjs"'],
  ["the Evaluator", 96_000, 'export { Evaluator } from "json-assay"'],
  ...["en", "de", "es", "fr", "ja", "pt", "zh"].map((language) => [
    `${language}Form`,
    2000,
    `export { ${language}Form } from "json-assay/locales"`,
  ]),
])("%s is under %i bytes when gzipped", (_, budget, source) => {
  for (const platform of ["browser", "node"])
    expect(bundled(source, project, platform).bytes).toBeLessThan(budget);
});

test("a bundle has no locale that it does not import", () => {
  const source =
    'export * from "json-assay"; export * from "json-assay/http"; export { de } from "json-assay/locales"';
  const { text } = bundled(source, project);
  expect(text).toContain("erwartet");
  expect(text).not.toMatch(/attendu|se esperaba|Enter your|Geben Sie/);
});

test("with source maps, a stack trace has the names of functions and files", () => {
  const program =
    'try { require("json-assay").compile({ type: 1 }) } catch (error) { console.log(error.stack) }';
  expect(run(project, "node", "--enable-source-maps", "-e", program)).toMatch(
    /at findEntry .*entry-point.ts:\d+/,
  );
});

test("a bundle holds only what it imports", () => {
  expect(bundled('export { jsonp } from "json-assay"', project).bytes).toBeLessThan(1000);
});

test("evaluateSource bundles for a browser", () => {
  const { text } = bundled('export { evaluateSource } from "json-assay/node"', project);
  expect(text).not.toMatch(/["']node:/);
});

test("json-assay/node runs when it is bundled", () => {
  const contents = 'console.log(require("json-assay/node").parseData("[1 /* one */]")[0])';
  const stdin = { contents, resolveDir: project };
  buildSync({ stdin, bundle: true, platform: "node", outfile: join(scratch, "bundle.cjs") });
  expect(run(scratch, "node", "bundle.cjs")).toBe("1\n");
});
