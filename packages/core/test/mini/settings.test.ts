import { Type } from "@sinclair/typebox";
import { compile as compileInMain } from "json-assay";
import { email, formats } from "json-assay/formats";
import { enForm } from "json-assay/locales";
import {
  advice,
  checker,
  compile,
  conversion,
  generator,
  metaschemas,
  nativePatterns,
  SchemaError,
  safePatterns,
  ValidationError,
} from "json-assay/mini";
import { describe, expect, test } from "vitest";
import { z } from "zod";

const METASCHEMA = { $ref: "https://json-schema.org/draft/2020-12/schema" };
const EMAIL = { format: "email" };

describe.each(Object.entries({ checker, compile }))("%s refuses by name", (_, prepare) => {
  test.each([
    [{ pattern: "a" }, {}, /"pattern" needs safePatterns or nativePatterns in "use"/],
    [{ not: { patternProperties: { a: false } } }, {}, /not\/patternProperties.*safePatterns/],
    [EMAIL, { validateFormats: true }, /the format "email" is not in "formats"/],
    [EMAIL, { dialect: "draft7" }, /the format "email" is not in "formats"/],
    [METASCHEMA, { use: [safePatterns] }, /needs metaschemas in "use"/],
    [{}, { coerceTypes: true }, /"coerceTypes" needs conversion in "use"/],
    [{}, { withDefaults: true }, /"withDefaults" needs conversion/],
    [{}, { removeAdditional: "all" }, /"removeAdditional" needs conversion/],
    [{}, { engine: "compiled" }, /"engine" needs generator/],
    [{}, { validateContent: true }, /"validateContent" needs the main entry/],
    [{}, { dialects: [{ uri: "urn:a" }] }, /"dialects" needs the main entry/],
    [{}, { keywords: [{ keyword: "even", validate: () => true }] }, /needs the main entry/],
    [z.string(), {}, /an instance of ZodString needs the main entry/],
    [{ items: compileInMain(true) }, {}, /needs the main entry/],
    [{ openapi: "3.1.0" }, {}, /an OpenAPI description needs the main entry/],
    [{}, { use: [safePatterns, nativePatterns] }, /only one of/],
    [{}, { use: ["advice"] }, /"use" must be an array of parts/],
    [{}, { uses: [] }, /unknown option "uses"/],
    [{}, { schemas: [{ type: "null" }] }, /needs an "\$id"/],
    [{ $ref: "urn:other" }, {}, /no schema is registered as "urn:other"/],
    [{ requierd: [] }, { strict: true }, /unknown keyword "requierd"/],
  ])("case %#", (schema, options, message) => {
    expect(() => prepare(schema, options)).toThrow(message);
  });

  test("every standard format that it was not given", () => {
    for (const key of Object.keys(formats)) {
      const [format, dialect] = key.split(":").reverse();
      expect(() => prepare({ format }, { dialect, validateFormats: true })).toThrow(SchemaError);
    }
  });
});

test("each part gives what was refused without it", () => {
  const schema = { properties: { age: { type: "integer" } }, additionalProperties: false };
  expect(checker(EMAIL, { validateFormats: true, formats: { email } })("a")).toBe(false);
  expect(checker(METASCHEMA, { use: [metaschemas, safePatterns] })({ type: 1 })).toBe(false);
  expect(checker(schema, { use: [generator], engine: "compiled" })({ age: 1 })).toBe(true);
  expect(compile(schema, { use: [conversion], coerceTypes: true }).assert({ age: "7" })).toEqual({
    age: 7,
  });
  expect(compile(schema).evaluate({ aeg: 1 }).explain()).not.toContain("did you mean");
  expect(
    compile(schema, { use: [advice] })
      .evaluate({ aeg: 1 })
      .explain(),
  ).toContain('did you mean "age"');
});

test("a schema may be TypeBox's, refer to others, and have a keyword of the user's", () => {
  const even = { name: "even", appliesTo: "integer", link: () => (number) => number % 2 === 0 };
  const options = { keywords: [even], schemas: { "urn:even": Type.Integer({ even: true }) } };
  expect([2, 3, "2"].map(checker({ $ref: "urn:even" }, options))).toEqual([true, false, false]);
});

test("a Validator has a locale, Standard Schema and the main entry's errors", () => {
  const schema = { required: ["name"], properties: { name: { title: "Name" } } };
  const validator = compile(schema, { locale: enForm });
  expect(validator["~standard"].validate({}).issues).toMatchObject([
    { path: ["name"], message: "Enter your name" },
  ]);
  expect(() => validator.assert({})).toThrow(ValidationError);
  expect(compileInMain(false).evaluate(1).combine(validator.evaluate({})).issues).toHaveLength(2);
});

test("without advice, a form still knows a list of labelled options", () => {
  const schema = { title: "Plan", oneOf: [{ const: "a", title: "A" }, { const: "b" }] };
  expect(compile(schema, { locale: enForm }).evaluate("z").issues[0].message).toBe(
    "Select your plan",
  );
});

test("with many schemas to a level, the stack bounds the depth unless there is a generator", () => {
  const schema = { items: { allOf: [{ anyOf: [{ oneOf: [{ $ref: "#" }] }] }] } };
  const nested = (depth) => Array.from({ length: depth }).reduce((item) => [item], []);
  expect(checker(schema)(nested(100))).toBe(true);
  expect(compile(schema).evaluate(nested(511)).explain()).toContain("too deep for the stack");
  expect(checker(schema, { use: [generator] })(nested(511))).toBe(true);
});

test("data that is as deep as maxDepth allows is judged, and deeper data is refused", () => {
  const schema = { type: "array", items: { $ref: "#" } };
  const nested = (depth, inner) => Array.from({ length: depth }).reduce((item) => [item], inner);
  const verdicts = [nested(511, []), nested(511, 1), nested(100_000, [])];
  expect(verdicts.map(checker(schema))).toEqual([true, false, false]);
  expect(verdicts.map((data) => compile(schema).evaluate(data).exception)).toEqual([
    false,
    false,
    true,
  ]);
});
