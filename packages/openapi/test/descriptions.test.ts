import { readdirSync } from "node:fs";
import { join } from "node:path";
import { compile, Evaluator, SchemaError } from "json-assay";
import { loadOpenApi, loadSchema } from "json-assay/node";
import { openApi } from "json-assay/openapi";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../../test-suite/folder.ts";
import { apiOf, described, get, integer, json, outcome, post, ref, text } from "./describe.ts";

const withGet = (operation, path = "/") => described({ [path]: { get: operation } });
const query = (more) =>
  withGet({ parameters: [{ name: "a", in: "query", schema: text, ...more }] });

test.each([
  ["api.yaml", "use loadOpenApi"],
  [{ swagger: "2.0" }, "Swagger 2.0 is not supported"],
  [{ openapi: 3.1 }, "#/openapi: expected"],
  [{ openapi: "3.9.0", paths: {} }, "#/openapi: expected"],
  [
    withGet({ requestbody: {} }),
    '#/paths/~1/get/requestbody: property "requestbody" is not allowed; did you mean "requestBody"?',
  ],
  [withGet({}, "pets"), "#/paths/pets: a path must start"],
  [withGet({}, "/{id}"), "the path has {id}, which no path parameter describes"],
  [
    { ...withGet({ security: [{ key: [] }] }), components: { securitySchemes: {} } },
    "#/paths/~1/get/security/0/key: there is no security scheme",
  ],
  [withGet({ responses: { ok: {} } }), "#/paths/~1/get/responses/ok: expected a status"],
  [withGet({ requestBody: { content: { json: {} } } }), '"json" is not a media type'],
  [
    withGet({ parameters: [{ $ref: "#/nowhere" }] }),
    "#/paths/~1/get/parameters/0/$ref: cannot resolve",
  ],
  [withGet({ parameters: [{ $ref: "#/paths/~1/get/parameters/0" }] }), "in a loop"],
  [withGet({ parameters: [{ $ref: "other.json" }] }), 'no document is given as "other.json"'],
  [withGet({ servers: [{ url: "/{v}" }] }), 'the variable {v} is not in "variables"'],
  [query({ style: "matrix" }), '/style: the style "matrix" is not one for a query'],
  [query({ in: "body" }), "/parameters/0/in: expected"],
  [query({ schema: undefined }), 'expected either "schema" or "content"'],
  [query({ schema: { minimum: "1" } }), "#/paths/~1/get/parameters/0/schema/minimum:"],
  [query({ schema: ref("Nothing") }), "#/paths/~1/get/parameters/0/schema/$ref: cannot resolve"],
])("malformed description %# says where", (description, message) => {
  expect(() => openApi(description)).toThrow(SchemaError);
  expect(() => openApi(description)).toThrow(message);
});

test.each([
  [{ basePath: "v1" }],
  [{ discriminator: true }],
  [{ maxBodyBytes: "1mb" }],
  [{ coerceType: true }],
])("the option %j is refused", (options) => {
  expect(() => apiOf({}, {}, options)).toThrow(TypeError);
});

describe("@readme/oas-examples", () => {
  const folders = ["3.0/json", "3.0/yaml", "3.1/json", "3.1/yaml"].map((name) =>
    join("node_modules/@readme/oas-examples", name),
  );
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => /\.(?:json|yaml)$/.test(name))
      .map((name) => join(folder, name)),
  );

  test.each(files)("%s loads", async (file) => {
    expect(
      outcome(await (await loadOpenApi(file)).validateRequest(get("/no/such/path/at/all/here")))[0],
    ).toBe(404);
  });
});

test("a name that a path has twice has one value, and a media type may be a list", async () => {
  const parameters = [{ name: "id", in: "path", required: true, schema: integer }];
  const requestBody = { content: { "text/csv, application/json": { schema: integer } } };
  const api = apiOf({ "/{id}/of/{id}": { post: { parameters, requestBody } } });
  expect((await api.validateRequest(post("2", "application/json", "/1/of/1"))).data).toMatchObject({
    params: { id: 1 },
    body: 2,
  });
  expect(outcome(await api.validateRequest(post("2", "application/json", "/x/of/1")))[0]).toBe(404);
});

