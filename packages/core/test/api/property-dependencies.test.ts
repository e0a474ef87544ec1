// A keyword that no draft has yet, written once as an extension, reaches every part of the product.
import { compile, Evaluator } from "json-assay";
import { validateRequest } from "json-assay/http";
import { expect, test } from "vitest";
import { WAYS } from "../../../../test-suite/ways.ts";

const propertyDependencies = {
  keyword: "propertyDependencies",
  macro: (byName) => ({
    allOf: Object.entries(byName).flatMap(([name, byValue]) =>
      Object.entries(byValue).map(([value, then]) => ({
        if: { type: "object", required: [name], properties: { [name]: { const: value } } },
        then,
      })),
    ),
  }),
};
const options = { keywords: [propertyDependencies] };
const PET = {
  properties: { kind: { type: "string" } },
  propertyDependencies: { kind: { cat: { $ref: "#/$defs/cat" }, dog: { required: ["breed"] } } },
  unevaluatedProperties: false,
  $defs: { cat: { properties: { lives: { type: "integer", default: 9 } } } },
};
const GOOD = [{ kind: "cat", lives: 3 }, { kind: "fish" }, {}, "cat"];
const BAD = [{ kind: "cat", lives: "3" }, { kind: "fish", lives: 3 }, { kind: "dog" }];
const verdictsOf = (judge) =>
  [GOOD, BAD].map((list) => [...new Set(list.map((data) => judge(data)))]);

test.each(["compiled", "interpreted", "evaluate", "verbose"])("%s", (way) => {
  expect(verdictsOf(WAYS[way](new Evaluator(options), PET))).toEqual([[true], [false]]);
});

test("advice", () => {
  const { evaluate } = compile(PET, options);
  expect(evaluate({ kind: "cat", livse: 3 }).explain()).toContain('did you mean "lives"');
  expect(evaluate({ kind: "dog" }).explain()).toContain('when "kind" is "dog"');
});

test("conversion", () => {
  const { assert } = compile(PET, { ...options, withDefaults: true, coerceTypes: true });
  expect([assert({ kind: "cat" }).lives, assert({ kind: "cat", lives: "3" }).lives]).toEqual([
    9, 3,
  ]);
});

test("a query", async () => {
  const result = await validateRequest({ query: compile(PET, options) })(
    new Request("http://localhost/?kind=cat&lives=3"),
  );
  expect(result.data.query).toEqual({ kind: "cat", lives: 3 });
});

test("Standard JSON Schema, for a reader that lacks the keyword", () => {
  const plain = compile(PET, options)["~standard"].jsonSchema.input({ target: "draft-2020-12" });
  expect(verdictsOf(compile(plain).check)).toEqual([[true], [false]]);
});
