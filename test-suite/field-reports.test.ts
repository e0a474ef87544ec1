// Inputs derived from public bug reports against other validators. The verdicts are
// model-labelled from the specification.
import { Evaluator, evaluate } from "json-assay";
import { describe, expect, test } from "vitest";
import reports from "./fixtures/field-reports.json";
import { WAYS } from "./ways.ts";

describe.each(reports)("$kind: $report", ({ schema, schemas = {}, data, valid }) => {
  test.each(Object.keys(WAYS))("%s", (way) => {
    const evaluator = new Evaluator();
    for (const [uri, other] of Object.entries(schemas)) evaluator.addSchema(other, uri);
    expect(WAYS[way](evaluator, schema)(data)).toBe(valid);
  });
});

const ofKind = (kind, options) =>
  reports
    .filter((report) => report.kind === kind)
    .map(({ data, schema }) => evaluate(data, schema, options));

test("errors are where the reports expect them", () => {
  expect(ofKind("error-location").map((result) => result.format("terse").errors)).toMatchObject([
    [{ instanceLocation: "/level", keywordLocation: "/properties/level/type" }],
    [
      {
        instanceLocation: "/0",
        keywordLocation: "/items/$ref/required",
        absoluteKeywordLocation: "https://example.test/cart#/$defs/line/required",
      },
    ],
  ]);
});

test("conversions follow the reports' policies", () => {
  expect(ofKind("coercion", { coerceTypes: true })).toMatchObject([
    { valid: true, data: null },
    { valid: false, data: "7e400" },
  ]);
  expect(ofKind("defaults", { withDefaults: true })).toMatchObject([
    { valid: true, data: { retries: 3 } },
  ]);
});
