import { inspect } from "node:util";
import { compile, evaluate, Result } from "json-assay";
import { describe, expect, test } from "vitest";

describe("output formats", () => {
  const schema = {
    $id: "https://example.com/s",
    properties: { "a~/% b": { $ref: "#/$defs/x%25%20y" }, ok: { title: "Fine" } },
    additionalProperties: false,
    $defs: { "x% y": { type: "string" } },
  };
  const result = evaluate({ "a~/% b": 1, ok: 1, "z\n": 1 }, schema, { outputFormat: "verbose" });
  const at = (instanceLocation, keywordLocation, fragment = keywordLocation) => ({
    instanceLocation,
    keywordLocation,
    absoluteKeywordLocation: `https://example.com/s#${fragment}`,
  });
  const wrongType = {
    ...at("/a~0~1% b", "/properties/a~0~1% b/$ref/type", "/$defs/x%25%20y/type"),
    error: "expected string, found integer",
  };
  const forbidden = {
    ...at("/z\n", "/additionalProperties"),
    error: 'property "z\\n" is not allowed',
  };
  const summary = (keyword) => ({
    ...at("", `/${keyword}`),
    error: "not all properties are valid",
  });

  test("flag", () => {
    expect(result.format("flag")).toStrictEqual({ valid: false });
  });

  test("basic", () => {
    const errors = [wrongType, summary("properties"), forbidden, summary("additionalProperties")];
    expect(result.format("basic")).toStrictEqual({ valid: false, errors });
  });

  test("strict_basic", () => {
    expect(result.format("strict_basic").errors).toStrictEqual([
      {
        ...wrongType,
        instanceLocation: "#/a~0~1%25%20b",
        keywordLocation: "#/properties/a~0~1%25%20b/$ref/type",
      },
      { ...summary("properties"), instanceLocation: "#", keywordLocation: "#/properties" },
      { ...forbidden, instanceLocation: "#/z%0A", keywordLocation: "#/additionalProperties" },
      {
        ...summary("additionalProperties"),
        instanceLocation: "#",
        keywordLocation: "#/additionalProperties",
      },
    ]);
  });

  test("terse", () => {
    expect(result.format("terse")).toStrictEqual({ valid: false, errors: [wrongType, forbidden] });
  });

  test("data_only", () => {
    expect(String(result).split("\n")).toEqual([
      "'/a~0~1% b': expected string, found integer",
      "'': not all properties are valid",
      "'/z\\n': property \"z\\n\" is not allowed",
    ]);
    expect(String(evaluate(1, true))).toBe("valid");
  });

  test("detailed", () => {
    const errors = [wrongType, forbidden].map((unit) => ({ valid: false, ...unit }));
    expect(result.format("detailed")).toStrictEqual({ valid: false, ...at("", ""), errors });
  });

  test("verbose", () => {
    const failing = (place, ...errors) => ({ valid: false, ...place, errors });
    const name = "/a~0~1% b";
    const encoded = "/properties/a~0~1%25%20b";
    const target = failing(at(name, `/properties${name}/$ref`, "/$defs/x%25%20y"), {
      valid: false,
      ...wrongType,
    });
    const property = failing(
      at(name, `/properties${name}`, encoded),
      failing(at(name, `/properties${name}/$ref`, `${encoded}/$ref`), target),
    );
    const passing = {
      valid: true,
      ...at("/ok", "/properties/ok"),
      annotations: [{ valid: true, ...at("/ok", "/properties/ok/title") }],
    };
    expect(result.toJSON()).toStrictEqual(
      failing(
        at("", ""),
        failing(summary("properties"), property, passing),
        failing(summary("additionalProperties"), { valid: false, ...forbidden }),
      ),
    );
    expect(() => evaluate(1, false).format("verbose")).toThrow("before evaluating");
  });

  test("an anonymous schema has an absolute location only behind a reference", () => {
    expect(evaluate({ foo: 1 }, { properties: { foo: { type: "string" } } }).dump()).toBe(
      '{"valid":false,"errors":[{"instanceLocation":"/foo","keywordLocation":"/properties/foo/type","error":"expected string, found integer"},{"instanceLocation":"","keywordLocation":"/properties","error":"not all properties are valid"}]}',
    );
    expect(evaluate(1, { $ref: "#/$defs/a", $defs: { a: false } }).errors).toMatchObject([
      { keywordLocation: "/$ref", absoluteKeywordLocation: "#/$defs/a" },
    ]);
  });

  test.each([
    [{ not: {} }, "/not"],
    [{ oneOf: [{}, {}] }, "/oneOf"],
    [{ contains: false }, "/contains"],
    [{ contains: {}, maxContains: 0 }, "/maxContains"],
    [{ if: {}, then: { maxItems: 0 } }, "/then/maxItems"],
    [false, ""],
  ])("terse keeps the one error of %j", (schema, keywordLocation) => {
    expect(evaluate([1], schema).format("terse").errors).toMatchObject([{ keywordLocation }]);
  });
});

