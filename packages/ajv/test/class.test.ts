import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { Ajv as Real } from "ajv";
import ajvErrors from "ajv-errors";
import addFormats from "ajv-formats";
import ajvKeywords from "ajv-keywords";
import Default, { Ajv, Ajv2019, Ajv2020, MissingRefError, ValidationError } from "json-assay/ajv";
import { describe, expect, test, vi } from "vitest";

const object = (properties, more = {}) => ({ type: "object", properties, ...more });
const [integer, string] = [{ type: "integer" }, { type: "string" }];

/** What a function gives or throws. */
function outcomeOf(act) {
  try {
    return { gave: act() };
  } catch (error) {
    return { threw: error.message };
  }
}

/** The verdict, the errors and the data after a call, which must stay the same once there is generated code. */
function judged(validate, make) {
  const outcomes = Array.from({ length: 20 }, () => {
    const data = make();
    const valid = validate(data);
    return valid ? { valid, data } : { valid, errors: validate.errors };
  });
  expect(outcomes.at(-1)).toEqual(outcomes[0]);
  return outcomes[0];
}

class Model {
  get name() {
    return 7;
  }
}

describe("does as Ajv does", () => {
  const withPlugins = (Class, options) =>
    ajvKeywords(addFormats(new Class({ strict: false, ...options })));

  test.each([
    ["a Date as an object", { required: ["a"] }, () => new Date(0)],
    ["a Date under not", { not: { type: "object" } }, () => new Date(0)],
    ["a Buffer's length", object({ length: { maximum: 1 } }), () => Buffer.from("ab")],
    ["a getter of a class", object({ name: string }), () => new Model()],
    ["equal Dates", { uniqueItems: true }, () => [new Date(0), new Date(0)]],
    ["Infinity", { maximum: 5 }, () => Infinity],
    ["Infinity under strictNumbers", { type: "number" }, () => Infinity, { strictNumbers: true }],
    [
      "a Date as a default",
      object({ at: { default: new Date(0) } }),
      () => ({}),
      { useDefaults: true },
    ],
    [
      "no default behind $ref",
      object({ a: { $ref: "#/$defs/a" } }, { $defs: { a: { default: 1 } } }),
      () => ({}),
      { useDefaults: true },
    ],
    [
      "no default of a metaschema",
      { $ref: "http://json-schema.org/draft-07/schema#" },
      () => ({}),
      { useDefaults: true },
    ],
    ["unicodeRegExp", { pattern: "^.$" }, () => "😀", { unicodeRegExp: false }],
    [
      "code.regExp",
      { pattern: "^a" },
      () => "A",
      { code: { regExp: Object.assign((source) => new RegExp(source, "i"), { code: "i" }) } },
    ],
    ["multipleOfPrecision", { multipleOf: 0.01 }, () => 0.1 + 0.2, { multipleOfPrecision: 6 }],
    [
      "jsPropertySyntax",
      object({ a: { items: { additionalProperties: string } } }),
      () => ({ a: [{ b: 1 }] }),
      { jsPropertySyntax: true, logger: false },
    ],
    [
      "a discriminator",
      {
        type: "object",
        discriminator: { propertyName: "is" },
        required: ["is"],
        oneOf: [object({ is: { const: "a" } })],
      },
      () => ({ is: "b" }),
      { discriminator: true },
    ],
    ["formatMinimum", { format: "date", formatMinimum: "2030-01-01" }, () => "2020-01-01"],
    ["transform", { items: { transform: ["trim", "toEnumCase"], enum: ["Ab"] } }, () => [" aB"]],
    ["regexp", { regexp: "/^A/i" }, () => "b"],
    ["typeof", { typeof: "function" }, () => 1],
    ["instanceof", { instanceof: "Date" }, () => ({})],
    ["patternRequired", { patternRequired: ["^a", "^b"] }, () => ({ b: 1 }), { allErrors: true }],
    ["deepRequired", { deepRequired: ["/a/b"] }, () => ({ a: {} })],
    ["deepProperties", { deepProperties: { "/a/0": string } }, () => ({ a: [1] })],
    [
      "dynamicDefaults",
      { dynamicDefaults: { a: { func: "randomint", args: { max: 1 } } } },
      () => ({}),
      { useDefaults: true },
    ],
    ["prohibited", { prohibited: ["a"] }, () => ({ a: 1 })],
  ])("with %s", (_, schema, make, options = {}) => {
    const [ours, theirs] = [Ajv, Real].map((Class) =>
      judged(withPlugins(Class, options).compile(schema), make),
    );
    expect(ours).toEqual(theirs);
  });

  test.each([{}, { keepErrors: true }, { singleError: true }, { singleError: ' "and" ' }])(
    "with ajv-errors under %j",
    (options) => {
      const schema = {
        ...string,
        minLength: 4,
        pattern: "^\\d",
        errorMessage: { minLength: "short", pattern: "odd" },
      };
      const [ours, theirs] = [Ajv, Real].map((Class) =>
        judged(ajvErrors(new Class({ allErrors: true }), options).compile(schema), () => "a"),
      );
      expect(ours).toEqual(theirs);
    },
  );

  test.each([
    { ...string, maxlength: 1 },
    { minimum: 1 },
    { type: ["string", "number"] },
    { type: "number", anyOf: [string] },
    { type: "array", items: [string] },
    { type: "object", required: ["a"] },
    { then: {} },
    { if: {} },
    { type: "array", additionalItems: false },
    object({ ab: {} }, { patternProperties: { "^a": string } }),
    { default: 1 },
    { ...integer, default: 1 },
    { anyOf: [object({ a: { default: 1 } })] },
    { ...string, format: "shoe" },
    { nullable: true },
    { id: "a" },
    { type: "text" },
    { $ref: "absent.json#/a" },
    { $schema: "https://json-schema.org/draft/2020-12/schema" },
    object({ a: { $async: true, ...string } }),
    { ...string, definitions: { unused: { maxlength: 1 } } },
  ])("with %j in strict mode", (schema) => {
    const [ours, theirs] = [Ajv, Real].map((Class) =>
      outcomeOf(() => typeof new Class({ strict: true, useDefaults: true }).compile(schema)),
    );
    expect(ours).toEqual(theirs);
  });

  test("with the names of its schemas", () => {
    const story = (ajv) =>
      [
        () => ajv.addSchema({ $id: "http://a/b", definitions: { c: { $id: "c", ...integer } } }),
        () => ajv.validate("http://a/c", "x"),
        () => ajv.getSchema("http://a/b#/definitions/c").schema,
        () => ajv.addSchema({ $id: "http://a/b#" }),
        () => ajv.compile({ $id: "http://a/c" }),
        () => ajv.addSchema({ $id: "#/components/schemas/Count", ...integer }),
        () => ajv.validate({ $ref: "#/components/schemas/Count" }, "x") || ajv.errors,
        () => ajv.removeSchema(/^http:\/\/a/).getSchema("http://a/b"),
        () => ajv.validate("absent", 1),
        () => ajv.validateSchema({ required: "a" }) || ajv.errorsText(),
        () => ajv.addKeyword("widget").addKeyword("widget"),
        () => ajv.removeKeyword("minimum").validate({ minimum: 1 }, 0),
      ].map((step) => outcomeOf(() => ((gave) => (gave === ajv ? "itself" : gave))(step())));
    expect(story(new Ajv({ strict: false }))).toEqual(story(new Real({ strict: false })));
  });
});

