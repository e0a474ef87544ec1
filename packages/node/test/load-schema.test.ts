import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { loadSchema } from "json-assay/node";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { folderWith } from "../../../test-suite/folder.ts";

describe("files", () => {
  test.each([{}, { $id: "https://example.com/v1/main.json" }])(
    "follows relative references from %j",
    async (id) => {
      const folder = folderWith({
        "v1/main.json": { ...id, properties: { a: { $ref: "../lib/a b.yaml#/$defs/a" } } },
        "lib/a b.yaml": "$defs:\n  a: {$ref: c.toml}",
        "lib/c.toml": 'type = "integer"',
      });
      const file = join(folder, "v1/main.json");
      expect([{ a: 1 }, { a: "" }].map((await loadSchema(pathToFileURL(file))).check)).toEqual([
        true,
        false,
      ]);
      expect([1, ""].map((await loadSchema(`${file}#/properties/a`)).check)).toEqual([true, false]);
    },
  );

  test.each([
    ["none.json", /main\.json#\/not\/\$ref: .*none\.json: no such file/],
    ["bad.json", /main\.json#\/not\/\$ref: .*bad\.json:2:1: invalid JSON/],
    ["typo.json", /typo\.json#\/type: "type" must be/],
    ["dir", /is not a regular file/],
    ["http://127.0.0.1/a", /127\.0\.0\.1\/a": fetching over HTTP is not switched on/],
  ])("names the cause, and the reference, for %s", async ($ref, message) => {
    const folder = folderWith({
      "main.json": { not: { $ref } },
      "bad.json": "{\n]",
      "typo.json": { type: 1 },
      "dir/a": "",
    });
    await expect(loadSchema(join(folder, "main.json"))).rejects.toThrow(message);
  });
});

describe("fetching", () => {
  const requested = [];
  let origin: string;
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, origin);
    requested.push(pathname);
    if (pathname === "/ok/redirect")
      response.writeHead(302, { location: searchParams.get("to") ?? request.url }).end();
    else if (pathname === "/ok/slow") response.write("{");
    else if (pathname === "/ok/none") response.writeHead(404).end();
    else
      response.end(
        searchParams.get("body") ??
          { "/ok/deep/a": '{"$ref":"b"}', "/ok/deep/b": "type: integer" }[pathname] ??
          "{}",
      );
  });
  beforeAll(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening");
    origin = `http://127.0.0.1:${server.address().port}`;
  });
  afterAll(() => server.close().closeAllConnections());
  const load = (path, limits?) =>
    loadSchema(origin + path, { fetch: { allow: [`${origin}/ok`], ...limits } });

  test("follows redirects, and then references from where the document is", async () => {
    expect([1, ""].map((await load("/ok/redirect?to=deep/a")).check)).toEqual([true, false]);
  });

  test.each([
    ["/okay", {}, "it is not on the allow-list"],
    ["/ok/..%2Fsecret", {}, "it is not on the allow-list"],
    ["/ok/redirect?to=/secret", {}, "/secret, which is not on the allow-list"],
    ["/ok/redirect", {}, "redirects more than 5 times"],
    ["/ok/none", {}, "the server answered 404"],
    ["/ok/slow", { timeout: 50 }, "timeout of 50 ms"],
    ["/ok/deep/b", { maxBytes: 5 }, "limit of 5 bytes"],
  ])("refuses %s", async (path, limits, message) => {
    await expect(load(path, limits)).rejects.toThrow(message);
    expect(requested.filter((pathname) => !pathname.startsWith("/ok/"))).toEqual([]);
  });

  test("a fetched schema can never refer to a local file, even one that is loaded", async () => {
    const local = pathToFileURL(join(folderWith({ "a.json": {} }), "a.json")).href;
    for (const schema of [
      { $ref: local },
      { $ref: local.replace("file", "Fil%65") },
      { $id: local, $ref: "b.json" },
      { $schema: local },
    ]) {
      const remote = `${origin}/ok/echo?body=${encodeURIComponent(JSON.stringify(schema))}`;
      const main = join(
        folderWith({ "main.json": { allOf: [{ $ref: local }, { $ref: remote }] } }),
        "main.json",
      );
      await expect(loadSchema(main, { fetch: { allow: [origin] } })).rejects.toThrow(
        "may not refer to a local file",
      );
    }
  });
});

test.each([
  ["/schemas/v1/forms/a.json", "/schemas/v1/core/id.json"],
  ["/schemas/forms/a", "/schemas/core/id"],
  ["v1/forms/a.json", "../core/id.json"],
])("the neighbours of a file with the $id %s are found", async ($id, $ref) => {
  const folder = folderWith({ "forms/a.json": { $id, $ref }, "core/id.json": { type: "integer" } });
  expect([1, "a"].map((await loadSchema(join(folder, "forms/a.json"))).check)).toEqual([
    true,
    false,
  ]);
});
