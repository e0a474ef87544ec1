import { compile, evaluate } from "json-assay";
import { describe, expect, test } from "vitest";

const bug = new TypeError("a bug");
const throwsOn = (bad) => (value) => {
  if (value === bad) throw bug;
  return true;
};
const extensions = {
  validateFormats: true,
  formats: { sku: throwsOn("bad") },
  keywords: [{ name: "sku", link: () => throwsOn("bad") }],
};

describe.each([{ format: "sku" }, { sku: true }])("what %j throws", (sku) => {
  const lines = { items: { properties: { "a/b": sku } } };
  const data = { size: "1", lines: [{ "a/b": "good" }, { "a/b": "bad" }] };

  test.each([
    ["alone", { properties: { lines } }, {}],
    ["after another mistake", { properties: { size: false, lines } }, {}],
    ["under not", { not: { properties: { lines } } }, { engine: "compiled" }],
    ["while a branch is tried", { anyOf: [{ properties: { lines } }, {}] }, { coerceTypes: true }],
  ])("is the cause, and has its place: %s", (_, schema, options) => {
    const { assert, evaluate } = compile(schema, { ...extensions, ...options });
    const result = evaluate(data).prefix("/body");
    expect([result.cause, result.errors[0].instanceLocation]).toEqual([bug, "/body"]);
    expect(result.issues).toMatchObject([{ code: "exception", path: ["body", "lines", 1, "a/b"] }]);
    expect(() => assert(data)).toThrow(
      expect.objectContaining({ cause: bug, message: expect.stringContaining("/lines/1/a~1b") }),
    );
  });
});

test("an error that does not come again has no place", () => {
  let calls = 0;
  const formats = { once: (value) => ++calls > 1 || throwsOn(value)(value) };
  const options = { formats, validateFormats: true, engine: "compiled" };
  const { cause, issues } = evaluate(["a"], { items: { format: "once" } }, options);
  expect([cause, issues[0].pointer]).toEqual([bug, ""]);
});

test("other failures have no cause", () => {
  expect(evaluate(1, false).cause).toBeUndefined();
  expect(() => compile(false).assert(1)).toThrow(
    expect.not.objectContaining({ cause: expect.anything() }),
  );
});

test("a SchemaError that a format throws is its cause too", () => {
  const formats = { schema: (text) => Boolean(compile(JSON.parse(text))) };
  const { cause, issues } = evaluate(
    ['{"type":1}'],
    { items: { format: "schema" } },
    { formats, validateFormats: true },
  );
  expect([cause.name, issues[0].pointer]).toEqual(["SchemaError", "/0"]);
});

test("a loop that only some data enters is a fault of the schema", () => {
  const { evaluate } = compile({ anyOf: [{ type: "null" }, { $ref: "#" }] });
  expect([evaluate(null).valid, evaluate(1).errors[0].code]).toEqual([true, "schema"]);
});
