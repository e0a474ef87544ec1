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

const N = JSON.stringify({ properties: { n: { type: "integer" } } });
const JSON_TYPE = { "content-type": "application/json" };

/** A server on loopback that gives its `answers` in turn, and then the last one again. */
async function serve(...answers: [status: number, headers?: object, body?: string][]) {
  const requests = [];
  const server = createServer((request, response) => {
    const [status, headers, body] = answers[Math.min(requests.push(request), answers.length) - 1];
    response.writeHead(status, headers).end(body);
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  return { origin: `http://127.0.0.1:${server.address().port}`, requests };
}

/** Runs the command on a file that the schema `N` refuses, each time with the same cache. */
function runner(origin: string) {
  const cwd = folderWith({ "a.json": { n: "x" } });
  return (flags = "", env = {}) =>
    runIn(
      cwd,
      `validate a.json -s ${origin}/n.json --cache kept ${flags || `--fetch ${origin}`}`,
      "",
      env,
    );
}

test.each([
  [{ "cache-control": "max-age=600" }, 1],
  [{ expires: new Date(Date.now() + 3_600_000).toUTCString() }, 1],
  [{ "cache-control": "max-age=600", age: "600" }, 2],
  [{ "cache-control": "max-age=600, no-cache" }, 2],
  [{ "last-modified": "Mon, 01 Jan 2001 00:00:00 GMT" }, 2],
])("with %j, two runs make %i requests", async (headers, count) => {
  const { origin, requests } = await serve([200, { ...JSON_TYPE, ...headers }, N]);
  const run = runner(origin);
  expect([(await run()).status, (await run()).status, requests.length]).toEqual([1, 1, count]);
});

test.each([
  [[[429], [503], [200, JSON_TYPE, N]], 1, 3],
  [[[500]], 2, 3],
  [[[429, { "retry-after": "3600" }]], 2, 1],
  [[[404]], 2, 1],
])("the answers %j give status %i after %i requests", async (answers, status, count) => {
  const { origin, requests } = await serve(...answers);
  expect([(await runner(origin)()).status, requests.length]).toEqual([status, count]);
});

test.each([
  [[429, { "retry-after": "3600" }], 1],
  [[200, { "content-type": "text/html" }, "<p>Sign in</p>"], 1],
  [[200, JSON_TYPE, '{"message":"Try later"}'], 1],
  [[404], 2],
])("after the answer %j the cached copy is kept, and the status is %i", async (answer, status) => {
  const { origin } = await serve([200, JSON_TYPE, N], answer);
  const run = runner(origin);
  await run();
  const second = await run();
  expect([second.status, second.stderr.includes("used the cached copy")]).toEqual([
    status,
    status === 1,
  ]);
  expect((await run("--offline")).status).toBe(1);
});

test("a header goes to its origin and not across a redirect, which --offline follows later", async () => {
  const store = await serve([200, JSON_TYPE, N]);
  const front = await serve(
    [302, { location: "/again" }],
    [302, { location: `${store.origin}/n.json` }],
  );
  const run = runner(front.origin);
  const flags = `--header ${front.origin}=X-Token:TOKEN --fetch ${store.origin}`;
  expect((await run(flags)).stderr).toContain("the variable for its header x-token is not set");
  expect((await run(flags, { TOKEN: "made\nup" })).stderr).not.toContain("made");
  expect((await run(flags, { TOKEN: "made-up\n" })).status).toBe(1);
  const sent = [...front.requests, ...store.requests].map(({ headers }) => headers["x-token"]);
  expect(sent).toEqual(["made-up", undefined, undefined]);
  expect((await run("--offline")).status).toBe(1);
});

test.each(["text", "json", "sarif", "basic"])(
  "a URL's password is sent, and is not in the output %s",
  async (output) => {
    const { origin, requests } = await serve([401]);
    const url = `${origin.replace("//", "//reader:made%20up@")}/n.json`;
    const cwd = folderWith({
      "a.json": { $schema: url },
      "b.json": { $schema: "s.json" },
      "s.json": { $ref: `${url}?b` },
    });
    const { stdout, stderr } = await runIn(
      cwd,
      `validate a.json b.json --fetch ${origin} --cache kept --verbose --output ${output}`,
    );
    expect(stdout + stderr).toContain("401");
    expect(stdout + stderr).not.toMatch(/made|%20up/);
    expect(requests.map(({ headers }) => atob(headers.authorization.slice(6)))).toEqual([
      "reader:made up",
      "reader:made up",
    ]);
  },
);

test("a proxy is used, unless NO_PROXY names the host", async () => {
  const [proxy, direct] = [await serve([200, JSON_TYPE, N]), await serve([403])];
  const run = (env) => runner(direct.origin)("", env);
  const HTTP_PROXY = proxy.origin.replace("//", "//user:word@");
  expect((await run({ HTTP_PROXY, NO_PROXY: "example.com" })).status).toBe(1);
  expect(proxy.requests).toMatchObject([
    {
      url: `${direct.origin}/n.json`,
      headers: { "proxy-authorization": `Basic ${btoa("user:word")}` },
    },
  ]);
  expect((await run({ http_proxy: proxy.origin.slice(7) })).status).toBe(1);
  expect((await run({ HTTP_PROXY, no_proxy: "example.com, 127.0.0.1" })).stderr).toContain("403");
  expect((await run({ HTTPS_PROXY: proxy.origin })).stderr).toContain("403");
});

test("HTTPS is tunnelled through its proxy", async () => {
  const asked = [];
  const proxy = createServer().listen(0, "127.0.0.1");
  proxy.on(
    "connect",
    ({ url }, socket) => asked.push(url) && socket.end("HTTP/1.1 403 No\r\n\r\n"),
  );
  onTestFinished(() => void proxy.close());
  await once(proxy, "listening");
  const origin = (await serve([200])).origin.replace("http", "https");
  const { status } = await runner(origin)("", {
    HTTPS_PROXY: `http://127.0.0.1:${proxy.address().port}`,
  });
  expect([status, asked]).toEqual([2, [origin.slice("https://".length)]]);
});

test("--max-bytes sets the size limit, and the error names it", async () => {
  const { origin } = await serve([200, JSON_TYPE, N.padEnd(6e6)]);
  const run = runner(origin);
  expect((await run()).stderr).toContain("--max-bytes");
  expect((await run(`--fetch ${origin} --max-bytes 7M`)).status).toBe(1);
  expect((await run("--max-bytes lots")).stderr).toContain("must be a size");
});

test("--skip-unreachable warns once of what cannot be fetched, but not of a local file that is missing", async () => {
  const { origin } = await serve([404]);
  const remote = { $schema: `${origin}/n.json` };
  const cwd = folderWith({
    "a.json": remote,
    "b.json": remote,
    "c.json": { $schema: "node_modules/tool/schema.json" },
    "d.json": { $schema: "vscode://schemas/theme" },
    "typo/e.json": { $schema: "shcema.json" },
  });
  const run = (operands) =>
    runIn(cwd, `validate ${operands} --skip-unreachable --fetch ${origin} --cache kept`);
  const { status, stdout, stderr } = await run(". !typo");
  expect([status, stdout]).toEqual([0, "4 documents skipped, with an unreachable schema\n"]);
  expect(stderr.match(/^warning: .*404/gm)).toHaveLength(1);
  expect((await run("typo")).status).toBe(2);
});
