import { execFileSync } from "node:child_process";
import { compile, Document, Evaluator, evaluate, SchemaError, ValidationError } from "json-assay";
import { Evaluator as CoreEvaluator } from "json-assay/core";
import { email } from "json-assay/formats";
import { describe, expect, test, vi } from "vitest";

const DRAFT7 = "http://json-schema.org/draft-07/schema#";

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

describe("Validator", () => {
  const { check, assert, filter } = compile({ type: "integer" });

  test("works detached", () => {
    expect([1, "a", 2].filter(check)).toEqual([1, 2]);
    expect([filter(1), filter("a"), assert(1)]).toEqual([1, undefined, 1]);
    const error = thrownBy(() => assert("a"));
    expect(error).toBeInstanceOf(ValidationError);
    expect(error.message).toBe("the value has 1 issue\n  '': expected integer, found string");
    expect(error.result.valid).toBe(false);
  });

  test("is not affected by later changes to its schema, which it leaves as it was", () => {
    const schema = { properties: { a: { enum: [1] } } };
    const validator = compile(schema);
    schema.properties.a.enum.push(2);
    expect(Array.from({ length: 40 }, () => validator.check({ a: 2 }))).not.toContain(true);
    expect(Object.isFrozen(validator.schema.properties)).toBe(true);
    expect(Object.isFrozen(schema)).toBe(false);
  });

  test("resolves its parts", () => {
    const root = compile({
      $schema: DRAFT7,
      $id: "https://example.com/a",
      properties: { "a b": { $ref: "#/definitions/n" } },
      definitions: { n: { type: "number" } },
    });
    const part = root.resolve("#/properties/a%20b");
    expect([part.check(1), part.check("")]).toEqual([true, false]);
    expect(part).toMatchObject({
      uri: "https://example.com/a#/properties/a%20b",
      dialect: "draft7",
      schema: { $ref: "#/definitions/n" },
    });
    expect(part.root).toBe(root);
    expect(() => root.resolve("#/definitions/N")).toThrow('did you mean "n"?');
  });

  test.each(["compiled", "interpreted"])("is re-entrant: %s", (engine) => {
    const formats = { nested: (text) => validator.check(JSON.parse(text)) };
    const branches = [
      { type: "array", items: { $ref: "#" } },
      { type: "string", allOf: [{ format: "nested" }] },
      { const: 1 },
    ];
    const validator = compile({ anyOf: branches }, { engine, formats, validateFormats: true });
    expect([validator.check([['["1"]'], 1]), validator.check([['["2"]'], 1])]).toEqual([
      true,
      false,
    ]);
  });
});

describe("engines", () => {
  test("generate code at once, when warm, or never", () => {
    const spy = vi.spyOn(globalThis, "Function");
    const generated = ["compiled", "auto", "interpreted"].map((engine) => {
      spy.mockClear();
      const { check } = compile({ items: { type: "integer" } }, { engine });
      const atOnce = spy.mock.calls.length;
      for (let call = 0; call < 100; call++) check([call]);
      return [atOnce, spy.mock.calls.length];
    });
    spy.mockRestore();
    expect(generated).toEqual([
      [1, 1],
      [0, 1],
      [0, 0],
    ]);
  });

  test("where that is forbidden, auto falls back and compiled says why it cannot", () => {
    const script = `const { compile } = require("json-assay");
      const { check } = compile({ items: { type: "integer" } });
      console.log(Array.from({ length: 100 }, (_, n) => check([n / 2])).filter(Boolean).length);
      try { compile({}, { engine: "compiled" }) } catch (error) { console.log(error.message) }`;
    const output = execFileSync(process.execPath, [
      "--disallow-code-generation-from-strings",
      "-e",
      script,
    ]);
    expect(String(output)).toMatch(/^50\nengine "compiled" could not generate code: /);
  });
});

