import { fullFormats } from "ajv-formats/dist/formats.js";
import { compile, Evaluator, evaluate, SchemaError } from "json-assay";
import { describe, expect, test } from "vitest";

const isSlug = (text) => /^[a-z]+$/.test(text);

describe("formats", () => {
  const checkWith = (slug, engine?) =>
    compile({ format: "slug" }, { formats: { slug }, validateFormats: true, engine }).check;

  test.each([
    isSlug,
    /^[a-z]+$/g,
    "^[a-z]+$",
    { validate: isSlug },
    { validate: /^[a-z]+$/ },
    { validate: "^[a-z]+$", compare: () => 0 },
    { type: "string", validate: /^[a-z]+$/, async: false },
  ])("%o judges strings", (slug) => {
    for (const engine of ["compiled", "interpreted"]) {
      expect(["abc", "abc", "A B", 7].map(checkWith(slug, engine))).toEqual([
        true,
        true,
        false,
        true,
      ]);
    }
  });

  test("true allows all, and all of ajv-formats load", () => {
    expect(checkWith(true)("A")).toBe(true);
    const { check } = compile(
      { format: "iso-time" },
      { formats: fullFormats, validateFormats: true },
    );
    expect(["10:00:00", "10"].map(check)).toEqual([true, false]);
  });

  test.each([
    [7, "found integer"],
    [false, "found boolean"],
    [null, "found null"],
    [{ test: isSlug }, "{ validate }"],
    [{ validate: isSlug, async: true }, "asynchronous"],
    [{ type: "text", validate: isSlug }, 'unknown type "text"'],
    [{ type: "number", validate: /1/ }, "needs a function"],
  ])("%o is refused", (slug, message) => {
    expect(() => checkWith(slug)).toThrow(TypeError);
    expect(() => checkWith(slug)).toThrow(message);
  });

  test("another library's result is read for what it says", () => {
    const answers = [{ success: false }, evaluate(1, false), new Error(), { success: true }, ["a"]];
    expect(answers.map((answer) => checkWith(() => answer)("a"))).toEqual([
      false,
      false,
      false,
      true,
      true,
    ]);
  });

  test("whatever can be awaited is no verdict", () => {
    const thenable = () => ({ then() {} });
    expect(checkWith(thenable)("a")).toBe(false);
    const options = { validateContent: true, contentMediaTypes: { "Text/CSV": async () => [] } };
    expect(String(evaluate("a", { contentMediaType: "text/csv" }, options))).toContain("a promise");
  });
});

describe("unknownFormats", () => {
  const refuse = { unknownFormats: "refuse" } as const;

  test.each([{ format: "emial" }, { $defs: { a: { format: "emial" } } }])(
    "refuses %j",
    (schema) => {
      expect(compile(schema, { strict: true }).check("a")).toBe(true);
      expect(() => compile(schema, refuse)).toThrow(SchemaError);
      expect(() => compile(schema, refuse)).toThrow(
        '/format: unknown format "emial"; did you mean "email"?',
      );
      expect(() => new Evaluator(refuse).addSchema(schema, "urn:a")).toThrow("unknown format");
    },
  );

  test("knows your own, OpenAPI's hints, and each draft's", () => {
    const formats = ["slug", "password", "binary", "int32", "uuid"];
    const schema = { allOf: formats.map((format) => ({ format })) };
    expect(compile(schema, { ...refuse, formats: { slug: true } }).check("a")).toBe(true);
    expect(compile({ format: "phone" }, { ...refuse, dialect: "draft3" }).check("a")).toBe(true);
    expect(() => compile({ format: "color" }, refuse)).toThrow("unknown format");
  });
});