describe("converts for one branch", () => {
  const options = {
    coerceTypes: "array",
    useDefaults: true,
    removeAdditional: true,
    strict: false,
  };
  const closed = (properties) =>
    object(properties, { additionalProperties: false, required: Object.keys(properties) });
  const paged = object({ page: { default: 1 }, size: { default: 9 } });

  test.each([
    [
      "a failed branch removes nothing",
      { oneOf: [closed({ a: {}, c: { const: 0 } }), closed({ a: {}, b: {}, c: {} })] },
      { b: 1, a: 1, c: 1 },
      { b: 1, a: 1, c: 1 },
    ],
    [
      "null stays null",
      object({ a: { anyOf: [string, { type: "null" }] } }),
      { a: null },
      { a: null },
    ],
    ["a oneOf of scalars", object({ a: { oneOf: [string, integer] } }), { a: 1 }, { a: 1 }],
    [
      "an open branch",
      { anyOf: [object({ a: integer }), object({ b: string })] },
      { a: "1" },
      { a: 1 },
    ],
    [
      "a type of if alone",
      { if: object({ a: { type: "boolean", const: true } }), then: false },
      { a: "false" },
      { a: false },
    ],
    [
      "a type that if only tests",
      object({ a: { type: ["string", "integer"], if: string, then: false } }),
      { a: 1 },
      { a: 1 },
    ],
    [
      "a condition on a coerced value",
      object({ a: integer }, { if: object({ a: { const: 1 } }), else: false }),
      { a: "1" },
      { a: 1 },
    ],
    [
      "a default against oneOf",
      { ...paged, oneOf: [{ required: ["page"] }, { required: ["after"] }] },
      { after: 1 },
      { after: 1, size: 9 },
    ],
    [
      "a nested default against not",
      object({ q: paged }, { not: object({ q: { required: ["page"] } }) }),
      { q: {} },
      { q: { size: 9 } },
    ],
  ])("%s", (_, schema, given, expected) => {
    const { data } = judged(new Ajv(options).compile(schema), () => structuredClone(given));
    expect(JSON.stringify(data)).toBe(JSON.stringify(expected));
  });

  test("a keyword runs once, even where branches are tried twice and issues are read", () => {
    const validate = vi.fn(
      (_, line) => Object.assign(line, { price: line.price * 100 }).price < 500,
    );
    const ajv = new Ajv({
      ...options,
      keywords: [{ keyword: "toCents", type: "object", validate }],
    });
    const check = ajv.compile({
      oneOf: [object({ price: integer }, { toCents: true }), { required: ["gift"] }],
    });
    const line = { price: "2" };
    expect([check(line), line, check({ price: "9" }), check.issues.length > 0]).toEqual([
      true,
      { price: 200 },
      false,
      true,
    ]);
    expect(validate).toHaveBeenCalledTimes(2);
  });
});

