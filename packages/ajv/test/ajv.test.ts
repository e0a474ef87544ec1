import { betterAjvErrors } from "@apideck/better-ajv-errors";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { formatNames } from "ajv-formats/dist/formats.js";
import { compile, evaluate, Result } from "json-assay";
import { ajvOptions, toAjvErrors } from "json-assay/ajv";
import { describe, expect, test } from "vitest";

const $schema = "https://json-schema.org/draft/2020-12/schema";
const inAjv = (schema) =>
  addFormats(
    new (schema.$schema === $schema ? Ajv2020 : Ajv)({ allErrors: true, strict: false }),
  ).compile(schema);

describe("ajvOptions gives Ajv's verdicts", () => {
  const siblings = { $ref: "#/$defs/text", minLength: 2, $defs: { text: { type: "string" } } };

  test.each([
    [{ type: "string", nullable: true, deprecated: true }, [null, "a", 1]],
    [{ $schema, type: ["string", "integer"], nullable: true }, [null, true]],
    [{ type: "string", nullable: true, enum: ["a"] }, [null, "a"]],
    [siblings, ["a", "ab", 1]],
    [{ ...siblings, $schema: "http://json-schema.org/draft-07/schema#" }, ["a", "ab"]],
    [{ items: [{ $ref: "#a" }], definitions: { a: { $id: "#a", type: "null" } } }, [[null], [1]]],
    [{ $schema, format: "email" }, ["a@b.c", "a"]],
    ...[
      "formatMinimum",
      "formatMaximum",
      "formatExclusiveMinimum",
      "formatExclusiveMaximum",
    ].flatMap((name) => [
      [{ format: "date", [name]: "2020-01-02" }, ["2020-01-01", "2020-01-02", "2020-01-03", 1]],
      [
        { format: "date-time", [name]: "2020-01-01T10:00:00Z" },
        ["2020-01-01T11:00:00+01:00", "2020-01-01T11:00:00+02:00", "2020-01-01T11:00:00Z"],
      ],
    ]),
  ])("on %j", (schema, values) => {
    const { check } = compile(schema, { ...ajvOptions, strict: true });
    const verdicts = values.map((value) => inAjv(schema)(value));
    expect(values.map((value) => check(value))).toEqual(verdicts);
    expect(verdicts).toContain(true);
  });

  test.each(formatNames)("on the format %s", (format) => {
    const values =
      `2020-02-29 2021-02-29 10:00:00 10:00:00Z 2020-01-01T10:00:00 2020-01-01T10:00:00+0100 P1D a@b a@b.c
      HTTP://Example.com/a http://10.0.0.1 http://localhost ftp://a:b@é.de:80/ /a#b #/a~0 0/a ::1 1.2.3.4 YQ== ( {a}
      urn:uuid:00000000-0000-0000-0000-000000000000`.split(/\s+/);
    const all = [...values, "", 1.5, 2 ** 31, 2 ** 70];
    const [ours, theirs] = [compile({ format }, ajvOptions).check, inAjv({ format })];
    expect(all.filter((value) => ours(value))).toEqual(all.filter((value) => theirs(value)));
  });
});

test.each([
  [{ const: { $data: "1/a" } }, '#/const: "$data" is not supported'],
  [{ items: { maximum: { $data: "1/a" } } }, '#/items/maximum: "$data" is not supported'],
  [{ $async: true }, '"$async" is not supported'],
  [{ format: "emial" }, 'unknown format "emial"'],
  [{ transform: ["trim"] }, "ajv-keywords"],
  [{ format: "email", formatMinimum: "a" }, 'needs a "format" of dates'],
])("ajvOptions refuses %j", (schema, message) => {
  expect(() => compile(schema, ajvOptions)).toThrow(message);
});

test("but not data or names that only look like those, nor a keyword of your own", () => {
  const schema = { properties: { $data: {}, $async: {} }, default: { $data: "a" }, range: 1 };
  const keywords = [{ keyword: "range", validate: () => false }];
  expect(compile(schema, { ...ajvOptions, keywords }).check({})).toBe(false);
});

const withoutMessages = (errors) =>
  errors.map(({ message: _, ...rest }) => JSON.stringify(Object.entries(rest).sort())).sort();

test.each([
  [{ type: "string" }, 1],
  [{ type: ["string", "null"], enum: ["a"], const: "a" }, 1],
  [{ minimum: 5, exclusiveMinimum: 5, maximum: 0, exclusiveMaximum: 0, multipleOf: 2 }, 1],
  [{ minLength: 5, maxLength: 0, pattern: "b", format: "date", formatMinimum: "b" }, "a"],
  [{ minItems: 5, maxItems: 0, uniqueItems: true }, [1, 2, 1]],
  [{ items: [{ type: "null" }], additionalItems: false }, [1, 2, 3]],
  [{ items: false }, [1, 2]],
  [{ $schema, prefixItems: [true, false], items: false }, [1, 2, 3, 4]],
  [{ contains: true }, []],
  [{ required: ["a", "b"], minProperties: 5, maxProperties: 0 }, { c: 1 }],
  [
    { properties: { "a/b c": { type: "null" }, no: false }, additionalProperties: false },
    { "a/b c": 1, no: 1, "x~": 1 },
  ],
  [
    { $schema, unevaluatedProperties: false, dependentRequired: { a: ["b", "c"] } },
    { a: 1, c: 1 },
  ],
  [{ dependencies: { a: ["b"], c: { required: ["d"] } } }, { a: 1, c: 1 }],
  [
    { propertyNames: { maxLength: 1 }, properties: { propertyNames: { type: "null" } } },
    { ab: 1, propertyNames: 1 },
  ],
  [{ anyOf: [{ type: "null" }, { minimum: 5 }], oneOf: [{ type: "null" }], not: {} }, 1],
  [{ oneOf: [{}, {}], allOf: [{ type: "null" }] }, 1],
  [{ if: true, then: { type: "null" }, allOf: [{ if: false, else: false }] }, 1],
  [
    { $id: "urn:x:a", items: { $ref: "#/definitions/a" }, definitions: { a: { type: "null" } } },
    [1],
  ],
])("toAjvErrors lists what Ajv does for %j", (schema, data) => {
  const validate = inAjv(schema);
  expect(validate(data)).toBe(false);
  const result = evaluate(data, schema, ajvOptions);
  expect(withoutMessages(toAjvErrors(result))).toEqual(withoutMessages(validate.errors));
  expect(toAjvErrors(result, { from: "issues" }).map(({ message }) => message)).toEqual(
    result.issues.map(({ message }) => message),
  );
});

