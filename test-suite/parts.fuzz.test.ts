// Whatever parts an entry is made of, its Results are those of the main entry.
import fc from "fast-check";
import { compile } from "json-assay";
import { formats } from "json-assay/formats";
import { deForm } from "json-assay/locales";
import * as mini from "json-assay/mini";
import * as runtime from "json-assay/runtime";
import { standalone } from "json-assay/standalone";
import { expect, test } from "vitest";
import { conversionOptions, convertibleData, convertingSchema } from "./conversion-schemas.ts";
import { DIALECTS, instance, schemaOf } from "./fuzz-schemas.ts";
import { runs } from "./fuzz-settings.ts";
import { loadModule } from "./load-module.mjs";

const factsOf = (result) => {
  const { valid, data, defaults, errors, truncated } = result;
  return { valid, data, defaults, errors, truncated, detailed: result.format("detailed") };
};
const inMini = (schema, options, ...use) =>
  mini.compile(schema, { ...options, formats, use: [mini.safePatterns, mini.conversion, ...use] });
const inModule = (code, options?) => loadModule(code, runtime).createValidator(options);

/** Gives whether the module without advice was a small one. */
function compareAll(schema, options, instances) {
  const plainCode = standalone(schema, { ...options, advice: false }).code;
  const main = compile(schema, options);
  const advised = [
    inMini(schema, options, mini.advice),
    inModule(standalone(schema, options).code),
  ];
  const plain = [
    inMini(schema, { ...options, locale: deForm }),
    inMini(schema, { ...options, locale: deForm }, mini.generator),
    inModule(plainCode, { locale: deForm }),
  ];
  for (const data of instances) {
    const expected = main.evaluate(data);
    for (const { check, evaluate } of [...advised, ...plain]) {
      expect(factsOf(evaluate(data))).toEqual(factsOf(expected));
      expect(check(data)).toBe(expected.valid);
    }
    for (const { evaluate } of advised) expect(evaluate(data).issues).toEqual(expected.issues);
    for (const { evaluate } of plain)
      expect(evaluate(data).issues).toEqual(plain[0].evaluate(data).issues);
  }
  return plainCode.includes("smallValidator");
}

const several = (value) => fc.array(value, { minLength: 6, maxLength: 6 });

test.each(Object.keys(DIALECTS))("on generated schemas of %s", (draft) => {
  const limits = fc.record({
    validateFormats: fc.constant(false),
    maxErrors: fc.constantFrom(1000, 1000, 2),
    shortCircuit: fc.constantFrom(false, false, true),
  });
  let small = 0;
  const property = fc.property(schemaOf(draft), limits, several(instance), (...given) => {
    small += Number(compareAll(...given));
  });
  fc.assert(property, runs(100));
  expect(small).toBeGreaterThan(0);
});

test("under conversion", () => {
  const property = fc.property(
    convertingSchema,
    conversionOptions,
    several(convertibleData),
    (schema, options, instances) => {
      // Defaults that are invalid and recursive can give thousands of errors, which are slow to compare.
      compareAll(schema, { ...options, maxErrors: 20, maxDepth: 8 }, instances);
    },
  );
  fc.assert(property, runs(60));
});
