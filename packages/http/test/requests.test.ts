import { once } from "node:events";
import { connect, createServer as createHttp2Server } from "node:http2";
import { gzipSync } from "node:zlib";
import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";
import { Hono } from "hono";
import { compile, Evaluator, Result } from "json-assay";
import {
  expressMiddleware,
  negotiateContentType,
  toProblem,
  toResponse,
  validateRequest,
} from "json-assay/http";
import { describe, expect, onTestFinished, test } from "vitest";

const FORM = "application/x-www-form-urlencoded";
const post = (body?, type = "application/json", headers = {}) =>
  new Request("http://localhost/", {
    method: "POST",
    body,
    headers: { "content-type": type, ...headers },
  });

describe("headers", () => {
  const judge = (schema, headers) => validateRequest({ headers: schema })({ headers });

  test.each([
    { allOf: [{ properties: { "X-Id": {} } }, { properties: { "x-ID": { maxLength: 2 } } }] },
    { required: ["X-Id"], patternProperties: { "^x-": { maxLength: 2 } } },
    { patternProperties: { "^X-(I+)+D$": { maxLength: 2 } }, additionalProperties: false },
    { propertyNames: { not: { enum: ["X-ID"] } } },
    { propertyNames: { not: { pattern: "^X-I" } } },
    { propertyNames: { not: { $ref: "#/$defs/id" } }, $defs: { id: { const: "X-Id" } } },
    { properties: { "x-id": {} }, dependentRequired: { "X-ID": ["X-Other"] } },
    { dependentSchemas: { "X-ID": false } },
    { if: { required: ["X-ID"] }, then: { properties: { "x-Id": false } } },
  ])("case is ignored in %j", (schema) => {
    for (const source of [schema, compile(schema, { engine: "compiled" })]) {
      expect(judge(source, { "X-iD": "long" })).toMatchObject({ valid: false, exception: false });
    }
  });

  test("but not in values, even where a schema serves for both", () => {
    const text = { $ref: "#/$defs/text" };
    const schema = {
      propertyNames: text,
      additionalProperties: text,
      $defs: { text: { pattern: "^A", enum: ["A"] } },
    };
    expect([{ a: "A" }, { a: "a" }].map((headers) => judge(schema, headers).valid)).toEqual([
      true,
      false,
    ]);
    expect(() => judge({ properties: { A: {}, a: {} } }, {})).toThrow("are one header");
  });

  test("a list is split where the schema wants an array", () => {
    const numbers = { type: "array", items: { type: "integer" } };
    const schema = {
      properties: { "X-Ids": numbers, "x-tags": { type: "array" }, date: { type: "string" } },
      patternProperties: { "^X-N": numbers },
    };
    const headers = {
      "x-ids": ["1, 2", "3"],
      "x-tags": 'a,, "b, c"',
      date: "Mon, 1 Jan",
      "x-n": "4",
    };
    expect(judge(schema, headers).data.headers).toEqual({
      "X-Ids": [1, 2, 3],
      "x-tags": ["a", '"b, c"'],
      date: "Mon, 1 Jan",
      "x-n": [4],
    });
  });

  test("a registered schema keeps its case elsewhere", () => {
    const evaluator = new Evaluator();
    evaluator.addSchema({ required: ["X-Id"] }, "urn:a");
    const validate = validateRequest({ headers: "urn:a", body: "urn:a" }, { evaluator });
    const { issues } = validate({ headers: { "x-id": "1" }, body: { "x-id": "1" } });
    expect(issues.map(({ pointer }) => pointer)).toEqual(["/body/X-Id"]);
  });
});