describe("a bad schema", () => {
  test.each([
    [
      { properties: { a: { type: "strnig" } } },
      "/properties/a/type",
      '"type" must be a type name, such as "string", found "strnig"',
    ],
    [{ minLength: -1 }, "/minLength", '"minLength" must be a non-negative integer, found -1'],
    [{ required: "a" }, "/required", '"required" must be an array of strings, found "a"'],
    [{ allOf: [] }, "/allOf", '"allOf" must be a non-empty array of schemas, found array'],
    [{ items: [{}] }, "/items", '"prefixItems"'],
    [{ $defs: { a: 1 } }, "/$defs/a", "expected a schema (an object or a boolean), found 1"],
    [
      { patternProperties: { "(": {} } },
      "/patternProperties",
      'the name "(" is a regular expression (Unterminated group)',
    ],
    [
      { $defs: { a: { $anchor: "x" }, b: { $anchor: "x", type: "null" } } },
      "/$defs/b/$anchor",
      'the anchor "x" already names',
    ],
    [{ $schema: "https://example.com/none" }, "/$schema", "unknown dialect"],
    [
      { not: { $ref: "#/$defs/adress" }, $defs: { address: {} } },
      "/not/$ref",
      'did you mean "address"?',
    ],
    [{ $ref: "#" }, "", "references loop without consuming data"],
    [null, "", "found null"],
  ])("%j is refused, and registers nothing", (schema, keywordLocation, message) => {
    const evaluator = new Evaluator();
    for (const action of [
      () => evaluator.compile(schema),
      () => evaluator.addSchema(schema, "urn:a"),
    ]) {
      const error = thrownBy(action);
      expect(error).toBeInstanceOf(SchemaError);
      expect(error.message).toContain(message);
      expect(error.result.errors).toMatchObject([{ keywordLocation }]);
      expect(String(error.result)).toContain(`'${keywordLocation}': `);
    }
    expect(evaluator.hasSchema("urn:a")).toBe(false);
    expect(evaluator.evaluate(1, schema)).toMatchObject({
      valid: false,
      exception: true,
      recommendedResponse: [500, "Internal Server Error"],
    });
  });

  test("lists what is missing", () => {
    const schema = {
      $id: "https://example.com/a/b",
      anyOf: [{ $ref: "../c#/x" }, { $ref: "#no" }],
    };
    expect(thrownBy(() => compile(schema)).missing).toEqual([
      "https://example.com/c",
      "https://example.com/a/b#no",
    ]);
    expect(new Evaluator().missingReferences(schema)).toEqual(["https://example.com/c"]);
  });

  test.each([
    [{ requried: [] }, 'unknown keyword "requried"; did you mean "required"?'],
    [{ $schema: DRAFT7, $defs: {} }, '"$defs" belongs to a later draft (draft2019-09)'],
    [{ additionalItems: false }, '"additionalItems" belongs to an earlier draft'],
    [
      {
        $schema: DRAFT7,
        not: { $ref: "#/definitions/a", type: "null" },
        definitions: { a: false },
      },
      'siblings of "$ref" up to draft 7',
    ],
    [{ required: ["a", "a"], enum: [1, 1] }, "free of duplicates"],
    [{ pattern: "\\-" }, "valid under the u flag"],
    [{ title: 1 }, '"title" must be a string'],
    [{ $defs: { unused: { $ref: "#/nowhere" } } }, "cannot resolve"],
  ])("%j is only untidy, so only strict refuses it", (schema, message) => {
    expect(evaluate(1, schema).exception).toBe(false);
    expect(() => compile(schema, { strict: true })).toThrow(message);
  });

  test("strict allows extensions and descriptions of references", () => {
    const schema = { $schema: DRAFT7, "x-a": 1, items: { $ref: "#", description: "again" } };
    expect(compile(schema, { strict: true }).check([[]])).toBe(true);
  });

  test.each(["draft3", "draft4", "draft6", "draft7", "draft2019-09", "draft2020-12", "openapi3.1"])(
    "validateSchema in %s",
    (dialect) => {
      const evaluator = new Evaluator({ dialect, coerceTypes: true });
      expect(evaluator.validateSchema({ properties: { a: { minLength: 1 } } }).valid).toBe(true);
      expect(
        evaluator.validateSchema({ properties: { a: { minLength: "1" } } }).issues,
      ).toMatchObject([{ pointer: "/properties/a/minLength" }]);
    },
  );
});

test.each([
  [{ validateFormat: true }, 'unknown option "validateFormat"; did you mean "validateFormats"?'],
  [{ maxDepth: 0 }, "a positive integer"],
  [{ engine: "fast" }, '"auto", "compiled" or "interpreted"'],
  [{ outputFormat: "short" }, "unknown output format"],
  [{ strict: "yes" }, "boolean"],
])("the option %j is refused", (options, message) => {
  expect(() => new Evaluator(options)).toThrow(message);
});

