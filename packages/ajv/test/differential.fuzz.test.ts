import { inspect, isDeepStrictEqual } from "node:util";
import { Ajv as Real7 } from "ajv";
import { Ajv2019 as Real2019 } from "ajv/dist/2019.js";
import { Ajv2020 as Real2020 } from "ajv/dist/2020.js";
import ajvErrors from "ajv-errors";
import { Ajv, Ajv2019, Ajv2020 } from "json-assay/ajv";
import { expect, test } from "vitest";
import { dataFrom, keywordsFor, randomFrom, schemaFrom, shrink } from "./generated-cases.ts";

const SCHEMAS = 100 * Number(process.env.ASSAY_FUZZ ?? 1);
/** More than the calls after which code is generated. */
const VALUES = 40;
const TIMEOUT = 600_000;

const CLASSES = { 7: [Real7, Ajv], 2019: [Real2019, Ajv2019], 2020: [Real2020, Ajv2020] };
const formats = { word: /^[a-z]+$/, small: { type: "number", validate: (number) => number < 2 } };
const show = (value) => inspect(value, { depth: 12, breakLength: Infinity, compact: 20 });

function compileWith(Class, schema, options, hasMessages = false) {
  const calls = [];
  const base = { strict: false, logger: false, validateSchema: false, formats };
  const ajv = new Class({ ...base, keywords: keywordsFor(calls), ...options });
  const validate = (hasMessages ? ajvErrors(ajv) : ajv).compile(schema);
  return (given) => {
    const holder = { data: structuredClone(given) };
    calls.length = 0;
    const valid = validate(holder.data, { parentData: holder, parentDataProperty: "data" });
    const issues = () => validate.issues;
    return { valid, errors: validate.errors, data: holder.data, calls: [...calls], issues };
  };
}

/** Ajv's answer, unless its own code throws. */
function tryAjv(validate, data) {
  try {
    return validate(data);
  } catch (error) {
    if (error instanceof RangeError || error instanceof TypeError) return undefined;
    throw error;
  }
}

/** Where Ajv stops at the first error, an array that is shorter than its tuple skips the keywords after it. */
const mayEndEarly = (schema) =>
  typeof schema === "object" &&
  schema !== null &&
  ((Array.isArray(schema.prefixItems ?? schema.items) &&
    ["contains", "uniqueItems", "short"].some((name) => name in schema)) ||
    Object.values(schema).some(mayEndEarly));

function differenceIn({ draft, schema, options, hasMessages, values }) {
  if (mayEndEarly(schema)) return undefined;
  const [theirs, ours] = CLASSES[draft].map((Class) =>
    compileWith(Class, schema, options, hasMessages),
  );
  // In a branch, these classes go on after the first property that fails a pattern's schema.
  const listsMore = draft > 7 && !options.allErrors && show(schema).includes("patternProperties");
  for (const data of values) {
    const [expected, found] = [tryAjv(theirs, data), ours(data)];
    // In a loop, an empty array gets the answer that `contains` gave for the array before it.
    if (!expected || (show(data).includes("[]") && show(schema).includes("contains"))) continue;
    counts[found.valid ? "valid" : "invalid"]++;
    const fault =
      (expected.valid !== found.valid && "another verdict") ||
      (!listsMore && !isDeepStrictEqual(expected.errors, found.errors) && "other errors") ||
      (!found.calls.every((call) => expected.calls.includes(call)) && "another call") ||
      ((found.issues().length === 0) !== found.valid && "issues that disagree");
    if (fault) return { fault, data, expected, found };
  }
}

/** Whether the stack or `maxDepth` ends an endless wrapping in lists depends on what the engine has optimised. */
const errorsOf = ({ errors }) => (errors?.[0].keyword === "limit" ? "limit" : errors);

function misconversionIn({ draft, schema, options, values }) {
  const [theirs, ours] = CLASSES[draft].map((Class) => compileWith(Class, schema, options));
  const judge = compileWith(CLASSES[draft][1], schema, {});
  const whenCold = values.slice(0, 15).map(ours);
  for (const [index, data] of values.entries()) {
    const [expected, found] = [tryAjv(theirs, data), ours(data)];
    const cold = whenCold[index] ?? found;
    if (found.valid && !isDeepStrictEqual(found.data, data)) counts.converted++;
    const fault =
      (found.valid && !judge(found.data).valid && "invalid data handed on") ||
      (!found.valid && expected?.valid && judge(expected.data).valid && "refused") ||
      (!found.valid && found.issues().length === 0 && "no issue") ||
      (!isDeepStrictEqual(errorsOf(cold), errorsOf(found)) && "other errors once warm") ||
      (found.valid && show(cold.data) !== show(found.data) && "other data once warm");
    if (fault) return { fault, data, expected, found, cold };
  }
}

/** The first faults among generated trials, each on the least schema that shows it. */
function faultsAmong(trialFrom, faultIn) {
  const faults = [];
  for (let seed = 0; seed < SCHEMAS && faults.length < 8; seed++) {
    const trial = trialFrom(randomFrom(seed));
    const { fault, data } = faultIn(trial) ?? {};
    if (!fault) continue;
    const values = Array(20).fill(data);
    const schema = shrink(
      trial.schema,
      (each) => faultIn({ ...trial, values, schema: each })?.fault === fault,
    );
    const { draft, options } = trial;
    faults.push(
      show({ fault, seed, draft, options, schema, ...faultIn({ ...trial, values, schema }) }),
    );
  }
  return faults;
}

const counts = { valid: 0, invalid: 0, converted: 0 };

test("without conversion, the verdict, the errors and the calls of keywords are Ajv's", {
  timeout: TIMEOUT,
}, () => {
  const trialFrom = (random) => {
    const { chance, pick } = random;
    const [draft, hasMessages] = [pick([7, 7, 2019, 2020]), chance(0.15)];
    const options = {
      allErrors: hasMessages || chance(0.5),
      verbose: chance(0.3),
      messages: chance(0.9),
      strictNumbers: chance(0.5),
      inlineRefs: chance(0.9),
    };
    const schema = schemaFrom(random, { draft, hasKeywords: chance(0.4), hasMessages });
    const values = Array.from({ length: VALUES }, () => dataFrom(random, true));
    return { draft, schema, options, hasMessages, values };
  };
  expect(faultsAmong(trialFrom, differenceIn)).toEqual([]);
  expect(Math.min(counts.valid, counts.invalid)).toBeGreaterThan((SCHEMAS * VALUES) / 5);
});

test("with conversion, what is handed on is valid, and what Ajv makes valid is not refused", {
  timeout: TIMEOUT,
}, () => {
  const trialFrom = (random) => {
    const { chance, pick } = random;
    const draft = pick([7, 7, 2019, 2020]);
    const options = {
      allErrors: chance(0.3),
      coerceTypes: pick([false, true, "array", "array"]),
      useDefaults: pick([false, true, true, "empty"]),
      removeAdditional: pick([false, true, true, "all"]),
    };
    const schema = schemaFrom(random, {
      draft,
      hasKeywords: chance(0.25),
      hasDefaults: chance(0.6),
    });
    const values = Array.from({ length: VALUES }, () => dataFrom(random, false));
    return { draft, schema, options, values };
  };
  expect(faultsAmong(trialFrom, misconversionIn)).toEqual([]);
  expect(counts.converted).toBeGreaterThan(SCHEMAS);
});
