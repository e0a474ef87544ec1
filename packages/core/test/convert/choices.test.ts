import { Ajv } from "ajv";
import { compile, evaluate } from "json-assay";
import { validateRequest } from "json-assay/http";
import { describe, expect, test } from "vitest";

const said = ({ issues }) =>
  issues.map(
    ({ pointer, code, params }) => `${pointer} ${params.isDefault ? "default " : ""}${code}`,
  );
const closed = (...names) => ({
  required: names,
  additionalProperties: false,
  properties: Object.fromEntries(names.map((name) => [name, { type: "string" }])),
});

describe("defaults", () => {
  const options = { withDefaults: true };
  const inner = {
    properties: { log: { required: ["level"], properties: { level: { default: "info" } } } },
  };
  const outer = { properties: { log: { default: {} } } };

  test.each([
    { allOf: [outer, inner] },
    { allOf: [inner, outer] },
    { ...inner, $ref: "#/$defs/outer", $defs: { outer } },
    { ...inner, if: true, then: outer },
    { ...outer, if: { required: ["log"] }, then: inner },
  ])("get the nested defaults of every schema there: %j", (schema) => {
    const { valid, data, defaults } = evaluate({}, schema, options);
    expect([valid, data, defaults]).toEqual([
      true,
      { log: { level: "info" } },
      { "/log": { level: "info" } },
    ]);
  });

  test("are seen by a condition, even from another one's consequence", () => {
    const sets = { if: true, then: { properties: { tls: { default: true } } } };
    const port = (number) => ({ properties: { port: { default: number } } });
    const reads = { if: { required: ["tls"] }, then: port(443), else: port(80) };
    for (const allOf of [
      [sets, reads],
      [reads, sets],
    ]) {
      expect(evaluate({}, { allOf }, options).data).toEqual({ tls: true, port: 443 });
    }
  });

  test("that a condition takes away again do not spoil the rest", () => {
    const schema = {
      properties: { n: { type: "integer" } },
      if: { required: ["x"] },
      then: { properties: { n: true }, additionalProperties: false },
      else: { properties: { x: { default: 1 } } },
    };
    const { evaluate } = compile(schema, { ...options, coerceTypes: true, removeAdditional: true });
    const [absent, present] = [{ n: "1" }, { n: "1", x: 2 }].map((data) => evaluate(data).data);
    expect([absent.n, present]).toEqual([1, absent]);
  });

  test("that have an end are filled in at every depth", () => {
    const schema = { properties: { children: { items: { $ref: "#" }, default: [] } } };
    expect(evaluate({ children: [{}] }, schema, options).data).toEqual({
      children: [{ children: [] }],
    });
  });

  test("stay listed as they were when the data is changed", () => {
    const result = evaluate([{}], { items: { properties: { "a/b": { default: [] } } } }, options);
    result.data[0]["a/b"].push(1);
    result.data.pop();
    expect(result.prefix("/body").defaults).toEqual({ "/body/0/a~1b": [] });
  });

  test("take the blame for being invalid, and only then", () => {
    const { evaluate } = compile(
      {
        properties: {
          on: { type: "boolean", default: "x" },
          log: { default: {}, required: ["level"] },
        },
      },
      options,
    );
    expect(said(evaluate({}).prefix("/body"))).toEqual([
      "/body/on default type",
      "/body/log/level default required",
    ]);
    expect(evaluate({ log: { level: 1 } }).issues[0].message).toBe(
      "no value was given, and the schema's default is invalid: expected boolean, found string",
    );
    expect(said(evaluate({ on: "x", log: {} }))).toEqual(["/on type", "/log/level required"]);
  });
});

describe("a union that fails is converted for the branch that was meant", () => {
  test("without tags", () => {
    const point = { lat: { type: "number" }, lon: { type: "number", maximum: 180 } };
    const validate = validateRequest({
      query: { anyOf: [{ required: ["lat", "lon"], properties: point }, { required: ["city"] }] },
    });
    expect(validate({ query: "lat=1.5&lon=20" }).data.query).toEqual({ lat: 1.5, lon: 20 });
    expect(said(validate({ query: "lat=1.5&lon=200" }))).toEqual(["/query/lon maximum"]);
  });

  test("of scalars", () => {
    const schema = { anyOf: [{ type: "integer", maximum: 5 }, { const: "all" }] };
    expect(said(evaluate("7", schema, { coerceTypes: true }))).toEqual([" maximum"]);
  });

  test("and still lists every tag, or every way to mend it", () => {
    const shape = (kind) => ({
      properties: { kind: { const: kind }, n: { type: "integer" } },
      required: [kind],
    });
    const { evaluate } = compile({ oneOf: [shape("a"), shape("b")] }, { coerceTypes: true });
    expect(evaluate({ kind: "c", n: "1", a: 1 }).issues).toMatchObject([
      { params: { allowed: ["a", "b"] } },
    ]);
    expect(evaluate({ n: "1" }).issues).toMatchObject([{ params: { properties: ["a", "b"] } }]);
  });
});

