import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { compile, Result } from "json-assay";
import { de } from "json-assay/locales";
import * as mini from "json-assay/mini";
import { evaluateFile, evaluateSource } from "json-assay/node";
import { expect, test } from "vitest";
import { folderWith } from "../../../test-suite/folder.ts";

const SCHEMA = {
  type: "object",
  properties: {
    name: { type: "string" },
    port: { type: "integer" },
    ports: { type: "array", items: { minimum: 1 } },
  },
  additionalProperties: false,
} as const;
const config = compile(SCHEMA);
const placesIn = ({ issues }) => issues.map(({ location }) => location && String(location));

test.each([
  ["a.yaml", "name: web\nport: high\nprot: 1\n", ["a.yaml:2:7", "a.yaml:3:1"]],
  ["a.toml", 'name = "web"\r\nport = "high"\r\n', ["a.toml:2:8"]],
  ["a.json", '\ufeff{\n  // why\n  "port": "high"\n}', ["a.json:3:11"]],
  ["a.json5", "{ port: 'high' }", ["a.json5:1:9"]],
  [undefined, "port: high", ["1:7"]],
])("each issue in %s has its place", (file, text, expected) => {
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  for (const input of [text, Buffer.from(text), utf16, new TextEncoder().encode(text).buffer])
    expect(placesIn(evaluateSource(input, config, { file })).sort()).toEqual(expected);
});

test("a location is plain data, and explain shows it safely", () => {
  const result = evaluateSource("port: high", config, { file: "a\x1b.yaml" });
  expect(result.issues[0].location).toStrictEqual({ file: "a\x1b.yaml", line: 1, column: 7 });
  expect(result.explain()).toBe("a\\u001b.yaml:1:7: '/port': expected integer, found string");
  expect(result.errors).toEqual(config.evaluate({ port: "high" }).errors);
});

test("a location survives conversion, combining, a prefix and a change of language", () => {
  const converting = compile(SCHEMA, { coerceTypes: true });
  const first = evaluateSource('port: "80"\nports: 0', converting, { file: "a.yaml" });
  const second = evaluateSource("\n\nport: x", mini.compile(SCHEMA), { file: "b.yaml" });
  const all = Result.all([first.prefix("/a"), Result.fail("no"), second.prefix("/b/0")]).prefix(
    "/all",
  );
  expect(first.data).toMatchObject({ port: 80 });
  expect(placesIn(all)).toEqual(["a.yaml:2:8", undefined, "b.yaml:3:7"]);
  expect(all.with({ locale: de }).explain()).toMatch(
    /b\.yaml:3:7: '\/all\/b\/0\/port': .*erwartet/,
  );
});

test.each([
  ["a.yaml", "a: 1\nb: [", "a.yaml:2:5", "invalid YAML"],
  ["a.yaml", "a: 1\n---\nb: 2", "a.yaml:3:1", "one document"],
  ["a.json", '{"a":1,\n"a":2}', "a.json:2:1", "duplicate key"],
  ["a.json", "", "a.json:1:1", "empty"],
  ["a.json", Buffer.from('{"\xe9":1}', "latin1"), "a.json:1:3", "not UTF-8"],
  ["notes", "some words", "notes:1:1", "not JSON, YAML or TOML"],
])("bad syntax in %s is an invalid Result, case %#", (file, text, place, reason) => {
  const result = evaluateSource(text, compile(true, { outputFormat: "flag" }), { file });
  expect([result.dump(), result.exception, placesIn(result)]).toEqual([
    '{"valid":false}',
    false,
    [place],
  ]);
  expect(result.issues[0]).toMatchObject({
    code: "syntax",
    message: expect.stringContaining(reason),
  });
});

test("evaluateFile takes a path or a URL, and rejects for a file that is not there", async () => {
  const file = join(folderWith({ "a.yaml": "port: high", "b.toml": "port = 1" }), "a.yaml");
  for (const path of [file, pathToFileURL(file)])
    expect(placesIn(await evaluateFile(path, config))).toEqual([`${file}:1:7`]);
  expect((await evaluateFile(join(file, "../b.toml"), config)).data).toEqual({ port: 1 });
  await expect(evaluateFile(`${file}.gone`, config)).rejects.toMatchObject({
    cause: { code: "ENOENT" },
  });
});

test("wrong arguments are refused", () => {
  expect(() => evaluateSource({}, config)).toThrow("expected text or bytes");
  expect(() => evaluateSource("1", SCHEMA)).toThrow("expected a Validator");
  expect(() => evaluateSource("1", config, { format: "ini" })).toThrow("unknown format");
});

test("an application's own errors get their places too", () => {
  const evaluate = (data) =>
    config.evaluate(data).combine(Result.fail("it is taken", { instanceLocation: "/port" }));
  expect(placesIn(evaluateSource("name: 1\nport: 80", { evaluate }).prefix("/a"))).toEqual([
    "1:7",
    "2:7",
  ]);
});
