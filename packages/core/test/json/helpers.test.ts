import { runInNewContext } from "node:vm";
import {
  checksum,
  getType,
  isBool,
  isCanonicalUri,
  isElementsUnique,
  isEqual,
  isJsonPointer,
  isSchema,
  isType,
  jsonp,
  jsonpGet,
  jsonpSelect,
  jsonpSet,
  unjsonp,
} from "json-assay";
import { describe, expect, test } from "vitest";

describe("types", () => {
  test.each([
    [null, "null"],
    [true, "boolean"],
    [1, "integer"],
    [1n, "integer"],
    [1.5, "number"],
    ["", "string"],
    [[], "array"],
    [Object.create(null), "object"],
    [new (class Order {})(), "object"],
    [runInNewContext("({})"), "object"],
    [NaN, "NaN"],
    [-Infinity, "-Infinity"],
    [undefined, "undefined"],
    [new Date(), "Date"],
    [new Map(), "Map"],
    [() => {}, "function"],
  ])("getType, case %#", (value, name) => {
    expect(getType(value)).toBe(name);
  });

  test("predicates", () => {
    expect([1, 1n, 1.5, NaN, "1"].map((value) => isType("number", value))).toEqual([
      true,
      true,
      true,
      false,
      false,
    ]);
    expect([1, 1.5].map((value) => isType("integer", value))).toEqual([true, false]);
    expect([false, 0].map(isBool)).toEqual([true, false]);
    expect([false, {}, [], null].map(isSchema)).toEqual([true, true, false, false]);
  });
});

describe("isEqual", () => {
  test("is JSON equality", () => {
    expect(isEqual({ a: [1, 0], b: undefined }, { a: [1n, -0] })).toBe(true);
    expect(isEqual(2 ** 53, 2n ** 53n + 1n)).toBe(false);
    expect(isEqual({ toString: 1 }, { valueOf: 1 })).toBe(false);
    expect(isEqual(new Date(0), {})).toBe(false);
    expect(isEqual(["1.0"], [1], { stringyNumbers: true })).toBe(true);
  });

  test.each([
    [{ "a/b": [1, 2] }, { "a/b": [1, 3] }, "/a~1b/1", "numbers differ"],
    [{ a: 1 }, { a: "1" }, "/a", "types differ: number and string"],
    [[1], [], "", "lengths differ: 1 and 0"],
    [{}, { b: 1 }, "", 'only one object has the property "b"'],
  ])("says where %j and %j differ", (a, b, path, error) => {
    const state = {};
    expect(isEqual(a, b, state)).toBe(false);
    expect(state).toEqual({ path, error });
  });

  test("refuses cyclic values by naming the limit", () => {
    const [a, b] = [[], []];
    a.push(a);
    b.push(b);
    expect(() => isEqual(a, b)).toThrow("maxDepth");
  });
});

test.each([0, 50])("isElementsUnique finds the first repeat after %i other items", (count) => {
  const others = Array.from({ length: count }, (_, index) => `other ${index}`);
  const state = {};
  expect(isElementsUnique([...others, { a: 1, b: 2 }, "1", 1, { b: 2n, a: 1 }], state)).toBe(false);
  expect(state).toEqual({ equalIndices: [count, count + 3] });
  expect(isElementsUnique([...others, "1", 1, [1], ["1"], new Date(0), new Date(0)])).toBe(true);
  expect(isElementsUnique([...others, "1", 1], { stringyNumbers: true })).toBe(false);
});

test("checksum is stable, and equal for equal values", () => {
  expect(checksum({ a: 1, b: [2n ** 60n] })).toBe(checksum({ b: [2 ** 60], a: 1n, c: undefined }));
  expect(checksum(["a", "b"])).not.toBe(checksum(["a,b"]));
  expect(checksum({ a: [1, "x", null] })).toMatchInlineSnapshot(
    `"00ca0cc63cf1fb51ff4a5a710b4a103c"`,
  );
});

describe("pointers", () => {
  test("are built and split", () => {
    expect(jsonp("/paths", "/a/{id}", "get")).toBe("/paths/~1a~1{id}/get");
    expect(unjsonp("/paths/~1a~1{id}/~01")).toEqual(["", "paths", "/a/{id}", "~1"]);
    expect(["", "/~0", "a", "/~2", 1].map(isJsonPointer)).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
    expect(["a", "a#", "a#/b%20", "a#b"].map(isCanonicalUri)).toEqual([true, true, true, false]);
  });

  test("jsonpGet sees only members", () => {
    const data = { a: [{ "": 1 }] };
    expect(jsonpGet(data, "/a/0/")).toBe(1);
    for (const pointer of ["/constructor", "/a/length", "/a/00", "/__proto__", "/b/c"]) {
      expect(jsonpGet(data, pointer)).toBeUndefined();
    }
    expect(() => jsonpGet(data, "a")).toThrow("not a JSON pointer");
  });

  test("jsonpSet creates and replaces what it must", () => {
    const data = { keep: 1, text: "x", list: [0] };
    expect(jsonpSet(data, "/a/2/b", true)).toBe(data);
    jsonpSet(data, "/text/b", 1);
    jsonpSet(data, "/list/-", 1);
    expect(data).toEqual({ keep: 1, text: { b: 1 }, list: [0, 1], a: [null, null, { b: true }] });
    expect(jsonpSet(null, "/0", 1)).toEqual([1]);
    expect(jsonpSet([1], "/a", 1)).toEqual({ a: 1 });
    expect(jsonpSet(data, "", 1)).toBe(1);
  });

  test("jsonpSet never touches a prototype, and refuses a huge gap before writing", () => {
    const data = jsonpSet(jsonpSet({}, "/__proto__/a", 1), "/constructor/prototype/a", 1);
    expect(JSON.stringify(data)).toBe('{"__proto__":{"a":1},"constructor":{"prototype":{"a":1}}}');
    expect({}.a).toBeUndefined();
    const untouched = {};
    expect(() => jsonpSet(untouched, "/a/999999999", 1)).toThrow("gap");
    expect(untouched).toEqual({});
  });

  test("jsonpSelect follows wildcards in order", () => {
    const data = { a: [{ b: 1 }, { c: 2 }, { b: null }], "x/y": { p: { b: 3 } } };
    expect([...jsonpSelect(data, [null, null, "b"])]).toEqual([
      { pointer: "/a/0/b", value: 1 },
      { pointer: "/a/2/b", value: null },
      { pointer: "/x~1y/p/b", value: 3 },
    ]);
  });
});
