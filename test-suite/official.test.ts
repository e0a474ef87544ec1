import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { Evaluator } from "json-assay";
import { describe, expect, test } from "vitest";
import { hasData, jsonFiles, readJson } from "./data.ts";
import { DRAFTS, evaluatorFor, groupsOf, misses, remotesOf } from "./official.ts";
import { MINI_WAYS, WAYS } from "./ways.ts";

// JSON.parse gives the same number for 1.0 and 1, which drafts 3 and 4 tell apart.
const INEXPRESSIBLE =
  "optional/zeroTerminatedFloats.json: some languages do not distinguish between different types of numeric value: a float is not an integer even without fractional part";

describe.skipIf(!hasData)("the official suite", () => {
  test("has as many cases as the docs say", () => {
    const count = (section) =>
      DRAFTS.flatMap((draft) => groupsOf(draft, section)).flatMap(({ tests }) => tests).length;
    expect(["required", "optional", "format"].map(count)).toEqual([5377, 666, 2841]);
  });

  describe.each(DRAFTS)("%s", (draft) => {
    test.each(Object.keys(WAYS))("%s", (name) => {
      const evaluator = evaluatorFor(draft);
      const missesIn = (section) =>
        misses(groupsOf(draft, section), ({ schema, options }) =>
          WAYS[name](evaluator, schema, options),
        );
      expect(missesIn("required")).toEqual([]);
      expect(missesIn("format")).toEqual([]);
      expect(missesIn("optional")).toEqual(/[34]$/.test(draft) ? [INEXPRESSIBLE] : []);
    });

    test.each(Object.keys(MINI_WAYS))("%s", (name) => {
      const remotes = remotesOf(draft);
      // Only the main entry has `validateContent`.
      const groups = ["required", "format", "optional"]
        .flatMap((section) => groupsOf(draft, section))
        .filter(({ options }) => !options.validateContent);
      const wrong = misses(groups, ({ schema, options }) => {
        const schemas = JSON.stringify(schema).includes("localhost:1234") ? remotes : {};
        return MINI_WAYS[name](schema, { ...options, dialect: draft, schemas });
      });
      expect(wrong).toEqual(/[34]$/.test(draft) ? [INEXPRESSIBLE] : []);
    });

    test("a bundle needs no registry, and gives the verdicts of its parts", () => {
      const evaluator = evaluatorFor(draft);
      // A bundle embeds schemas, and not custom metaschemas.
      const groups = [...groupsOf(draft, "required"), ...groupsOf(draft, "optional")].filter(
        ({ file }) => !/vocabulary|format-assertion|zeroTerminated/.test(file),
      );
      expect(groups.some(({ file }) => file === "refRemote.json")).toBe(true);
      const alone = ({ schema, options }) =>
        new Evaluator(options).compile(evaluator.bundle(schema)).check;
      expect(misses(groups, alone)).toEqual([]);
    });
  });
});

// The current suite has the opposite verdict for each of these.
const RELATIVE_URI = "optional/format.json: validation of URIs: a valid protocol-relative URI";
const LOOKBEHIND =
  "optional/jsregex.json: ECMA 262 regex dialect recognition: ECMA 262 has no support for lookbehind";
const CORRECTED_SINCE = { draft3: [RELATIVE_URI, LOOKBEHIND], draft4: [RELATIVE_URI] };

describe.each(["draft3", "draft4"])("the old suite on npm, %s", (draft) => {
  const root = dirname(createRequire(import.meta.url).resolve("json-schema-test-suite"));
  const folder = join(root, "tests", draft);
  const groups = jsonFiles(folder).flatMap((file) =>
    readJson(folder, file).map((group) => ({ ...group, file })),
  );

  test.each(Object.keys(WAYS))("%s", (name) => {
    const evaluator = evaluatorFor(draft, join(root, "remotes"));
    expect(misses(groups, ({ schema }) => WAYS[name](evaluator, schema))).toEqual([
      ...CORRECTED_SINCE[draft],
      INEXPRESSIBLE,
    ]);
  });
});
