import { inspect } from "node:util";
import { compile, evaluate, Result } from "json-assay";
import { describe, expect, test } from "vitest";

const range = (length, make = (index) => index) => Array.from({ length }, (_, at) => make(at));
const nest = (depth, wrap, core) => range(depth).reduce(wrap, core);

/** Reads everything that a Result offers. */
const readAll = (result) => [
  ...[result.errors, result.annotations, result.issues, result.defaults, result.count],
  ...[result.exception, result.truncated, result.recommendedResponse],
  ...[result.toJSON(), result.dump(), String(result), inspect(result)],
  ...["strict_basic", "terse", "detailed"].map((name) => result.format(name)),
];

const failingWith = (failure) => ({
  keywords: [{ name: "mine", link: () => (_, evaluation) => evaluation.fail(failure) }],
});

describe("reading a Result never throws", () => {
  test.each([
    [{ required: ["z"] }, ["required"]],
    [{ additionalProperties: false }, ["additionalProperties"]],
    [{ anyOf: [{ required: ["y"] }, { required: ["z"] }] }, ["anyOf"]],
  ])("with a name past the limit of a pattern that never ran, beside %j", (schema, codes) => {
    const unused = { if: false, then: { patternProperties: { "^(a+)+\\1$": {} } } };
    const data = { [`${"a".repeat(60)}!`]: 1 };
    for (const whole of [{ ...schema, ...unused }, { oneOf: [{ ...schema, ...unused }, false] }]) {
      const result = evaluate(data, whole);
      readAll(result);
      expect([result.exception, result.issues.map(({ code }) => code)]).toEqual([false, codes]);
    }
  });

  test("when verbose output was recorded for only a part, or for none", () => {
    const [verbose, plain] = [
      evaluate(1, true, { outputFormat: "verbose" }),
      evaluate(1, { type: "string" }),
    ];
    const both = verbose.combine(plain);
    expect(both.toJSON()).toEqual(both.format("verbose"));
    expect(both.toJSON().errors).toMatchObject([
      { valid: true },
      { errors: [{ keywordLocation: "/type" }] },
    ]);
    expect(plain.with({ outputFormat: "verbose" }).toJSON().errors).toHaveLength(1);
    expect(evaluate(1, true).with({ outputFormat: "verbose" }).toJSON().valid).toBe(true);
  });

  test.each([() => null.x, () => undefined, () => 7])("when the wording is %s", (type) => {
    const result = evaluate(1, { type: "string" }, { messages: { type } });
    readAll(result);
    expect(result.issues[0].message).toContain("expected string, found integer");
  });

  test.each([
    { code: "mine" },
    { code: "type", message: "no" },
    { code: "enum", message: "no", params: null },
    { code: "required", message: "no", params: { property: 1 } },
    { code: "anyOf", message: 1 },
    undefined,
  ])("when a custom keyword fails with %j", (failure) => {
    const schema = { anyOf: [{ mine: 1, type: "null" }, { mine: 2 }, { type: "string" }] };
    const result = evaluate(1, schema, failingWith(failure));
    readAll(result);
    expect([result.exception, result.errors[0].code]).toEqual([false, failure?.code ?? "custom"]);
  });

  test("a response that is no list is refused while evaluating", () => {
    const result = evaluate(
      1,
      { mine: 1 },
      failingWith({ message: "no", recommendedResponse: 401 }),
    );
    expect(String(result)).toContain('"recommendedResponse" must be [status, reason]');
  });

  test.each([{}, { collectAnnotations: true }, { outputFormat: "verbose" }])(
    "when outcomes are nested more deeply than the stack, with %j",
    (options) => {
      const items = nest(30, (inner) => ({ allOf: [inner] }), { $ref: "#" });
      const validator = compile(
        { title: "List", type: "array", items },
        { ...options, maxErrors: 1e5 },
      );
      const [good, bad] = [[], 1].map((core) => validator.evaluate(nest(500, (x) => [x], core)));
      readAll(good);
      expect([good.valid, good.count]).toEqual([true, options.collectAnnotations ? 1001 : 0]);
      expect([bad.count, bad.issues.length, bad.issues[0].path.length]).toEqual([15_501, 1, 500]);
      expect(bad.format("detailed").errors).toHaveLength(1);
    },
  );
});

test("a long fold keeps every error, default and prefix in order", () => {
  const { evaluate } = compile(
    { type: "object", properties: { a: { default: 1 } } },
    { withDefaults: true },
  );
  const folded = range(50_000).reduce(
    (all, index) => all.combine(evaluate(index % 2 ? index : {}).prefix(`/${index}`)),
    Result.all([]),
  );
  const { errors, defaults } = folded.prefix("/rows");
  expect([errors.length, errors.at(-1).instanceLocation]).toEqual([25_000, "/rows/49999"]);
  expect(Object.keys(defaults).slice(0, 2)).toEqual(["/rows/0/a", "/rows/2/a"]);
});

test("a fold that prefixes at each step is cut before its locations outgrow memory", () => {
  const failed = evaluate(1, false);
  const folded = range(12_000).reduce((all) => all.prefix("/x").combine(failed), failed);
  expect([folded.truncated, folded.count < 12_000]).toEqual([true, true]);
  expect(folded.recommendedResponse[1]).toMatch(/^'\/x\/x.*no value is allowed/);
});

test("shortCircuit stops at the first error in verbose output too", () => {
  const options = { shortCircuit: true, outputFormat: "verbose" };
  expect(evaluate(2, { oneOf: [true, true], enum: [1] }, options).count).toBe(1);
});

test("no call looks at what the schema does not, the first included", () => {
  let reads = 0;
  const unseen = new Proxy({}, { ownKeys: () => [String(++reads)] });
  const file = Object.defineProperty(new Uint8Array(1), "size", {
    enumerable: true,
    get: () => ++reads,
  });
  const { check } = compile({ type: "object", properties: { file: true } });
  expect(range(20, () => check({ file, unseen }))).not.toContain(false);
  expect(reads).toBe(0);
});

describe.each(["compiled", "interpreted"])("what %s Results share", (engine) => {
  test("cannot be changed through one of them", () => {
    const { evaluate } = compile({ properties: { a: { enum: [[1], 2] } } }, { engine });
    const { errors, issues } = evaluate({ a: 1 });
    const parts = [
      errors,
      errors[0],
      errors[0].params.allowed[0],
      issues,
      issues[0],
      issues[0].path,
    ];
    expect(parts.map(Object.isFrozen)).not.toContain(false);
    evaluate({ a: 1 }).format("terse").errors[0].error = "changed";
    expect(evaluate({ a: 1 }).format("terse").errors[0].error).toBe(errors[0].error);
  });

  test("never carries one instance's keys, types or prefix into another's errors", () => {
    const schema = {
      properties: { fixed: { type: "null" } },
      patternProperties: { a: { type: "null" } },
      additionalProperties: { type: "null" },
      errorMessage: { additionalProperties: { b: "not b" } },
    };
    const { evaluate } = compile(schema, { engine });
    const samples = [
      { a: 1 },
      { ab: "" },
      { b: 1 },
      { c: 1 },
      { $ref: 1 },
      { fixed: 1 },
      { fixed: "" },
    ];
    for (const prefix of ["", "/x", "/y", ""]) {
      for (const data of samples) {
        const [reused, fresh] = [evaluate, compile(schema).evaluate].map((each) => {
          const { errors, issues, recommendedResponse } = each(data).prefix(prefix);
          return { errors, issues, recommendedResponse };
        });
        expect(reused).toEqual(fresh);
      }
    }
  });
});
