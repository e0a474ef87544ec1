import { gzipSync } from "node:zlib";
import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";
import { Result, ValidationError } from "json-assay";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { apiOf, get, integer, json, outcome, post, text } from "./describe.ts";
import { serve } from "./serve.ts";

const pet = { type: "object", required: ["name"], properties: { name: text } };
const id = { name: "id", in: "path", schema: integer };
const paths = {
  "/pets": {
    get: {
      parameters: [{ name: "limit", in: "query", schema: integer }],
      responses: { 200: json(pet) },
    },
    post: { requestBody: json(pet) },
  },
  "/pets/@mine": { get: {} },
  "/pets/{id}": { get: { parameters: [id], security: [{ token: ["read"] }, { key: [] }] } },
};
const components = {
  securitySchemes: {
    token: { type: "http", scheme: "bearer" },
    key: { type: "apiKey", in: "query", name: "access" },
  },
};
const api = apiOf(paths, { components }, { maxBodyBytes: 100 });
const asJson = (body) => ({
  method: "POST",
  headers: { "content-type": "application/json" },
  body,
});

/** Each gives a function that sends a request through an adapter, to a handler that tells what it got. */
const HOSTS = {
  ...Object.fromEntries(
    Object.entries({ "Express 4": express4, "Express 5": express5 }).map(([name, express]) => [
      name,
      (options) => {
        const app = express()
          .set("env", "test")
          .use(api.express(options), express.text({ type: "*/*" }));
        return serve(
          app.use((req, res) =>
            res.json({ body: req.body, security: res.locals.validated?.security }),
          ),
        );
      },
    ]),
  ),
  Fetch: async (options) => async (path, init?) => {
    const handler = async (request, { security }) =>
      Response.json({ body: request.bodyUsed ? undefined : await request.text(), security });
    try {
      const response = await api.fetch(
        handler,
        options,
      )(new Request(`http://localhost${path}`, init));
      return {
        status: response.status,
        headers: Object.fromEntries(response.headers),
        text: await response.text(),
      };
    } catch (error) {
      return { status: error.status ?? 500, headers: error.headers, text: String(error) };
    }
  },
};

describe.each(Object.keys(HOSTS))("%s", (host) => {
  const statusesOf = async (options, ...targets) => {
    const send = await HOSTS[host](options);
    const statuses = [];
    for (const target of targets) statuses.push((await send(...[target].flat())).status);
    return statuses;
  };

  test("unknown paths may pass, but no other spelling of a described one", async () => {
    const targets = [
      "/health",
      "/PETS",
      "/pets/",
      "/pets//7",
      "/pets/%40mine",
      ["/pets", { method: "PUT" }],
    ];
    expect(await statusesOf({ unknownPaths: "pass" }, ...targets)).toEqual([
      200, 404, 404, 404, 404, 405,
    ]);
  });

  test("ignore leaves out chosen requests, and must answer at once", async () => {
    const ignore = ({ url }) => url.endsWith("=all");
    expect(await statusesOf({ ignore }, "/pets?limit=all", "/pets?limit=x")).toEqual([200, 400]);
    expect(await statusesOf({ ignore: async () => false }, "/pets")).toEqual([500]);
  });

  test("an invalid request may be thrown to the host, with its status and headers", async () => {
    const onInvalidRequest = vi.fn();
    const send = await HOSTS[host]({
      invalidRequests: "throw",
      onInvalidRequest,
      response: { status: 422 },
    });
    expect(await send("/pets?limit=x")).toMatchObject({
      status: 422,
      text: expect.stringContaining("ValidationError"),
    });
    expect(await send("/pets", { method: "PUT" })).toMatchObject({
      status: 405,
      headers: { allow: "GET, POST" },
    });
    expect(onInvalidRequest.mock.calls[0]).toMatchObject([
      { issues: [{ pointer: "/query/limit" }] },
      { method: "GET" },
    ]);
  });

  test.each(['{"name":1}', "{", `"${"x".repeat(70_000)}"`, '{"name":"Tom"}'])(
    "a request that passes keeps its body: %#",
    async (body) => {
      const onInvalidRequest = vi.fn();
      const send = await HOSTS[host]({ invalidRequests: "pass", onInvalidRequest });
      expect(JSON.parse((await send("/pets", asJson(body))).text)).toEqual({ body });
      expect(onInvalidRequest).toHaveBeenCalledTimes(body.includes("Tom") ? 0 : 1);
    },
  );

  test("an invalid response may pass", async () => {
    const onInvalidResponse = vi.fn();
    expect(await statusesOf({ invalidResponses: "pass", onInvalidResponse }, "/pets")).toEqual([
      200,
    ]);
    expect(onInvalidResponse).toHaveBeenCalledOnce();
    expect(
      await statusesOf({ invalidResponses: "replace", response: { status: 422 } }, "/pets"),
    ).toEqual([500]);
  });

  describe("authenticate", () => {
    const VERDICTS = {
      good: () => ({ user: "a" }),
      bad: () => false,
      limited: () => 403,
      expired: () => Promise.reject(Object.assign(new Error("expired"), { status: 401 })),
      failed: () => ({ ok: false }),
      denied: () => Result.fail("no", { recommendedResponse: [403, "Forbidden"] }),
      broken: () => Promise.reject(new Error("down")),
      vague: () => "no",
    };
    const authenticate = { token: async (token) => VERDICTS[token](), key: (key) => key === "a b" };
    const bearing = (token) => ["/pets/7", { headers: { authorization: `Bearer ${token}` } }];

    test("gives 401 or 403, even while invalid requests pass", async () => {
      for (const invalidRequests of ["answer", "pass"]) {
        const options = { authenticate, invalidRequests };
        expect(await statusesOf(options, ...Object.keys(VERDICTS).map(bearing))).toEqual([
          200, 401, 403, 401, 401, 403, 500, 500,
        ]);
        const targets = ["/pets/7", "/pets/7?access=a+b", "/pets/7?access=a+b&access=c", "/PETS/7"];
        expect(await statusesOf(options, ...targets)).toEqual([401, 200, 401, 404]);
      }
    });

    test("is given the credential, the scopes and the request, and hands on what it gave", async () => {
      const token = vi.fn(VERDICTS.good);
      const send = await HOSTS[host]({ authenticate: { ...authenticate, token } });
      expect(JSON.parse((await send(...bearing("t"))).text).security).toEqual({
        token: { user: "a" },
      });
      expect(token.mock.calls).toMatchObject([["t", ["read"], { method: "GET" }]]);
    });
  });
});