describe("removal", () => {
  const { evaluate: either } = compile(
    { oneOf: [closed("name"), closed("name", "vat")] },
    { removeAdditional: true },
  );

  test("hides no bad value, and still drops what nothing declares", () => {
    expect(said(either({ name: "n", vat: 5, junk: 1 }))).toEqual(["/vat type"]);
    expect(either({ name: "n", vat: "v", junk: 1 }).data).toEqual({ name: "n", vat: "v" });
    expect(either({ name: "n", junk: 1 }).data).toEqual({ name: "n" });
  });

  const integers = (...names) => ({
    properties: Object.fromEntries(names.map((name) => [name, { type: "integer" }])),
  });

  test("hides no bad entry of a dictionary", () => {
    const anyOf = [
      { ...integers("a"), additionalProperties: false },
      { additionalProperties: { type: "integer" } },
    ];
    expect(said(evaluate({ a: 1, b: 2, c: "x" }, { anyOf }, { removeAdditional: true }))).toEqual([
      "/c type",
    ]);
  });

  test.each([
    [{ anyOf: [integers("a"), integers("b")], unevaluatedProperties: false }, true],
    [{ anyOf: [integers("a"), integers("b")], unevaluatedProperties: false }, false],
    [{ anyOf: [integers("a"), integers("b")] }, "all"],
    [{ anyOf: [integers("a"), integers("a", "b")] }, "all"],
  ])(
    "keeps what another branch of %j passes once it is converted, under %j",
    (schema, removeAdditional) => {
      const { assert } = compile(schema, { coerceTypes: true, removeAdditional });
      for (const a of [1, "1"]) expect(assert({ a, b: "2" })).toEqual({ a: 1, b: 2 });
    },
  );

  test("spares what a custom keyword evaluates", () => {
    const keywords = [
      { name: "marks", link: (name) => (_, run) => run.markEvaluated(name) ?? true },
    ];
    const schema = { marks: "a", unevaluatedProperties: false };
    expect(evaluate({ a: 1, b: 1 }, schema, { keywords, removeAdditional: true }).data).toEqual({
      a: 1,
    });
  });

  const declares = (...names) => ({
    properties: Object.fromEntries(names.map((name) => [name, {}])),
  });

  test.each([
    [{ allOf: [declares("a"), declares("b")] }, "ab"],
    [{ anyOf: [declares("a"), declares("b"), { ...declares("z"), required: ["y"] }] }, "ab"],
    [{ ...declares("a"), required: ["b"] }, "ab"],
    [{ ...declares("a"), patternProperties: { "^z": {} } }, "az"],
    [{ ...declares("a"), if: { required: ["b"] }, else: declares("z") }, "ab"],
    [{ ...declares("a"), additionalProperties: true }, "a"],
    [{ ...declares("a"), additionalProperties: { type: "integer" } }, "abz"],
    [{ ...declares("a"), enum: [{ a: 1, b: 2, z: 3 }] }, "abz"],
    [{ type: "object" }, "abz"],
  ])('under "all", %j keeps %s', (schema, kept) => {
    const result = evaluate([{ a: 1, b: 2, z: 3 }], { items: schema }, { removeAdditional: "all" });
    expect([result.valid, Object.keys(result.data[0]).join("")]).toEqual([true, kept]);
  });
});

test('"loose" converts as Ajv does', () => {
  const scalars = [
    "",
    " ",
    "0",
    "07",
    ".5",
    "0x10",
    "1e3",
    "a",
    "true",
    "false",
    "null",
    0,
    1,
    2,
    1.5,
    true,
    false,
    null,
  ];
  const values = [...scalars, ...scalars.map((value) => [value]), [], [1, 2], {}];
  const types = [
    "string",
    "number",
    "integer",
    "boolean",
    "null",
    "array",
    ["boolean", "string"],
    ["string", "boolean"],
    ["integer", "null"],
  ];
  for (const type of types) {
    const schema = { properties: { x: { type, items: { type: "integer" } } } };
    const theirs = new Ajv({ coerceTypes: "array", strict: false }).compile(schema);
    const { evaluate } = compile(schema, { coerceTypes: "loose" });
    // Ajv does not unwrap an array for a list of types, though its table says that it does.
    for (const x of Array.isArray(type) ? scalars : values) {
      const data = { x: structuredClone(x) };
      const result = evaluate(data);
      expect([type, x, result.valid && result.data]).toEqual([type, x, theirs(data) && data]);
    }
  }
  const query = { properties: { n: { type: "integer" } } };
  expect(validateRequest({ query }, { coerceTypes: "loose" })({ query: "n=07" }).valid).toBe(true);
});

