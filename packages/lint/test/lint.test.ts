import { compile, Document, Evaluator } from "json-assay";
import { lint } from "json-assay/lint";
import { describe, expect, test } from "vitest";

const draft4 = { $schema: "http://json-schema.org/draft-04/schema#" };
const draft7 = { $schema: "http://json-schema.org/draft-07/schema#" };
const [text, integer] = [{ type: "string" }, { type: "integer" }];
const closed = (properties, more?) => ({
  type: "object",
  properties,
  additionalProperties: false,
  ...more,
});
const places = (schema, options?) =>
  lint(schema, options).map(({ rule, pointer }) => `${rule} ${pointer}`);

/** By rule: a schema, where its one finding is, and a part of the advice. */
const MISTAKES = {
  "misspelt-keyword": [
    [{ type: "object", fields: { a: text } }, "/fields", '"properties"'],
    [{ tpye: "string" }, "/tpye", '"type"'],
    [{ ...text, minLenght: 1 }, "/minLenght", '"minLength"'],
    [{ items: { Type: "string" } }, "/items/Type", '"type"'],
    [{ require: ["a"] }, "/require", '"required"'],
    [{ additional_properties: false }, "/additional_properties", '"additionalProperties"'],
    [{ ...text, max: 3 }, "/max", '"maxLength"'],
    [{ ...text, regex: "^a" }, "/regex", '"pattern"'],
    [{ ref: "#/$defs/a" }, "/ref", '"$ref"'],
    [{ ...draft7, $defs: { unused: { mininum: 1 } } }, "/$defs/unused/mininum", '"minimum"'],
  ],
  "misplaced-property": [
    [{ if: { a: { const: 1 } }, then: text }, "/if/a", '"properties"'],
    [{ items: { schema: text } }, "/items/schema", "up one level"],
    [{ type: "object", name: text }, "/name", 'put it in "properties"'],
    [{ type: "object", description: text }, "/description", 'put it in "properties"'],
    [{ properties: { properties: { a: text } } }, "/properties/properties/a", "move that out"],
  ],
  "misplaced-keyword": [
    [
      { properties: { if: { properties: { a: text } }, then: { required: ["b"] } } },
      "/properties/if",
      "move it out",
    ],
    [{ enum: [{ $ref: "#/$defs/a" }] }, "/enum/0", '"anyOf"'],
    [
      { properties: { a: text, additionalProperties: false } },
      "/properties/additionalProperties",
      "move it out",
    ],
    [{ properties: { a: text, required: ["a"] } }, "/properties/required", "move it out"],
    [{ properties: { $ref: "#/$defs/a" } }, "/properties/$ref", "move it out"],
  ],
  malformed: [
    [{ type: ["string", null] }, "/type", "in quotes"],
    [{ type: "int" }, "/type", 'write "integer"'],
    [{ $ref: null }, "/$ref", "YAML"],
    [{ ...draft4, exclusiveMinimum: 0 }, "/exclusiveMinimum", "write true"],
    [
      { properties: { a: { required: true } } },
      "/properties/a/required",
      'list "a" in the "required"',
    ],
    [{ required: "a" }, "/required", 'write ["a"]'],
    [{ properties: { title: "string" } }, "/properties/title", '{ "type": "string" }'],
    [{ minimum: 1, exclusiveMinimum: true }, "/exclusiveMinimum", 'in place of "minimum"'],
    [{ maxLength: "3" }, "/maxLength", "remove the quotes"],
    [{ type: "strng" }, "/type", '"string"'],
    [{ examples: "a" }, "/examples", "an array"],
    [{ $schema: "urn:other" }, "/$schema", "unknown dialect"],
    [{ swagger: "2.0" }, "/swagger", "OpenAPI 3"],
    [{ not: { type: "text" }, default: 1 }, "/not/type", "one of"],
    [null, "", "expected a schema"],
  ],
  "dangling-reference": [
    [
      {
        openapi: "3.1.0",
        components: { schemas: { Kitten: { discriminator: { mapping: { a: "Kiten" } } } } },
      },
      "/components/schemas/Kitten/discriminator/mapping/a",
      '"Kitten"',
    ],
    [{ $defs: { a: { $ref: "#/$defs/gone" } } }, "/$defs/a/$ref", "add what it names"],
    [{ $ref: "#/$defs/nmae", $defs: { name: text } }, "/$ref", '"#/$defs/name"'],
    [{ $ref: "#/definitions/a", $defs: { a: text } }, "/$ref", '"#/$defs/a"'],
    [{ $ref: "#$defs/a", $defs: { a: text } }, "/$ref", '"#/$defs/a"'],
    [{ $ref: "/$defs/a", $defs: { a: text } }, "/$ref", '"#/$defs/a"'],
    [{ $ref: "#nodd", $defs: { a: { $anchor: "node" } } }, "/$ref", '"#node"'],
  ],
  "reference-loop": [
    [{ $defs: { a: { allOf: [{ $ref: "#/$defs/a" }] } } }, "/$defs/a", "a property or an item"],
  ],
  "hidden-by-reference": [
    [
      { ...draft7, items: { $ref: "#/definitions/a", maxLength: 3 }, definitions: { a: text } },
      "/items/maxLength",
      '"allOf"',
    ],
  ],
  "ignored-keyword": [
    [{ ...draft4, const: 1 }, "/const", '"enum"'],
    [{ ...draft4, if: text, then: { minLength: 1 } }, "/if", '"$schema"'],
    [{ ...draft7, unevaluatedProperties: false }, "/unevaluatedProperties", "draft2019-09"],
    [{ prefixItems: [text], additionalItems: false }, "/additionalItems", '"items"'],
    [{ ...text, nullable: true }, "/nullable", 'add "null"'],
  ],
  "missing-partner": [
    [{ if: { then: text } }, "/if/then", "move it out"],
    [{ then: { required: ["a"] } }, "/then", '"if"'],
    [{ if: text }, "/if", '"then"'],
    [{ minContains: 2 }, "/minContains", '"contains"'],
    [{ ...draft7, items: text, additionalItems: false }, "/additionalItems", "covers every item"],
    [{ ...draft4, exclusiveMaximum: true }, "/exclusiveMaximum", '"maximum"'],
  ],
  "inapplicable-keyword": [
    [{ type: "array", minLength: 1 }, "/minLength", '"minItems"'],
    [{ ...text, maximum: 9 }, "/maximum", '"maxLength"'],
    [{ type: "array", required: ["a"] }, "/required", 'into "items"'],
    [{ items: { ...text, uniqueItems: true } }, "/items/uniqueItems", 'out of "items"'],
    [{ ...integer, format: "date" }, "/format", "correct the type"],
    [{ $ref: "#/$defs/a", pattern: "^1", $defs: { a: integer } }, "/pattern", "integer"],
    [
      { type: "array", items: { properties: { a: text } }, additionalProperties: false },
      "/additionalProperties",
      '"items"',
    ],
  ],
  "unknown-format": [
    [{ ...text, format: "emial" }, "/format", '"email"'],
    [{ ...text, format: "datetime" }, "/format", '"date-time"'],
    [{ ...text, format: "url" }, "/format", '"uri"'],
    [{ ...text, format: "^a+$" }, "/format", '"pattern"'],
  ],
  "mistaken-pattern": [
    [{ pattern: "/^a+$/i" }, "/pattern", '"^a+$"'],
    [{ pattern: "\ba" }, "/pattern", "backspace"],
    [{ properties: { "^[a-z]+$": text } }, "/properties/^[a-z]+$", '"patternProperties"'],
  ],
  "refused-value": [
    [{ type: ["string", "null"], enum: ["a"] }, "/enum", "list null"],
    [{ type: "array", enum: ["a", "b"] }, "/enum", '"items"'],
    [{ ...text, enum: ["a", null] }, "/enum/1", '"type": "string"'],
    [{ ...integer, const: "1" }, "/const", '"type": "integer"'],
    [{ enum: ["ab", "abcd"], maxLength: 3 }, "/enum/1", '"maxLength": 3'],
  ],
  unsatisfiable: [
    [closed({ email: text }, { required: ["emial"] }), "", 'did you mean "email"?'],
    [
      { allOf: [closed({ a: text }), { properties: { b: text }, required: ["b"] }] },
      "",
      '"unevaluatedProperties"',
    ],
    [
      {
        $ref: "#/$defs/a",
        required: ["b"],
        $defs: { a: { properties: { a: text }, unevaluatedProperties: false } },
      },
      "",
      "no object",
    ],
    [{ ...integer, minimum: 5, maximum: 1 }, "", "nothing can satisfy"],
    [{ ...integer, exclusiveMinimum: 1, exclusiveMaximum: 2 }, "", "no room"],
    [{ ...integer, minimum: 1, maximum: 4, multipleOf: 5 }, "", '"multipleOf": 5'],
    [{ minLength: 3, maxLength: 2 }, "", "no string"],
    [{ type: "array", prefixItems: [text], items: false, minItems: 2 }, "", "no room"],
    [{ type: "array", contains: text, minContains: 3, maxContains: 2 }, "", "swap"],
    [{ type: "array", contains: text, items: integer }, "", "must contain"],
    [{ type: "object", required: ["a", "b"], maxProperties: 1 }, "", "no room"],
    [{ allOf: [text, integer] }, "", '"anyOf"'],
    [{ allOf: [{ const: 1 }, { const: 2 }] }, "", "make them agree"],
    [{ enum: [] }, "", "no value"],
    [{ ...text, not: text }, "", "narrow it"],
    [
      { type: "object", required: ["next"], properties: { next: { $ref: "#" } } },
      "",
      "without end",
    ],
    [
      { type: "object", required: ["a"], properties: { a: { allOf: [text, integer] } } },
      "/properties/a",
      "in common",
    ],
    [
      { items: { $ref: "#/$defs/a" }, $defs: { a: { ...text, minLength: 2, maxLength: 1 } } },
      "/$defs/a",
      "no room",
    ],
    [{ ...text, anyOf: [{ minLength: 1 }, { type: "null" }] }, "/anyOf/1", "the schema around it"],
    [closed({ a: text }, { anyOf: [{ required: ["a"] }, { required: ["b"] }] }), "/anyOf/1", '"b"'],
  ],
  "impossible-property": [
    [
      { allOf: [closed({ a: text }), { properties: { b: text } }] },
      "/allOf/1/properties/b",
      '"unevaluatedProperties"',
    ],
    [
      closed({ b: text }, { $ref: "#/$defs/a", $defs: { a: { properties: { a: text } } } }),
      "",
      'from "#/$defs/a"',
    ],
    [
      { properties: { a: text }, allOf: [{ properties: { a: integer } }] },
      "/properties/a",
      "in common",
    ],
    [
      {
        properties: { kind: { enum: ["cat"] } },
        if: { properties: { kind: { const: "cta" } } },
        then: text,
      },
      "/if/properties/kind",
      "agree",
    ],
  ],
  "misspelt-property": [
    [{ properties: { a: {} }, required: ["a.b"] }, "/required/0", 'schema of "a"'],
    [{ properties: { email: text }, required: ["emial"] }, "/required/0", '"email"'],
  ],
  "overlapping-branches": [
    [{ oneOf: [{ type: "number" }, integer] }, "/oneOf/1", '"anyOf"'],
    [{ oneOf: [{ enum: ["a"] }, text] }, "/oneOf/0", "branch 1"],
    [
      { oneOf: [{ required: ["a"] }, { type: "object", required: ["a", "b"] }] },
      "/oneOf/1",
      "branch 0",
    ],
    [
      { oneOf: [{ properties: { a: text }, required: ["a"] }, { properties: { b: text } }] },
      "/oneOf/0",
      '"required"',
    ],
    [
      { oneOf: [...Array(50).keys(), 0].map((value) => ({ const: value })) },
      "/oneOf/50",
      "branch 0",
    ],
  ],
  "invalid-default": [
    [{ ...integer, default: "1" }, "/default", "remove the quotes"],
    [{ ...text, default: null }, "/default", "allow null"],
    [{ format: "email", default: "nobody" }, "/default", "email"],
    [
      { ...draft7, items: { $ref: "#/definitions/a", default: 1 }, definitions: { a: text } },
      "/items/default",
      "string",
    ],
  ],
  "invalid-example": [
    [{ properties: { a: integer }, examples: [{ a: 1 }, { a: "x" }] }, "/examples/1", 'at "/a"'],
  ],
};

