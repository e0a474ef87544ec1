import { Evaluator } from "json-assay";
import { deForm } from "json-assay/locales";
import * as runtime from "json-assay/runtime";
import { standalone, standaloneAll } from "json-assay/standalone";
import { expect, test } from "vitest";
import * as stored from "../../../../test-suite/fixtures/stored-v1/module.mjs";
import { GOOD, SPOILERS } from "../../../../test-suite/fixtures/stored-v1/source.mjs";
import * as linked from "../../../../test-suite/fixtures/stored-v2/module.mjs";
import * as current from "../../../../test-suite/fixtures/stored-v3/module.mjs";
import { loadModule } from "../../../../test-suite/load-module.mjs";

test("a module is deterministic, and carries the schemas and options that it needs", () => {
  const generate = () => {
    const evaluator = new Evaluator({ messages: { type: "wrong type" } });
    evaluator.addSchema({ $defs: { id: { type: "integer" } } }, "urn:lib");
    return standaloneAll(
      { id: "urn:lib#/$defs/id", ids: { items: { $ref: "urn:lib#/$defs/id" } } },
      { evaluator, outputFormat: "data_only" },
    );
  };
  expect(generate()).toEqual(generate());
  const { checkId, checkIds, evaluateId } = loadModule(generate().code, runtime);
  expect([checkId(1), checkIds([""]), evaluateId("").toJSON()]).toEqual([
    true,
    false,
    "'': wrong type",
  ]);
});

test.each([
  [() => standalone({}, { formats: { a: () => true } }), 'the option "formats"'],
  [() => standalone({}, { messages: { type: () => "" } }), 'the option "messages"'],
  [() => standalone({ default: new Date() }), "only JSON, found Date"],
  [() => standaloneAll({ "a;b": {} }), "distinct identifier"],
  [() => standaloneAll({ a: {}, A: {} }), "distinct identifier"],
])("what a module cannot hold is refused, case %#", (generate, message) => {
  expect(generate).toThrow(message);
});

// That module must never be generated again: it stands for the ones that users have stored.
test("a stored module of format version 1 still works", () => {
  expect([stored.check(GOOD), stored.evaluate(GOOD).valid]).toEqual([true, true]);
  for (const [name, value] of Object.entries(SPOILERS)) {
    const data = { ...GOOD, [name]: value };
    expect([stored.check(data), stored.evaluate(data).issues[0].path[0]]).toEqual([false, name]);
  }
});

test("a stored module of format version 2 still works", () => {
  expect([linked.check(GOOD), linked.evaluate(GOOD).valid]).toEqual([true, true]);
  for (const [name, value] of Object.entries(SPOILERS)) {
    const data = { ...GOOD, [name]: value };
    expect(linked.evaluate(data).errors).toEqual(stored.evaluate(data).errors);
    expect(linked.evaluate(data).issues).toEqual(stored.evaluate(data).issues);
  }
});

test.each(["Linked", "Converting", "Plain", "Small", "Whole"])(
  "a stored module of format version 3 still works: %s",
  (name) => {
    const { check, evaluate } = { ...current }[`createValidator${name}`]();
    const spoilers = Object.entries(SPOILERS).filter(([key]) => name !== "Small" || key !== "tree");
    expect(check(GOOD)).toBe(true);
    for (const [key, value] of spoilers) {
      const data = { ...GOOD, [key]: value };
      expect(evaluate(data).errors).toEqual(stored.evaluate(data).errors);
    }
  },
);

test("createValidator takes a locale and messages, and nothing else", () => {
  const schema = { required: ["mail"], properties: { age: { type: "integer" } } };
  const { code } = standalone(schema, { advice: false, coerceTypes: true });
  const { createValidator } = loadModule(code, runtime);
  const { validate } = createValidator({ locale: deForm, messages: { type: "Zahl" } })["~standard"];
  expect(validate({ mail: "a", age: "7" })).toEqual({ value: { mail: "a", age: 7 } });
  expect(validate({ age: "x" }).issues.map(({ message }) => message)).toMatchInlineSnapshot(`
    [
      "Füllen Sie dieses Feld aus",
      "Zahl",
    ]
  `);
  expect(() => createValidator({ coerceTypes: true })).toThrow('found "coerceTypes"');
  expect(() => createValidator({ locale: "de" })).toThrow("expected a locale");
});

test("the names that stored modules give keywords stay", () => {
  const groups = [runtime.basicKeywords, runtime.nestingKeywords, runtime.logicKeywords];
  expect(groups.map(({ keywords }) => Object.keys(keywords).join(" "))).toMatchInlineSnapshot(`
    [
      "type required properties patternProperties additionalProperties propertyNames constant enumeration pattern minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength minItems maxItems minProperties maxProperties draft4Format draft7Format draft2019Format formatAnnotation",
      "$ref allOf nullableType items prefixItems itemsOrTuple additionalItems uniqueItems",
      "anyOf oneOf not condition contains containsWithoutEvaluating dependencies dependentRequired dependentSchemas unevaluatedItems unevaluatedProperties",
    ]
  `);
});

const RECURSIVE = { properties: { a: { anyOf: [{ pattern: "^a" }, { $ref: "#" }] } } };

test.each([
  [{ type: "integer" }, {}, "basicAdvice linkedValidator"],
  [{ type: "integer" }, { advice: false }, "smallValidator"],
  [{ type: "integer" }, { coerceTypes: true }, "basicAdvice basicConversion linkedValidator"],
  [
    { type: ["integer", "string"] },
    { coerceTypes: true },
    "basicAdvice conversion linkedValidator",
  ],
  [RECURSIVE, {}, "advice linkedValidator"],
  [RECURSIVE, { advice: false }, "linkedValidator plainIssues"],
  [{ type: "boolean", minimum: 1 }, { stringyNumbers: true }, "advice storedValidator"],
  [{ $dynamicAnchor: "a", items: { $dynamicRef: "#a" } }, {}, "advice storedValidator"],
])("a module brings only the parts that it needs, case %#", (schema, options, names) => {
  const [, imports] = standalone(schema, options).code.split("\n");
  expect(imports.match(/\w*(?:dvice|onversion|Validator|Issues)/g).join(" ")).toBe(names);
});

test("a linked module explains data that is as deep as maxDepth allows", () => {
  const schema = {
    $defs: { list: { type: "array", items: { allOf: [{ $ref: "#/$defs/list" }] } } },
    $ref: "#/$defs/list",
  };
  const data = JSON.parse(`${"[".repeat(500)}1${"]".repeat(500)}`);
  const { issues } = loadModule(standalone(schema).code, runtime).evaluate(data);
  expect(issues).toMatchObject([{ code: "type", pointer: "/0".repeat(500) }]);
});
