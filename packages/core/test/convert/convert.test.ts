import { compile, evaluate } from "json-assay";
import { describe, expect, test } from "vitest";

const ALL = { withDefaults: true, coerceTypes: true, removeAdditional: true };
const tagged = (kind, properties) => ({
  properties: { kind: { const: kind }, ...properties },
  required: ["kind"],
  additionalProperties: false,
});

describe("coerceTypes", () => {
  test.each([
    [{ type: "integer" }, "12", 12],
    [{ type: "number" }, "1.50e2", 150],
    [{ type: "boolean" }, "false", false],
    [{ type: ["null", "integer"] }, "null", null],
    [{ type: "string" }, 5, "5"],
    [{ enum: [1, 2] }, "2", 2],
    [{ type: ["string", "integer"] }, "1", "1"],
    [{ anyOf: [{ type: "integer" }, { type: "string" }] }, "1", "1"],
    [{ type: "array", items: { type: "integer" } }, "1", [1]],
    [{ prefixItems: [{ type: "boolean" }], items: { type: "integer" } }, ["true", "1"], [true, 1]],
    [
      {
        patternProperties: { "^n": { type: "integer" } },
        unevaluatedProperties: { type: "boolean" },
      },
      { n: "1", b: "true" },
      { n: 1, b: true },
    ],
  ])("%j takes %j as %j", (schema, data, expected) => {
    const result = evaluate(data, schema, { coerceTypes: true });
    expect([result.valid, result.data]).toEqual([true, expected]);
  });

  test.each([
    "12abc",
    "",
    " 1",
    "7e400",
    "1e-400",
    "007",
    "0x10",
    "9007199254740993",
    "0.12345678901234567890",
    true,
    null,
    ["1"],
  ])("%j is no number", (data) => {
    expect(evaluate(data, { type: "number" }, { coerceTypes: true })).toMatchObject({
      valid: false,
      data,
    });
  });

  test.each([
    [{ format: "date" }, "soon"],
    [{ maxLength: 1 }, "12"],
    [{ type: ["number", "string"], minimum: 5 }, 1],
    [{ type: ["integer", "array"], maximum: 5 }, "6"],
    [{ type: ["string", "array"], maxLength: 1 }, "ab"],
  ])("changing type is no way round %j", (schema, data) => {
    expect(evaluate(data, schema, { coerceTypes: true, validateFormats: true }).valid).toBe(false);
  });

  test("a lone value is wrapped only once, however many keywords descend into it", () => {
    const schema = { items: { type: "array", items: { $ref: "#" }, allOf: [{ $ref: "#" }] } };
    expect(evaluate([1], schema, ALL)).toMatchObject({ exception: false, data: [[1]] });
  });

  test("a converted value gets the error that it deserves", () => {
    const schema = {
      oneOf: [tagged("a", { n: { type: "integer", maximum: 5 } }), tagged("b", {})],
    };
    expect(evaluate({ kind: "a", n: "6" }, schema, ALL).issues).toMatchObject([
      { pointer: "/n", code: "maximum" },
    ]);
    expect(evaluate("x", { type: "array", items: { $ref: "#" } }, ALL).exception).toBe(false);
  });
});

describe("withDefaults", () => {
  const schema = {
    required: ["retries"],
    allOf: [{ properties: { tags: { default: [] } } }],
    properties: { retries: { $ref: "#/$defs/retries" }, self: { $ref: "#/$defs/self" } },
    if: { properties: { retries: { const: 3 } }, required: ["retries"] },
    then: { properties: { delay: { default: 1 } } },
    else: { properties: { never: { default: 1 } } },
    $defs: { retries: { default: 3 }, self: {} },
  };

  test("fills a copy before anything is judged, and lists what it filled", () => {
    const input = Object.freeze({ self: Object.freeze({}) });
    const { valid, data, defaults } = evaluate(input, schema, { withDefaults: true });
    expect([valid, data]).toEqual([true, { self: {}, retries: 3, tags: [], delay: 1 }]);
    expect(defaults).toEqual({ "/retries": 3, "/tags": [], "/delay": 1 });
    expect(data.self).not.toBe(input.self);
  });

  test("clones each default", () => {
    const { assert, check, filter } = compile(schema, { withDefaults: true });
    assert({}).tags.push(1);
    expect([check({}), filter({}).tags]).toEqual([true, []]);
  });

  test("handles recursion and __proto__", () => {
    expect(evaluate({}, { properties: { next: { $ref: "#", default: {} } } }, ALL).data).toEqual({
      next: {},
    });
    const { data } = evaluate(
      {},
      JSON.parse('{"properties":{"__proto__":{"default":{"polluted":1}}}}'),
      ALL,
    );
    expect([JSON.stringify(data), data.polluted]).toEqual([
      '{"__proto__":{"polluted":1}}',
      undefined,
    ]);
  });
});

test("only the matching branch has any effect", () => {
  const schema = {
    oneOf: [
      tagged("a", { n: { type: "string" }, x: { default: 1 } }),
      tagged("b", { n: { type: "integer" }, y: { default: 2 }, keep: {} }),
    ],
  };
  expect(evaluate({ kind: "b", n: "1", keep: 0, drop: 0 }, schema, ALL).data).toStrictEqual({
    kind: "b",
    n: 1,
    keep: 0,
    y: 2,
  });
});

test("removeAdditional drops only what is forbidden", () => {
  const schema = {
    allOf: [{ properties: { a: {} } }],
    properties: { open: { additionalProperties: { type: "null" } } },
    unevaluatedProperties: false,
  };
  const options = { removeAdditional: true };
  expect(evaluate({ a: 1, b: 1, open: { c: null } }, schema, options).data).toStrictEqual({
    a: 1,
    open: { c: null },
  });
  expect(evaluate({ open: { c: 1 } }, schema, options).valid).toBe(false);
});

test("with all three off, data is the value itself", () => {
  const data = {};
  expect(evaluate(data, { properties: { a: { default: 1 } } }).data).toBe(data);
});
