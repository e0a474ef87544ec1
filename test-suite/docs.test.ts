// Runs the examples in the docs. The release tests follow the guides.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { folderWith } from "./folder.ts";
import { anchorsOf, blocksOf, programOf, proseOf } from "./markdown.ts";
import { typeErrors } from "./type-errors.ts";

const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const GUIDES = readdirSync("docs/guides").map((name) => `docs/guides/${name}`);

test.each([...PAGES, ...GUIDES, "CHANGELOG.md", "CONTRIBUTING.md", "NOTICES.md"])(
  "every link and anchor of %s leads somewhere",
  (page) => {
    const links = [
      ...proseOf(page)
        .replace(/`[^`\n]*`/g, "")
        .matchAll(/\]\((?!https?:)([^)]*)\)/g),
    ].map(([, link]) => link);
    const isBroken = (link) => {
      const [path, anchor] = link.split("#");
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    };
    expect(links.filter(isBroken)).toEqual([]);
  },
);

test("the README links to every page", () => {
  expect(
    [...PAGES.slice(1), ...GUIDES].filter((page) => !proseOf("README.md").includes(`(${page})`)),
  ).toEqual([]);
});

describe.each(PAGES.filter((page) => /^```(?:js|ts|console)$/m.test(readFileSync(page, "utf8"))))(
  "%s",
  (page) => {
    if (blocksOf(page, "js").length > 0)
      test("has examples that run", () => {
        const code = programOf(page);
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
  },
);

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
