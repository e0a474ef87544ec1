import { compile, compileAsync, describeTypes, Evaluator, schemaTypes } from "json-assay";
import { describe, expect, test, vi } from "vitest";

describe("compileAsync", () => {
  const SCHEMAS = {
    "https://example.com/a": { $schema: "https://example.com/meta", items: { $ref: "b" } },
    "https://example.com/b": { type: "array", anyOf: [{ $ref: "a" }] },
    "https://example.com/meta": { $schema: "http://json-schema.org/draft-07/schema#" },
  };
  const root = { allOf: [{ $ref: "https://example.com/a" }, { $ref: "https://example.com/b#" }] };

  test("loads references and metaschemas once each, concurrently, through cycles", async () => {
    const events = [];
    const load = async (uri) => {
      events.push(`start ${uri.slice(20)}`);
      await Promise.resolve();
      events.push(`end ${uri.slice(20)}`);
      return SCHEMAS[uri];
    };
    const { check } = await compileAsync(root, { load });
    expect([check([[]]), check([1])]).toEqual([true, false]);
    expect(events).toEqual(["start a", "start b", "end a", "end b", "start meta", "end meta"]);
  });

  test("names the URI and the reference that failed, and registers nothing", async () => {
    const evaluator = new Evaluator();
    const load = (uri) =>
      uri.endsWith("meta") ? Promise.reject(new Error("offline")) : SCHEMAS[uri];
    await expect(evaluator.compileAsync(root, { load })).rejects.toThrow(
      'https://example.com/a#/$schema: cannot load "https://example.com/meta": offline',
    );
    expect(evaluator.missingReferences(root)).toEqual([
      "https://example.com/a",
      "https://example.com/b",
    ]);
  });

  test("loads nothing that is registered", async () => {
    const load = vi.fn();
    await compileAsync({ $ref: "https://json-schema.org/draft/2020-12/schema" }, { load });
    expect(load).not.toHaveBeenCalled();
  });
});

test("a bundle keeps dialects, aliases and relative URIs", () => {
  const evaluator = new Evaluator();
  evaluator.addSchema(
    { properties: { a: { $ref: "../old.json" }, b: { $ref: "no.json" } } },
    "dir/main.json",
  );
  evaluator.addSchema(false, "dir/no.json");
  evaluator.addSchema(
    {
      $schema: "http://json-schema.org/draft-04/schema#",
      id: "urn:old",
      $ref: "#/definitions/n",
      type: "null",
      definitions: { n: { minimum: 1, exclusiveMinimum: true } },
    },
    "old.json",
  );
  const { check } = compile(JSON.parse(JSON.stringify(evaluator.bundle("dir/main.json"))));
  expect([{ a: 2 }, { a: 1 }, { b: 1 }].map(check)).toEqual([true, false, false]);
});

test.each([
  [{ $ref: "#/$defs/a", $defs: { a: { enum: [1, "a"] } } }, ["string", "integer"]],
  [{ allOf: [{ type: ["number", "null"] }, { type: ["integer", "string"] }] }, ["integer"]],
  [{ oneOf: [{ const: 1.5 }, { type: "array" }] }, ["number", "array"]],
  [{ minLength: 1 }, ["string", "number", "boolean", "object", "array", "null"]],
  [false, []],
])("schemaTypes of %j", (schema, types) => {
  expect(schemaTypes(schema)).toEqual(types);
});

test("types are guessed from keywords, and described", () => {
  expect(schemaTypes({ anyOf: [{ minLength: 1 }, { minimum: 1 }] }, { guess: true })).toEqual([
    "string",
    "number",
  ]);
  expect(
    [{ type: ["integer", "null"] }, { type: "array" }, {}].map((schema) => describeTypes(schema)),
  ).toMatchObject([
    { scalar: true, collection: false, numeric: true },
    { scalar: false, collection: true, numeric: false },
    { scalar: false, collection: false, numeric: false },
  ]);
});
