import { once } from "node:events";
import express from "express";
import { expect, onTestFinished, test } from "vitest";
import { apiOf, get, integer, json, outcome, post, readPost, text } from "./describe.ts";

async function urlOf(app) {
  const server = app.listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

const withParameter = (parameter) =>
  apiOf({ "/": { get: { parameters: [{ name: "a", in: "query", ...parameter }] } } });

test("in Express, another spelling of a concrete path does not pass as a template's value", async () => {
  const api = apiOf({
    "/u/export": {
      get: { parameters: [{ name: "limit", in: "query", required: true, schema: integer }] },
    },
    "/u/{name}": {
      get: { parameters: [{ name: "name", in: "path", required: true, schema: text }] },
    },
  });
  const url = await urlOf(express().use(api.express(), (_, response) => response.end()));
  const paths = ["export", "EXPORT", "%65xport?limit=1", "Ann", "export?limit=1"];
  const statuses = await Promise.all(
    paths.map(async (path) => (await fetch(`${url}/u/${path}`)).status),
  );
  expect(statuses).toEqual([400, 404, 404, 200, 200]);
  expect(outcome(await api.validateRequest(get("/u/EXPORT")), "params")).toEqual({
    name: "EXPORT",
  });
});

test("the 304 that Express makes of a 200 is no invalid response", async () => {
  const api = apiOf({ "/": { get: { responses: { 200: json({}) } } } });
  const url = await urlOf(
    express().use(api.express({ onInvalidResponse() {} }), (_, response) => response.json({})),
  );
  const headers = {
    "if-none-match": (await fetch(url)).headers.get("etag"),
    "cache-control": "max-age=0",
  };
  expect((await fetch(url, { headers })).status).toBe(304);
});

test.each([
  { schema: { default: 1 } },
  { in: "header", schema: { default: 1 } },
  json({ default: 1 }),
])("a default does not stand in for a required parameter: %j", async (parameter) => {
  const result = await withParameter({ required: true, ...parameter }).validateRequest(get("/"));
  expect(result.issues.map(({ code }) => code)).toEqual(["required"]);
});

test.each([
  ["52.520006599999995123", 52.520006599999995],
  ["9007199254740993.0", 9007199254740993n],
])("the parameter %s is read as JSON would be", async (sent, a) => {
  const api = withParameter({ schema: { type: "number" } });
  expect(outcome(await api.validateRequest(get(`/?a=${sent}`)), "query")).toEqual({ a });
});

test("a form that a parser has read is judged as one that it has not", async () => {
  const properties = {
    meta: { type: "object", properties: { a: integer } },
    note: text,
    photo: { ...text, format: "binary" },
  };
  const media = {
    schema: { type: "object", properties },
    encoding: { photo: { contentType: "image/png" } },
  };
  const api = apiOf({
    "/": { post: { requestBody: { content: { "multipart/form-data": media } } } },
  });
  const judge = async (body, files) =>
    outcome(
      await api.validateRequest(Object.assign(await readPost("multipart/form-data"), { files }), {
        body,
      }),
      "body",
    );
  const note = { fieldname: "note", size: 1, mimetype: "text/plain" };
  expect(await judge({ meta: '{"a":1}' }, [{ ...note, buffer: Buffer.from("a") }])).toEqual({
    meta: { a: 1 },
    note: "a",
  });
  expect(await judge({}, [note])).toEqual([400, "/body/note expected a field, found a file"]);
  expect(await judge({ photo: "abc" })).toEqual([
    400,
    "/body/photo expected a file of the type image/png",
  ]);
});

test("an alternative in another file goes by its key or its file's name", async () => {
  const schema = {
    oneOf: [{ $ref: "pets.json#/Cat" }, { $ref: "Dog.json" }],
    discriminator: { propertyName: "kind" },
  };
  const documents = { "pets.json": { Cat: { required: ["lives"] } }, "Dog.json": {} };
  const api = apiOf(
    { "/": { post: { requestBody: json(schema) } } },
    {},
    { discriminator: "decide", documents },
  );
  expect(outcome(await api.validateRequest(post('{"kind":"Dog"}')))).toBe("valid");
  expect(outcome(await api.validateRequest(post('{"kind":"Cat"}')))).toEqual([
    400,
    '/body/lives missing required property "lives"',
  ]);
});
