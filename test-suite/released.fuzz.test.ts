import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { Evaluator } from "json-assay";
import { beforeAll, describe, expect, test } from "vitest";
import { hasData } from "./data.ts";
import { DIALECTS, instance, nudge, schemaOf } from "./fuzz-schemas.ts";
import { runs } from "./fuzz-settings.ts";
import { DRAFTS, evaluatorFor, groupsOf } from "./official.ts";
import { hasRelease, loadRelease } from "./released.ts";

// Not `verbose` with a limit, where the release went on past the last error that it had room for.
const MODES = [
  {},
  { shortCircuit: true },
  { maxErrors: 3 },
  { collectAnnotations: true },
  { outputFormat: "verbose", collectAnnotations: true },
];

/** Parameters may gain fields. */
const GAINED = { dependents: 0, minContains: 0, maxContains: 0 };

/** Everything about a Result that is promised to stay. Issues may get better, so they are not. */
const promised = (result) => ({
  errors: result.errors.map((error) => ({ ...error, params: { ...error.params, ...GAINED } })),
  annotations: result.annotations,
  flags: [result.valid, result.count, result.exception, result.truncated],
  recommendedResponse: result.recommendedResponse,
  outputs: ["strict_basic", "terse", "data_only", "detailed"].map((name) => result.format(name)),
  configured: result.dump(),
  prefixed: result.prefix("/body").format("basic"),
});

/** A function that holds both engines to the release on one value, in every mode. */
function comparing(evaluator, released, schema, options) {
  const modes = MODES.map((mode) => ({
    old: released.compile(schema, { ...options, ...mode }),
    // Generated code has no part in annotations but for verdicts, which other tests hold.
    engines: (mode.collectAnnotations ? ["interpreted"] : ["compiled", "interpreted"]).map(
      (engine) => evaluator.compile(schema, { ...options, ...mode, engine }),
    ),
  }));
  return (data) => {
    for (const { old, engines } of modes) {
      const results = engines.map(({ evaluate }) => evaluate(data));
      // Which results are too many for verbose output now goes by the memory that they take.
      if (/limited to 1000000 results/.test(String(results[0]))) continue;
      const expected = promised(old.evaluate(data));
      for (const found of results.map(promised)) {
        if (!isDeepStrictEqual(found, expected)) expect(found).toStrictEqual(expected);
      }
      expect(results[0].issues).toEqual(results.at(-1).issues);
    }
  };
}

describe.skipIf(!hasRelease)("errors, annotations and outputs are those of the release", () => {
  let release = {};
  beforeAll(async () => {
    release = await loadRelease();
  });

  test.skipIf(!hasData).each(DRAFTS)("on the official suite for %s", (draft) => {
    const [evaluator, released] = [evaluatorFor(draft), evaluatorFor(draft, undefined, release)];
    const groups = ["required", "optional"].flatMap((section) => groupsOf(draft, section));
    expect(groups.length).toBeGreaterThan(100);
    for (const { schema, options, tests } of groups) {
      const compare = comparing(evaluator, released, schema, options);
      for (const { data } of tests) compare(data);
    }
  });

  test.each(Object.keys(DIALECTS))("on generated schemas of %s", (draft) => {
    const [evaluator, released] = [new Evaluator(), new release.Evaluator()];
    const instances = fc.array(instance, { minLength: 4, maxLength: 4 });
    const property = fc.property(schemaOf(draft), instances, (schema, seeds) => {
      const compare = comparing(evaluator, released, schema, {});
      for (const data of seeds) {
        compare(data);
        const [issue] = evaluator.evaluate(data, schema).issues;
        if (issue) compare(nudge(data, issue));
      }
    });
    fc.assert(property, runs(25));
  });
});