describe("keywords written for Ajv", () => {
  function range([min, max], data) {
    range.errors = [{ keyword: "range", message: "out of range", params: { min, max } }];
    return data >= min && data <= max;
  }
  class Range {
    keyword = "range";
    type = "number";
    validate(limits, data) {
      return range(limits, data);
    }
  }

  test.each([
    { keyword: "range", type: "number", validate: range },
    {
      keyword: ["span", "range"],
      type: ["integer"],
      compile: (limits) => (data) => range(limits, data),
    },
    { keyword: "range", type: "number", schema: false, validate: (data) => data < 4 },
    { keyword: "range", macro: ([minimum, maximum]) => ({ minimum, maximum }), errors: false },
    { name: "range", type: "number", validate: range, $data: false },
    new Range(),
  ])("%o judges", (keyword) => {
    for (const engine of ["compiled", "interpreted"] as const) {
      const validator = compile({ items: { range: [1, 3] } }, { keywords: [keyword], engine });
      expect([[2], [4], ["a"]].map(validator.check)).toEqual([true, false, true]);
      expect(validator.evaluate([2, 4]).issues.map(({ pointer }) => pointer)).toEqual(["/1"]);
    }
  });

  test("their errors and their parent schema are passed on", () => {
    const keywords = [
      { keyword: "range", validate: range },
      { keyword: "sibling", validate: (_, data, parent) => data === parent.title },
    ];
    expect(evaluate(4, { range: [1, 3] }, { keywords }).issues).toMatchObject([
      { code: "range", message: "out of range", params: { min: 1, max: 3 } },
    ]);
    expect(["a", "b"].map(compile({ sibling: 1, title: "a" }, { keywords }).check)).toEqual([
      true,
      false,
    ]);
  });

  test("a bare name satisfies strict, and replaces nothing", () => {
    const options = { keywords: ["label", { keyword: "type" }], strict: true };
    expect([1, "a"].map(compile({ label: 1, type: "string" }, options).check)).toEqual([
      false,
      true,
    ]);
  });

  test("their values are checked", () => {
    const keywords = [
      { keyword: "range", schemaType: "array", metaSchema: { maxItems: 2 }, validate: range },
    ];
    expect(() => compile({ range: 1 }, { keywords })).toThrow("of the type array");
    expect(() => compile({ range: [1, 2, 3] }, { keywords })).toThrow("metaSchema");
  });

  test("one that reads Ajv's context gives an exception", () => {
    const keywords = [{ keyword: "k", validate: (_, __, ___, { rootData }) => !rootData }];
    expect(String(evaluate(1, { k: 1 }, { keywords }))).toContain('reads Ajv\'s "rootData"');
  });
});

test.each([
  [{ keywords: [{ keyword: "k", code() {} }] }, '"code", which is not supported'],
  [{ keywords: [{ keyword: "k", async: true, validate() {} }] }, '"async"'],
  [{ keywords: [{ keyword: "k", modifying: true, validate() {} }] }, '"modifying"'],
  [{ keywords: [{ keyword: "k", $data: true, validate() {} }] }, '"$data"'],
  [{ keywords: [{ keyword: "k", validate: true }] }, "needs a function"],
  [{ keywords: [{ keyword: "k", type: "text" }] }, 'unknown type "text"'],
  [{ keywords: [{ keyword: "k", link() {} }] }, '"link"'],
  [{ keywords: [{ name: "k", lnik() {} }] }, 'did you mean "link"'],
  [{ keywords: [{ name: "k", check() {} }] }, '"check"'],
  [{ keywords: [{ name: "k", link: true }] }, 'needs a function as "link"'],
  [{ keywords: [{ name: "k", appliesTo: ["string"], link() {} }] }, '"appliesTo"'],
  [{ keywords: [{ name: "k", subschemas: "many" }] }, '"subschemas"'],
  [{ keywords: [() => true] }, 'needs a "name"'],
  [{ vocabularies: [["a"]] }, 'a list of keywords goes in "keywords"'],
  [{ vocabularies: [{ uri: "urn:v" }] }, "must be an array"],
  [{ vocabularies: [{ uri: "urn:v", keywords: [{ name: "k", lnik() {} }] }] }, '"lnik"'],
  [{ dialects: ["draft7"] }, 'with a "uri"'],
  [{ dialects: [{ uri: "urn:d" }] }, '"extends"'],
  [{ dialects: [{ uri: "urn:d", extend: "draft7" }] }, 'did you mean "extends"'],
  [{ dialects: [{ uri: "urn:d", extends: "draft7", without: "not" }] }, '"without"'],
  [{ messages: { type: { en: "a" } } }, "a string or a function"],
  [{ messages: { requried: "a" } }, 'did you mean "required"'],
  [{ contentEncodings: { hex: "hex" } }, "must be a function"],
  ["draft7", "options must be an object"],
])("%o is a TypeError", (options, message) => {
  for (const use of [
    () => new Evaluator(options),
    () => new Evaluator().evaluate(1, {}, options),
  ]) {
    expect(use).toThrow(TypeError);
    expect(use).toThrow(message);
  }
});

test("a keyword's failure can point at a member", () => {
  const ordered = {
    name: "ordered",
    appliesTo: "object",
    link: () => (span, evaluation) =>
      span.from <= span.to || evaluation.fail("ends before it starts", span.blame),
  };
  const validator = compile({ items: { ordered: true } }, { keywords: [ordered] });
  const result = validator.evaluate([
    { from: 2, to: 1, blame: "to" },
    { from: 2, blame: ["a/b", 0] },
  ]);
  const pointers = ["/0/to", "/1/a~1b/0"];
  expect(result.issues.map(({ pointer }) => pointer)).toEqual(pointers);
  expect(result.issues[1].path).toEqual([1, "a/b", 0]);
  for (const name of ["terse", "detailed"] as const) {
    const leaves = (unit) => unit.errors?.flatMap(leaves) ?? unit.instanceLocation;
    expect(leaves(result.format(name))).toEqual(pointers);
  }
  expect(result.prefix("/body").errors[0]).toMatchObject({
    instanceLocation: "/body/0/to",
    keywordLocation: "/items/ordered",
  });
  expect(validator.evaluate([{ blame: {} }]).exception).toBe(true);
});
