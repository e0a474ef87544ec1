import ajvErrors from "ajv-errors";
import ajvKeywords from "ajv-keywords";
import Fastify from "fastify";
import {
  fastifyErrorHandler,
  fastifySchemaController,
  fastifyValidatorCompiler,
} from "json-assay/http";
import { describe, expect, test } from "vitest";

const switched = (options = {}) =>
  Fastify({ ...options, schemaController: fastifySchemaController() });
const withCompiler = () =>
  Fastify().setValidatorCompiler(fastifyValidatorCompiler()).setErrorHandler(fastifyErrorHandler());
const object = (properties, more = {}) => ({ type: "object", properties, ...more });
const echo = ({ body, query, params }) => ({ body, query, params });

/** What the same requests get from a server, with Ajv's wording left out. */
async function answers(app, build, requests) {
  build(app);
  const responses = await Promise.all(
    requests.map((request) => app.inject({ method: "POST", url: "/", ...request })),
  );
  return responses.map((response) => [
    response.statusCode,
    { ...response.json(), message: undefined },
  ]);
}

test.each([
  [
    "defaults, coercion, removal and nullable",
    (app) => {
      const body = object(
        {
          n: { type: "integer" },
          role: { default: "user" },
          note: { type: "string", nullable: true },
          inner: object({ on: { type: "boolean" } }),
        },
        { additionalProperties: false },
      );
      const querystring = object({
        tag: { type: "array" },
        limit: { type: "integer", default: 20 },
      });
      app.post("/", { schema: { body, querystring } }, echo);
    },
    [
      { url: "/?tag=a", body: { n: "1", x: 1, note: null, inner: { on: "true" } } },
      { body: { n: "x" } },
      {},
    ],
  ],
  [
    "a scalar at the root",
    (app) => app.post("/", { schema: { body: { type: "integer" } } }, echo),
    [{ body: '"7"', headers: { "content-type": "application/json" } }],
  ],
  [
    "shared schemas, each in its own scope",
    (app) => {
      app.addSchema({ $id: "id", type: "integer" });
      for (const [prefix, maximum] of [
        ["/a", 1],
        ["/b", 9],
      ]) {
        const plugin = async (scope) => {
          scope.addSchema({
            $id: "item",
            ...object({ id: { $ref: "id#", type: "integer", maximum } }),
          });
          scope.post("/", { schema: { body: { $ref: "item#" } } }, echo);
        };
        app.register(plugin, { prefix });
      }
    },
    ["/a", "/b"].map((url) => ({ url, body: { id: "5" } })),
  ],
  [
    "ajv-formats",
    (app) => {
      const body = object({
        u: { type: "string", format: "url" },
        d: { type: "string", format: "date", formatMinimum: "2020-01-01" },
      });
      app.post("/", { schema: { body } }, echo);
    },
    [{ u: "no" }, { d: "1999-01-01" }, { u: "https://example.com", d: "2021-01-01" }].map(
      (body) => ({ body }),
    ),
  ],
  [
    "attachValidation and schemaErrorFormatter",
    (app) => {
      const options = { schema: { body: object({}, { required: ["a"] }) }, attachValidation: true };
      const schemaErrorFormatter = ([{ keyword }], part) => new Error(`${part} ${keyword}`);
      app.post(
        "/",
        { ...options, schemaErrorFormatter },
        ({ validationError: { message, validation, validationContext } }) => ({
          text: message,
          validationContext,
          validation: validation.map((error) => ({ ...error, message: "" })),
        }),
      );
    },
    [{ body: {} }],
  ],
  [
    "validateInput",
    (app) =>
      app.post("/", (request) => {
        const input = { n: request.body.n };
        return { verdict: request.validateInput(input, object({ n: { type: "integer" } })), input };
      }),
    [{ body: { n: "1" } }, { body: { n: "x" } }],
  ],
  [
    "an $id that is a fragment, and unknown keywords that no route reaches",
    (app) => {
      app.addSchema({ $id: "#n", type: "integer" }).addSchema({ $id: "reply", example: 1 });
      app.post(
        "/",
        { schema: { body: object({ n: { $ref: "#n" } }, { definitions: { a: { example: 1 } } }) } },
        echo,
      );
    },
    [{ body: { n: "1" } }, { body: { n: "a" } }],
  ],
  [
    "a Buffer as an object",
    (app) => {
      const preValidation = async ({ body }) =>
        void Object.assign(body, { file: Buffer.from("a") });
      app.post(
        "/",
        {
          preValidation,
          schema: { body: object({ file: { type: "object" }, n: { type: "integer" } }) },
        },
        echo,
      );
    },
    [{ body: { n: "1" } }, { body: { n: "a" } }],
  ],
  [
    "what a hook put in the body",
    (app) => {
      class Upload {
        self = this;
      }
      const preValidation = async ({ body }) => void Object.assign(body, { file: new Upload() });
      const body = object({ file: { type: "object" }, n: { type: "integer" } });
      app.post("/", { preValidation, schema: { body } }, ({ body }) => ({
        n: body.n,
        isKept: body.file instanceof Upload,
      }));
    },
    [{ body: { n: "1" } }],
  ],
])("the controller answers as stock Fastify does: %s", async (_, build, requests) => {
  expect(await answers(switched(), build, requests)).toEqual(
    await answers(Fastify(), build, requests),
  );
});

