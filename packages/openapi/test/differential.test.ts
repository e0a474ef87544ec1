// The same requests, to an Express app with this middleware and to one with express-openapi-validator.
import { once } from "node:events";
import express from "express";
import { middleware } from "express-openapi-validator";
import { openApi } from "json-assay/openapi";
import { afterAll, expect, test } from "vitest";

const [integer, text] = [{ type: "integer" }, { type: "string" }];
const list = (items) => ({ type: "array", items });
const point = {
  type: "object",
  properties: { x: integer, y: integer },
  additionalProperties: false,
};
const query = (name, schema, more = {}) => ({ name, in: "query", schema, ...more });
const responses = { 200: { description: "" } };
const pet = {
  type: "object",
  required: ["id", "name"],
  additionalProperties: false,
  properties: {
    id: { ...integer, readOnly: true },
    name: { ...text, minLength: 1 },
    tag: { ...text, nullable: true },
    born: { ...text, format: "date" },
    toys: { ...list(text), uniqueItems: true },
  },
};
const description = () =>
  JSON.parse(
    JSON.stringify({
      openapi: "3.0.3",
      info: { title: "Pets", version: "1" },
      servers: [{ url: "/v1" }],
      components: { securitySchemes: { key: { type: "apiKey", in: "header", name: "X-Key" } } },
      paths: {
        "/pets": {
          get: {
            responses,
            parameters: [
              query("limit", { ...integer, minimum: 1, default: 20 }),
              query("sort", { ...text, enum: ["name", "age"] }),
              query("name", text),
              query("alive", { type: "boolean" }),
              query("ids", list(integer)),
              query("tags", list(text), { explode: false }),
              query("sizes", list(integer), { style: "pipeDelimited", explode: false }),
              query("near", point, { style: "deepObject", explode: true }),
            ],
          },
          post: {
            responses,
            requestBody: { required: true, content: { "application/json": { schema: pet } } },
          },
        },
        "/pets/{id}": {
          parameters: [{ name: "id", in: "path", required: true, schema: integer }],
          delete: { responses, security: [{ key: [] }] },
        },
      },
    }),
  );

async function serve(validator) {
  const server = express()
    .set("query parser", "extended")
    .use(express.json(), validator)
    .use(({ query, body }, response) => response.json({ query, body }))
    .use((error, _, response, __) => response.status(error.status ?? 500).json({}))
    .listen(0, "127.0.0.1");
  await once(server, "listening");
  afterAll(() => void server.close());
  return async (line, body, headers = {}) => {
    const [method, path] = line.split(" ");
    const type = body === undefined ? {} : { "content-type": "application/json" };
    const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`, {
      method,
      headers: { ...type, ...headers },
      body: JSON.stringify(body),
    });
    if (!response.ok) return response.status;
    // It makes `{}` of a deepObject that is absent.
    return JSON.parse((await response.text()).replace(/,"near":\{\}|"near":\{\},/, ""));
  };
}

const ours = await serve(openApi(description()).express());
const theirs = await serve(middleware({ apiSpec: description() }));

const FIELDS = [
  "limit=5",
  "limit=0",
  "limit=x",
  "limit=1.5",
  "sort=age",
  "sort=size",
  "alive=true",
  "alive=yes",
  "name=a%20b",
  "ids=1&ids=2",
  "ids=3",
  "ids=x",
  "tags=a,b",
  "sizes=1%7C2",
  "sizes=1%7Cx",
  "near[x]=1&near[y]=2",
  "near[x]=a",
  "near[z]=1",
];
const nameOf = (field) => /^\w+/.exec(field)[0];
const MEMBERS = {
  name: [undefined, "Tom", "", 5],
  tag: [undefined, "a", null, 1],
  born: [undefined, "2020-02-29", "2021-2-3"],
  toys: [undefined, ["a"], ["a", "a"]],
  other: [undefined, 1],
};

test("they agree on every pair of query fields", async () => {
  for (const [index, first] of FIELDS.entries()) {
    for (const second of FIELDS.slice(index).filter((each) => nameOf(each) !== nameOf(first))) {
      const line = `GET /v1/pets?${first}&${second}`;
      expect(await ours(line), line).toEqual(await theirs(line));
    }
  }
});

test("they agree on every combination of a body's members", async () => {
  const bodies = Object.entries(MEMBERS).reduce(
    (all, [name, values]) =>
      all.flatMap((body) => values.map((value) => ({ ...body, [name]: value }))),
    [{}],
  );
  const outcomes = new Set();
  for (const body of bodies) {
    const outcome = await ours("POST /v1/pets", body);
    outcomes.add(typeof outcome);
    expect(outcome, JSON.stringify(body)).toEqual(await theirs("POST /v1/pets", body));
  }
  expect(outcomes.size).toBe(2);
});

test.each([
  [404, "GET /v1/cats"],
  [405, "PUT /v1/pets"],
  [401, "DELETE /v1/pets/1"],
  [400, "DELETE /v1/pets/x", undefined, { "x-key": "k" }],
  [415, "POST /v1/pets", {}, { "content-type": "text/csv" }],
])("both give %i for %s", async (status, ...request) => {
  expect([await ours(...request), await theirs(...request)]).toEqual([status, status]);
});

const passes = (query) => ({ query: { limit: 20, ...query } });

test.each([
  ["a query parameter that is not described", ["GET /v1/pets?utm=1"], passes(), 400],
  [
    "a readOnly property",
    ["POST /v1/pets", { id: 1, name: "a" }],
    { query: {}, body: { id: 1, name: "a" } },
    400,
  ],
  [
    "an encoded comma",
    ["GET /v1/pets?tags=a%2Cb,c"],
    passes({ tags: ["a,b", "c"] }),
    passes({ tags: ["a", "b", "c"] }),
  ],
  ["a number that JSON would not write", ["GET /v1/pets?limit=0x10"], 400, passes({ limit: 16 })],
  ["an empty string", ["GET /v1/pets?name="], passes({ name: "" }), 400],
  ["a reserved character", ["GET /v1/pets?name=a:b"], passes({ name: "a:b" }), 400],
  ["a path outside the servers", ["GET /health"], 404, { query: {} }],
  ["a trailing slash", ["GET /v1/pets/"], 404, passes()],
  [
    "a date that does not exist",
    ["POST /v1/pets", { name: "a", born: "2021-02-29" }],
    400,
    { query: {}, body: { name: "a", born: "2021-02-29" } },
  ],
  ["a missing body", ["POST /v1/pets"], 400, 415],
])("they differ on %s", async (_, request, our, their) => {
  expect([await ours(...request), await theirs(...request)]).toEqual([our, their]);
});
