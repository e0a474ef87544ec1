import { join } from "node:path";
import { loadOpenApi } from "json-assay/node";
import { openApi } from "json-assay/openapi";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../../test-suite/folder.ts";
import { apiOf, get, integer, json, outcome, post, ref, text } from "./describe.ts";

const statusOf = async (api, request) =>
  (await api.validateRequest(request)).recommendedResponse?.[0] ?? 200;

function lenient(paths, more = {}, options = {}) {
  const flaws = [];
  const api = apiOf({ "/sound": { get: {} }, ...paths }, more, {
    ...options,
    onFlaw: (flaw) => flaws.push(flaw),
  });
  return { api, flaws };
}

const limit = { name: "limit", in: "query", schema: integer };
const components = { schemas: { Bad: { type: "text" }, UsesBad: { items: ref("Bad") } } };

describe.each([
  ["a misspelt field", { post: { secuirty: [] } }],
  ["a field that is nearly security", { post: { securities: [] } }],
  ["content without its requestBody", { post: json(text) }],
  ["security among the responses", { post: { responses: { security: [] } } }],
  ["security in a response", { post: { responses: { 200: { security: [] } } } }],
  ["a schema beside its type", { post: { requestBody: { content: { "*/*": {}, schema: {} } } } }],
  ["no type that is one", { post: { requestBody: { content: { json: {} } } } }],
  ["a misspelt field of the path", { parameter: [limit], post: {} }],
  ["a schema's keyword outside it", { post: { parameters: [{ ...limit, maximum: 5 }] } }],
  ["a parameter without a schema", { post: { parameters: [{ name: "a", in: "query" }] } }],
  ["two parameters of one name", { post: { parameters: [limit, { ...limit, schema: text }] } }],
  ["a malformed schema", { post: { requestBody: json({ required: true }) } }],
  ["a malformed component", { post: { requestBody: json(ref("UsesBad")) } }, { components }],
  ["a dangling reference", { post: { requestBody: json({ items: ref("None") }) } }],
  ["a missing document", { post: { requestBody: { $ref: "other.json#/body" } } }],
  ["an operation that is no object", { post: "later" }],
])("%s", (_, item, more = {}) => {
  test("refuses its operation, and no other", async () => {
    const { api, flaws } = lenient({ "/": item }, more);
    expect(flaws.flatMap(({ refused }) => refused)).toEqual(["POST /"]);
    expect([await statusOf(api, post("1")), await statusOf(api, get("/sound"))]).toEqual([
      500, 200,
    ]);
  });

  test("stops loading without onFlaw, which the error names", () => {
    expect(() => apiOf({ "/": item }, more)).toThrow('"onFlaw"');
  });
});

test.each([
  ["an unknown field", { post: { owner: "sales" } }],
  ["misspelt responses", { post: { response: {} } }],
  ["a misspelt description", { post: { descripton: "a" } }],
  [
    "a type that is none",
    { post: { requestBody: { content: { zip: {}, "application/json": {} } } } },
  ],
  ["a flawed response", { post: { responses: { 200: { content: { zip: {} } }, ok: {} } } }],
  ["a response's schema", { post: { responses: { 200: json({ properties: { $ref: "#/x" } }) } } }],
  [
    "a path parameter that is not in the path",
    { post: { parameters: [{ ...limit, in: "path" }] } },
  ],
  ["a parameter that is repeated", { post: { parameters: [limit, limit] } }],
])("%s is reported, and refuses nothing", async (_, item) => {
  const { api, flaws } = lenient({ "/": item });
  expect(flaws[0]).toMatchObject({
    file: "openapi.json",
    pointer: expect.stringContaining("/paths/~1/post"),
    refused: [],
  });
  expect(await statusOf(api, post("1"))).toBe(200);
});

test.each([{ content: { zip: {} } }, json(ref("None"))])(
  "a flawed response is not checked: %j",
  async (response) => {
    const { api } = lenient({ "/": { get: { responses: { 200: response } } } });
    const { valid, data } = await api.validateResponse(get("/"), Response.json(1));
    expect([valid, data.notChecked]).toEqual([true, expect.stringContaining("flawed")]);
  },
);