describe("annotations", () => {
  const schema = {
    anyOf: [{ type: "string", title: "Text" }, { "x-big": 2n ** 64n }],
    propertyNames: { title: "Name" },
  };
  const result = evaluate({ a: 1 }, schema, { collectAnnotations: true });

  test("come from branches that pass, unknown keywords included", () => {
    expect(result.dump()).toBe(
      '{"valid":true,"annotations":[{"instanceLocation":"","keywordLocation":"/anyOf/1/x-big","annotation":18446744073709551616}]}',
    );
    expect(result.count).toBe(1);
  });

  test("can be left out", () => {
    expect(result.with({ formattedAnnotations: false }).toJSON()).toEqual({ valid: true });
    expect(evaluate({}, schema).annotations).toEqual([]);
    expect(
      evaluate(1, { title: "Dropped", type: "null" }, { collectAnnotations: true }).annotations,
    ).toEqual([]);
  });
});

describe("Result", () => {
  const good = evaluate(1, true, { outputFormat: "flag" });
  const bad = evaluate("a", { type: "integer" });
  const broken = evaluate(1, { type: 1 });
  const denied = Result.fail("no token", {
    instanceLocation: "/auth",
    recommendedResponse: [401, "Unauthorized"],
  });

  test("has typed errors", () => {
    expect(bad).toBeInstanceOf(Result);
    expect(bad.errors).toEqual([
      {
        instanceLocation: "",
        keywordLocation: "/type",
        keyword: "type",
        error: "expected integer, found string",
        code: "type",
        params: { expected: ["integer"], found: "string" },
      },
    ]);
    expect(inspect(bad)).toBe("Result: invalid, 1 issue\n  '': expected integer, found string");
  });

  test("combines in order, with the first one's format", () => {
    const all = Result.all([good, bad.prefix("/0").prefix("/body"), denied]);
    expect(all.toJSON()).toEqual({ valid: false });
    expect(all.errors.map(({ instanceLocation }) => instanceLocation)).toEqual([
      "/body/0",
      "/auth",
    ]);
    expect(all.issues.map(({ path }) => path)).toEqual([["body", 0], ["auth"]]);
    expect([all.count, bad.errors[0].instanceLocation, Result.all([]).valid]).toEqual([
      2,
      "",
      true,
    ]);
    expect(good.combine(broken).exception).toBe(true);
    expect(() => bad.prefix("body")).toThrow("not a JSON pointer");
  });

  test("recommends a response", () => {
    const tooDeep = evaluate([[[]]], { items: { $ref: "#" } }, { maxDepth: 2 });
    const unneeded = good.with({ recommendedResponse: [403, "Forbidden"] });
    const results = [
      good,
      bad,
      bad.combine(broken),
      broken.combine(denied),
      unneeded.combine(bad),
      tooDeep,
    ];
    expect(results.map(({ recommendedResponse }) => recommendedResponse)).toEqual([
      undefined,
      [400, "'': expected integer, found string"],
      [500, "Internal Server Error"],
      [401, "Unauthorized"],
      [400, "'': expected integer, found string"],
      [400, "'': the value is cyclic, or nested deeper than maxDepth (2) allows"],
    ]);
  });

  test("is immutable, and independent of later changes to the data", () => {
    const data = { nmae: 1 };
    const result = evaluate(data, { required: ["name"] });
    delete data.nmae;
    expect(result.issues[0].params).toEqual({ property: "name", misspelt: "nmae" });
    expect(() => Object.assign(result, { valid: true })).toThrow(TypeError);
    expect(() => result.errors.pop()).toThrow(TypeError);
    result.toJSON().errors.pop();
    expect(result.toJSON().errors).toHaveLength(1);
  });

  test("maxErrors cuts the list, and shortCircuit stops at the first", () => {
    const schema = { items: { type: "null" } };
    const cut = (maxErrors) => evaluate([1, 2, 3], schema, { maxErrors });
    expect(
      [cut(4), cut(3), good.combine(cut(1))].map(({ count, truncated }) => [count, truncated]),
    ).toEqual([
      [4, false],
      [3, true],
      [1, true],
    ]);
    const first = evaluate([1, 2, 3], schema, { shortCircuit: true });
    expect([first.issues.length, first.truncated]).toEqual([1, false]);
  });

  test("locates a fault that is far deeper than one stack of records", () => {
    const data = Array.from({ length: 500 }).reduce((inner) => [inner], 1);
    const { issues, count, truncated } = compile(
      { type: "array", allOf: [{ items: { $ref: "#" } }] },
      { maxErrors: 2000 },
    ).evaluate(data);
    expect([issues.length, issues[0].path.length, count, truncated]).toEqual([1, 500, 1001, false]);
  });
});
