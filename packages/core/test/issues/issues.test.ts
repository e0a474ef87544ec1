import { createRequire } from "node:module";
import { compile, evaluate } from "json-assay";
import { describe, expect, test } from "vitest";
import { MISTAKES, tagsIn, withMistakes } from "../../../../bench/mistakes.mjs";
import { seeded } from "../../../../bench/random.mjs";

const lines = (data, schema, options?) =>
  evaluate(data, schema, options).issues.map(({ pointer, message }) => `${pointer}: ${message}`);
const closed = (properties, required = Object.keys(properties)) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});
const cat = closed({ kind: { const: "cat" }, lives: { type: "integer" } });
const dog = closed(
  { kind: { const: "dog" }, tricks: { items: { type: "string" } }, name: { type: "string" } },
  ["kind", "tricks"],
);
const pet = {
  oneOf: [{ type: "null" }, { $ref: "#/$defs/cat" }, { allOf: [dog] }],
  $defs: { cat },
};

test.each([
  [
    "the tagged branch",
    pet,
    { kind: "dog", tricks: [1] },
    "/tricks/0: expected string, found integer; put it in quotes",
  ],
  [
    "a missing property",
    pet,
    { kind: "cat" },
    '/lives: missing required property "lives", which is an integer',
  ],
  [
    "a missing tag",
    pet,
    { tricks: [] },
    '/kind: missing required property "kind", which is "cat" or "dog"',
  ],
  [
    "a misspelt tag",
    pet,
    { kind: "dgo", lives: 1 },
    '/kind: expected "cat" or "dog", found another string; did you mean "dog"?',
  ],
  [
    "a misspelt name",
    pet,
    { kind: "cat", livse: 1 },
    '/livse: property "livse" is not allowed; did you mean "lives"?',
  ],
  [
    "no branch of that type",
    pet,
    1,
    ': expected null or object, found integer; the object needs "kind"',
  ],
  [
    "types and values",
    { anyOf: [{ type: "integer" }, { const: "auto" }] },
    "atuo",
    ': expected integer or "auto", found another string; did you mean "auto"?',
  ],
  [
    "the branch of the right type",
    { anyOf: [{ type: "null" }, { type: "string", minLength: 2 }] },
    "a",
    ": expected at least 2 characters, found 1; or else null",
  ],
  [
    "the branch that accounts for most",
    { anyOf: [closed({ z: {} }), closed({ a: {}, b: {}, c: {} })] },
    { a: 1, b: 1 },
    '/c: missing required property "c"',
  ],
  [
    "alternatives in a member",
    { anyOf: [{ items: { type: "string" } }, { items: { type: "null" } }] },
    [1],
    "/0: expected string or null, found integer; put it in quotes",
  ],
  [
    "alternative properties",
    { anyOf: [{ required: ["url"] }, { required: ["path"] }] },
    {},
    ': missing one of the properties "url" or "path"',
  ],
  [
    "one gap that two branches share",
    { anyOf: [{ required: ["a"] }, { dependentRequired: { b: ["a"] } }] },
    { b: 1 },
    '/a: missing required property "a"',
  ],
  [
    "a misspelt alternative",
    { anyOf: [{ required: ["url"] }, { required: ["path"] }] },
    { pth: 1 },
    '/path: missing required property "path"; is "pth" a misspelling of it?',
  ],
  [
    "other alternatives",
    { anyOf: [{ maximum: 1 }, { multipleOf: 2 }] },
    3,
    ": fix one of these: expected at most 1; or expected a multiple of 2",
  ],
  [
    "a type and an enum",
    { type: "string", enum: ["a", "b"] },
    1,
    ': expected "a" or "b", found integer',
  ],
  [
    "the same error twice",
    { allOf: [{ required: ["a"] }, { required: ["a"] }] },
    {},
    '/a: missing required property "a"',
  ],
  [
    "a declared property is not unevaluated",
    { allOf: [{ properties: { a: { type: "null" } } }], unevaluatedProperties: false },
    { a: 1 },
    "/a: expected null, found integer",
  ],
  [
    "several matches for want of a tag",
    { required: ["v"], oneOf: [1, 2].map((v) => ({ properties: { v: { const: v } } })) },
    {},
    '/v: missing required property "v", which is 1 or 2',
  ],
  [
    "a property forbidden by not",
    { not: { required: ["a"] } },
    { a: 1 },
    '/a: property "a" is not allowed here',
  ],
  [
    "names by pattern",
    { patternProperties: { "^x-": {} }, additionalProperties: false },
    { a: 1 },
    '/a: property "a" is not allowed; other names must match /^x-/',
  ],
  [
    "a bad name",
    { propertyNames: { enum: ["left", "right"] } },
    { rihgt: 1 },
    '/rihgt: invalid property name: expected "left" or "right", found another string; did you mean "right"?',
  ],
  [
    "another version is no typo",
    { enum: ["node:12", "node:14"] },
    "node:15",
    ': expected "node:12" or "node:14", found another string',
  ],
  [
    "an empty string",
    { minLength: 1, pattern: "a" },
    "",
    ": expected at least 1 character, found 0",
  ],
])("one issue for %s", (_, schema, data, line) => {
  expect(lines(data, schema)).toEqual([line]);
});