test("both of two paths that cannot be told apart are refused", async () => {
  const at = (name) => ({
    [`/a/{${name}}`]: { get: { parameters: [{ name, in: "path", schema: text }] } },
  });
  const { api, flaws } = lenient({ ...at("x"), ...at("y") });
  expect([flaws[0].refused, await statusOf(api, get("/a/1"))]).toEqual([
    ["GET /a/{x}", "GET /a/{y}"],
    500,
  ]);
});

test("references that loop are reported when they are first compiled", async () => {
  const schemas = { A: { allOf: [ref("A")] } };
  const { api, flaws } = lenient(
    { "/": { post: { requestBody: json(ref("A")) } } },
    { components: { schemas } },
  );
  expect([await statusOf(api, post("1")), await statusOf(api, post("1"))]).toEqual([500, 500]);
  expect(flaws).toMatchObject([{ refused: ["POST /"] }]);
});

test("a flaw has its file, line and column", async () => {
  const folder = folderWith({
    "api.yaml": `openapi: 3.0.3
paths:
  /a:
    post:
      requestBody: { $ref: "parts é.json#/body" }
  /b:
    get:
      parameters:
        - $ref: gone.yaml
`,
    "parts é.json":
      '{\n  "body": {\n    "content": { "application/json": { "schema": { "type": "text" } } }\n  }\n}',
  });
  const flaws = [];
  await loadOpenApi(join(folder, "api.yaml"), { onFlaw: (flaw) => flaws.push(flaw) });
  expect(flaws).toMatchObject([
    {
      file: join(folder, "api.yaml"),
      line: 9,
      column: 11,
      refused: ["GET /b"],
      message: expect.stringContaining("cannot load"),
    },
    { file: join(folder, "parts é.json"), line: 3, column: 52, refused: ["POST /a"] },
  ]);
});

test("Swagger 2.0 is refused with the name of a converter", () => {
  expect(() => openApi({ swagger: "2.0" }, { onFlaw() {} })).toThrow("swagger2openapi");
});

describe.each(["3.0.3", "3.1.0"])('nullable: "lenient" in %s', (openapi) => {
  const schemas = { Person: { type: "object", required: ["name"] } };
  test.each([
    ref("Person"),
    { allOf: [ref("Person")] },
    { oneOf: [ref("Person"), { enum: [null, 1] }] },
    { type: "object", enum: [{ name: 1 }] },
  ])("admits null beside %j", async (schema) => {
    const paths = {
      "/": { post: { requestBody: json({ properties: { a: { ...schema, nullable: true } } }) } },
    };
    const api = apiOf(paths, { openapi, components: { schemas } }, { nullable: "lenient" });
    const statuses = ["null", '{"name":1}', "{}"].map((value) =>
      statusOf(api, post(`{"a":${value}}`)),
    );
    expect(await Promise.all(statuses)).toEqual([200, 200, 400]);
  });
});

test.each([{ discriminator: { propertyName: "kind" } }, {}])(
  "a parent may list its children: %j",
  async (more) => {
    const child = (name) => ({
      allOf: [ref("Shape"), { required: [name], properties: { [name]: integer } }],
    });
    const Shape = { type: "object", required: ["kind"], oneOf: [ref("Ring"), ref("Box")], ...more };
    const schemas = { Shape, Ring: child("radius"), Box: child("side") };
    for (const name of ["Shape", "Ring"]) {
      const api = apiOf(
        { "/": { post: { requestBody: json(ref(name)) } } },
        { components: { schemas } },
      );
      const judge = async (body) => outcome(await api.validateRequest(post(JSON.stringify(body))));
      expect(await judge({ kind: "Ring", radius: 2 })).toBe("valid");
      expect(await judge({ kind: "Ring", radius: "2" })).toEqual([
        400,
        expect.stringContaining("/body/radius"),
      ]);
      expect((await judge({ radius: 2 }))[1]).toContain("/body/kind");
    }
  },
);

test.each(["POST", "postt"])("a path whose only method is %s is not unknown", async (method) => {
  expect(await statusOf(lenient({ "/": { [method]: {} } }).api, post("1"))).toBe(500);
});