test("its errors are the issues, and the error handler sends them as a problem", async () => {
  const body = object({ email: {}, age: { type: "integer" } }, { required: ["email"] });
  const request = { method: "POST", url: "/", body: { emial: "a", age: "x" } };
  const plain = switched().post("/", { schema: { body } }, echo);
  expect((await plain.inject(request)).json().message).toBe(
    'body/age expected integer, found string, body missing required property "email"; is "emial" a misspelling of it?',
  );
  const problems = switched()
    .setErrorHandler(fastifyErrorHandler())
    .post("/", { schema: { body } }, echo);
  expect((await problems.inject(request)).json().errors).toMatchObject([
    { pointer: "/body/age" },
    { pointer: "/body/email" },
  ]);
});

describe("the server's ajv settings", () => {
  const start = (ajv, body) => switched({ ajv }).post("/", { schema: { body } }, echo);

  test("are followed", async () => {
    const even = (ajv) =>
      ajv.addKeyword({ keyword: "even", validate: (_, n) => n % 2 === 0 }).addFormat("a", /a/);
    const app = start(
      { customOptions: { coerceTypes: false, keywords: ["example"] }, plugins: [even] },
      object({ n: { type: "integer", even: true, example: 2 }, s: { format: "a" } }),
    );
    const bodies = [{ n: 2, s: "a" }, { n: "2" }, { n: 1 }, { s: "b" }];
    const statuses = (
      await answers(
        app,
        () => {},
        bodies.map((body) => ({ body })),
      )
    ).map(([status]) => status);
    expect(statuses).toEqual([200, 400, 400, 400]);
  });

  test.each([
    [{ mode: "JTD" }, {}, "JTD"],
    [{ customOptions: { removeAdditional: "failing" } }, {}, "removeAdditional: failing"],
    [{ plugins: [(ajv) => ajv.removeKeyword("type")] }, {}, "ajv.removeKeyword"],
    [{}, { requried: [] }, 'unknown keyword "requried"'],
  ])("or refused, as %j is with %j", async (ajv, body, message) => {
    await expect(start(ajv, body).ready()).rejects.toThrow(message);
  });
});

describe.each([
  ["the controller", () => switched().setErrorHandler(fastifyErrorHandler())],
  ["the compiler", withCompiler],
])("with %s", (_, create) => {
  test("headers are converted in place, so a hook's changes stay", async () => {
    const app = create().addHook("preHandler", async ({ headers }) => {
      headers["x-user"] = "server";
      delete headers["x-role"];
    });
    app.get(
      "/",
      { schema: { headers: object({ "X-Count": { type: "integer" } }) } },
      (request) => request.headers,
    );
    const seen = (
      await app.inject({ url: "/", headers: { "x-user": "client", "x-role": "a", "x-count": "2" } })
    ).json();
    expect(seen).toMatchObject({ "x-user": "server", "x-count": 2 });
    expect(seen).not.toHaveProperty("x-role");
  });

  test("what is thrown keeps its status, even if it is no Error", async () => {
    const app = create()
      .get("/a", () => Promise.reject({ statusCode: 401 }))
      .get("/b", () => Promise.reject("down"));
    expect([(await app.inject("/a")).statusCode, (await app.inject("/b")).statusCode]).toEqual([
      401, 500,
    ]);
  });

  test("Vary is appended to, and the error has its validation", async () => {
    let validation: unknown;
    const app = create()
      .addHook("onRequest", async (_, reply) => void reply.header("vary", "Origin"))
      .addHook("onError", async (_, __, error) => {
        validation = error.validation;
      })
      .get("/", { schema: { querystring: object({}, { required: ["a"] }) } }, echo);
    expect((await app.inject("/")).headers.vary).toBe("Origin, Accept");
    expect(validation).toMatchObject([{ keyword: "required", params: { missingProperty: "a" } }]);
  });

  test("an absent body does not pass a schema without a type", async () => {
    const app = create().post("/", { schema: { body: { required: ["a"] } } }, echo);
    expect((await app.inject({ method: "POST", url: "/" })).json()).toMatchObject({ status: 400 });
  });
});