test.each([
  [{ removeAdditional: "failing" }, {}, "removeAdditional: failing"],
  [{ jtd: true }, {}, "jtd"],
  [{ unevaluated: true }, {}, "unevaluated"],
  [{ code: { process: String } }, {}, "code.process"],
  [{ $data: true }, { minimum: { $data: "1/a" } }, '"$data"'],
  [{ keywords: [{ keyword: "even", code() {} }] }, { even: true }, '"even": it generates code'],
  [
    { keywords: [{ keyword: "regexp", code() {} }] },
    { regexp: "/a/" },
    '"regexp": it generates code',
  ],
  [
    { keywords: [{ keyword: "free", async: true, validate() {} }] },
    { $async: true, free: true },
    '"free": it is asynchronous',
  ],
  [
    { formats: { free: { async: true, validate() {} } } },
    { $async: true, format: "free" },
    'format "free"',
  ],
])("%j is refused by name", (options, schema, message) => {
  expect(() => new Ajv({ strict: false, ...options }).compile(schema)).toThrow(message);
});

test("what is refused stops nothing until it is used", () => {
  const ajv = ajvKeywords(new Ajv({ $data: true, code: { source: true } }));
  const validate = ajv.addKeyword({ keyword: "even", code() {} }).compile(string);
  expect(validate("a")).toBe(true);
  expect(() =>
    createRequire(import.meta.url)("ajv/dist/standalone").default(ajv, validate),
  ).toThrow("standalone");
});

test("$async gives the converted data, or a ValidationError", async () => {
  const validate = new Ajv({ coerceTypes: true }).compile({ $async: true, ...integer });
  expect(await validate("1")).toBe(1);
  await expect(validate("a")).rejects.toBeInstanceOf(ValidationError);
  await expect(validate("a")).rejects.toMatchObject({ ajv: true, errors: [{ keyword: "type" }] });
});

test("compileAsync loads each missing schema once", async () => {
  const loadSchema = vi.fn(async (uri) =>
    uri.endsWith("list") ? { items: { $ref: "item" } } : string,
  );
  const ajv = new Ajv({ loadSchema, strict: false });
  expect(() => ajv.compile({ $ref: "http://a/list" })).toThrow(MissingRefError);
  const [validate] = await Promise.all(
    [1, 2].map(() => ajv.compileAsync({ $ref: "http://a/list" })),
  );
  expect([validate([1]), loadSchema.mock.calls]).toEqual([
    false,
    [["http://a/list"], ["http://a/item"]],
  ]);
  await expect(ajv.compileAsync({ $ref: "http://a/item#/absent" })).rejects.toThrow(
    "cannot be resolved",
  );
});

