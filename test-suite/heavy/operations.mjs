// The public operations, by size. Each has a usual size, and a function that prepares an input of
// some size and gives the work to be done on it. That work gives `true` if its answer is right.

import { toProblem, validateRequest } from "../../dist/http.mjs";
import * as assay from "../../dist/index.mjs";
import { parseData } from "../../dist/node.mjs";
import { standalone, standaloneAll } from "../../dist/standalone.mjs";

const { compile, Document, Evaluator, evaluate, Result } = assay;
const range = (length, make) => Array.from({ length }, (_, index) => make(index));
const named = (count, make) =>
  Object.fromEntries(range(count, (index) => [`p${index}`, make(index)]));
const wide = (count) => ({ properties: named(count, (minimum) => ({ type: "integer", minimum })) });
const definitions = (count) => ({
  properties: named(count, (index) => ({ $ref: `#/$defs/p${index}` })),
  $defs: named(count, (index) => ({ $anchor: `a${index}`, items: { const: index } })),
});

function registryOf(count) {
  const evaluator = new Evaluator();
  for (let index = 0; index < count; index++) evaluator.addSchema({ minimum: 0 }, `urn:${index}`);
  return evaluator;
}

/** Builds an input first, so that only `work` is measured. */
const on = (size, make, work) => [
  size,
  (count) => {
    const input = make(count);
    return () => work(input, count);
  },
];
const times = (count, step) => range(count, step).every(Boolean);
const unique = (size, make) =>
  on(size, (count) => range(count, make), compile({ uniqueItems: true }).check);
const allErrors = (count) =>
  evaluate(
    named(count, () => ""),
    wide(count),
    { maxErrors: Infinity },
  );

