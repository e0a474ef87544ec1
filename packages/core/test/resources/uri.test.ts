import { Evaluator } from "json-assay";
import { resolve } from "uri-js";
import { expect, test } from "vitest";
import { resolveUri } from "../../src/resources/uri.ts";

const BASES = ["x://a/b/c/d;p?q", "y://u:P@h:8443/", "file:///x/y.json", "tag:a,b:c/d"];
const STARTS = ["", "//Host/", "HTTP://Ex.com/", "x://[::0:1]/", "x://010.1.1.1:080/", "x://É.x/"];
const PIECES = ["", "g", "/", ".", "..", "../", "./", "?y", "%7e", "%2f", "é", " ", "g/a:b", "{x}"];

test("references resolve as uri-js resolves them, on which stored modules rely", () => {
  const references = STARTS.flatMap((start) =>
    PIECES.flatMap((first) => PIECES.map((second) => `${start}${first}${second}x`.trim())),
  );
  for (const base of BASES) {
    for (const reference of references) {
      expect([base, reference, resolveUri(base, reference)[0]]).toEqual([
        base,
        reference,
        resolve(base, reference),
      ]);
    }
  }
});

test.each([
  ["http://a/b/c", "..", "http://a/"],
  ["http://a/b/c", ".", "http://a/b/"],
  ["http://a/b/c", "../../..", "http://a/"],
  ["http://a/b/c?q", "?y", "http://a/b/c?y"],
  ["", "HTTPS://A:443", "https://a/"],
  ["a/b.json", "../c.json", "c.json"],
  ["", "urn:uuid:ABC", "urn:uuid:ABC"],
  ["", "😀.json", "%F0%9F%98%80.json"],
])("%j and %j give %j", (base, reference, uri) => {
  expect(resolveUri(base, reference)[0]).toBe(uri);
});

test.each([" %s", "%s ", "\t%s\n"])("space around a URI is ignored: %j", (shape) => {
  const spaced = (uri) => shape.replace("%s", uri);
  const evaluator = new Evaluator();
  evaluator.addSchema({ $id: spaced("https://example.com/text#"), type: "string" });
  evaluator.addSchema({ minLength: 1 }, spaced("urn:filled"));
  expect(evaluator.getSchema(spaced("urn:filled#/minLength"))).toBe(1);
  const { check, dialect } = evaluator.compile({
    $schema: spaced("http://json-schema.org/draft-07/schema#"),
    $id: spaced("https://example.com/root"),
    allOf: ["text", "urn:filled#", "#/definitions/short", "#named"].map((uri) => ({
      $ref: spaced(uri),
    })),
    definitions: { short: { maxLength: 2 }, named: { $id: spaced("#named"), pattern: "^a" } },
  });
  expect([dialect, ...["a", 1, "", "abc", "b"].map(check)]).toEqual([
    "draft7",
    true,
    false,
    false,
    false,
    false,
  ]);
});

test("a name that ends in a space can still be referred to", () => {
  const { check } = new Evaluator().compile({
    $ref: "#/$defs/a ",
    $defs: { a: false, "a ": true },
  });
  expect(check(1)).toBe(true);
});
