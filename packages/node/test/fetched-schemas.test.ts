import { once } from "node:events";
import { createServer } from "node:http";
import { loadSchema } from "json-assay/node";
import { expect, onTestFinished, test } from "vitest";

/** Loads `path` from a server whose routes are a redirect's target, or [content type, body]. */
async function fetched(path: string, routes, options = {}) {
  const server = createServer(({ url }, response) => {
    const route = routes[url];
    if (typeof route === "string") return response.writeHead(302, { location: route }).end();
    const [type, body] = route ?? [];
    response.writeHead(route ? 200 : 404, type ? { "content-type": type } : {});
    return response.end(typeof body === "string" ? body : JSON.stringify(body));
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, "listening");
  const base = `http://127.0.0.1:${server.address().port}`;
  return loadSchema(base + path, { fetch: { allow: [base] }, ...options });
}

test.each([
  ["/s", "application/yaml", "{type: string}"],
  ["/s.json", "text/x-yaml; charset=utf-8", "type: string"],
  ["/s.yaml?ref=main", "text/plain", "type: string"],
  ["/s.toml", "application/octet-stream", 'type = "string"'],
  ["/s.yaml", "application/schema+json", { type: "string" }],
  ["/s.php", "text/html", { type: "string" }],
  ["/s", undefined, { type: "string" }],
])("%s as %s is read", async (path, ...route) => {
  expect(["a", 1].map((await fetched(path, { [path]: route })).check)).toEqual([true, false]);
});

test.each([
  [
    "/s.json?ref=main",
    "text/plain",
    "error: rate limit exceeded",
    /invalid JSON.*sent as text\/plain/,
  ],
  ["/s?file=a.yaml", undefined, "error: rate limit exceeded", "no keyword of JSON Schema"],
  ["/s.yaml", "text/html", "Error: <b>down</b>", /invalid JSON.*sent as text\/html/],
  ["/s.yaml", "text/plain", "error: rate limit exceeded", "no keyword of JSON Schema"],
  ["/s", "application/json", { error: { message: "Not Found" } }, "no keyword of JSON Schema"],
  ["/s", "application/json", { error: "a", description: "b" }, "no keyword of JSON Schema"],
  ["/s", "application/problem+json", { title: "Gone" }, "a problem report"],
])("an error page at %s as %s is refused", async (path, type, body, message) => {
  await expect(fetched(path, { [path]: [type, body] })).rejects.toThrow(message);
});

test.each([
  ["/v2/a.json", {}, {}],
  ["/v2/a.json#top", {}, {}],
  ["/v2/a.json", { $id: "other.json" }, {}],
  ["/v2/a.json", {}, { dialect: "draft4", strict: true }],
  ["/v2/a.json", { $schema: "http://json-schema.org/draft-04/schema#", id: "#top" }, {}],
])("after a redirect to %s, references in %j start there", async (target, head, options) => {
  const routes = {
    "/latest": target,
    "/v2/a.json": [undefined, { ...head, items: { $ref: "b.json" } }],
    "/v2/b.json": [undefined, { type: "string" }],
  };
  expect([["a"], [1]].map((await fetched("/latest", routes, options)).check)).toEqual([
    true,
    false,
  ]);
});

test("data that looks like a reference to a file is data", async () => {
  const data = { id: "file:123", $ref: "file:///a" };
  const schema = { examples: [data], default: data, const: data, enum: [data] };
  expect((await fetched("/s", { "/s": [undefined, schema] })).check(data)).toBe(true);
});

test.each([
  { properties: { default: { $ref: "file:///a" } } },
  { $defs: { enum: { $id: "file:///a" } } },
  { $ref: "#/ex%61mples/0", examples: [{ $ref: "file:///a" }] },
])("but in %j it is a reference", async (schema) => {
  await expect(fetched("/s", { "/s": [undefined, schema] })).rejects.toThrow("a local file");
});
