import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { folderWith } from "../../../test-suite/folder.ts";
import { runIn } from "./run.ts";

/** A server on loopback that notes each status it answers with, and a folder whose files name its schema. */
async function setUp() {
  const documents = {
    "/catalog.json": { schemas: [{ name: "N", fileMatch: ["*.yml"], url: "moved" }] },
    "/n.json": { properties: { n: { type: "integer" } } },
    "/local.json": { schemas: [{ fileMatch: ["*.yml"], url: "file:///s.json" }] },
  };
  const answers: string[] = [];
  const server = createServer(({ url, headers }, response) => {
    const text = JSON.stringify(documents[url]);
    const etag = `"${text?.length}"`;
    const status = url === "/moved" ? 302 : headers["if-none-match"] === etag ? 304 : 200;
    answers.push(`${url} ${status}`);
    response
      .writeHead(status, { etag, location: "/n.json", "content-type": "application/json" })
      .end(text);
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  const data = { $schema: `${origin}/n.json`, n: "x" };
  const cwd = folderWith({ "a.json": data, "b.json": data, "c.yml": "n: x", "copy/n.json": {} });
  const run = async (flags: string) => {
    answers.length = 0;
    return {
      ...(await runIn(cwd, `validate ${flags}`, "", { XDG_CACHE_HOME: join(cwd, "cache") })),
      answers: [...answers],
    };
  };
  return { origin, documents, run, cache: join(cwd, "cache/json-assay") };
}

test("nothing is fetched without a choice, and the error names the flag", async () => {
  const { origin, run } = await setUp();
  for (const flags of ["", "--fetch http://127.0.0.1:1"]) {
    expect(await run(`a.json ${flags}`)).toMatchObject({
      status: 2,
      answers: [],
      stderr: expect.stringContaining(`allow it with --fetch ${origin}`),
    });
  }
});

test("a download is made once, revalidated later, and fetched again if it is damaged or has changed", async () => {
  const { origin, documents, run, cache } = await setUp();
  const flags = `a.json b.json --fetch ${origin}`;
  expect(await run(`${flags} --offline`)).toMatchObject({
    status: 2,
    answers: [],
    stderr: expect.stringContaining("not in the cache"),
  });
  expect(await run(flags)).toMatchObject({ status: 1, answers: ["/n.json 200"] });
  expect(await run(flags)).toMatchObject({ status: 1, answers: ["/n.json 304"] });
  expect(await run(`${flags} --offline`)).toMatchObject({ status: 1, answers: [] });

  expect(await run("a.json b.json --offline")).toMatchObject({ status: 1, answers: [] });

  const [entry, other] = readdirSync(cache).map((name) => join(cache, name));
  expect(other).toBeUndefined();
  writeFileSync(entry, readFileSync(entry, "utf8").replace('"integer"', '"string" '));
  expect(await run(flags)).toMatchObject({ status: 1, answers: ["/n.json 200"] });
  documents["/n.json"] = {};
  expect(await run(flags)).toMatchObject({ status: 0, answers: ["/n.json 200"] });
});

test("a catalog on the web allows its own host, works offline afterwards, and may name no file", async () => {
  const { origin, run } = await setUp();
  const flags = `c.yml --catalog ${origin}/catalog.json`;
  expect(await run(flags)).toMatchObject({
    status: 1,
    answers: ["/catalog.json 200", "/moved 302", "/n.json 200"],
  });
  expect(await run(`${flags} --offline`)).toMatchObject({ status: 1, answers: [] });
  expect((await run(`c.yml --catalog ${origin}/local.json`)).stderr).toContain("only HTTP URLs");
});

test("--map reads from a folder instead, and never from outside it", async () => {
  const { origin, run } = await setUp();
  const flags = `--map ${origin}=copy --fetch ${origin}`;
  expect(await run(`a.json ${flags}`)).toMatchObject({ status: 0, answers: [] });
  expect((await run(`-s ${origin}/..%2Fa.json a.json ${flags}`)).stderr).toContain(
    "it leads out of",
  );
});
