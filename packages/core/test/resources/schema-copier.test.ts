import { Type as OldType } from "@sinclair/typebox";
import { TypeCompiler } from "@sinclair/typebox/compiler";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { Ajv } from "ajv";
import S from "fluent-json-schema";
import { compile, Document, Evaluator, evaluate, SchemaError, schemaTypes } from "json-assay";
import { validateRequest } from "json-assay/http";
import * as runtime from "json-assay/runtime";
import { standalone } from "json-assay/standalone";
import { jsonSchema } from "json-assay/testing";
import { Type } from "typebox";
import { Compile } from "typebox/compile";
import * as valibot from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { loadModule } from "../../../../test-suite/load-module.mjs";

const registered = (schema) => {
  const evaluator = new Evaluator();
  evaluator.addSchema(schema, "urn:it");
  return evaluator;
};

/** Every place that takes a schema, as a function from it to a check. */
const PLACES = {
  compile: (schema) => compile(schema).check,
  strict: (schema) => compile({ allOf: [schema] }, { strict: true }).check,
  evaluate: (schema) => (data) => {
    const result = evaluate(data, schema);
    if (result.exception) throw new Error(String(result));
    return result.valid;
  },
  addSchema: (schema) => registered(schema).compile("urn:it").check,
  property: (schema) => (a) => compile({ properties: { a: schema } }).check({ a }),
  twice: (schema) => compile({ anyOf: [schema, { not: { not: schema } }] }).check,
  "in draft 4": (schema) => (a) => compile({ items: schema }, { dialect: "draft4" }).check([a]),
  "in a registered schema": (schema) => registered({ allOf: [schema] }).compile("urn:it").check,
  "in a Validator in a schema": (schema) =>
    compile({ allOf: [compile({ allOf: [schema] })] }).check,
  Document: (schema) => compile(new Document({ allOf: [schema] })).check,
  bundle: (schema) => compile(JSON.parse(JSON.stringify(new Evaluator().bundle(schema)))).check,
  standalone: (schema) => loadModule(standalone(schema).code, runtime).check,
  "standalone, nested": (schema) => {
    const module = loadModule(standalone({ allOf: [schema] }).code, runtime);
    return (data) => module.evaluate(data).valid;
  },
  request: (schema) => (body) => validateRequest({ body: schema })({ body }).valid,
  matcher: (schema) => jsonSchema(schema).asymmetricMatch,
};

const NAMED = { type: "object", required: ["name"], properties: { name: { type: "string" } } };
const BY_POINTER = {
  ...NAMED,
  properties: { name: { $ref: "#/definitions/name" } },
  definitions: { name: { type: "string" } },
};

class WithFields {
  type = "object";
  required = ["name"];
  properties = NAMED.properties;
}

class WithGetters {
  get type() {
    return "object";
  }
  get required() {
    return ["name"];
  }
  get properties() {
    return NAMED.properties;
  }
}

class WithToJson {
  #schema = NAMED;
  toJSON() {
    return this.#schema;
  }
}

function withReference() {
  const evaluator = new Evaluator();
  evaluator.addSchema({ type: "string" }, "https://example.com/name");
  return evaluator.compile({
    ...NAMED,
    properties: { name: { $ref: "https://example.com/name" } },
  });
}

describe.each(
  Object.entries({
    "a Validator": () => compile(BY_POINTER),
    "a Validator of draft 4": () => compile(BY_POINTER, { dialect: "draft4" }),
    "a Validator with a reference to another document": withReference,
    "a part of a Validator": () =>
      compile({ items: BY_POINTER, definitions: BY_POINTER.definitions }).resolve("#/items"),
    "a Document": () => new Document(BY_POINTER),
    "a Document that is one reference": () =>
      new Document({ $ref: "#/definitions/a", definitions: { a: NAMED } }, { dialect: "draft7" }),
    TypeBox: () => Type.Object({ name: Type.String() }),
    "TypeBox 0.34": () => OldType.Object({ name: OldType.String() }),
    "fluent-json-schema": () => S.object().prop("name", S.string().required()),
    Zod: () => z.object({ name: z.string() }),
    "recursive Zod": () => {
      const node = z.object({
        name: z.string(),
        get next() {
          return node.optional();
        },
      });
      return node;
    },
    "Zod's own JSON Schema": () => z.toJSONSchema(z.object({ name: z.string() })),
    "Valibot, with JSON Schema": () =>
      toStandardJsonSchema(valibot.object({ name: valibot.string() })),
    "an instance with fields": () => new WithFields(),
    "an instance with getters": () => new WithGetters(),
    "an instance with toJSON": () => new WithToJson(),
    "an object that inherits its keywords": () => Object.create(NAMED),
  }),
)("%s", (_, make) => {
  test("is a schema wherever one is expected", () => {
    for (const [place, use] of Object.entries(PLACES)) {
      const check = use(make());
      const verdicts = [{ name: "a" }, { name: 1 }, {}, 7].map((data) => check(data));
      expect(verdicts, place).toEqual([true, false, false, false]);
    }
    expect(schemaTypes(make())).toEqual(["object"]);
    expect(new Evaluator().validateSchema(make()).valid).toBe(true);
  });
});

