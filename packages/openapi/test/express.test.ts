import compression from "compression";
import express5 from "express";
import express4 from "express4";
import { describe, expect, test } from "vitest";
import { apiOf, integer, json } from "./describe.ts";
import { serve } from "./serve.ts";

const page = { name: "page", in: "query", schema: integer };
const paths = {
  "/open": { get: { parameters: [page] }, post: { requestBody: json({}) } },
  "/secret": { get: { parameters: [page], security: [{ key: [] }] } },
  "/user": { get: { responses: { 200: json({ required: ["id"] }) } } },
};
const components = { securitySchemes: { key: { type: "apiKey", in: "header", name: "key" } } };
const api = apiOf(paths, { components });
const headers = { key: "k" };

/** Sends the head early and ends only once, as express-session does. */
function session(_, res, next) {
  const { end, write } = res;
  let hasEnded = false;
  res.end = (chunk) => {
    if (hasEnded) return;
    hasEnded = true;
    write.call(res, chunk);
    setImmediate(() => end.call(res));
  };
  next();
}

describe.each(Object.entries({ "Express 4": express4, "Express 5": express5 }))(
  "%s",
  (_, express) => {
    const echo = (req, res) => res.json({ query: req.query, validated: res.locals.validated });
    const serving = (...use) => serve(express().set("env", "test").use(use, echo));

    test.each([undefined, null, false, "route"])(
      "throwing %j lets no request in",
      async (thrown) => {
        const fail = () => {
          throw thrown;
        };
        for (const options of [
          { authenticate: { key: async () => fail() } },
          { ignore: fail },
          { onInvalidRequest: async () => fail() },
        ]) {
          const send = await serving(api.express(options));
          expect((await send("/secret?page=x", { headers })).status).toBe(500);
        }
      },
    );

    test("a rewritten path is checked as the router will read it", async () => {
      const rewriting = (to) => (req, _, next) => {
        req.url = to;
        next();
      };
      const statusOf = async (from, to) =>
        (await (await serving(rewriting(to), api.express({ unknownPaths: "pass" })))(from)).status;
      expect(await statusOf("/open", "/secret")).toBe(401);
      expect(await statusOf("/old", "/secret")).toBe(401);
      expect(await statusOf("/old", "/SECRET")).toBe(404);
      expect(await statusOf("/secret", "/internal")).toBe(401);
    });

    test("a mount that the description does not know is refused, with the remedy", async () => {
      const mounted = (checked) =>
        serve(express().use("/v1", checked.express({ unknownPaths: "pass" }), echo));
      const send = await mounted(api);
      expect((await send("/v1/secret")).text).toContain("basePath");
      expect((await send("/v1/other")).status).toBe(200);
      const told = await mounted(apiOf(paths, { components }, { basePath: "/v1" }));
      expect((await told("/v1/secret")).status).toBe(401);
    });

    test.each([compression({ threshold: 0 }), session])(
      "a response is replaced through later middleware",
      async (middleware) => {
        const app = express().use(api.express({ invalidResponses: "replace" }), middleware);
        const send = await serve(app.use((req, res) => res.json({ id: req.headers.id })));
        const gzip = { "accept-encoding": "gzip" };
        expect((await send("/user", { headers: gzip })).status).toBe(500);
        expect((await send("/user", { headers: { ...gzip, id: "1" } })).status).toBe(200);
      },
    );

    test("watching loses no query, no user and no empty body", async () => {
      const options = { invalidRequests: "pass", authenticate: { key: () => ({ id: 7 }) } };
      const send = await serving(api.express(options), express.json());
      const answer = async (path) => JSON.parse((await send(path, { headers })).text);
      expect((await answer("/open?page=1&more=2")).query).toEqual({ page: 1, more: "2" });
      expect((await answer("/secret?page=x")).validated).toEqual({ security: { key: { id: 7 } } });
      expect((await send("/unknown")).status).toBe(404);
      for (const framing of [{ "content-length": "0" }, { "transfer-encoding": "chunked" }]) {
        const init = {
          method: "POST",
          headers: { "content-type": "application/json", ...framing },
        };
        expect((await send("/open", init)).status).toBe(200);
      }
    });
  },
);

test("a wrong format of responses is refused at start-up", () => {
  expect(() => api.express({ response: { format: "xml" } })).toThrow("xml");
});
