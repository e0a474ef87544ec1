import { parseData } from "json-assay/node";
import { expect, test } from "vitest";

const TEXTS = {
  json: '{\n  "name": "é",\n  "big": 9007199254740993,\n  "on": "2020-01-02",\n  "list": [1.5, true]\n}\n',
  jsonc:
    '// note\n{"name": "é", "big": 9007199254740993, /* x */ "on": "2020-01-02", "list": [1.5, true,],}',
  yaml: "%YAML 1.1\n---\nname: é\nbig: 9007199254740993\non: 2020-01-02\nlist:\n  - 1.5\n  - true\n---\n",
  toml: '# note\nname = "é"\nbig = 9007199254740993\non = 2020-01-02\nlist = [1.5, true]\n',
};

test.each(Object.entries(TEXTS))("reads %s, however it was saved", (format, text) => {
  const saved = [
    text,
    text.replaceAll("\n", "\r\n"),
    text.replaceAll("\n", "\r"),
    Buffer.from(`\ufeff${text}`),
    Buffer.from(text, "utf16le"),
    Buffer.from(`\ufeff${text}`, "utf16le"),
    Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  ];
  for (const input of saved) {
    for (const options of [{}, { format }, { file: `A.${format.toUpperCase()}` }]) {
      expect(parseData(input, options)).toEqual({
        name: "é",
        big: 9007199254740993n,
        on: "2020-01-02",
        list: [1.5, true],
      });
    }
  }
});

test("YAML merges keys, keeps their spelling, and ignores tags", () => {
  const text =
    "a: &a {x: 1, y: 1}\nb: {y: 2, <<: [*a, {x: 3, z: 3}]}\n1.10: !Ref c\n__proto__: !!timestamp 2020-01-02";
  expect(JSON.stringify(parseData(text))).toBe(
    '{"a":{"x":1,"y":1},"b":{"y":2,"x":1,"z":3},"1.10":"c","__proto__":"2020-01-02"}',
  );
  expect(parseData("# only a comment", { format: "yaml" })).toBeNull();
});

test("TOML times stay strings", () => {
  expect(parseData("[t]\na = 2020-01-02T03:04:05+01:00\nb = 03:04:05.250")).toEqual({
    t: { a: "2020-01-02T03:04:05+01:00", b: "03:04:05.250" },
  });
});

const bomb = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join(
  "\n",
);

test.each([
  ["a.json", '{\n  "a": 1\n  "b": 2\n}', "a.json:3:3: invalid JSON: expected ','"],
  ["a.json", "[1,]", "a.json:1:4: invalid JSON: a trailing comma is not allowed"],
  ["a.json", '{"a": 1, "\\u0061" : 2}', 'a.json:1:10: duplicate key "a"'],
  ["a.json", "[NaN]", "a.json:1:2: invalid JSON: NaN and Infinity are not JSON numbers"],
  ["a.json", "[\u00a01]", "a.json:1:2: invalid JSON: unexpected invisible character U+00A0"],
  ["a.json", "```json\n1\n```", "a Markdown code fence"],
  ["a.json", "[1e999]", "a.json:1:2: a number is too large to hold"],
  ["a.json", "[".repeat(100_000), "a.json: it is nested too deeply to read"],
  ["a.json", " \n", "a.json: the file is empty"],
  ["a.json", Buffer.from('{\n"a": "é"}', "latin1"), "a.json:2:7: the text is not UTF-8"],
  ["a.json", Uint8Array.of(0xff, 0xfe, 0, 0, 49, 0, 0, 0), "a.json: the text is UTF-32"],
  ["a", "{a: 1}", "a:1:2: invalid JSON"],
  ["a.yaml", "a: 1\n'a': 2", 'a.yaml:2:1: duplicate key "a"'],
  ["a.yaml", "a: [1", "a.yaml:1:6: invalid YAML"],
  ["a.yaml", "a: 1\n---\nb: 1", "a.yaml:3:1: expected one document"],
  ["a.yaml", "&a [*a]", "the alias *a is inside its own anchor"],
  ["a.yaml", "? [1]\n: 2", "a key is a list or a mapping"],
  ["a.yaml", `a0: &a0 1\n${bomb}`, "aliases expand to more than 1000000 values"],
  ["a.toml", "a =\u00a01", "(the line has a no-break space)"],
  ["a.toml", "a = 1\na = 2", "a.toml:2:1: invalid TOML"],
])("refuses %s, case %#", (file, input, message) => {
  expect(() => parseData(input, { file })).toThrow(message);
});

test.each([
  ["a.toml", "", {}],
  [
    "a.toml",
    "a = 1979-05-27 07:32:00.123456789z\nb = [07:32:00.500, 2024-02-29]\n[c]\nd = 1990-12-31T23:59:60-08:00\ne = '1:23:60'",
    {
      a: "1979-05-27T07:32:00.123456789Z",
      b: ["07:32:00.500", "2024-02-29"],
      c: { d: "1990-12-31T23:59:60-08:00", e: "1:23:60" },
    },
  ],
  [
    "a.yaml",
    "[!!float 1, !!int '2', !!str 3, ! 4, !!bool 'true', !!null '', !!binary aGk=, !Ref 5]",
    [1, 2, "3", "4", true, null, "aGk=", 5],
  ],
  [
    "a.yaml",
    "%YAML 1.1\n---\non: [yes, Off, 010, 1_000, 1:30, 2001-01-01]\n<<: { a: n }",
    { on: [true, false, 8, 1000, 90, "2001-01-01"], a: false },
  ],
  [
    "a.json5",
    "// note\n{ a: +.5, 'b': [0x10, -0X20000000000001, 1.,], c: 'x\\\n\\x41', $é: null, d: -Infinity }",
    { a: 0.5, b: [16, -9007199254740993n, 1], c: "xA", $é: null, d: -Infinity },
  ],
  ["x/tsconfig.base.json", '{"a":[1,],}', { a: [1] }],
  [undefined, "[9007199254740993]", [9007199254740993n]],
  [undefined, '["a"] // note', ["a"]],
  [undefined, "[a]\n[b]\nc = 1", { a: {}, b: { c: 1 } }],
])("%s is held to its specification: %j", (file, text, value) => {
  expect(parseData(text, { file })).toEqual(value);
});

test.each([
  ["a.toml", "\nd = 2023-02-30", "a.toml:2:5: invalid TOML: there is no day 30"],
  ["a.toml", "d = { e = [2100-02-29T00:00:00] }", "no day 29"],
  ["a.yaml", "a: !!int x", "is no !!int"],
  ["a.yaml", "a: !!map [1]", "is no !!map"],
  ["a.yaml", "%YAML 2.0\n---\na: 1", "YAML version"],
  ["a.json5", "{ a: 1,\n a: 2 }", "a.json5:2:2: duplicate key"],
  ["a.json5", "{ a: 01 }", "invalid JSON5"],
  ["a.json", '{"a":1,}', "trailing comma"],
  [undefined, "[abc]", "invalid JSON"],
])("%s refuses %j", (file, text, message) => {
  expect(() => parseData(text, { file })).toThrow(message);
});
