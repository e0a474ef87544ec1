import { compile, Evaluator, evaluate } from "json-assay";
import { describe, expect, test } from "vitest";
import { WAYS } from "../../../../test-suite/ways.ts";

const hidden = Object.defineProperty({}, "a", { value: 1 });
const inherited = Object.create({ a: 1 });
const tag = (value) => ({ properties: { a: { const: value } } });

// Schema, options, then instances that pass and instances that fail.
const CASES = {
  "absent members": [{ required: ["a"] }, {}, [{ a: null }], [{ a: undefined }, hidden, inherited]],
  "absent members are not counted": [
    { maxProperties: 0, additionalProperties: false },
    {},
    [{ a: undefined }, hidden, inherited],
    [{ a: 0 }],
  ],
  "absent members are no tags": [
    { oneOf: [tag("x"), { ...tag("y"), required: ["a"] }] },
    {},
    [Object.create({ a: "y" }), { a: "y" }],
    [{ a: "z" }],
  ],
  "absent members fire no dependency": [
    { dependentRequired: { a: ["b"] } },
    {},
    [hidden, inherited],
    [{ a: 1 }],
  ],
  numbers: [{ type: "number" }, {}, [1, 1n], [NaN, Infinity]],
  objects: [
    { type: "object" },
    {},
    [{}, Object.create(null)],
    [new Date(), new Map(), new Uint8Array(1), () => {}],
  ],
  "foreign values where no type is named": [
    { minLength: 1, required: ["a"], minimum: 1 },
    {},
    [new Date(), NaN, undefined],
    [""],
  ],
  "bigints compare exactly": [
    { type: "integer", maximum: 2 ** 53, multipleOf: 2 },
    {},
    [2n ** 53n],
    [2n ** 53n + 2n, 3n],
  ],
  "bigints in a schema": [{ enum: [1, 2n ** 64n + 1n] }, {}, [1n, 2n ** 64n + 1n], [2 ** 64]],
  "bigints as tags": [{ oneOf: [tag(1), tag(2)], required: ["a"] }, {}, [{ a: 1n }], [{ a: 3n }]],
  "code points": [{ minLength: 2, maxLength: 2 }, {}, ["💩💩", "\ud83d\ud83d"], ["💩", "abc"]],
  "decimal multiples": [{ multipleOf: 0.01 }, {}, [4.35, 1e300, 0.07], [4.351, 0.1 + 0.2, 1e-300]],
  "patterns that need no u flag": [{ pattern: "^\\-\\_$" }, {}, ["-_"], ["a"]],
  backreferences: [{ pattern: "^(['\"]).*\\1$" }, {}, [`'${"a".repeat(5000)}'`], ["'a\""]],
  "stringy numbers": [
    { type: "integer", minimum: 2, enum: [1, 2, 3.5] },
    { stringyNumbers: true },
    ["2", 2, "2.0"],
    ["1", "3.5", "", " 2", "two"],
  ],
  "stringy uniqueness": [{ uniqueItems: true }, { stringyNumbers: true }, [["1", 2]], [["1", 1]]],
  "formats are off in 2020-12": [{ format: "email" }, {}, ["x"], []],
  "formats are on in draft 7": [{ format: "email" }, { dialect: "draft7" }, ["a@b", 1], ["x"]],
  "formats of numbers": [
    { format: "int32" },
    { validateFormats: true },
    [2 ** 31 - 1, "x"],
    [2 ** 31, 1.5],
  ],
  content: [
    {
      contentEncoding: "base64url",
      contentMediaType: "application/json; charset=utf-8",
      contentSchema: { required: ["a?"] },
    },
    { validateContent: true },
    [Buffer.from('{"a?":"?>"}').toString("base64url")],
    [btoa("{}"), btoa("{"), "%"],
  ],
  "draft 6": [
    { contains: { const: 1 }, if: false, else: false },
    { dialect: "draft6" },
    [[1]],
    [[]],
  ],
  "draft 2019-09": [
    {
      $recursiveAnchor: true,
      type: "array",
      items: [{ $recursiveRef: "#" }],
      contains: true,
      minContains: 0,
      unevaluatedItems: false,
    },
    { dialect: "draft2019-09" },
    [[[[]]]],
    [[1], [[], 1]],
  ],
  "OpenAPI 3.0": [
    { type: "integer", nullable: true, minimum: 1, exclusiveMinimum: true },
    { dialect: "openapi3.0" },
    [null, 2],
    [1],
  ],
  "OpenAPI 3.1": [
    { type: "integer", nullable: true, discriminator: {} },
    { dialect: "openapi3.1" },
    [1],
    [null],
  ],
};

describe.each(Object.keys(WAYS))("%s", (way) => {
  test.each(Object.entries(CASES))("%s", (_, [schema, options, good, bad]) => {
    const judge = WAYS[way](new Evaluator(), schema, options);
    expect([...good, ...bad].map((data) => judge(data))).toEqual([
      ...good.map(() => true),
      ...bad.map(() => false),
    ]);
  });
});

test("messages name what is not JSON", () => {
  const messages = [new Date(), () => {}, NaN].map(
    (data) => evaluate(data, { type: "string" }).errors[0].error,
  );
  expect(messages).toEqual(
    ["Date", "function", "NaN"].map((name) => `expected string, found ${name}`),
  );
});

describe("evaluateJson", () => {
  const { evaluateJson } = compile({ items: { maximum: 9007199254740992 } });

  test("keeps big integers exact, from text or bytes, with or without a byte-order mark", () => {
    const text = "\ufeff[9007199254740993]";
    for (const input of [
      text,
      new TextEncoder().encode(text),
      new TextEncoder().encode(text).buffer,
    ]) {
      expect(evaluateJson(input)).toMatchObject({ valid: false, data: [9007199254740993n] });
    }
    expect(evaluateJson('[9007199254740992, {"__proto__": 1e400}]').valid).toBe(true);
  });

  test.each([
    ['{\r\n  "a": secret\n}', "line 2, column 8: expected a value"],
    ["[1,]", "line 1, column 4: expected a value"],
    ["", "line 1, column 1: expected a value, found the end of the text"],
    ["[".repeat(100_000), "line 1, column 100001: expected a value, found the end of the text"],
    [Uint8Array.of(0x22, 0xe9, 0x22), "line 1, column 2: the bytes are not UTF-8"],
  ])("locates syntax error %#", (text, message) => {
    expect(evaluateJson(text).recommendedResponse).toEqual([400, `'': invalid JSON at ${message}`]);
  });

  test("refuses an integer that would take too long to convert", () => {
    expect(evaluateJson("9".repeat(5000)).recommendedResponse).toEqual([
      400,
      "'': an integer has more than 4096 digits",
    ]);
  });
});