export const OPERATIONS = {
  addSchema: on(2000, Number, (count) => registryOf(count).hasSchema("urn:0")),
  removeSchema: on(5000, registryOf, (all, count) =>
    times(count, (n) => all.removeSchema(`urn:${n}`)),
  ),
  getSchema: on(5000, registryOf, (all, count) => times(count, (n) => all.getSchema(`urn:${n}`))),
  "compile, each registered schema": on(1000, registryOf, (all, count) =>
    times(count, (n) => all.compile(`urn:${n}`, { strict: true }).check(1)),
  ),
  "compile, each part of a document": on(500, definitions, (schema, count) => {
    const evaluator = new Evaluator();
    evaluator.addSchema(schema, "urn:a");
    return times(count, (n) =>
      evaluator.compile(`urn:a#/$defs/p${n}`, { strict: true }).check([n]),
    );
  }),
  "compile, each resource of a document": on(
    500,
    (count) => ({ $id: "urn:a", $defs: named(count, (n) => ({ $id: `urn:${n}` })) }),
    (schema, count) => {
      const evaluator = new Evaluator();
      evaluator.addSchema(schema);
      return times(count, (n) => evaluator.compile(`urn:${n}`).check(1));
    },
  ),
  "compile, many properties": on(1000, wide, (schema) =>
    compile(schema, { engine: "compiled" }).check({}),
  ),
  "compile, many references": on(1000, definitions, (schema) =>
    compile(schema, { strict: true }).check({}),
  ),
  "compile, many dependencies": on(
    1000,
    (count) => ({ dependentSchemas: named(count, () => ({ minProperties: 1 })) }),
    (schema) => compile(schema, { engine: "compiled" }).check({}),
  ),
  "compile, a long allOf": on(
    500,
    (count) => ({
      allOf: range(count, (n) => ({ properties: { [`p${n}`]: { type: "string" } } })),
      unevaluatedProperties: false,
    }),
    (schema) => compile(schema, { engine: "compiled" }).check({}),
  ),
  "compile, a tagged union": on(
    500,
    (count) => ({
      oneOf: range(count, (n) => ({
        properties: { kind: { const: `k${n}` } },
        required: ["kind"],
      })),
    }),
    (schema) => evaluate({ kind: "" }, schema).issues.length === 1,
  ),
  "compile, nested Validators": on(
    200,
    (count) => named(count, (minimum) => compile({ minimum })),
    (properties) => compile({ properties }).check({}),
  ),
  resolve: on(
    500,
    (count) => compile(definitions(count)),
    (parent, count) => times(count, (n) => parent.resolve(`#/properties/p${n}`).check([n])),
  ),
  "compileAsync, a chain": on(300, Number, async (count) => {
    const next = (uri) => Number(uri.slice(4)) + 1;
    const load = (uri) => (next(uri) < count ? { items: { $ref: `urn:${next(uri)}` } } : {});
    return (await assay.compileAsync("urn:0", { load })).check([]);
  }),
  "compileAsync, side by side": on(
    500,
    (count) => ({ allOf: range(count, (n) => ({ $ref: `urn:${n}` })) }),
    async (schema) => (await assay.compileAsync(schema, { load: () => ({}) })).check(1),
  ),
  "missingReferences and bundle": on(500, registryOf, (all, count) => {
    const schema = { allOf: range(count, (n) => ({ $ref: `urn:${n}` })) };
    return all.missingReferences(schema).length === 0 && "$defs" in all.bundle(schema);
  }),
  validateSchema: on(1000, definitions, (schema) => new Evaluator().validateSchema(schema).valid),
  Document: on(1000, definitions, (schema, count) => {
    const document = new Document(schema);
    return (
      document.resourceIndex.size > count &&
      times(count, (n) => document.pathToCanonicalUri(`/$defs/p${n}`))
    );
  }),
  standalone: on(300, definitions, (schema) => standalone(schema).code !== ""),
  standaloneAll: on(
    100,
    (count) => named(count, () => wide(3)),
    (all) => standaloneAll(all).code !== "",
  ),
  schemaTypes: on(
    1000,
    (count) => ({ anyOf: range(count, (n) => ({ const: n })) }),
    (schema) => assay.schemaTypes(schema).length === 1,
  ),
  "evaluate, with inline overrides": on(
    2000,
    () => [new Evaluator(), wide(100)],
    ([evaluator, schema], count) =>
      times(count, () => evaluator.evaluate({}, schema, { keywords: ["a"] }).valid),
  ),
  "evaluateJson, big integers": on(
    5000,
    (count) => `[${range(count, (n) => `${n + 1}e25,${2n ** 64n + BigInt(n)}`)}]`,
    (text) => compile({ uniqueItems: true }).evaluateJson(text).valid,
  ),
  "uniqueItems, objects": unique(5000, (id) => ({ id })),
  "uniqueItems, bigints": unique(20_000, (n) => (BigInt(n + 1) << 64n) + 1n),
  "uniqueItems, long strings": unique(300, (n) => "a".repeat(17_000) + String(n).padStart(5)),
  "enum, bigints": on(
    10_000,
    (count) => range(count, (n) => (BigInt(n + 1) << 64n) + 1n),
    (values) => compile({ items: { enum: values } }).check(values),
  ),
  "required, all missing": on(
    1000,
    (count) => ({ required: range(count, (n) => `name${n}`) }),
    (schema, count) =>
      evaluate(named(count, Number), schema, { maxErrors: Infinity }).issues.length === count,
  ),
  "errors and issues": on(1000, Number, (count) => {
    const result = allErrors(count);
    return result.errors.length > count && result.issues.length === count;
  }),
  "outputs and problem": on(
    1000,
    allErrors,
    (result) =>
      ["strict_basic", "data_only", "detailed"].every((name) => result.format(name)) &&
      toProblem(result).truncated,
  ),
  annotations: on(
    2000,
    (count) => range(count, Number),
    (data, count) =>
      evaluate(data, { items: { title: "a" } }, { collectAnnotations: true }).count > count,
  ),
  "combine and prefix": on(
    5000,
    () => evaluate(1, false),
    (one, count) =>
      range(count, (n) => one.prefix(`/${n}`)).reduce((all, next) => all.combine(next)).issues
        .length === count,
  ),
  "Result.all": on(
    5000,
    (count) => range(count, () => Result.fail("no")),
    (all, count) => Result.all(all).count === count,
  ),
  converting: on(
    1000,
    (count) => [
      { properties: named(count, () => ({ type: "integer", default: 1 })) },
      named(count / 2, String),
    ],
    ([schema, data]) =>
      evaluate(data, schema, { withDefaults: true, coerceTypes: true, removeAdditional: "all" })
        .valid,
  ),
  "validateRequest, a query": on(
    2000,
    (count) => range(count, (n) => `a=${n}&p${n}=1`).join("&"),
    (query) =>
      validateRequest({ query: { additionalProperties: { type: "array" } } })({ query }).valid,
  ),
  "isEqual and checksum": on(
    2000,
    (count) => [wide(count), wide(count + 1)],
    ([a, b]) => !assay.isEqual(a, b, {}) && assay.checksum(a) !== assay.checksum(b),
  ),
  pointers: on(
    5000,
    (count) => named(count, () => [1]),
    (data, count) =>
      [...assay.jsonpSelect(data, [null, null])].length === count &&
      times(count, (n) => assay.jsonpSet(data, `/p${n}/-`, 2)),
  ),
  ...Object.fromEntries(
    Object.entries({
      jsonc: (count) => `{${range(count, (n) => `"p${n}": ${n} /**/`)}}`,
      yaml: (count) => range(count, (n) => `p${n}: &a${n} ${n}\nq${n}: *a${n}`).join("\n"),
      toml: (count) => range(count, (n) => `[p${n}]\na = ${n}`).join("\n"),
    }).map(([format, make]) => [
      `parseData, ${format}`,
      on(1000, make, (text) => "p0" in parseData(text, { format })),
    ]),
  ),
};
