import { compile, Evaluator, evaluate } from "json-assay";
import { describe, expect, test } from "vitest";

const even = {
  name: "even",
  appliesTo: "number",
  shape: (value) => (value === true ? undefined : "true"),
  link: () => (number) => number % 2 === 0,
};
const eachValue = {
  name: "eachValue",
  appliesTo: "object",
  subschemas: "one",
  link(_, site) {
    const subschema = site.subschema();
    return (object, evaluation) =>
      Object.keys(object).every((name) => {
        evaluation.markEvaluated(name);
        return evaluation.apply(subschema, object[name], name);
      }) && evaluation.annotate("all values");
  },
};
const secret = {
  name: "secret",
  link: (expected) => (value, evaluation) =>
    value === expected ||
    evaluation.fail({
      code: "secret",
      message: "wrong",
      params: { a: 1 },
      recommendedResponse: [401, "Unauthorized"],
    }),
};
const explodes = {
  name: "explodes",
  link: () => () => {
    throw new Error("boom");
  },
};

describe.each(["compiled", "interpreted"])("%s", (engine) => {
  const options = { engine, keywords: [even, eachValue, secret, explodes], strict: true };

  test("a keyword asserts on its own type, and checks its value", () => {
    expect([2, 3, "a"].map(compile({ even: true }, options).check)).toEqual([true, false, true]);
    expect(evaluate(3, { even: true }, options).errors).toMatchObject([
      { keyword: "even", code: "custom" },
    ]);
    expect(() => compile({ even: 1 }, options)).toThrow('"even" must be true, found 1');
  });

  test("a keyword applies subschemas, evaluates members and annotates", () => {
    const schema = {
      allOf: [
        { eachValue: { $anchor: "v", anyOf: [{ type: "null" }, { type: "object", $ref: "#" }] } },
      ],
      unevaluatedProperties: false,
    };
    const { evaluate } = compile(schema, { ...options, collectAnnotations: true });
    expect(evaluate({ a: null }).annotations).toMatchObject([
      { keyword: "eachValue", annotation: "all values" },
    ]);
    expect(evaluate({ a: { b: 1 } }).issues).toMatchObject([{ pointer: "/a/b", code: "type" }]);
    const cyclic = {};
    cyclic.a = cyclic;
    expect(String(evaluate(cyclic))).toContain("maxDepth");
  });

  test("a keyword recommends a response, and can be reworded", () => {
    const result = evaluate(
      1,
      { secret: 2 },
      { ...options, messages: { secret: ({ a }) => `code ${a}` } },
    );
    expect(result).toMatchObject({
      recommendedResponse: [401, "Unauthorized"],
      issues: [{ code: "secret", message: "code 1" }],
    });
  });

  test("a keyword that throws gives an exception, which not cannot invert", () => {
    const { check, evaluate } = compile({ not: { explodes: true } }, options);
    expect(check(1)).toBe(false);
    expect(evaluate(1)).toMatchObject({
      exception: true,
      recommendedResponse: [500, "Internal Server Error"],
    });
    expect(String(evaluate(1))).toContain("boom");
  });

  test("an asynchronous keyword or format is an exception, not a pass", () => {
    const later = async () => false;
    const asynchronous = {
      engine,
      keywords: [{ name: "later", link: () => later }],
      formats: { later },
      validateFormats: true,
    };
    for (const schema of [{ later: true }, { format: "later" }]) {
      expect(String(evaluate("a", schema, asynchronous))).toContain('"later" gave a promise');
    }
  });

  test("formats are added and overridden, for any type", () => {
    const formats = {
      email: /@example\.com$/g,
      pair: { type: "array", validate: (items) => items.length === 2 },
    };
    const { check } = compile(
      { allOf: [{ format: "email" }, { format: "pair" }, { format: "unknown" }] },
      { engine, formats, validateFormats: true },
    );
    expect(["@example.com", "@example.com", "a@b.org", [1, 2], [1]].map(check)).toEqual([
      true,
      true,
      false,
      true,
      false,
    ]);
  });

  test("content decoders and parsers are added", () => {
    const schema = {
      contentEncoding: "reversed",
      contentMediaType: "text/csv",
      contentSchema: { prefixItems: [{ const: "ab" }] },
    };
    const contentEncodings = { reversed: (text) => [...text].reverse().join("") };
    const contentMediaTypes = { "text/csv": (text) => text.split(",") };
    const { check } = compile(schema, {
      engine,
      validateContent: true,
      contentEncodings,
      contentMediaTypes,
    });
    expect(["c,ba", "c,ab"].map(check)).toEqual([true, false]);
  });
});

describe("vocabularies and dialects", () => {
  const standard = (name) => `https://json-schema.org/draft/2020-12/vocab/${name}`;
  const metaschema = (...uris) => ({
    $id: "urn:meta",
    $vocabulary: Object.fromEntries([standard("core"), ...uris].map((uri) => [uri, true])),
  });
  const using = (meta, options?) => {
    const evaluator = new Evaluator(options);
    evaluator.addSchema(meta);
    return (schema) => evaluator.compile({ $schema: "urn:meta", ...schema });
  };

  test("a metaschema switches vocabularies on and off", () => {
    const vocabularies = [{ uri: "urn:parity", keywords: [even] }];
    expect(
      [2, 3].map(
        using(metaschema("urn:parity"), { vocabularies })({ even: true, type: "null" }).check,
      ),
    ).toEqual([true, false]);
    expect(compile({ even: true }, { vocabularies }).check(3)).toBe(true);
    expect(() => using(metaschema("urn:parity"))({})).toThrow(
      'requires the unknown vocabulary "urn:parity"',
    );
  });

  test("the format-assertion vocabulary asserts, and does not pass unknown formats", () => {
    const compileIn = using(metaschema(standard("format-assertion")));
    expect(compileIn({ format: "date" }).check("x")).toBe(false);
    expect(String(compileIn({ format: "nope" }).evaluate("x"))).toContain(
      'the format "nope" is unknown',
    );
  });

  test("a dialect extends another", () => {
    const dialects = [
      { uri: "urn:mine", extends: "draft7", keywords: [even], without: ["maximum"] },
    ];
    const validator = compile(
      { $schema: "urn:mine", even: true, minimum: 2, maximum: 0 },
      { dialects },
    );
    expect([validator.dialect, ...[0, 2, 3].map(validator.check)]).toEqual([
      "urn:mine",
      false,
      true,
      false,
    ]);
  });

  test("an OpenAPI description holds schemas, and is not one", () => {
    const evaluator = new Evaluator({ strict: true });
    const schema = { type: "array", items: { $ref: "#/components/schemas/Pet" } };
    const paths = { "/pets": { get: { schema } } };
    evaluator.addSchema(
      {
        openapi: "3.0.3",
        paths,
        components: { schemas: { Pet: { type: "string", nullable: true } } },
      },
      "api.json",
    );
    expect([[null], [1]].map(evaluator.compile("api.json#/paths/~1pets/get/schema").check)).toEqual(
      [true, false],
    );
    expect(() => evaluator.compile("api.json")).toThrow("is not a schema");
    expect(
      [[null], [1]].map(compile(evaluator.bundle("api.json#/paths/~1pets/get/schema")).check),
    ).toEqual([true, false]);
  });
});