describe.each(Object.entries(MISTAKES))("%s", (rule, cases) => {
  test.each(cases)("%j", (schema, pointer, advice) => {
    expect(lint(schema)).toEqual([{ rule, pointer, message: expect.stringContaining(advice) }]);
    expect(lint(schema, { ignore: [rule] }).map((each) => each.rule)).not.toContain(rule);
  });
});

test.each([
  true,
  false,
  { properties: { type: text, required: { type: "boolean" }, properties: { type: "object" } } },
  { properties: { allOf: {}, items: {}, additionalProperties: false } },
  closed({ a: text, b: text }, { oneOf: [{ required: ["a"] }, { required: ["b"] }] }),
  {
    properties: { a: text, b: text },
    oneOf: [closed({ a: true }, { required: ["a"] }), closed({ b: true }, { required: ["b"] })],
  },
  {
    ...text,
    "x-label": "Name",
    markdownDescription: "a",
    example: "a",
    enumDescriptions: [],
    comment: "",
  },
  { type: ["string", "array"], minLength: 1, minItems: 1 },
  {
    $ref: "#/$defs/a",
    properties: { b: text },
    unevaluatedProperties: false,
    $defs: { a: { properties: { a: text } } },
  },
  { $ref: "#/$defs/a", properties: { a: false }, $defs: { a: { properties: { a: text } } } },
  { properties: { gone: { not: {} } }, if: { required: ["a"] }, then: false },
  { required: ["a"], if: { required: ["b"] }, then: { not: { required: ["a"] } } },
  { ...draft7, items: { $ref: "#/$defs/a", type: "string", title: "a" }, $defs: { a: text } },
  { $ref: "#/shared/a", shared: { a: text } },
  { $ref: "#/address", address: text, person: text },
  { $ref: "other.json", default: 1 },
  { ...text, format: "color-hex" },
  { ...text, format: "int64", additionalProperties: false },
  { ...integer, format: "uint32" },
  {
    oneOf: [
      { ...text, format: "email" },
      { ...text, format: "uri" },
    ],
  },
  {
    oneOf: [
      { ...text, format: "ours" },
      { ...text, format: "theirs" },
    ],
  },
  { default: {}, required: ["a"], properties: { a: { default: 1 } } },
  { type: ["object", "null"], required: ["next"], properties: { next: { $ref: "#" } } },
  {
    items: { $dynamicRef: "#item" },
    minItems: 1,
    type: "array",
    $defs: { item: { $dynamicAnchor: "item", not: true } },
  },
  { type: "number", exclusiveMinimum: 1, exclusiveMaximum: 2 },
  { pattern: "/api/" },
  { ...text, $default: { $source: "argv" }, "@id": "a", uid: "b", cost: 3, ref: "User" },
  ...["ulid", "mime", "urn", "ip", "duration-ms"].map((format) => ({ ...text, format })),
  { properties: { color: {} }, not: { required: ["colour"] } },
  { properties: { color: {} }, anyOf: [{ required: ["color"] }, { required: ["colour"] }] },
  { properties: { userId: {} }, required: ["userIp"] },
  { type: "object", outputSchema: text },
  closed({ a: true }, { allOf: [{ properties: { a: text, b: text } }] }),
  { enum: ["a", "b"], not: { const: "b" } },
  { ...draft4, enum: ["a"], const: "a" },
])("%j is sound", (schema) => {
  expect(lint(schema)).toEqual([]);
});