test("where no security scheme is defined, an operation that needs one lets no request in", async () => {
  const result = await openApi(withGet({ security: [{ key: [] }] })).validateRequest(
    get("/?key=1"),
  );
  expect(result.recommendedResponse[0]).toBe(401);
  expect(result.issues[0].message).toContain('"key", a scheme that is not defined');
});

test.each([
  ["a reference", ref("Event")],
  ["a reference with an escape", { $ref: "#/components/schemas/%45vent" }],
  ["an anchor", { $ref: "#event" }],
  ["another schema", ref("Alias")],
  ["a webhook", { $ref: "#/webhooks/a/post/requestBody/content/application~1json/schema" }],
  ["another document", { $ref: "other.json" }],
])("a webhook's schema is kept if a path reaches it through %s", async (_, schema) => {
  const api = apiOf(
    { "/": { post: { requestBody: json(schema) } } },
    {
      webhooks: { a: { post: { requestBody: json(ref("Event")) } } },
      components: { schemas: { Event: { $anchor: "event", ...integer }, Alias: ref("Event") } },
    },
    { documents: { "other.json": { $ref: "openapi.json#/components/schemas/Event" } } },
  );
  expect([
    (await api.validateRequest(post("1"))).valid,
    (await api.validateRequest(post("[]"))).valid,
  ]).toEqual([true, false]);
});

test("a boolean exclusiveMinimum keeps its meaning beside a later draft's $schema", async () => {
  const $schema = "http://json-schema.org/draft-07/schema#";
  const api = openApi(
    query({ schema: { $schema, type: "integer", minimum: 1, exclusiveMinimum: true } }),
  );
  expect((await api.validateRequest(get("/?a=1"))).valid).toBe(false);
  expect((await api.validateRequest(get("/?a=2"))).valid).toBe(true);
});

test("a Schema Object's own $schema counts, in a bundle too", () => {
  const Old = {
    $schema: "http://json-schema.org/draft-04/schema#",
    minimum: 1,
    exclusiveMinimum: true,
  };
  const schemas = {
    Old,
    List: { items: ref("Old") },
    Refers: { $schema: Old.$schema, items: ref("Old") },
  };
  const evaluator = new Evaluator();
  evaluator.addSchema(described({}, { components: { schemas } }), "api.json");
  const uri = "api.json#/components/schemas/List";
  for (const { check } of [evaluator.compile(uri), compile(evaluator.bundle(uri))]) {
    expect([check([1]), check([2])]).toEqual([false, true]);
  }
  expect(() => evaluator.bundle("api.json#/components/schemas/Refers")).toThrow('needs an "id"');
});

describe("a description in several files", () => {
  const files = {
    "api.json": described(
      { "/": { $ref: "paths/root.json" } },
      { openapi: "3.0.3", components: { schemas: { Pet: { $ref: "pet.json" } } } },
    ),
    "paths/root.json": {
      post: {
        parameters: [{ $ref: "../limit.json" }],
        requestBody: json({ $ref: "../api.json#/components/schemas/Pet" }),
      },
    },
    "limit.json": {
      name: "limit",
      in: "query",
      required: true,
      schema: { $ref: "table.json#/type" },
    },
    "table.json": { type: integer },
    "pet.json": {
      properties: { name: { $ref: "name.json" }, age: { minimum: 0, exclusiveMinimum: true } },
    },
    "name.json": { ...text, nullable: true },
  };
  const { "api.json": entry, ...documents } = files;

  test("is read from them, or from the option documents", async () => {
    for (const api of [
      await loadOpenApi(join(folderWith(files), "api.json")),
      openApi(entry, { documents, uri: "api.json" }),
    ]) {
      expect(
        (await api.validateRequest(post('{"name":null}', undefined, "/?limit=1"))).data,
      ).toMatchObject({ query: { limit: 1 } });
      expect((await api.validateRequest(post('{"age":0}'))).issues).toMatchObject([
        { pointer: "/query/limit" },
        { pointer: "/body/age" },
      ]);
    }
  });

  test("a file that is missing is named with the reference to it", async () => {
    const { "name.json": _, ...others } = files;
    await expect(loadOpenApi(join(folderWith(others), "api.json"))).rejects.toThrow(
      /pet.json#.properties.name.\$ref: cannot load .*name.json/,
    );
  });

  test("gives its dialect to the schemas that it refers to, however they are loaded", async () => {
    expect(
      (await loadSchema(`${join(folderWith(files), "api.json")}#/components/schemas/Pet`)).check({
        name: null,
      }),
    ).toBe(true);
    const evaluator = new Evaluator();
    evaluator.addSchema(files["name.json"], "pet.json");
    evaluator.addSchema(entry, "api.json");
    expect([
      evaluator.compile("api.json#/components/schemas/Pet").check(null),
      evaluator.compile("pet.json").check(null),
    ]).toEqual([true, false]);
  });
});

