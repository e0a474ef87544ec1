import { compile, Evaluator, isElementsUnique, isEqual } from "json-assay";
import { parseData } from "json-assay/node";
import { describe, expect, test } from "vitest";
import { WAYS } from "../../../../test-suite/ways.ts";

const zeros = (count) => "0".repeat(count);

describe.each([
  [[`1${zeros(23)}`, "1e23", "1E+23", "10.0e22", `1${zeros(23)}.0`, `1${zeros(25)}e-2`], 1e23],
  [["9007199254740993", "9.007199254740993e15", "9007199254740993.000"], 9007199254740993n],
  [["9223372036854775808", "9.223372036854775808e18"], 2 ** 63],
  [["-1234567890123456800", "-1.2345678901234568e+18"], -1234567890123456800n],
  [[`17976931348623157${zeros(292)}`, "1.7976931348623157e308"], Number.MAX_VALUE],
  [[`1${zeros(400)}`, "1e400", "0.1e401"], 10n ** 400n],
])("the spellings %j", (spellings, number) => {
  const exact = BigInt(spellings[0]);
  const cases = [
    [
      { type: "integer", minimum: number, maximum: number, const: number, multipleOf: number },
      true,
    ],
    [
      { minimum: exact, maximum: exact, enum: [exact], multipleOf: exact < 0n ? -exact : exact },
      true,
    ],
    [{ exclusiveMaximum: number }, false],
    [{ exclusiveMinimum: number }, false],
    [{ maximum: exact - 1n }, false],
    [{ minimum: exact + 1n }, false],
    [{ exclusiveMaximum: exact + 1n, exclusiveMinimum: exact - 1n }, true],
    [{ const: exact + 1n }, false],
  ].filter(([schema]) => !(schema.multipleOf < 0));

  test("get the same verdicts on every engine", () => {
    const values = spellings.map((text) => compile(true).evaluateJson(`[${text}]`).data[0]);
    for (const [name, way] of Object.entries(WAYS)) {
      for (const [index, [schema, valid]] of cases.entries()) {
        const verdicts = [...values, number].map(way(new Evaluator(), schema));
        expect(new Set(verdicts), `${name}, case ${index}`).toEqual(new Set([valid]));
      }
    }
    expect(values.every((value) => isEqual(value, number))).toBe(true);
    const fillers = Array.from({ length: 30 }, (_, index) => [index]);
    expect(isElementsUnique([...fillers, [values[0]], [values[1]]])).toBe(false);
  });

  test.skipIf(!Number.isFinite(Number(number)))("are equal in files too", () => {
    for (const format of ["json", "yaml"] as const) {
      expect(spellings.filter((text) => !isEqual(parseData(text, { format }), number))).toEqual([]);
    }
  });
});

test("an exponent gives a number wherever one says the same", () => {
  const { data } = compile(true).evaluateJson(
    "[1e23, 6.02214076e23, 1.5e300, 0.1234567890123456789]",
  );
  expect(data).toEqual([1e23, 6.02214076e23, 1.5e300, 0.12345678901234568]);
});

test.each(["1e5000", "1e99999999999999999999", `[${Array(3000).fill("1e4000")}]`])(
  "integers past the limits on digits are refused, %#",
  (text) => {
    expect(compile(true).evaluateJson(text).issues[0].code).toBe("limit");
  },
);

test.each([
  ["bigints", (index) => (BigInt(index) << 64n) + 1n],
  ["long strings", (index) => "a".repeat(40_000 - index) + "b".repeat(index)],
  ["lists of long strings", (index) => ["a".repeat(20_000) + index]],
])("%s are told apart", (_, make) => {
  const items = Array.from({ length: 30 }, (_, index) => make(index + 1));
  const state = {};
  expect([isElementsUnique(items), isElementsUnique([...items, make(8)], state)]).toEqual([
    true,
    false,
  ]);
  expect(state).toEqual({ equalIndices: [7, 30] });
  expect([make(30), make(31), "bigint 0"].map(compile({ enum: items }).check)).toEqual([
    true,
    false,
    false,
  ]);
});

const ISO_8601 = String.raw`^([\+-]?\d{4}(?!\d{2}\b))((-?)((0[1-9]|1[0-2])(\3([12]\d|0[1-9]|3[01]))?|W([0-4]\d|5[0-2])(-?[1-7])?)([T\s](([01]\d|2[0-3])((:?)[0-5]\d)?)?(\14[0-5]\d)?[zZ]?)?)?$`;

test.each([
  [ISO_8601, "2024-02-01T10:20:30Z", "2024-0201"],
  [String.raw`^(.|\s){1,20000}$`, "a b ".repeat(500), `${"a b ".repeat(5000)}c`],
  [String.raw`^[\s\S]{0,2097152}$`, "a".repeat(11e5), undefined],
  [String.raw`^(["'])(?:\\.|(?!\1).)*\1$`, `"${"a'b ".repeat(2500)}"`, `"${"a'b ".repeat(2500)}'`],
  [String.raw`^(\w+\s?){1,1000}$`, "word ".repeat(1000), "word ".repeat(1001)],
  [
    String.raw`^((\w{1,64}\.?){1,64},?){2,64}$`,
    "some.name,".repeat(64),
    `${"some.name,".repeat(60)}!`,
  ],
  ["^(a?){100000}b$", "aaab", "aaac"],
  [String.raw`^(?<n>\d+)(?:-\k<n>)+$`, `${"12-".repeat(3000)}12`, `${"12-".repeat(3000)}13`],
  [String.raw`(\w+) \1`, `${"abc def ".repeat(1200)}def`, "abc def ".repeat(1200)],
])("the pattern %s refuses no ordinary string", (pattern, good, bad) => {
  for (const way of Object.values(WAYS)) {
    const judge = way(new Evaluator(), { pattern });
    expect([judge(good), bad !== undefined && judge(bad)]).toEqual([true, false]);
  }
});
