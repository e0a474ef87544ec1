// Runs the examples in the docs. In a `js` block, `expression; // => value` is an assertion.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { folderWith } from "./folder.ts";
import { typeErrors } from "./type-errors.ts";

const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const blocksOf = (page: string, language: string): string[] =>
  [
    ...readFileSync(page, "utf8").matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms")),
  ].map(([, code]) => code);

const withAssertions = (code: string): string =>
  `import { deepStrictEqual } from "node:assert";\n${code.replace(/^(.+);\s+\/\/ => (.+(?:\n\/\/ {2,}.+)*)/gm, (_, actual, expected) => `deepStrictEqual(${actual}, ${expected.replaceAll("\n//", "")});`)}`;

describe.each(PAGES)("%s", (page) => {
  if (blocksOf(page, "js").length > 0)
    test("has examples that run", () => {
      const code = withAssertions(blocksOf(page, "js").join("\n"));
      // Inside the package, so that its name resolves.
      const folder = folderWith({ "page.mjs": code }, resolve(".tmp"));
      const isTest = code.includes('from "vitest"');
      const config = folderWith(
        { "vitest.config.mjs": 'export default { test: { include: ["page.mjs"] } }' },
        resolve(".tmp"),
      );
      const args = isTest
        ? [
            "node_modules/vitest/vitest.mjs",
            "run",
            "--dir",
            folder,
            "-c",
            join(config, "vitest.config.mjs"),
          ]
        : [join(folder, "page.mjs")];
      const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
      expect(status, stderr).toBe(0);
    });

  if (blocksOf(page, "ts").length > 0)
    test("has TypeScript that compiles", () => {
      const folder = folderWith({ "page.ts": blocksOf(page, "ts").join("\n") }, resolve(".tmp"));
      expect(typeErrors(join(folder, "page.ts"))).toBe("");
    });

  if (blocksOf(page, "console").length > 0)
    test("shows what the command prints", () => {
      for (const block of blocksOf(page, "console")) {
        const [command, ...output] = block.split("\n");
        const args = [resolve("dist/cli.mjs"), ...command.split(" ").slice(2)];
        expect(
          spawnSync(process.execPath, args, { cwd: "examples/data", encoding: "utf8" }).stdout,
        ).toBe(output.join("\n"));
      }
    });

  test("links to files that exist", () => {
    const links = [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([^)#]+)/g)].map(
      ([, link]) => link,
    );
    expect(links.filter((link) => !existsSync(join(dirname(page), link)))).toEqual([]);
  });
});

test("the example runs", () => {
  const output = String(execFileSync(process.execPath, ["examples/order.mjs"]));
  expect(output).toContain(
    '\'/payment/nubmer\': property "nubmer" is not allowed; did you mean "number"?',
  );
  expect(output).toContain("'/body/quantity': only 1 is in stock");
});

async function urlOfServer(file) {
  const server = spawn(process.execPath, [file], { env: { PORT: "0" } });
  onTestFinished(() => void server.kill());
  return String(await once(server.stdout, "readable").then(() => server.stdout.read())).trim();
}

test("the example OpenAPI server answers", async () => {
  const url = `${await urlOfServer("examples/openapi-server.mjs")}/v1/pets`;
  const headers = { "content-type": "application/json", authorization: "Bearer example" };
  const add = (body) => fetch(url, { method: "POST", headers, body });
  expect((await add('{"nmae":"Tom"}')).status).toBe(400);
  expect((await add('{"name":"Tom"}')).status).toBe(201);
  expect(await (await fetch(`${url}/1`)).json()).toEqual({ id: 1, name: "Tom" });
});

test("the example server answers", async () => {
  const url = await urlOfServer("examples/server.mjs");
  const post = async (body) =>
    (
      await fetch(url, { method: "POST", headers: { "content-type": "application/json" }, body })
    ).json();
  expect(await post('{"email":"a@b"}')).toEqual({
    query: { notify: false },
    body: { email: "a@b" },
  });
  expect(await post("{}")).toMatchObject({ status: 400, errors: [{ pointer: "/body/email" }] });
});