describe("with a server's keywords and settings, the controller answers as stock Fastify does", () => {
  const [integer, string] = [{ type: "integer" }, { type: "string" }];
  const keyword = (definition) => ({
    customOptions: { keywords: [{ keyword: "mine", ...definition }] },
  });
  const blaming = (error) =>
    keyword({
      validate: function validate() {
        Object.assign(validate, { errors: [{ message: "is wrong", params: {}, ...error }] });
        return false;
      },
    });
  const sortable = (day) => day.split("/").reverse().join("");
  const days = { validate: /\d/, compare: (a, b) => sortable(a).localeCompare(sortable(b)) };

  test.each([
    [
      "an upload's size",
      keyword({ type: "object", validate: (most, file) => file.length <= most }),
      object({ file: { mine: 1 } }),
      {},
    ],
    [
      "an upload as an object",
      keyword({ validate: (_, file) => Buffer.isBuffer(file) }),
      object({ file: { type: "object", mine: 1 } }),
      {},
    ],
    [
      "a keyword after a failure",
      keyword({ type: "object", validate: (_, { a }) => a.length > 0 }),
      object({}, { required: ["a"], mine: 1 }),
      {},
    ],
    [
      "a keyword that edits",
      keyword({ type: "object", validate: (_, line) => ++line.n }),
      { anyOf: [object({ n: integer }, { mine: 1 }), false] },
      { n: "1" },
    ],
    [
      "a typed macro",
      keyword({ type: "object", macro: () => object({ n: integer }) }),
      object({}, { mine: 1 }),
      { n: "1" },
    ],
    [
      "a keyword's own path",
      blaming({ keyword: "mine", instancePath: "/again" }),
      object({}, { mine: 1 }),
      {},
    ],
    [
      "a keyword's standard name",
      blaming({ keyword: "type" }),
      object({ n: { mine: 1 } }),
      { n: 1 },
    ],
    [
      "a type of if alone",
      {},
      object({}, { if: object({ on: { type: "boolean" } }), then: false }),
      { on: "true" },
    ],
    ["an open branch", {}, { anyOf: [object({ n: integer }), object({ s: string })] }, { n: "1" }],
    ["a Date as a default", {}, object({ at: { ...string, default: new Date(0) } }), {}],
    ["removing all", { customOptions: { removeAdditional: "all" } }, object({}), { role: "root" }],
    [
      "empty defaults",
      { customOptions: { useDefaults: "empty" } },
      object({ s: { default: "a" } }),
      { s: "" },
    ],
    [
      "a default turned off",
      { customOptions: { coerceTypes: undefined } },
      object({ n: integer }),
      { n: "1" },
    ],
    [
      "an option of Ajv 6",
      { customOptions: { jsonPointers: true, logger: false } },
      object({}),
      {},
    ],
    [
      "a format that ajv-formats has",
      { customOptions: { formats: { email: true } } },
      object({ s: { ...string, format: "email" } }),
      { s: "a" },
    ],
    ["no lists", { customOptions: { coerceTypes: true } }, object({ n: integer }), { n: [1] }],
    [
      "no formats",
      { customOptions: { validateFormats: false } },
      object({ s: { ...string, format: "date", formatMinimum: "2030-01-01" } }),
      { s: "2020-01-01" },
    ],
    [
      "a format's comparison",
      { onCreate: (ajv) => ajv.addFormat("date", days) },
      object({ s: { ...string, format: "date", formatMinimum: "01/06/2030" } }),
      { s: "15/01/1999" },
    ],
    [
      "unicodeRegExp",
      { customOptions: { unicodeRegExp: false } },
      object({ s: { ...string, pattern: "^\\_$" } }),
      { s: "_" },
    ],
    [
      "ajv-keywords",
      { plugins: [[ajvKeywords, ["transform"]]] },
      object({ s: { ...string, transform: ["trim"] } }),
      { s: " a" },
    ],
    ["$async", {}, object({ n: integer }, { $async: true }), { n: "1" }],
  ])("with %s", async (_, ajv, body, sent) => {
    const outcomeFrom = async (app) => {
      const preValidation = async (request) => {
        if (body.properties?.file) request.body.file = Buffer.from("ab");
      };
      app.post("/", { preValidation, attachValidation: true, schema: { body } }, (request) => ({
        body: request.validationError ? undefined : request.body,
        paths: request.validationError?.validation.map(({ instancePath }) => instancePath)[0],
      }));
      return (await app.inject({ method: "POST", url: "/", body: sent })).json();
    };
    expect(await outcomeFrom(switched({ ajv }))).toEqual(await outcomeFrom(Fastify({ ajv })));
  });

  test.each([
    [{}, { dependentRequired: { a: ["b"] } }],
    [{}, { $Ref: "count#" }],
    [{ customOptions: { strictSchema: true, strict: false } }, { maxlength: 2 }],
  ])("under %j it does not start with %j", async (ajv, body) => {
    const name = Object.keys(body)[0];
    for (const app of [switched({ ajv }), Fastify({ ajv })])
      await expect(app.post("/", { schema: { body } }, echo).ready()).rejects.toThrow(name);
  });

  test("a schema for headers that spreads a shared one keeps its own rules", async () => {
    const common = { $id: "common", ...object({}) };
    const app = switched()
      .addSchema(common)
      .addSchema({ $id: "unused", range: [1, 2] });
    app.get("/", { schema: { headers: { ...common, required: ["X-Tenant"] } } }, echo);
    expect((await app.inject("/")).json().message).toBe(
      'headers missing required property "X-Tenant"',
    );
  });
});