test("a scheme without a function is refused at start-up", () => {
  const authenticate = { token: () => true };
  expect(() => api.express({ authenticate })).toThrow('no function for the security scheme "key"');
  expect(() => apiOf(paths, { components }, { authenticate })).toThrow('"key"');
});

test("authentication comes before the body is read", async () => {
  const guarded = apiOf(
    paths,
    { components, security: [{ key: [] }] },
    { authenticate: { token: () => true, key: () => false } },
  );
  const request = post("{}", "application/json", "/pets?access=a");
  expect([outcome(await guarded.validateRequest(request))[0], request.bodyUsed]).toEqual([
    401,
    false,
  ]);
});

test("what is thrown is a ValidationError", async () => {
  const handler = api.fetch(() => new Response(), { invalidRequests: "throw" });
  await expect(handler(get("/nowhere"))).rejects.toBeInstanceOf(ValidationError);
});

test("a key stays in req.query", async () => {
  const send = await serve(express5().use(api.express(), (req, res) => res.json(req.query)));
  expect((await send("/pets/7?access=a%2B&other=1")).text).toBe('{"access":"a+"}');
});

test("a target that routers read differently gets 400", async () => {
  const send = await serve(express5().use(api.express({ unknownPaths: "pass" })));
  for (const target of ["/pets/7#", "/pets\\7", "//a@b/pets#", "/pets\u00a0"])
    expect((await send(target)).status).toBe(400);
});

test("paths that differ only in case need a router that heeds it", async () => {
  const twins = { "/a": { get: {} }, "/A": { get: {} } };
  const statusUnder = async (options) =>
    (
      await (
        await serve(express5().use(apiOf(twins, {}, options).express(), (_, res) => res.end()))
      )("/A")
    ).status;
  expect([await statusUnder({}), await statusUnder({ strictRouting: true })]).toEqual([404, 200]);
});

test("a body that is handed over counts only if there was one, and it has been read", async () => {
  const app = Fastify();
  onTestFinished(() => app.close());
  app.addContentTypeParser("application/json", (_, __, done) => done(null, { name: "made up" }));
  app.post("/pets", async ({ raw, body = {} }) => [
    outcome(await api.validateRequest(raw, { body }), "body") ?? null,
  ]);
  await app.ready();
  const send = await serve(app.routing);
  expect(JSON.parse((await send("/pets", asJson("{}"))).text)[0][0]).toBe(400);
  expect((await send("/pets", { method: "POST" })).text).toBe("[null]");
});

describe("checking responses", () => {
  const gzipped = { "content-type": "application/json", "content-encoding": "gzip" };

  test("an invalid one is found under its coding", async () => {
    const app = express5().use(api.express({ invalidResponses: "replace" }));
    const send = await serve(app.use((_, res) => res.set(gzipped).end(gzipSync("{}"))));
    const { status, headers } = await send("/pets");
    expect([status, headers["content-encoding"]]).toEqual([500, undefined]);
  });

  test("and so it is on a platform without zlib", async () => {
    vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
    onTestFinished(() => vi.restoreAllMocks());
    const judge = (body) =>
      api.validateResponse(get("/pets"), new Response(gzipSync(body), { headers: gzipped }));
    expect([(await judge("{}")).valid, (await judge('{"name":""}')).valid]).toEqual([false, true]);
  });

  test("a stream is reported at its end", async () => {
    const onInvalidResponse = vi.fn();
    const { readable, writable } = new TransformStream();
    const headers = { "content-type": "application/json" };
    const response = await api.fetch(() => new Response(readable, { headers }), {
      onInvalidResponse,
    })(get("/pets"));
    new Response("{}").body.pipeTo(writable);
    expect([response.status, await response.text(), onInvalidResponse.mock.calls.length]).toEqual([
      200,
      "{}",
      1,
    ]);
  });

  test("a type without a parser is reported as not checked", async () => {
    const xml = apiOf({
      "/": { get: { responses: { 200: { content: { "application/xml": { schema: pet } } } } } },
    });
    const onUncheckedResponse = vi.fn();
    const handler = () => new Response("<a/>", { headers: { "content-type": "application/xml" } });
    const { status } = await xml.fetch(handler, {
      invalidResponses: "replace",
      onUncheckedResponse,
    })(get("/"));
    expect([status, onUncheckedResponse.mock.calls[0][0].data.notChecked]).toEqual([
      200,
      expect.stringContaining("no parser"),
    ]);
  });
});
