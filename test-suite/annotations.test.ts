import { Evaluator } from "json-assay";
import { describe, expect, test } from "vitest";
import { dataPath, hasData, jsonFiles, readJson } from "./data.ts";
import { DRAFTS } from "./official.ts";

const ENGINES = ["compiled", "interpreted"] as const;

function isCompatible(compatibility: string | undefined, draft: string): boolean {
  const release = Number.parseInt(draft.slice("draft".length), 10);
  return (compatibility?.split(",") ?? []).every((term) => {
    const bound = Number(term.replace(/^<?=/, ""));
    return term.startsWith("<=")
      ? release <= bound
      : term.startsWith("=")
        ? release === bound
        : release >= bound;
  });
}

describe.skipIf(!hasData).each(ENGINES)("the official annotation tests, %s", (engine) => {
  test.each(DRAFTS)("%s", (dialect) => {
    const folder = dataPath("json-schema-test-suite/annotations/tests");
    const cases = jsonFiles(folder)
      .flatMap((file) => readJson(folder, file).suite)
      .filter(({ compatibility }) => isCompatible(compatibility, dialect));
    expect(cases.length).toBeGreaterThan(5);

    for (const { description, schema, externalSchemas = {}, tests } of cases) {
      const evaluator = new Evaluator({ dialect, engine, collectAnnotations: true });
      for (const [uri, external] of Object.entries(externalSchemas))
        evaluator.addSchema(external, uri);
      const document = evaluator.addSchema(schema, "https://example.test/tested");
      for (const { instance, assertions } of tests) {
        const { annotations } = evaluator.evaluate(instance, document.canonicalUri);
        for (const { location, keyword, expected } of assertions) {
          const found = annotations
            .filter((unit) => unit.instanceLocation === location && unit.keyword === keyword)
            .map((unit) => [unit.absoluteKeywordLocation, unit.annotation]);
          const wanted = Object.entries(expected).map(([fragment, value]) => [
            document.pathToCanonicalUri(`${decodeURIComponent(fragment.slice(1))}/${keyword}`),
            value,
          ]);
          expect(Object.fromEntries(found), description).toEqual(Object.fromEntries(wanted));
        }
      }
    }
  });
});