describe.each([
  ["Valibot", () => valibot.string(), /"valibot" is not a JSON Schema, and does not offer one/],
  ["Zod with a date", () => z.date(), /"zod" is not a JSON Schema, and cannot give one: Date/],
  ["a TypeBox refinement", () => Type.Refine(Type.String(), () => false), /refinement/],
  ["TypeBox's validator", () => Compile(Type.String()), /instance of Validator/],
  ["TypeBox's older one", () => TypeCompiler.Compile(OldType.String()), /instance of TypeCheck/],
  ["Ajv's function", () => new Ajv().compile({ type: "string" }), /found function/],
  ["an Evaluator", () => new Evaluator(), /instance of Evaluator/],
  ["a Result", () => evaluate(1, true), /instance of Result/],
  ["a spread Zod schema", () => ({ ...z.string().min(5), title: "a" }), /copy of a validator/],
  ["a spread Validator", () => ({ ...compile(false), title: "a" }), /copy of a Validator/],
  ["Zod's shape", () => z.object({ a: z.string() }).shape, /"a" is no keyword, but holds a schema/],
  ["TypeBox's properties", () => ({ a: Type.String() }), /put it in "properties"/],
  ["a promise", () => Promise.resolve({}), /found Promise/],
  ["a module's functions", () => ({ check: () => true }), /an object of functions/],
])("%s", (_, make, message) => {
  test("is refused by name", () => {
    for (const [place, use] of Object.entries(PLACES)) {
      expect(() => use(make())("a"), place).toThrow(message);
    }
    expect(new Evaluator().validateSchema(make()).valid).toBe(false);
  });
});

test("a refusal says where the object is", () => {
  const schema = { properties: { a: { items: valibot.string() } } };
  expect(() => compile(schema)).toThrow(SchemaError);
  expect(() => compile(schema)).toThrow("#/properties/a/items: ");
  expect(() => compile({ properties: valibot.object({}) })).toThrow("#/properties: ");
});

test("class instances in data stay data, and functions beside keywords are ignored", () => {
  class Point {
    x = 1;
  }
  expect(compile({ const: new Point() }).check({ x: 1 })).toBe(true);
  expect(compile({ type: "string", transform() {} }).check(1)).toBe(false);
});

test.each([Type, OldType])("TypeBox's tuples work in draft 2020-12 too", (T) => {
  for (const dialect of ["draft2020-12", "draft7"]) {
    const { check } = compile(T.Object({ at: T.Tuple([T.Number(), T.String()]) }), { dialect });
    const verdicts = [[1, "a"], [1, 2], [1], [1, "a", 3]].map((at) => check({ at }));
    expect(verdicts).toEqual([true, false, false, false]);
    expect([[], [1]].map(compile(T.Tuple([]), { dialect: "draft2020-12" }).check)).toEqual([
      true,
      false,
    ]);
  }
});

describe("a Validator brings its options", () => {
  const even = { name: "even", link: () => (value) => value % 2 === 0 };
  const mail = compile({ format: "email" }, { validateFormats: true });
  const number = compile({ even: true }, { keywords: [even] });

  test("by itself, where overrides come first", () => {
    const page = compile({ type: "integer" }, { coerceTypes: true, outputFormat: "flag" });
    expect(compile(page).assert("2")).toBe(2);
    expect(evaluate("x", page, { outputFormat: "terse" }).toJSON()).toHaveProperty("errors");
    expect([compile(mail).check("a"), compile(number).check(1)]).toEqual([false, false]);
  });

  test("inside a schema, for its own part only", () => {
    const outer = compile({ properties: { mail, number, other: { format: "email", even: true } } });
    for (const { check } of [outer, compile(outer), compile({ allOf: [outer] })]) {
      const data = [
        { mail: "a" },
        { number: 1 },
        { mail: "a@b", number: 2, other: "a" },
        { other: 1 },
      ];
      expect(data.map((each) => check(each))).toEqual([false, false, true, true]);
    }
    expect(outer.evaluate({ mail: "a" }).errors[0].keywordLocation).toBe("/properties/mail/format");
  });

  test("and a standalone module refuses what it cannot keep apart", () => {
    expect(() => standalone({ items: mail })).toThrow('its own "validateFormats"');
    const { code } = standalone({ items: mail }, { validateFormats: true });
    expect(loadModule(code, runtime).check(["a"])).toBe(false);
  });

  test("and its dynamic scope", () => {
    const list = {
      $id: "urn:list",
      items: { $dynamicRef: "#T" },
      $defs: { T: { $dynamicAnchor: "T" } },
    };
    const strings = {
      $ref: "urn:list",
      $defs: { list, T: { $dynamicAnchor: "T", type: "string" } },
    };
    const part = compile(strings).resolve("urn:list");
    expect([part.check([1]), compile(part).check([1])]).toEqual([false, false]);
  });
});