test.each([{ coerceTypes: "array" }, { removeAdditional: "failing" }])(
  "%j is refused",
  (options) => {
    expect(() => compile({}, options)).toThrow(/must be true, false or "(loose|all)", found "/);
  },
);

test("converting settles even where a branch removes its own tag", () => {
  const schema = {
    anyOf: [
      { properties: { kind: { const: "p" }, list: { default: [] } } },
      { properties: { kind: { const: "q" } }, allOf: [{ additionalProperties: false }] },
    ],
  };
  const { assert } = compile(schema, { withDefaults: true, removeAdditional: true });
  expect(assert({ kind: "q" })).toEqual(assert(assert({ kind: "q" })));
});

describe("one branch converts", () => {
  test("the first of those that pass once converted", () => {
    const one = { properties: { id: { type: "string" } } };
    const many = { properties: { id: { type: "array" }, limit: { type: "integer" } } };
    const converted = (anyOf) =>
      evaluate({ id: 7, limit: 10 }, { anyOf }, { coerceTypes: true }).data;
    expect([converted([one, many]).id, converted([many, one]).id]).toEqual(["7", [7]]);
  });

  test("the first, even if it removes more, where nothing declares what it removes", () => {
    const open = { properties: { a: { type: "string" } } };
    const options = { coerceTypes: true, removeAdditional: true };
    expect(evaluate({ a: 1, z: 1 }, { anyOf: [closed("a"), open] }, options).data).toEqual({
      a: "1",
    });
  });

  test.each(["anyOf", "oneOf"])(
    "an invalid default drives no value into another branch of %s",
    (union) => {
      const byName = {
        properties: { id: { type: "string" }, limit: { type: "integer", default: null } },
      };
      const byNumber = { properties: { id: { type: "integer" } } };
      const { evaluate } = compile(
        { items: { [union]: [byName, byNumber] } },
        { withDefaults: true, coerceTypes: true },
      );
      expect(evaluate([{ id: "12" }]).data).toEqual([{ id: "12" }]);
      expect(said(evaluate([{ id: "twelve" }]))).toEqual(["/0/limit default type"]);
    },
  );
});

test("a default that a later pass removes is not listed", () => {
  const schema = {
    if: { properties: { level: { const: "1" } } },
    then: { properties: { level: { type: "integer" }, retries: { default: 3 } } },
    properties: { level: {} },
    unevaluatedProperties: false,
  };
  const options = { withDefaults: true, coerceTypes: true, removeAdditional: true };
  const { data, defaults } = evaluate({ level: "1" }, schema, options);
  expect([data, defaults]).toEqual([{ level: 1 }, {}]);
});

test.each([
  [2 ** 63, "9223372036854775808"],
  [-(2 ** 70), "-1180591620717411303424"],
  [1e23, "1e+23"],
  [2n ** 63n, "9223372036854775808"],
])("%d becomes text that spells the same number", (number, text) => {
  expect(evaluate(number, { type: "string" }, { coerceTypes: true }).data).toBe(text);
});

test.each([
  { if: { required: ["b"] }, then: { properties: { a: { default: 1 } } } },
  { dependentSchemas: { b: { properties: { a: { default: 1 } } } } },
])("a default that contains itself ends, beside %j", (choice) => {
  const schema = { properties: { b: { $ref: "#", default: {} } }, ...choice };
  expect(evaluate({}, schema, { withDefaults: true }).data).toEqual({ b: {}, a: 1 });
});

test("an invalid default is blamed, though another branch is nearer afterwards", () => {
  const anyOf = [
    { properties: { a: { type: "string" } } },
    { properties: { b: { type: "integer", default: null } } },
  ];
  expect(said(evaluate({ a: 1 }, { anyOf }, { withDefaults: true }))).toEqual(["/b default type"]);
});

test("a Set or a Date in a default is not shared either", () => {
  const { assert } = compile(
    { properties: { a: { default: new Set() }, b: { default: [new Date(0)] } } },
    { withDefaults: true },
  );
  const first = assert({});
  first.a.add(1);
  first.b[0].setTime(1);
  expect(assert({})).toEqual({ a: new Set(), b: [new Date(0)] });
});
