import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { sValidator } from "@hono/standard-validator";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { compile } from "json-assay";
import {
  expressMiddleware,
  fastifyErrorHandler,
  fastifyValidatorCompiler,
  sendResult,
  toResponse,
  validateRequest,
} from "json-assay/http";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const schemas = {
  params: { properties: { id: { type: "integer" } } },
  query: {
    properties: {
      tag: { type: "array", items: { type: "string" } },
      limit: { type: "integer", default: 10 },
    },
  },
  headers: { required: ["X-Key"], properties: { "X-Key": { type: "integer" } } },
  body: {
    type: "object",
    properties: { email: { format: "email" }, age: { type: "integer" } },
    additionalProperties: false,
  },
};
const options = { withDefaults: true };
const limited = { ...options, maxBodyBytes: 1000 };
const validate = validateRequest(schemas, limited);
const echo = ({ params, query, body }) => ({ params, query, body });

const withExpress = (...parsers) =>
  express().post(
    "/users/:id",
    ...parsers,
    expressMiddleware(schemas, limited),
    (request, response) => response.json(echo(request)),
  );

const LISTENERS = {
  "node:http": () => async (request, response) => {
    const result = await validate(request, {
      params: { id: /\/users\/(\w+)/.exec(request.url)[1] },
    });
    if (result.valid) response.end(JSON.stringify(echo(result.data)));
    else sendResult(response, result);
  },
  Express: () => withExpress(),
  "Express with its own parser": () => withExpress(express.json()),
  async Fastify() {
    const app = Fastify()
      .setValidatorCompiler(fastifyValidatorCompiler(options))
      .setErrorHandler(fastifyErrorHandler());
    await app.post("/users/:id", { schema: schemas }, echo).ready();
    return app.routing;
  },
  Hono() {
    const app = new Hono().post("/users/:id", async (context) => {
      const result = await validate(context.req.raw, { params: context.req.param() });
      return result.valid
        ? context.json(echo(result.data))
        : toResponse(result, { request: context.req.raw });
    });
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  },
};

function serve(makeListener) {
  let server: Server;
  beforeAll(async () => {
    server = createServer(await makeListener()).listen(0, "127.0.0.1");
    await once(server, "listening");
  });
  afterAll(() => server.close().closeAllConnections());
  return (body, { path = "/users/1", headers = {} } = {}) =>
    fetch(`http://127.0.0.1:${server.address().port}${path}`, {
      method: "POST",
      headers: { "content-type": "application/json", "x-key": "1", ...headers },
      body,
      duplex: "half",
    });
}

describe.each(Object.keys(LISTENERS))("%s", (name) => {
  const post = serve(LISTENERS[name]);

  test("passes converted parts on", async () => {
    const response = await post('{"age":1}', { path: "/users/7?tag=a" });
    expect(await response.json()).toEqual({
      params: { id: 7 },
      query: { tag: ["a"], limit: 10 },
      body: { age: 1 },
    });
  });

  test.each([
    ['{"age":"1"}', {}, "/body/age"],
    ['{"email":"x"}', {}, "/body/email"],
    ["{}", { path: "/users/me" }, "/params/id"],
    ["{}", { path: "/users/1?limit=12abc" }, "/query/limit"],
    ["{}", { headers: { "X-KEY": "x" } }, "/headers/X-Key"],
  ])("answers %s %j with a problem at %s", async (body, init, pointer) => {
    const response = await post(body, init);
    expect(response.headers.get("content-type")).toMatch(/^application\/problem\+json/);
    expect(await response.json()).toMatchObject({ status: 400, errors: [{ pointer }] });
  });

  test("keeps line breaks and markup in a name as text", async () => {
    const key = "\r\nSet-Cookie: a=1\r\n\r\n<script>\x1b";
    const body = JSON.stringify({ [key]: 1 });
    const [json, text] = [
      await post(body),
      await post(body, { headers: { accept: "text/plain" } }),
    ];
    for (const { status, statusText, headers } of [json, text]) {
      expect([
        status,
        statusText,
        headers.get("set-cookie"),
        headers.get("x-content-type-options"),
      ]).toEqual([400, "Bad Request", null, "nosniff"]);
    }
    const raw = await json.text();
    expect([raw.includes("<"), JSON.parse(raw).errors[0].pointer]).toEqual([false, `/body/${key}`]);
    expect((await text.text()).split(/\p{Cc}/u)).toHaveLength(2);
  });

  const large = JSON.stringify({ email: "a".repeat(300_000) });
  // The others have parsers of their own, which refuse such bodies first.
  if (/Fastify|parser/.test(name)) return;
  test.each([
    ["malformed JSON", 400, () => post("{")],
    ["another media type", 415, () => post("{}", { headers: { "content-type": "text/plain" } })],
    [
      "another charset",
      415,
      () => post("{}", { headers: { "content-type": "application/json; charset=latin1" } }),
    ],
    ["a large body", 413, () => post(large)],
    ["a large body of no stated length", 413, () => post(new Blob([large]).stream())],
  ])("answers %s with %i", async (_, status, send) => {
    const response = await send();
    expect([response.status, await response.json()]).toMatchObject([
      status,
      { status, errors: [{ pointer: "/body" }] },
    ]);
  });
});

describe("Hono through Standard Schema", () => {
  const app = new Hono().post("/users/:id", sValidator("json", compile(schemas.body)), (context) =>
    context.json(context.req.valid("json")),
  );
  const post = serve(() => getRequestListener(app.fetch, { overrideGlobalObjects: false }));

  test("gets values and issues", async () => {
    expect(await (await post('{"age":1}')).json()).toEqual({ age: 1 });
    expect((await (await post('{"age":""}')).json()).error).toEqual([
      { message: "expected integer, found string", path: ["age"] },
    ]);
  });
});