test("a malformed part hides no mistake elsewhere, and each dangling reference is reported", () => {
  const gone = { $ref: "#/gone" };
  expect(
    places({ properties: { a: { type: 1 }, b: { ...integer, default: "x" }, c: gone, d: gone } }),
  ).toEqual([
    "malformed /properties/a/type",
    "dangling-reference /properties/c/$ref",
    "dangling-reference /properties/d/$ref",
    "invalid-default /properties/b/default",
  ]);
});

test("what cannot even be read is a finding", () => {
  const cyclic = { items: {} };
  cyclic.items = cyclic;
  const chain = Object.fromEntries(
    Array.from({ length: 2000 }, (_, at) => [at, { $ref: `#/$defs/${(at + 1) % 2000}` }]),
  );
  for (const schema of [
    undefined,
    7,
    [],
    () => {},
    new Date(),
    cyclic,
    "urn:absent",
    { $defs: chain },
  ])
    expect(lint(schema).map(({ rule }) => rule)).toEqual(["malformed"]);
});

test("a Validator brings its options and its documents, and a part is linted alone", () => {
  const evaluator = new Evaluator({ formats: { emial: /@/ }, keywords: ["minLenght"] });
  evaluator.addSchema({ $id: "urn:text", ...text, minimum: 1 });
  const properties = {
    a: { $ref: "urn:text", default: 1 },
    b: { format: "emial", minLenght: 1, default: "x" },
  };
  const validator = evaluator.compile({ properties }, { coerceTypes: true });
  expect(places(validator)).toEqual([
    "invalid-default /properties/a/default",
    "invalid-default /properties/b/default",
  ]);
  expect(places(validator.resolve("#/properties/a"))).toEqual([
    "invalid-default /properties/a/default",
  ]);
  expect(places("urn:text", { evaluator })).toEqual(["inapplicable-keyword /minimum"]);
  expect(places({ $ref: "urn:txet" }, { evaluator })).toEqual(["dangling-reference /$ref"]);
  expect(places(new Document({ type: 1 }))).toEqual(["malformed /type"]);
  expect(places(compile({ const: 1 }, { dialect: "draft4" }))).toEqual(["ignored-keyword /const"]);
});