test("issues are ours, and know what is an object to Ajv", () => {
  const validate = new Ajv().compile(
    object({ file: { type: "object" }, email: string }, { required: ["email"] }),
  );
  validate({ file: Buffer.from("a"), emial: "a" });
  expect(validate.issues).toMatchObject([{ pointer: "/email", code: "required" }]);
  validate({ email: "a" });
  expect(validate.issues).toEqual([]);
});

test("work is bounded", () => {
  const levels = Array.from({ length: 40 }, (_, at) => [
    at,
    { allOf: Array(2).fill({ $ref: `#/$defs/${at + 1}` }) },
  ]);
  const validate = new Ajv({ allErrors: true }).compile({
    $ref: "#/$defs/0",
    $defs: { ...Object.fromEntries(levels), 40: string },
  });
  expect([validate("a"), validate(1), validate.errors[0].keyword]).toEqual([true, false, "limit"]);
  const cycle = [];
  cycle.push(cycle);
  expect(new Ajv().validate({ type: "array", items: { $ref: "#" } }, cycle)).toBe(false);
});

test("the later classes have their drafts' keywords", () => {
  expect(
    new Ajv2019().validate({ type: "object", dependentRequired: { a: ["b"] } }, { a: 1 }),
  ).toBe(false);
  expect(
    new Ajv2020({ strict: false }).validate({ prefixItems: [string], unevaluatedItems: false }, [
      "a",
      1,
    ]),
  ).toBe(false);
});

test("the default export, and what require gives, is the class, which needs no eval", () => {
  expect(Default).toBe(Ajv);
  const program = `const Ajv = require("./dist/ajv.cjs");
    const validate = new Ajv({ coerceTypes: true }).compile({ type: "array", items: { type: "integer" } });
    console.log(Array.from({ length: 40 }, (_, at) => validate([at % 2 ? "1" : "a"])).filter(Boolean).length, typeof Ajv.toAjvErrors)`;
  const output = execFileSync(process.execPath, [
    "--disallow-code-generation-from-strings",
    "-e",
    program,
  ]);
  expect(String(output)).toBe("20 function\n");
});

describe("is as lenient as Ajv, and no more", () => {
  const both = (options, act) =>
    [Ajv, Real].map((Class) => outcomeOf(() => act(new Class({ logger: false, ...options }))));

  test("a property whose schema is undefined is refused", () => {
    for (const outcome of both({}, (ajv) => ajv.compile(object({ role: undefined }))))
      expect(outcome).toHaveProperty("threw");
    const lax = new Ajv({ validateSchema: false });
    expect(() => lax.compile(object({ role: undefined }))).toThrow("properties/role");
  });

  test("a malformed schema stops only what reaches it", () => {
    const definitions = { a: integer, b: { exclusiveMinimum: true }, c: { pattern: "(?i)x" } };
    const outcomes = (name) =>
      both({ validateSchema: false, strict: false }, (ajv) =>
        ajv.addSchema({ definitions }, "api").validate({ $ref: `api#/definitions/${name}` }, "x"),
      );
    expect(outcomes("a")).toEqual([{ gave: false }, { gave: false }]);
    for (const outcome of [...outcomes("b"), ...outcomes("c")])
      expect(outcome).toHaveProperty("threw");
  });

  test.each([
    ["endless limits", { maximum: Infinity, minimum: -Infinity, multipleOf: 2 }, () => 3],
    ["an endless length", { maxLength: Infinity }, () => "a"],
    ["frozen data", object({ a: { default: 1 } }), () => Object.freeze({})],
  ])("%s", (_, schema, make) => {
    const options = { strict: false, useDefaults: true };
    const [ours, theirs] = both(options, (ajv) => judged(ajv.compile(schema), make));
    expect(theirs).toHaveProperty("gave");
    expect(ours).toEqual(theirs);
  });

  test("a change to a compiled schema does not reach its errors", () => {
    const [ours, theirs] = both({}, (ajv) => {
      const schema = { type: "string" };
      const validate = ajv.compile(schema);
      schema.type = "number";
      return judged(validate, () => 1);
    });
    expect(ours).toEqual(theirs);
  });

  test("params that are code are left out with a warning", () => {
    const logger = { log() {}, error() {}, warn: vi.fn() };
    const error = { message: "odd", params: () => "{}" };
    new Ajv({ logger }).addKeyword({ keyword: "even", validate: () => false, error });
    expect(logger.warn).toHaveBeenCalledWith(expect.stringContaining('"even"'));
  });
});
