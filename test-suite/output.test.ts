import { Evaluator } from "json-assay";
import { describe, expect, test } from "vitest";
import { dataPath, hasData, jsonFiles, readJson } from "./data.ts";
import { evaluatorFor, groupsOf } from "./official.ts";

const CASES = ["draft2019-09", "draft2020-12"].flatMap((draft) => [
  [draft, "compiled"],
  [draft, "interpreted"],
]);

describe.skipIf(!hasData).each(CASES)("output in %s, %s", (draft, engine) => {
  const outputSchema = () =>
    readJson(dataPath("json-schema-test-suite/output-tests", draft, "output-schema.json"));

  test("passes the official output tests", () => {
    const evaluator = new Evaluator({ engine, collectAnnotations: true });
    evaluator.addSchema(outputSchema());
    const folder = dataPath("json-schema-test-suite/output-tests", draft, "content");
    const groups = jsonFiles(folder).flatMap((file) => readJson(folder, file));
    expect(groups).toHaveLength(4);
    for (const { schema, tests } of groups) {
      for (const { data, output } of tests) {
        const basic = evaluator.evaluate(data, schema).format("basic");
        expect(evaluator.evaluate(basic, output.basic, { dialect: draft }).toString()).toBe(
          "valid",
        );
      }
    }
  });

  test("meets the output schema for every required case", () => {
    const whole = new Evaluator().compile(outputSchema());
    // The whole schema also admits anything with `valid`, so trees are held to the stricter part.
    const unit = whole.resolve("#/$defs/outputUnit");
    const evaluator = evaluatorFor(draft);
    for (const { schema, tests, description } of groupsOf(draft, "required")) {
      const { evaluate } = evaluator.compile(schema, {
        engine,
        collectAnnotations: true,
        outputFormat: "verbose",
      });
      for (const result of tests.map(({ data }) => evaluate(data))) {
        const basic = result.format("basic");
        const units = (basic.errors ?? basic.annotations ?? []).map((entry) => ({
          valid: basic.valid,
          ...entry,
        }));
        const outputs = [result.format("detailed"), result.format("verbose"), ...units];
        expect(whole.check(basic), description).toBe(true);
        expect(
          outputs.filter((output) => !unit.check(output)),
          description,
        ).toEqual([]);
      }
    }
  });
});