test("tags come before fit", () => {
  expect(lines({ kind: "cat", tricks: [] }, pet)).toEqual([
    '/lives: missing required property "lives", which is an integer',
    '/tricks: property "tricks" is allowed only when "kind" is "dog"',
  ]);
});

test("the noise of wrong branches does not push out the right one", () => {
  const noisy = Array.from({ length: 50 }, (_, index) =>
    closed({ kind: { const: index }, a: {}, b: {} }),
  );
  const result = evaluate(
    { kind: "cat", lives: "nine" },
    { anyOf: [...noisy, cat] },
    { maxErrors: 1 },
  );
  expect(result.issues).toEqual([
    {
      pointer: "/lives",
      path: ["lives"],
      code: "type",
      message: "expected integer, found string",
      params: { expected: ["integer"], found: "string" },
    },
  ]);
  expect(result.errors).toMatchObject([{ instanceLocation: "/lives" }]);
});

test("nothing in a Result but its data quotes an instance value", () => {
  const properties = {
    a: { enum: ["x"], pattern: "x", format: "email", maxLength: 1 },
    b: { maximum: 1, multipleOf: 2, const: 1 },
    c: { uniqueItems: true },
  };
  const { errors, issues } = evaluate(
    { a: "hunter2", b: 271_829, c: ["hunter2", "hunter2"] },
    { properties },
    { validateFormats: true },
  );
  expect(errors).toHaveLength(9);
  expect(JSON.stringify([errors, issues])).not.toMatch(/hunter2|271829/);
});

describe("wording", () => {
  test("by code", () => {
    const messages = { required: ({ property }) => `${property} fehlt`, type: "falscher Typ" };
    expect(lines({ a: 1 }, closed({ a: { type: "null" }, b: {} }), { messages })).toEqual([
      "/a: falscher Typ",
      "/b: b fehlt",
    ]);
  });

  test.each([
    [{ minLength: 2, pattern: "b", errorMessage: "a code" }, "a", [": a code"]],
    [
      { minLength: 2, pattern: "b", errorMessage: { pattern: "needs b", _: "other" } },
      "a",
      [": other", ": needs b"],
    ],
    [{ required: ["a"], errorMessage: { required: { a: "give a" } } }, {}, ["/a: give a"]],
    [
      { properties: { a: { type: "null" } }, errorMessage: { properties: { a: "bad a" } } },
      { a: 1 },
      ["/a: bad a"],
    ],
    [{ $ref: "#/$defs/a", errorMessage: "outer", $defs: { a: { type: "null" } } }, 1, [": outer"]],
    [{ ...pet, errorMessage: "a pet" }, { kind: "cat" }, [": a pet"]],
  ])("by errorMessage, case %#", (schema, data, expected) => {
    expect(lines(data, schema)).toEqual(expected);
    expect(String(evaluate(data, schema))).toContain(expected[0].split(": ")[1]);
  });
});

test.each(Object.keys(MISTAKES))("on GitHub's webhooks, issues point at a %s", (mistake) => {
  const require = createRequire(import.meta.url);
  const schema = require("@octokit/webhooks-schemas");
  const { check, evaluate } = compile(schema, { validateFormats: false });
  const documents = require("@octokit/webhooks-examples")
    .flatMap(({ examples }) => examples)
    .filter(check)
    .filter((_, index) => index % 4 === 0);
  const cases = withMistakes(documents, MISTAKES[mistake], check, seeded(1), {
    tags: tagsIn(schema),
  });
  const misses = cases.filter(({ document, pointers }) =>
    evaluate(document).issues.some(({ pointer }) => !pointers.includes(pointer)),
  );
  expect(cases.length).toBeGreaterThan(40);
  expect(misses.length / cases.length).toBeLessThan(0.05);
});
