import { once } from "node:events";
import express5 from "express";
import express4 from "express4";
import { matchers } from "json-assay/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { apiOf, get, integer, json, outcome, post, text } from "./describe.ts";

expect.extend(matchers);

const pet = { type: "object", required: ["id"], properties: { id: integer } };
const api = apiOf({
  "/pets/{id}": {
    parameters: [
      { name: "id", in: "path", schema: integer },
      { name: "n", in: "query", schema: { ...integer, default: 1 } },
    ],
    get: {
      responses: {
        200: {
          ...json(pet),
          headers: {
            "X-Left": { required: true, schema: integer },
            "Content-Type": { schema: integer },
          },
        },
        204: json(pet),
        "4XX": { content: { "text/plain": { schema: { ...text, maxLength: 3 } } } },
      },
    },
    post: { requestBody: json(pet), responses: { default: json(pet) } },
  },
});
const headers = { "x-left": "1" };

test.each([
  [{ status: 200, headers, body: { id: 1 } }, "valid"],
  [
    { status: 200, headers: { "X-LEFT": 1, "Content-Type": "application/json" }, body: '{"id":1}' },
    "valid",
  ],
  [{ status: 204 }, "valid"],
  [{ status: 404, headers: new Headers({ "content-type": "text/plain" }), body: "no" }, "valid"],
  [{ status: 404, body: "long" }, /^.body expected at most 3/],
  [{ status: 200, body: { id: 1 } }, /^.headers.X-Left missing/],
  [{ status: 200, headers, body: { id: "1" } }, /^.body.id expected integer/],
  [{ status: 200, headers }, /a body is required/],
  [
    { status: 200, headers: { ...headers, "content-type": "text/html" }, body: "a" },
    /expected a Content-Type of application.json/,
  ],
  [{ status: 302 }, /^.status expected the status 200 or 204 or 4XX, found 302/],
])("the response %j", async (response, expected) => {
  const found = outcome(await api.validateResponse(get("/pets/1"), response));
  expect(found).toEqual(expected === "valid" ? expected : [500, expect.stringMatching(expected)]);
});

test("a Fetch Response stays readable, and one to HEAD needs no body", async () => {
  const response = Response.json({ id: 1 }, { headers });
  expect((await api.validateResponse(get("/pets/1"), response)).data).toMatchObject({
    headers: { "X-Left": 1 },
    body: { id: 1 },
  });
  expect(await response.json()).toEqual({ id: 1 });
  expect(
    (await api.validateResponse({ method: "head", url: "/pets/1" }, { status: 200, headers }))
      .valid,
  ).toBe(true);
  expect(outcome(await api.validateResponse({ url: "/other" }, { status: 200 }))[0]).toBe(500);
});

test("the wrapper calls a Fetch handler only for valid requests, and holds back invalid responses", async () => {
  const faults = [];
  const handler = api.fetch(
    (_, { body, params }, extra) => Response.json({ id: body?.id ?? extra, ...params }),
    { onInvalidResponse: ({ issues }) => faults.push(issues) },
  );
  expect(await (await handler(post('{"id":1}', undefined, "/pets/2"))).json()).toEqual({ id: 2 });
  expect((await handler(post("{}", undefined, "/pets/2"))).status).toBe(400);
  expect([(await handler(get("/pets/2"), 5)).status, faults.length]).toEqual([500, 1]);
});

describe.each([
  ["5", express5],
  ["4", express4],
])("Express %s", (_, express) => {
  test.each([false, true])("with a parser before it: %s", async (parses) => {
    const faults = [];
    const app = express();
    if (parses) app.use(express.json());
    app.use(
      "/pets",
      api.express({ onInvalidResponse: ({ issues }) => faults.push(issues[0].pointer) }),
    );
    app.post("/pets/:id", (req, res) =>
      res.json({ ...req.body, ...req.query, params: res.locals.validated.params }),
    );
    const server = app.listen(0, "127.0.0.1");
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, "listening");
    const send = (body, method = "POST") =>
      fetch(`http://127.0.0.1:${server.address().port}/pets/7?other=1`, {
        method,
        body,
        headers: { "content-type": "application/json" },
      });

    expect(await (await send('{"id":1}')).json()).toEqual({ id: 1, n: 1, params: { id: 7 } });
    expect((await (await send("{}")).json()).errors).toMatchObject([{ pointer: "/body/id" }]);
    expect((await send("{}", "PUT")).headers.get("allow")).toBe("GET, POST");
    expect([await (await send("")).json(), faults]).toEqual([
      { type: "about:blank", title: "Internal Server Error", status: 500 },
      ["/body/id"],
    ]);
  });
});

test("the matcher takes the responses of several clients, and need not be awaited for them", async () => {
  const sent = { method: "GET", path: "/pets/1" };
  const typed = { ...headers, "content-type": "application/json" };
  expect({ status: 200, headers, body: { id: 1 } }).toSatisfyOpenApi(api, "GET /pets/1");
  expect({ status: 200, headers: typed, req: sent, text: '{"id":1}', body: {} }).toSatisfyOpenApi(
    api,
  );
  expect({ status: 200, headers: typed, request: sent, data: { id: 1 } }).toSatisfyOpenApi(api);
  expect(() => expect({ status: 200, headers, body: {} }).toSatisfyOpenApi(api, "/pets/1")).toThrow(
    "'/body/id': missing required",
  );
  expect(() => expect({ status: 200 }).not.toSatisfyOpenApi(api)).toThrow(
    "does not know its request",
  );
  await expect({
    request: get("/pets/1"),
    response: Response.json({ id: 1 }, { headers }),
  }).toSatisfyOpenApi(api);
  await expect(get("/pets/a")).not.toSatisfyOpenApi(api);
});
