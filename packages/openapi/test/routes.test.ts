import { describe, expect, test } from "vitest";
import { apiOf, get, outcome, text } from "./describe.ts";

const at = (path, operationId, method = "get", more = {}) => {
  const parameters = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: "path",
    schema: text,
  }));
  return [path, { [method]: { operationId, parameters, ...more } }];
};

describe("finding the operation", () => {
  const variables = {
    version: { default: "v1", enum: ["v1", "v2"] },
    tenant: { default: "a" },
    host: { default: "h" },
  };
  const api = apiOf(
    Object.fromEntries([
      at("/pets/{id}", "one"),
      at("/pets/{name}", "remove", "delete"),
      at("/pets/mine", "mine"),
      at("/pets/{name}.{type}", "file"),
      at("/pets/mine/{a}/x", "deep"),
      at("/pets/{id}/toys/y", "toys"),
      at("/café", "café"),
      at("/", "root"),
      at("/health", "health", "get", { servers: [{ url: "/" }] }),
      ["/copy", { additionalOperations: { COPY: { operationId: "copy" } } }],
    ]),
    {
      servers: [
        { url: "https://{host}:8443/{version}/", variables },
        { url: "/t/{tenant}", variables },
      ],
    },
  );

  test.each([
    ["GET /v1/pets/mine", "mine", {}],
    ["GET /v2/pets/a%2Fb", "one", { id: "a/b" }],
    ["HEAD /t/anyone/pets/7", "one", { id: "7" }],
    ["DELETE /v1/pets/mine", "remove", { name: "mine" }],
    ["GET /v1/pets/a.tar.gz", "file", { name: "a.tar", type: "gz" }],
    ["GET /v1/pets/mine/toys/y", "toys", { id: "mine" }],
    ["GET /v1/café", "café", {}],
    ["GET /v1", "root", {}],
    ["GET /health", "health", {}],
    ["COPY /v1/copy", "copy", {}],
  ])("%s", async (line, operationId, params) => {
    const [method, url] = line.split(" ");
    expect((await api.validateRequest(get(url, {}, method))).data).toEqual({
      operationId,
      params,
      query: {},
      headers: {},
      cookies: {},
      body: undefined,
    });
  });

  test.each([
    "/pets/7",
    "/v3/pets/7",
    "/v1/pets/",
    "/v1/pets/7/",
    "/v1/PETS/7",
    "/v1/health",
    "//v1/pets/7",
    "/%zz",
  ])("%s is 404", async (url) => {
    expect(outcome(await api.validateRequest(get(url)))[0]).toBe(404);
  });

  test("a method that the path lacks is 405", async () => {
    const result = await api.validateRequest(get("/v1/pets/7", {}, "PUT"));
    expect([outcome(result)[0], result.responseHeaders]).toEqual([405, { allow: "GET, DELETE" }]);
  });

  test("basePath takes the place of the servers", async () => {
    const other = apiOf(
      Object.fromEntries([at("/a", "a")]),
      { servers: [{ url: "/v1" }] },
      { basePath: "/api/" },
    );
    expect((await other.validateRequest(get("/api/a"))).valid).toBe(true);
  });
});

describe("security", () => {
  const securitySchemes = {
    basic: { type: "http", scheme: "Basic" },
    oauth: { type: "oauth2", flows: {} },
    key: { type: "apiKey", in: "header", name: "X-Key" },
    session: { type: "apiKey", in: "cookie", name: "sid" },
    mutual: { type: "mutualTLS" },
  };
  const paths = { "/": { get: {}, put: { security: [] }, post: { security: [{ key: [] }, {}] } } };
  const more = {
    info: { title: 'A "B"\r\nC' },
    components: { securitySchemes },
    security: [{ basic: [] }, { oauth: ["read"] }, { key: [], session: [] }, { mutual: [] }],
  };
  const api = apiOf(paths, more);

  test.each([
    [{ authorization: "basic eDp5" }, true],
    [{ authorization: "Bearer x" }, true],
    [{ "x-key": "k", cookie: "a=1; sid=s" }, true],
    [{ "x-key": "k", cookie: "sid=" }, false],
    [{ authorization: "Bearer" }, false],
    [{ authorization: "Digest x" }, false],
  ])("%j", async (headers, valid) => {
    expect((await api.validateRequest(get("/", headers))).valid).toBe(valid);
  });

  test("a 401 challenges with each HTTP scheme", async () => {
    const result = await api.validateRequest(get("/"));
    expect([outcome(result)[0], result.responseHeaders]).toEqual([
      401,
      { "www-authenticate": 'Basic realm="A BC", Bearer realm="A BC"' },
    ]);
  });

  test("an operation, or an option, can do without", async () => {
    const results = await Promise.all([
      api.validateRequest(get("/", {}, "PUT")),
      api.validateRequest(get("/", {}, "POST")),
      apiOf(paths, more, { security: false }).validateRequest(get("/")),
    ]);
    expect(results.map(({ valid }) => valid)).toEqual([true, true, true]);
  });
});

describe("paths as people write them", () => {
  const at = (...paths) =>
    Object.fromEntries(
      paths.map((path) => {
        const parameters = [...path.matchAll(/\{(\w+)\+?\}/g)].map(([, name]) => ({
          name,
          in: "path",
          schema: text,
        }));
        return [path, { get: { operationId: path, parameters } }];
      }),
    );
  const find = async (api, url, headers?) => {
    const { valid, data, recommendedResponse } = await api.validateRequest(get(url, headers));
    return valid
      ? [data.operationId, ...Object.values(data.params)].join(" ")
      : recommendedResponse[0];
  };

  test.each([
    [["/lists#recent"], "/lists", "/lists#recent"],
    [["/lists", "/lists#recent"], "/lists", "/lists"],
    [["/lists", "/lists#recent"], "/lists?recent", "/lists#recent"],
    [["/lists#all", "/lists#recent"], "/lists", 404],
    [["/#Action=A", "/#Action=B"], "/?Action=B", "/#Action=B"],
    [["/#Action=A", "/#Action=B"], "/?Action=B&Action=A", 404],
    [["/#X-Target=A", "/#X-Target=B"], "/", "/#X-Target=A"],
    [["/a?beta=true", "/a"], "/a?x=1&beta=true", "/a?beta=true"],
    [["/a?beta=true", "/{name}"], "/a", 404],
    [["/a?beta=true", "/a"], "/a?beta=false&beta=true", 404],
    [["/search?q={text}"], "/search?q=a+b", "/search?q={text} a b"],
    [["/files/{rest+}"], "/files/a/b%20c", "/files/{rest+} a/b c"],
    [["/files/{path}", "/files/{path}/raw"], "/files/a/b/raw", "/files/{path}/raw a/b"],
    [["/files/{other}"], "/files/a/b", 404],
  ])("%j take %s for %s", async (paths, url, expected) => {
    const api = apiOf(at(...paths), {}, { multiSegmentParameters: ["path"] });
    expect(await find(api, url, { "x-target": "A" })).toBe(expected);
  });
});