describe("bodies", () => {
  test.each([
    [{ required: ["a"] }, "a body is required"],
    [{ type: "array" }, "a body is required"],
    [{ properties: { a: {} } }, undefined],
    [{ type: "object" }, {}],
    [{ properties: { a: { default: 1 } } }, { a: 1 }],
    [{ $ref: "#/$defs/a", $defs: { a: { type: "array", default: [1] } } }, [1]],
  ])("an absent one under %j gives %j", async (body, expected) => {
    const validate = validateRequest({ body }, { withDefaults: true });
    for (const result of [await validate(post()), validate({})]) {
      expect(result.valid ? result.data.body : result.issues[0].message).toEqual(expected);
    }
  });

  test.each([
    ["application/vc+ld+json", 200],
    ['Application/JSON ; profile="a;charset=x" ;; charset="UTF-8"', 200],
    ["application/json; charset=utf-8; charset=latin1", 415],
    ["application/json, text/plain", 415],
    ["application/jsonx", 415],
    [FORM, 415],
  ])("the type %s gets %i", async (type, status) => {
    expect(toResponse(await validateRequest({ body: {} })(post("{}", type))).status).toBe(status);
  });

  test("a 415 says what is accepted", async () => {
    const validate = validateRequest({ body: {} });
    const compressed = toResponse(
      await validate(post(gzipSync("{}"), undefined, { "content-encoding": "gzip" })),
    );
    expect([compressed.status, compressed.headers.get("accept-encoding")]).toEqual([
      415,
      "identity",
    ]);
    expect(toResponse(await validate(post("a", "text/plain"))).headers.get("accept")).toBe(
      "application/json",
    );
  });

  test("a form is converted like a query, and JSON still is not", async () => {
    const body = { properties: { n: { type: "integer" }, tag: { type: "array" } } };
    const validate = validateRequest({ body }, { forms: true });
    expect((await validate(post("n=1&tag=a+b", FORM))).data.body).toEqual({ n: 1, tag: ["a b"] });
    expect((await validate(post('{"n":"1"}'))).valid).toBe(false);
  });

  test("a huge integer is a bigint, or a number on request", async () => {
    const read = async (options) =>
      (await validateRequest({ body: {} }, options)(post('{"a":[9007199254740993]}'))).data.body;
    expect(await read({})).toEqual({ a: [9007199254740993n] });
    expect(await read({ largeIntegers: "number" })).toEqual({ a: [9007199254740992] });
    expect(() => validateRequest({}, { largeIntegers: "string" })).toThrow(TypeError);
  });
});

describe("what is given as a request", () => {
  const validate = validateRequest({
    query: { properties: { n: { type: "integer", maximum: 5 } } },
  });

  test("Hono's body can be read before and after", async () => {
    const check = async (c) => (await validateRequest({ body: { required: ["a"] } })(c.req)).valid;
    const hono = new Hono().post("/", async (c) =>
      c.json([await check(c), await c.req.json(), await check(c)]),
    );
    expect(await (await hono.request(post('{"a":1}'))).json()).toEqual([true, { a: 1 }, true]);
  });

  test("may be Hono's or Fastify's", async () => {
    const hono = new Hono().get("/", async (c) => c.json((await validate(c.req)).valid));
    const fastify = Fastify().get("/", async (request) => (await validate(request)).valid);
    for (const [url, valid] of [
      ["/?n=9", false],
      ["/?n=1", true],
    ]) {
      expect([await (await hono.request(url)).json(), (await fastify.inject(url)).json()]).toEqual([
        valid,
        valid,
      ]);
    }
  });

  test.each([
    [undefined],
    ["/?n=9"],
    [new URL("http://localhost/?n=9")],
    [{ querystring: { n: 9 } }],
    [{ query: () => ({}) }],
    [{ query: Promise.resolve({}) }],
    [{ query: new URL("http://localhost/?n=9") }],
    [{ request: {}, response: {}, query: {} }],
  ])("but %o is a TypeError", (request) => {
    expect(() => validate(request)).toThrow(TypeError);
  });
});

describe("over HTTP/2", () => {
  async function open(headers, signal?) {
    const server = createHttp2Server().listen(0, "127.0.0.1");
    await once(server, "listening");
    const client = connect(`http://127.0.0.1:${server.address().port}`);
    onTestFinished(() => {
      client.destroy();
      server.close();
    });
    const stream = client.request(headers, { signal }).on("error", () => {});
    return { stream, request: (await once(server, "request"))[0] };
  }

  test("pseudo-headers are not headers", async () => {
    const validate = validateRequest({
      headers: { required: ["Host"], propertyNames: { pattern: "^\\w" } },
    });
    expect((await validate((await open({})).request)).issues).toEqual([]);
  });

  test.each(["before", "while"])(
    "an upload that is aborted %s it is read is invalid",
    async (when) => {
      const abort = new AbortController();
      const { stream, request } = await open(
        { ":method": "POST", "content-type": "application/json" },
        abort.signal,
      );
      const validate = () => validateRequest({ body: {} })(request);
      const early = when === "while" && validate();
      await new Promise((resolve) => stream.write("12", resolve));
      abort.abort();
      await once(request, "aborted");
      expect(String(await (early || validate()))).toContain("could not be read");
    },
  );
});

