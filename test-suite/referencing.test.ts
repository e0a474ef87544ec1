import { Evaluator, isSchema, SchemaError } from "json-assay";
import { describe, expect, test } from "vitest";
import { dataPath, hasData, jsonFiles, readJson } from "./data.ts";

const SPECIFICATIONS = ["03", "04", "06", "07", "2019-09", "2020-12"];

/** `base` is the Validator that the reference is resolved from, if any. */
function follow(evaluator, base, { ref, target, error, then }) {
  const resolve = () => (base ? base.resolve(ref) : evaluator.compile(ref));
  if (error) return expect(resolve, ref).toThrow(SchemaError);
  // What is not a schema has no Validator, but can still be looked up.
  if (!isSchema(target))
    return expect(evaluator.getSchema(new URL(ref, base?.uri).href)).toEqual(target);
  expect(resolve().schema, ref).toEqual(target);
  if (then) follow(evaluator, resolve(), then);
}

describe.skipIf(!hasData)("the referencing suite", () => {
  test.each(SPECIFICATIONS)("draft %s", (draft) => {
    const name = `json-schema-draft-${draft}`;
    const dialect = readJson(dataPath("referencing-suite/tests/specifications.json"))[name];
    const folder = dataPath("referencing-suite/tests", name);
    expect(jsonFiles(folder).length).toBeGreaterThan(30);
    for (const file of jsonFiles(folder)) {
      const { registry, tests } = readJson(folder, file);
      const evaluator = new Evaluator({ dialect });
      for (const [uri, schema] of Object.entries(registry)) evaluator.addSchema(schema, uri);
      for (const step of tests) {
        follow(evaluator, step.base_uri && evaluator.compile(step.base_uri), step);
      }
    }
  });
});