describe("the schemas in a description", () => {
  const INLINE = "api.json#/paths/~1/get/requestBody/content/application~1json/schema";
  const registered = (description) => {
    const evaluator = new Evaluator();
    evaluator.addSchema(description, "api.json");
    return evaluator;
  };

  test.each([
    {
      $id: "https://example.com/s",
      $defs: { n: integer },
      properties: { a: { $ref: "#/$defs/n" } },
    },
    { $defs: { n: { $anchor: "n", ...integer } }, properties: { a: { $ref: "#n" } } },
    { properties: { a: { $ref: "#id" } } },
    { properties: { a: { $ref: "#/components/schemas/Pair/items" } } },
  ])("have their identifiers anywhere, and keep them in a bundle: %j", (schema) => {
    const components = {
      schemas: { Id: { $anchor: "id", ...integer }, Pair: { items: ref("Id") } },
    };
    const evaluator = registered({ ...withGet({ requestBody: json(schema) }), components });
    for (const { check } of [evaluator.compile(INLINE), compile(evaluator.bundle(INLINE))]) {
      expect([check({ a: 1 }), check({ a: "1" })]).toEqual([true, false]);
    }
  });

  test("one that is malformed is faulted only where it is used, even through an anchor", () => {
    const evaluator = registered(withGet({ requestBody: json({ $anchor: "a", minimum: "1" }) }));
    for (const uri of [INLINE, "api.json#a"])
      expect(() => evaluator.compile(uri)).toThrow('"minimum" must be a number');
  });

  test.each(["3.1/dialect/2024-11-10", "3.2/dialect/2025-09-17"])(
    "may have the dialect %s",
    (name) => {
      const evaluator = registered(
        described(
          {},
          {
            jsonSchemaDialect: `https://spec.openapis.org/oas/${name}`,
            components: { schemas: { A: text } },
          },
        ),
      );
      expect(evaluator.compile("api.json#/components/schemas/A").check(1)).toBe(false);
    },
  );

  test("resolve against $self", async () => {
    const shared = {
      openapi: "3.2.0",
      $self: "https://example.com/api/shared",
      components: { schemas: { B: text }, requestBodies: { B: json(ref("B")) } },
    };
    const paths = {
      "/": { post: { requestBody: { $ref: "shared#/components/requestBodies/B" } } },
    };
    const api = apiOf(
      paths,
      { openapi: "3.2.0", $self: "https://example.com/api/main" },
      { documents: { "elsewhere.json": shared } },
    );
    expect(outcome(await api.validateRequest(post("1")))[0]).toBe(400);
  });
});

test('a table of parameters may have one called "schema"', async () => {
  const schema = { name: "schema", in: "query", required: true, schema: { type: "integer" } };
  const paths = { "/": { get: { parameters: [{ $ref: "parameters.json#/schema" }] } } };
  const api = apiOf(paths, {}, { documents: { "parameters.json": { schema } } });
  expect(outcome(await api.validateRequest(get("/?schema=1")), "query")).toEqual({ schema: 1 });
});