test("from issues, there is one error for each mistake", () => {
  const pet = (kind, more) => ({
    properties: { kind: { const: kind }, ...more },
    required: Object.keys(more),
  });
  const schema = { oneOf: [pet("cat", { lives: { type: "integer" } }), pet("dog", { owner: {} })] };
  const errorsFor = (data) => toAjvErrors(evaluate(data, schema), { from: "issues" });
  expect(errorsFor({ kind: "dog" })).toEqual([
    {
      instancePath: "",
      schemaPath: "#/oneOf/1/required",
      keyword: "required",
      params: { missingProperty: "owner" },
      message: 'missing required property "owner"',
    },
  ]);
  expect(errorsFor({ kind: "cat", lives: "9" })).toMatchObject([
    { instancePath: "/lives", keyword: "type" },
  ]);
  expect(errorsFor({ kind: "dog", owner: 1 })).toEqual([]);
  expect(toAjvErrors(Result.fail("no"))).toMatchObject([{ keyword: "custom", message: "no" }]);
});

test("a keyword that changes its parent schema changes no verdict", () => {
  const keywords = [
    {
      keyword: "isFile",
      compile: (_, parent) => Object.assign(parent, { type: "string" }) && (() => true),
    },
  ];
  const { check } = compile({ isFile: true, type: "object" }, { keywords });
  expect([check({}), check({})]).toEqual([true, true]);
});

test("better-ajv-errors says the same of our errors as of Ajv's", () => {
  const schema = {
    type: "object",
    required: ["name"],
    properties: {
      name: {},
      mode: { enum: ["fast", "slow"] },
      size: { type: "integer" },
      kind: { const: 1 },
    },
    additionalProperties: false,
  };
  const data = { nmae: 1, mode: "fsat", size: "1", kind: 2 };
  const validate = inAjv(schema);
  validate(data);
  const explain = (errors) =>
    betterAjvErrors({ schema, data, errors }).sort((a, b) => a.message.localeCompare(b.message));
  const explained = explain(toAjvErrors(evaluate(data, schema, ajvOptions)));
  expect(explained).toEqual(explain(validate.errors));
  expect(explained.flatMap(({ suggestion }) => suggestion ?? [])).toHaveLength(2);
});

test("toAjvErrors gives both limits of contains, lists that can be sorted, and a keyword's own parameters", () => {
  function mine() {
    Object.assign(mine, { errors: [{ keyword: "type", params: { type: "ticket" } }] });
    return false;
  }
  const options = {
    ...ajvOptions,
    dialect: "draft2019-09",
    keywords: [{ keyword: "mine", validate: mine }],
  };
  const paramsOf = (schema, data, from?) =>
    toAjvErrors(compile(schema, options).evaluate(data), { from })[0].params;
  expect(paramsOf({ contains: {}, maxContains: 1 }, [1, 2])).toEqual({
    minContains: 1,
    maxContains: 1,
  });
  expect(paramsOf({ contains: {}, minContains: 2, maxContains: 3 }, [1])).toEqual({
    minContains: 2,
    maxContains: 3,
  });
  expect(paramsOf({ enum: ["b", "a"] }, 1).allowedValues.sort()).toEqual(["a", "b"]);
  for (const from of ["errors", "issues"])
    expect(paramsOf({ mine: 1 }, 1, from)).toEqual({ type: "ticket" });
});

test("formatMinimum goes by the comparison of the format that is in force", () => {
  const date = { validate: /\d/, compare: (a, b) => a.length - b.length };
  const { check } = compile(
    { format: "date", formatMinimum: "99" },
    { ...ajvOptions, formats: { date } },
  );
  expect([check("9"), check("100")]).toEqual([false, true]);
});

test("the quick way to accept a date-time accepts only what ajv-formats does", () => {
  const [theirs, ours] = [addFormats.get("date-time"), ajvOptions.formats["date-time"]];
  const parts = [
    ["2024-02-29", "2023-02-29", "1998-12-31"],
    ["T", "t", " "],
    ["23:59:60", "15:59:60.5", "24:00:00", "00:00:00"],
    ["Z", "z", "-08:00", "+24:00", "+01", ""],
  ];
  const texts = parts.reduce((starts, ends) =>
    starts.flatMap((start) => ends.map((end) => start + end)),
  );
  expect(texts.filter((text) => ours.validate(text))).toEqual(
    texts.filter((text) => theirs.validate(text)),
  );
});