describe.each([
  ["Express 4", express4],
  ["Express 5", express5],
])("%s", (_, express) => {
  async function send(handlers, init) {
    const reply = (request, response) =>
      response.json({ body: request.body, query: request.query, ...response.locals });
    const server = express()
      .post("/:id", ...handlers, reply)
      .listen(0, "127.0.0.1");
    onTestFinished(() => void server.close().closeAllConnections());
    await once(server, "listening");
    const headers = { "content-type": "application/json", "x-a": "1", "x-b": "2", ...init.headers };
    const response = await fetch(`http://127.0.0.1:${server.address().port}/7?n=1`, {
      method: "POST",
      ...init,
      headers,
    });
    return [response.status, await response.json()];
  }
  const numbers = (name) => ({ required: [name], properties: { [name]: { type: "integer" } } });
  const ours = expressMiddleware({ body: numbers("n") }, { forms: true });
  const parsers = [express.json(), express.urlencoded({ extended: false })];

  test.each([
    ["before", [...parsers, ours]],
    ["after", [ours, ...parsers]],
    ["between two of ours", [ours, ...parsers, ours]],
  ])("with parsers %s", async (_, handlers) => {
    const form = { "content-type": FORM };
    expect(await send(handlers, { body: '{"n":1}' })).toMatchObject([200, { body: { n: 1 } }]);
    expect(await send(handlers, { body: "n=1", headers: form })).toMatchObject([
      200,
      { body: { n: 1 } },
    ]);
    expect(await send(handlers, { body: '{"n":"1"}' })).toMatchObject([
      400,
      { errors: [{ pointer: "/body/n" }] },
    ]);
    expect(await send(handlers, {})).toMatchObject([400, { status: 400 }]);
  });

  test("several of ours add to res.locals.validated", async () => {
    const handlers = [
      expressMiddleware({ headers: numbers("X-A"), query: numbers("n") }),
      expressMiddleware({ headers: numbers("x-b"), params: numbers("id") }),
      ours,
    ];
    const [, { validated, query }] = await send(handlers, { body: '{"n":1}' });
    expect(validated).toMatchObject({
      headers: { "X-A": 1, "x-b": 2 },
      query: { n: 1 },
      params: { id: 7 },
      body: { n: 1 },
    });
    expect([query, validated.headers["x-a"]]).toEqual([{ n: 1 }, undefined]);
  });
});

test.each([
  [402, "Payment Required", "the secret"],
  [431, "Request Header Fields Too Large", "the secret"],
  [499, "Client Error", "the secret"],
  [503, "Service Unavailable", undefined],
  [511, "Network Authentication Required", undefined],
  [599, "Server Error", undefined],
])("the title of %i is %s", (status, title, detail) => {
  const problem = toProblem(Result.fail("a", { recommendedResponse: [status, "the secret"] }));
  expect([problem.title, problem.detail]).toEqual([title, detail]);
});

test("a Result's headers go with its response", () => {
  const responseHeaders = { Allow: "GET", Vary: "Origin" };
  const refusal = Result.fail("no", { recommendedResponse: [405, "No"], responseHeaders });
  const { headers } = toResponse(Result.all([Result.fail("a"), refusal]));
  expect([headers.get("allow"), headers.get("vary")]).toEqual(["GET", "Origin, Accept"]);
  expect(refusal.with({ recommendedResponse: [404, "No"] }).responseHeaders).toEqual({});
});

test("a charset in Accept chooses among types that name one", () => {
  const types = ["text/html;charset=iso-8859-1", "text/html;charset=utf-8", "text/plain"];
  expect(negotiateContentType("text/html;charset=utf-8", types)).toBe(types[1]);
  expect(negotiateContentType("text/plain; charset=UTF-8", types)).toBe("text/plain");
});

describe("a Validator as a part", () => {
  const schema = { properties: { page: { type: "integer" }, mail: { format: "email" } } };
  const codes = (options, query) =>
    validateRequest({ query: compile(schema, options) })({ query }).issues.map(({ code }) => code);

  test("takes the defaults for what it did not choose", () => {
    expect(codes({}, "page=2&mail=a")).toEqual(["format"]);
  });

  test("keeps what it chose", () => {
    expect(codes({ coerceTypes: false, validateFormats: false }, "page=2&mail=a")).toEqual([
      "type",
    ]);
  });
});

test("an escape that is not UTF-8 is refused, and not replaced", async () => {
  const validate = validateRequest({ body: {}, query: {} }, { forms: true });
  const headers = { "content-type": "application/x-www-form-urlencoded" };
  const judge = async (query, body) =>
    (
      await validate(new Request(`http://localhost/?${query}`, { method: "POST", headers, body }))
    ).issues.map(({ pointer }) => pointer);
  expect(await judge("a=K%F6ln", "a=K%F6ln")).toEqual(["/query", "/body"]);
  expect(await judge("a=100%", "a=K%C3%B6ln")).toEqual([]);
});

test("ids[] is the array ids", () => {
  const validate = validateRequest({
    query: { properties: { ids: { type: "array", items: { type: "integer" } } } },
  });
  expect(validate({ query: "ids[]=4&ids[]=5&other[]=1" }).data.query).toEqual({
    ids: [4, 5],
    "other[]": "1",
  });
});

test("a body that is handed over does not stand in for one that is unread", async () => {
  const init = { method: "POST", headers: { "content-type": "application/json" }, body: "1" };
  const result = await validateRequest({ body: { type: "object" } })(
    new Request("http://localhost/", init),
    { body: {} },
  );
  expect(result.valid).toBe(false);
});
