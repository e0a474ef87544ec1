import { compile, Document, Evaluator, type SchemaError } from "json-assay";
import { describe, expect, test } from "vitest";

const even = { name: "even", link: () => (value) => value % 2 === 0 };

function holding(schema) {
  const evaluator = new Evaluator();
  evaluator.addSchema(schema, "urn:a");
  return evaluator;
}

describe.each(["urn:a", { $ref: "urn:a" }])(
  "overrides reach a registered schema through %j",
  (source) => {
    test.each([
      [{ even: true }, { keywords: [even] }, 1],
      [{ $id: "urn:b", disallow: "string" }, { dialect: "draft3" }, "a"],
      [{ format: "a" }, { formats: { a: /a/ }, validateFormats: true }, "b"],
      [
        { even: true },
        { dialect: "urn:d", dialects: [{ uri: "urn:d", extends: "draft7", keywords: [even] }] },
        1,
      ],
    ])("%j", (schema, overrides, data) => {
      const evaluator = holding(schema);
      expect(evaluator.evaluate(data, source, overrides)).toMatchObject({
        valid: false,
        exception: false,
      });
      expect(evaluator.compile(source, overrides).check(data)).toBe(false);
      expect(evaluator.evaluate(data, source).valid).toBe(true);
    });

    test.each([
      [{ tpye: "string" }, { strict: true }, "unknown keyword"],
      [{ format: "emial" }, { unknownFormats: "refuse" }, "unknown format"],
      [{ even: 1 }, { keywords: [{ ...even, shape: () => "true" }] }, '"even" must be true'],
    ])("and refuse %j", (schema, overrides, message) => {
      expect(() => holding(schema).compile(source, overrides)).toThrow(message);
    });

    test("but not a dialect that was chosen for it", () => {
      const tuple = { prefixItems: [{ type: "string" }] };
      const $schema = "https://json-schema.org/draft/2020-12/schema";
      for (const schema of [new Document(tuple), { $schema, ...tuple }]) {
        expect(holding(schema).compile(source, { dialect: "draft7" }).check([1])).toBe(false);
      }
    });
  },
);

test("overrides see what is added and removed after their first use", () => {
  const evaluator = holding({ even: true });
  const judge = () => evaluator.evaluate(1, "urn:a", { keywords: [even] }).valid;
  expect(judge()).toBe(false);
  evaluator.removeSchema("urn:a");
  evaluator.addSchema({}, "urn:a");
  expect(judge()).toBe(true);
});

test("equal inline overrides link once, and changed ones again", () => {
  let links = 0;
  const counted = { name: "k", link: () => void links++ };
  const [evaluator, schema, formats] = [new Evaluator(), { k: 1, format: "f" }, { f: /a/ }];
  const judge = (maxErrors) =>
    evaluator.evaluate("a", schema, {
      keywords: [{ ...counted }],
      formats,
      validateFormats: true,
      messages: { type: () => "" },
      maxErrors,
    }).valid;
  expect([1, 2, 3].map(judge)).toEqual([true, true, true]);
  expect(links).toBe(1);
  formats.f = /b/;
  expect(judge(1)).toBe(false);
});

test("a Validator's parts agree with it after the registry changes", () => {
  const evaluator = holding({ type: "string" });
  const parent = evaluator.compile({ properties: { x: { $ref: "urn:a" } } });
  evaluator.removeSchema("urn:a");
  expect(parent.resolve("urn:a").check(1)).toBe(false);
  evaluator.addSchema({ type: "number" }, "urn:a");
  const part = parent.resolve("#/properties/x");
  for (const { check } of [part, part.root.resolve("urn:a"), evaluator.compile(part)]) {
    expect([1, "a"].map(check)).toEqual([false, true]);
  }
});

test("removing a document leaves another's copy of an embedded resource", () => {
  const evaluator = new Evaluator();
  for (const uri of ["urn:a", "urn:b"]) evaluator.addSchema({ items: { $id: "urn:shared" } }, uri);
  const known = () => ["urn:a", "urn:b", "urn:shared"].filter((uri) => evaluator.hasSchema(uri));
  evaluator.removeSchema("urn:a");
  expect(known()).toEqual(["urn:b", "urn:shared"]);
  evaluator.removeSchema("urn:shared");
  expect(known()).toEqual([]);
});

test("a chain of documents loads only what is reached", async () => {
  const asked: string[] = [];
  const load = (uri) => {
    const next = Number(uri.slice(4)) + 1;
    asked.push(uri);
    const used = next < 4 ? { items: { $ref: `urn:${next}#/$defs/used` } } : { type: "null" };
    return { $ref: "urn:unused", $defs: { used } };
  };
  const { check } = await new Evaluator().compileAsync({ $ref: "urn:0#/$defs/used" }, { load });
  expect(asked).toEqual(["urn:0", "urn:1", "urn:2", "urn:3"]);
  expect([[[[null]]], [[[1]]]].map(check)).toEqual([true, false]);
});

test("errors give loggers their message and issues", () => {
  const logged = (run) => {
    try {
      return run();
    } catch (error) {
      return JSON.parse(JSON.stringify(Object.assign(error as SchemaError, { statusCode: 400 })));
    }
  };
  expect(logged(() => compile({ items: { minimum: 2n ** 64n } }).assert([1]))).toMatchObject({
    name: "ValidationError",
    message: expect.stringContaining("1 issue"),
    statusCode: 400,
    issues: [{ pointer: "/0", code: "minimum", params: { limit: "18446744073709551616" } }],
  });
  expect(logged(() => compile({ $ref: "urn:a" }))).toMatchObject({
    name: "SchemaError",
    message: expect.stringContaining("cannot resolve"),
    missing: ["urn:a"],
    issues: [{ pointer: "/$ref", code: "schema" }],
  });
});
