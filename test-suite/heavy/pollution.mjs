// Finds every name that the library reads from Object.prototype, sets each in turn, and looks for a change.
import { readdirSync, readFileSync } from "node:fs";
import { inspect } from "node:util";
import { toAjvErrors } from "../../dist/ajv.mjs";
import { toProblem, validateRequest } from "../../dist/http.mjs";
import { compile, Document, Evaluator, Result } from "../../dist/index.mjs";
import { standalone } from "../../dist/standalone.mjs";

const closed = (properties, required = []) => ({
  properties,
  required,
  additionalProperties: false,
});
const integer = { type: "integer" };
const CASES = [
  [
    { anyOf: [{ properties: { page: integer } }, { type: "null" }] },
    [{ page: "1" }, { page: [] }, 1],
  ],
  [
    { oneOf: ["a", "b"].map((kind) => closed({ kind: { const: kind }, [kind]: integer }, [kind])) },
    [{ kind: "a", a: "1" }, { kind: "c" }, {}, { kind: "a", b: 1 }, { a: 1, b: 1 }],
  ],
  [
    {
      properties: {
        size: { ...integer, default: "x" },
        inner: { default: {}, properties: { on: { default: [] } } },
      },
      if: { required: ["inner"] },
      then: { properties: { more: { default: 1 } }, not: { required: ["less"] } },
      else: false,
      dependentSchemas: { size: { maxProperties: 3 } },
      dependentRequired: { less: ["least"] },
      unevaluatedProperties: false,
    },
    [{}, { size: "2", less: 1 }, { sise: 2 }, undefined],
  ],
  [
    {
      prefixItems: [integer, { default: 1 }],
      items: { enum: ["red", "green"] },
      contains: { const: 2 },
      uniqueItems: true,
      minItems: 1,
    },
    [[], ["2"], [2, 1, "gren"], [1, 1], "2"],
  ],
  [
    {
      $defs: { name: { type: "string", pattern: "^(a|b+)*\\1?$", minLength: 1 } },
      properties: {
        at: { format: "date-time" },
        mail: { format: "email" },
        n: { multipleOf: 0.1 },
      },
      patternProperties: { "^x-": { $ref: "#/$defs/name" } },
      propertyNames: { anyOf: [{ enum: ["at", "mail", "n"] }, { pattern: "^x-" }] },
      errorMessage: { required: "give it" },
      required: ["at"],
    },
    [{ at: "2024-01-01T00:00:00", mail: "a", n: 0.25 }, { "x-a": "abc", mial: 1 }, { "x-b": "ab" }],
  ],
  [
    {
      $schema: "http://json-schema.org/draft-07/schema#",
      items: [{ oneOf: [{ minimum: 1 }, integer] }],
      additionalItems: false,
    },
    [[1], [0.5, 1], []],
  ],
  [{ allOf: [] }, [1]],
  [{ $ref: "#/missing" }, [1]],
];
const OPTIONS = [
  { validateFormats: true, engine: "interpreted" },
  { engine: "compiled", shortCircuit: true },
  { outputFormat: "verbose", collectAnnotations: true },
  {
    withDefaults: true,
    coerceTypes: true,
    removeAdditional: true,
    engine: "compiled",
    copy: "none",
  },
  { withDefaults: true, coerceTypes: "loose", removeAdditional: "all" },
];

function attempt(use) {
  try {
    return use();
  } catch (error) {
    return error.message;
  }
}

function read(given) {
  const result = given.prefix("/body").combine(Result.all([given]));
  const { valid, data, defaults, errors, issues, annotations, truncated, recommendedResponse } =
    result;
  return [
    [valid, data, defaults, errors, issues, annotations, truncated, recommendedResponse],
    [given.issues, given.format("detailed"), given.dump(), String(given), toAjvErrors(given)],
    valid || toProblem(given),
  ];
}

function scenario(inputs) {
  return CASES.map(([schema], at) => [
    ...OPTIONS.map((options, way) => {
      const evaluator = new Evaluator(options);
      return inputs[at][way].map((data) => read(evaluator.evaluate(data, schema)));
    }),
    attempt(() => standalone(schema).code),
    attempt(() => new Evaluator().bundle(schema)),
    attempt(() => compile(schema).assert(0)),
    attempt(() => read(validateRequest({ query: { page: "1" } }, { query: schema }))),
    new Document(schema).errors,
  ]);
}

/** What the scenario gives while `change` is in force. Inputs and text are made without it. */
function outcomeUnder(change, undo) {
  const inputs = CASES.map(([, values]) => OPTIONS.map(() => structuredClone(values)));
  change();
  const outcome = attempt(() => scenario(inputs));
  undo();
  return inspect(outcome, { depth: Infinity, maxArrayLength: Infinity, maxStringLength: Infinity });
}

function namesThatAreRead() {
  const dist = new URL("../../dist/", import.meta.url);
  const source = readdirSync(dist)
    .filter((file) => file.endsWith(".mjs") && !file.startsWith("cli"))
    .map((file) => readFileSync(new URL(file, dist), "utf8"))
    .join("");
  const names = [...new Set([...source.match(/[\w$]+/g), "-1"])].filter(
    // The language itself calls an iterator's `return`, so no program survives that one.
    (name) => !(name in Object.prototype) && name !== "return",
  );
  const found = new Set();
  const traps = names.map((name) => ({
    __proto__: null,
    configurable: true,
    get: () => void found.add(name),
    set(value) {
      const plain = {
        __proto__: null,
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      };
      Object.defineProperty(this, name, plain);
    },
  }));
  outcomeUnder(
    () => names.map((name, at) => Object.defineProperty(Object.prototype, name, traps[at])),
    () => names.map((name) => delete Object.prototype[name]),
  );
  return [...found];
}

const nothing = () => {};
const expected = outcomeUnder(nothing, nothing);
const names = namesThatAreRead();
const faults = names.length > 0 ? [] : ["no read was noticed"];
for (const name of names) {
  for (const value of ["x", { type: "null" }]) {
    const found = outcomeUnder(
      () => Reflect.set(Object.prototype, name, value),
      () => delete Object.prototype[name],
    );
    if (found === expected) continue;
    const [lines, wanted] = [found.split("\n"), expected.split("\n")];
    const line = lines.find((each, at) => each !== wanted[at]);
    faults.push(`Object.prototype[${JSON.stringify(name)}] = ${inspect(value)}: ${line?.trim()}`);
    break;
  }
}
console.log(JSON.stringify({ faults }));
