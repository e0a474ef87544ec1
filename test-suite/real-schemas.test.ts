import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { Evaluator, jsonp } from "json-assay";
import { describe, expect, test } from "vitest";
import { dataPath, hasData, jsonFiles, readJson } from "./data.ts";
import { schemaStore } from "./schemastore.ts";
import { WAYS } from "./ways.ts";

describe.skipIf(!hasData)("real schemas", () => {
  test.each(["compiled", "interpreted", "standalone"])(
    "every workload document is valid: %s",
    (way) => {
      const names = readdirSync(dataPath("workloads"));
      expect(names).toHaveLength(17);
      for (const name of names) {
        const judge = WAYS[way](
          new Evaluator(),
          readJson(dataPath("workloads", name, "schema.json")),
          { validateFormats: false },
        );
        const lines = readFileSync(dataPath("workloads", name, "instances.jsonl"), "utf8")
          .trim()
          .split("\n");
        expect(
          lines.filter((line) => judge(JSON.parse(line)) !== true),
          name,
        ).toEqual([]);
      }
    },
  );

  test.each(["compiled", "interpreted", "evaluate"])(
    "SchemaStore's samples get their labels: %s",
    (way) => {
      const { evaluator, schemas } = schemaStore();
      const wrong = schemas.flatMap(({ uri, samples }) => {
        const judge = WAYS[way](evaluator, uri);
        return samples.filter(({ data, valid }) => judge(data) !== valid).map(({ file }) => file);
      });
      expect(schemas).toHaveLength(210);
      expect(schemas.flatMap(({ samples }) => samples)).toHaveLength(879);
      // That schema relies on `const` in draft 4, where the specification ignores it.
      expect(wrong).toEqual([expect.stringContaining("es6importsorterrc")]);
    },
  );

  test("strict explains the one sample that differs", () => {
    const schema = readJson(dataPath("schemastore/schemas/es6importsorterrc.json"));
    expect(() => new Evaluator({ strict: true }).compile(schema)).toThrow(
      '"const" belongs to a later draft (draft6)',
    );
  });
});

test.each(["3.0", "3.1"])(
  "every component of published OpenAPI %s descriptions compiles",
  (version) => {
    const root = dirname(
      createRequire(import.meta.url).resolve("@readme/oas-examples/package.json"),
    );
    const folder = join(root, version, "json");
    expect(existsSync(join(folder, "petstore.json"))).toBe(true);
    let compiled = 0;
    for (const file of jsonFiles(folder)) {
      const description = readJson(folder, file);
      const evaluator = new Evaluator({ engine: "compiled" });
      evaluator.addSchema(description, "api.json");
      for (const name of Object.keys(description.components?.schemas ?? {})) {
        const { dialect } = evaluator.compile(
          `api.json#${encodeURI(jsonp("/components/schemas", name))}`,
        );
        compiled += Number(dialect.startsWith("openapi"));
      }
      if (file === "petstore.json") {
        const pet = evaluator.compile("api.json#/components/schemas/Pet");
        expect(pet.check({ name: "Rex", photoUrls: [], category: { id: 1 } })).toBe(true);
        expect(
          pet.evaluate({ name: "Rex", photoUrls: [], category: { id: "1" } }).issues,
        ).toMatchObject([{ pointer: "/category/id" }]);
      }
    }
    expect(compiled).toBeGreaterThanOrEqual(20);
  },
);