test("options", () => {
  expect(places({ format: "ours" }, { unknownFormats: "refuse" })).toEqual([
    "unknown-format /format",
  ]);
  expect(places({ format: "email", default: "x" }, { validateFormats: false })).toEqual([]);
  expect(() => lint({}, { ignore: ["unsatisfyable"] })).toThrow('did you mean "unsatisfiable"?');
  expect(() => lint({}, { ignored: [] })).toThrow(TypeError);
});

test("an OpenAPI description", () => {
  const Pet = {
    type: "object",
    required: ["id"],
    properties: { id: { ...integer, readOnly: true, example: "a" } },
  };
  const pet = { $ref: "#/components/schemas/Pet" };
  const post = {
    parameters: [
      { name: "n", in: "query", schema: { ...integer, maxLength: 1 } },
      { $ref: "#/components/parameters/Lmit" },
    ],
    requestBody: {
      content: {
        "application/json": { schema: pet, examples: { good: { value: {} }, bad: { value: [] } } },
        "application/xml": { schema: pet, example: "<pet/>" },
      },
    },
  };
  const schemas = {
    Pet,
    Maybe: { allOf: [pet], nullable: true },
    Other: { ...pet, nullable: true },
  };
  const components = { schemas, parameters: { Limit: {} } };
  expect(places({ openapi: "3.0.3", paths: { "/": { post } }, components })).toEqual([
    "dangling-reference /paths/~1/post/parameters/1/$ref",
    "hidden-by-reference /components/schemas/Other/nullable",
    "missing-partner /components/schemas/Maybe/nullable",
    "inapplicable-keyword /paths/~1/post/parameters/0/schema/maxLength",
    "invalid-example /components/schemas/Pet/properties/id/example",
    "invalid-example /paths/~1/post/requestBody/content/application~1json/examples/bad/value",
  ]);
});

test("the core metaschema has its published definitions", () => {
  const $ref = "https://json-schema.org/draft/2020-12/meta/core#/$defs/anchorString";
  expect(places({ $ref, default: "1" })).toEqual(["invalid-default /default"]);
});
