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