describe("the controller's own options", () => {
  const firstItem = {
    name: "nonEmpty",
    link: () => (list, run) => list.length > 0 || run.fail("is empty"),
  };
  const defaulted = { $ref: "#/$defs/a" };

  test.each([
    [{}, object({ a: defaulted }, { required: ["a"], $defs: { a: { default: 1 } } }), {}, { a: 1 }],
    [
      {},
      { oneOf: [object({ is: { const: 1 }, a: { default: 1 } }), false] },
      { is: 1 },
      { is: 1, a: 1 },
    ],
    [
      { coerceTypes: true },
      object({ a: { type: "integer" } }),
      { a: "07" },
      "body/a expected integer, found string",
    ],
    [
      { removeAdditional: "all" },
      { allOf: [object({ a: {} }), object({ b: {} })] },
      { a: 1, b: 1, c: 1 },
      { a: 1, b: 1 },
    ],
    [
      { dialect: "draft2020-12" },
      object({ a: {} }, { unevaluatedProperties: false }),
      { a: 1, b: 1 },
      { a: 1 },
    ],
    [{ keywords: [firstItem] }, object({ a: { nonEmpty: true } }), { a: [] }, "body/a is empty"],
    [{ messages: { required: "lacks it" } }, object({}, { required: ["a"] }), {}, "body lacks it"],
  ])("%j with %j", async (options, body, sent, expected) => {
    const app = Fastify({ schemaController: fastifySchemaController(options) });
    app.post("/", { schema: { body } }, echo);
    for (let call = 0; call < 20; call++) {
      const answer = (await app.inject({ method: "POST", url: "/", body: sent })).json();
      expect(answer.message ?? answer.body).toEqual(expected);
    }
  });
});

test.each([
  ["a template", {}, { type: ["$", "{0} is no number"].join("") }],
  ["singleError", { singleError: " and " }, { type: "a number", enum: "one" }],
])("ajv-errors words a request's errors with %s", async (_, options, errorMessage) => {
  const body = object({ n: { type: "integer", enum: [1], errorMessage } });
  const ajv = { customOptions: { allErrors: true }, plugins: [[ajvErrors, options]] };
  const [ours, theirs] = await Promise.all(
    [switched({ ajv }), Fastify({ ajv })].map((app) =>
      app
        .post("/", { schema: { body } }, echo)
        .inject({ method: "POST", url: "/", body: { n: "x" } }),
    ),
  );
  expect(ours.json()).toEqual(theirs.json());
});
