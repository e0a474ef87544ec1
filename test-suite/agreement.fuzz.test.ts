import { registerSchema, unregisterSchema, validate } from "@hyperjump/json-schema/draft-2020-12";
import "@hyperjump/json-schema/draft-2019-09";
import "@hyperjump/json-schema/draft-07";
import "@hyperjump/json-schema/draft-06";
import "@hyperjump/json-schema/draft-04";
import fc from "fast-check";
import { Evaluator, jsonp, jsonpGet, Result, unjsonp } from "json-assay";
import { expect, test } from "vitest";
import { DIALECTS, instance, nudge, schemaOf } from "./fuzz-schemas.ts";
import { isLong, runs } from "./fuzz-settings.ts";
import { MINI_WAYS, WAYS } from "./ways.ts";

const evaluator = new Evaluator();

// A schema that applies itself several times at each level can have too many paths to list.
const TOO_VERBOSE = "exception: '': annotations and verbose output are limited to 1000000 results";

function freeze(value) {
  if (typeof value === "object" && value !== null)
    Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

/** Hyperjump has no draft 3, so there the engines are held only to each other. */
async function hyperjump(schema, draft) {
  if (draft === "draft3") return undefined;
  // It lets `contains` evaluate items in 2019-09, though only 2020-12 does.
  const text = JSON.stringify(schema);
  if (
    draft === "draft2019-09" &&
    text.includes('"contains"') &&
    text.includes('"unevaluatedItems"')
  )
    return undefined;
  const uri = "https://example.test/fuzzed";
  registerSchema(schema, uri);
  const judge = await validate(uri).finally(() => unregisterSchema(uri));
  return (data) => judge(data).valid;
}

function unresolvedLocations(result, data, schema) {
  const isMissing = ({ code }) => code === "required" || code === "dependentRequired";
  const pointers = [
    ...result.errors.map(({ instanceLocation }) => instanceLocation),
    ...result.issues.map((issue) =>
      jsonp("", ...issue.path.slice(0, isMissing(issue) ? -1 : undefined)),
    ),
  ];
  const keywords = result.errors.map(({ absoluteKeywordLocation: uri, keywordLocation }) =>
    uri ? decodeURIComponent(uri.slice(1)) : keywordLocation,
  );
  return [
    ...pointers.filter((pointer) => jsonpGet(data, pointer) === undefined),
    ...keywords.filter((pointer) => jsonpGet(schema, pointer) === undefined),
  ];
}

test.each(Object.keys(DIALECTS))(
  "every way agrees with Hyperjump in %s",

  async (draft) => {
    const counts = { valid: 0, invalid: 0 };
    const seeds = fc.array(instance, { minLength: 10, maxLength: 10 });
    const property = fc.asyncProperty(schemaOf(draft), seeds, async (schema, instances) => {
      freeze(schema);
      const judges = [
        ...Object.entries(WAYS).map(([name, way]) => [name, way(evaluator, schema)]),
        ...Object.entries(MINI_WAYS).map(([name, way]) => [name, way(schema)]),
      ];
      const { evaluate } = evaluator.compile(schema);
      const converting = evaluator.compile(schema, { coerceTypes: true });
      const oracle = await hyperjump(schema, draft);

      for (let data of instances) {
        for (let repairs = 0; repairs < 4; repairs++) {
          const result = evaluate(freeze(data));
          const expected = oracle?.(data) ?? result.valid;
          const faults = [
            ...judges
              .filter(([, judge]) => ![expected, TOO_VERBOSE].includes(judge(data)))
              .map(([name]) => name),
            ...(evaluator.compile(schema).check(data) === expected ? [] : ["first call"]),
            ...unresolvedLocations(result, data, schema),
          ];
          if (faults.length > 0)
            throw new Error(`${faults} for ${JSON.stringify(data)}, which is ${expected}`);
          counts[expected ? "valid" : "invalid"]++;
          const converted = converting.evaluate(data);
          if (converted.exception) throw new Error(`${converted} for ${JSON.stringify(data)}`);
          if (result.valid) {
            expect(converted.data).toEqual(data);
            break;
          }
          data = nudge(data, result.issues[0]);
        }
      }
    });
    await fc.assert(property, runs(150));
    expect(Math.min(counts.valid, counts.invalid)).toBeGreaterThan(2 * runs(150).numRuns);
    if (isLong) console.log(draft, counts);
  },
);

const result = fc.oneof(
  fc
    .tuple(schemaOf("draft2020-12"), instance)
    .map(([schema, data]) =>
      evaluator.evaluate(data, schema, { collectAnnotations: true, maxErrors: 3 }),
    ),
  fc
    .constantFrom(401, 403)
    .map((status) => Result.fail("no", { recommendedResponse: [status, "No"] })),
  fc.constant(evaluator.evaluate(1, { type: "nothing" })),
);

test("combine is associative", () => {
  const facts = (all) => [
    all.dump(),
    all.errors,
    all.annotations,
    all.issues,
    all.exception,
    all.truncated,
    all.recommendedResponse,
  ];
  const property = fc.property(result, result, result, (a, b, c) => {
    expect(facts(a.combine(b).combine(c))).toEqual(facts(a.combine(b.combine(c))));
    expect(facts(Result.all([a, b, c]))).toEqual(facts(a.combine(b).combine(c)));
  });
  fc.assert(property, runs(100));
});

test("pointers round-trip", () => {
  const token = fc.string({ unit: fc.constantFrom("~", "/", "0", "1", "%", "a", " ", "é") });
  const property = fc.property(fc.array(token), (tokens) => {
    expect(unjsonp(jsonp("", ...tokens))).toEqual(["", ...tokens]);
  });
  fc.assert(property, runs(500));
});