test("what an Evaluator gave can stand in another of its schemas", () => {
  const evaluator = new Evaluator();
  const document = evaluator.addSchema({ type: "string" }, "urn:name");
  evaluator.addSchema({ prefixItems: [document, evaluator.compile("urn:name")] }, "urn:pair");
  const { check } = evaluator.compile("urn:pair");
  expect([["a", "b"], [1], ["a", 1]].map((data) => check(data))).toEqual([true, false, false]);
});

test("a request's schemas are not one schema", () => {
  for (const schemas of [new Document({}), compile({}), z.string(), undefined]) {
    expect(() => validateRequest(schemas)).toThrow(TypeError);
  }
});

test("a pointer that stops short of a schema is refused", () => {
  const content = { "application/json": { schema: { type: "string" } } };
  const schemas = {
    Any: { description: "Anything", example: { type: "a" } },
    Name: { type: "string" },
  };
  const evaluator = registered({
    openapi: "3.0.3",
    components: { schemas, responses: { Ok: { description: "", content } } },
  });
  for (const pointer of ["schemas", "responses/Ok", "responses/Ok/content/application~1json"]) {
    expect(() => evaluator.compile(`urn:it#/components/${pointer}`)).toThrow(
      "is not a schema, but has one under",
    );
  }
  expect(evaluator.compile("urn:it#/components/schemas/Any").check(1)).toBe(true);
  expect(() => compile(NAMED).resolve("#/properties")).toThrow('has one under "name"');
  expect(() => registered({ swagger: "2.0" }).compile("urn:it")).toThrow("is not a schema");
  expect(() => evaluator.removeSchema({ $id: "urn:it" })).toThrow("expected a URI as a string");
});

describe("where no schema stands", () => {
  test("a custom keyword gets a validator as it was given", () => {
    const delegate = {
      name: "delegate",
      link: (given) => (value) => [given].flat()[0].check(value),
    };
    const inner = compile({ type: "string" });
    for (const given of [inner, [inner]]) {
      const { check } = compile({ items: { delegate: given } }, { keywords: [delegate] });
      expect([check(["a"]), check([1])]).toEqual([true, false]);
    }
  });

  test("nothing is converted or refused", () => {
    class Money {
      cents = 5;
      toJSON() {
        return "0.05";
      }
    }
    expect(compile({ enum: [new Money()] }).check({ cents: 5 })).toBe(true);
    const foreign = valibot.string();
    const schema = { type: "string", examples: [foreign], default: foreign, "x-check": foreign };
    expect(compile(schema).check(1)).toBe(false);
    expect(compile({ "x-a": foreign, "x-b": Type.String(), "x-c": () => 1 }).check(1)).toBe(true);
  });

  test.each([
    ["#/x-check", /"valibot" is not a JSON Schema/],
    ["#/default", /cannot lead into data that holds a validator/],
  ])("a reference to %s is refused", ($ref, message) => {
    const foreign = valibot.string();
    expect(() => compile({ $ref, default: foreign, "x-check": foreign })).toThrow(message);
  });
});

test.each([
  { def: { type: "object", required: ["id"] } },
  { "~standard": { vendor: "zod", validate: "yes" }, isFluentSchema: true },
  { "~kind": "Object", "~refine": [{ check: "even" }] },
  { toJSON: 1, validate: {} },
])("plain JSON is never taken for a validator: %j", (members) => {
  expect(compile({ type: "object", ...members }).check(1)).toBe(false);
  expect(compile({ items: { type: "object", ...members } }).check([1])).toBe(false);
  expect(compile({ unknown: members }).check(1)).toBe(true);
});