describe("the registry", () => {
  test("takes equal content again, and refuses different content whole", () => {
    const evaluator = new Evaluator();
    evaluator.addSchema({ $id: "urn:a", type: "string" });
    evaluator.addSchema({ type: "string", $id: "urn:a" }, "urn:alias");
    expect(() => evaluator.addSchema({ $id: "urn:b", items: { $id: "urn:a" } })).toThrow(
      "already registered",
    );
    expect(() => evaluator.addSchema({})).toThrow('needs an "$id" or a URI');
    expect(["urn:a", "urn:alias", "urn:b"].map((uri) => evaluator.hasSchema(uri))).toEqual([
      true,
      true,
      false,
    ]);
    expect(evaluator.getSchema("urn:a#/type")).toBe("string");
    expect(new Evaluator().hasSchema("urn:a")).toBe(false);
  });

  test("removing a schema affects later calls, and no Validator", () => {
    const evaluator = new Evaluator();
    const schema = { $ref: "dir/a.json" };
    evaluator.addSchema({ $ref: "../b.json" }, "dir/a.json");
    evaluator.addSchema({ type: "string" }, "b.json");
    const { check } = evaluator.compile(schema);
    expect(evaluator.evaluate("", schema).valid).toBe(true);
    expect([evaluator.removeSchema("b.json"), evaluator.removeSchema("b.json")]).toEqual([
      true,
      false,
    ]);
    expect(evaluator.evaluate("", schema).exception).toBe(true);
    expect(check("")).toBe(true);
  });

  test("compile registers nothing", () => {
    const evaluator = new Evaluator();
    evaluator.compile({ $id: "urn:a" });
    expect(evaluator.hasSchema("urn:a")).toBe(false);
  });

  test("evaluate links once for each schema object, unless an override needs another linking", () => {
    const link = vi.fn(() => () => true);
    const evaluator = new Evaluator({ keywords: [{ name: "counted", link }] });
    const schema = { counted: true, format: "email" };
    expect(
      [{}, { outputFormat: "flag" }, undefined].map(
        (overrides) => evaluator.evaluate("x", schema, overrides).valid,
      ),
    ).toEqual([true, true, true]);
    expect(link).toHaveBeenCalledTimes(1);
    expect(evaluator.evaluate("x", schema, { validateFormats: true }).valid).toBe(false);
  });

  test.each([
    "https://json-schema.org/draft-07/schema",
    "http://json-schema.org/draft/2020-12/schema#",
  ])("accepts %s", ($schema) => {
    expect(compile({ $schema, $ref: $schema }).check({ type: 1 })).toBe(false);
  });
});

test("core has no formats until it is given them", () => {
  const schema = { $schema: DRAFT7, format: "email" };
  expect(new CoreEvaluator().compile(schema).check("x")).toBe(true);
  expect(new CoreEvaluator({ formats: { email } }).compile(schema).check("x")).toBe(false);
});

describe("Document", () => {
  const schema = {
    $id: "main",
    $defs: { "a b": { $anchor: "top" }, inner: { $id: "inner", items: { $anchor: "item" } } },
    const: { $id: "data" },
  };
  const document = new Document(schema, { uri: "https://example.com/given" });

  test("indexes real subschema positions only", () => {
    expect(document.canonicalUri).toBe("https://example.com/main");
    expect(Object.fromEntries(document.resourceIndex)).toEqual({
      "https://example.com/given": { pointer: "", canonicalUri: "https://example.com/main" },
      "https://example.com/main": { pointer: "", canonicalUri: "https://example.com/main" },
      "https://example.com/main#top": {
        pointer: "/$defs/a b",
        canonicalUri: "https://example.com/main#/$defs/a%20b",
      },
      "https://example.com/inner": {
        pointer: "/$defs/inner",
        canonicalUri: "https://example.com/inner",
      },
      "https://example.com/inner#item": {
        pointer: "/$defs/inner/items",
        canonicalUri: "https://example.com/inner#/items",
      },
    });
    expect([...new Document(true).resourceIndex.keys()]).toEqual([""]);
  });

  test("answers by pointer", () => {
    expect(document.pathToCanonicalUri("/$defs/inner/items/$anchor")).toBe(
      "https://example.com/inner#/items/$anchor",
    );
    expect(document.pathToCanonicalUri("/none")).toBeUndefined();
    expect([document.get("/const/$id"), document.contains("/none")]).toEqual(["data", false]);
    expect(JSON.stringify(document)).toBe(JSON.stringify(schema));
  });

  test("with errors cannot be evaluated", () => {
    const broken = new Document({ minimum: "1" }, { dialect: "draft4" });
    expect(broken.errors).toMatchObject([{ keywordLocation: "/minimum", code: "schema" }]);
    expect([broken, document].map((source) => evaluate({ $id: "data" }, source).exception)).toEqual(
      [true, false],
    );
  });
});
