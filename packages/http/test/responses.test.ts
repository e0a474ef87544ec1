import { evaluate, Result } from "json-assay";
import { negotiateContentType, toProblem, toResponse, validateRequest } from "json-assay/http";
import { describe, expect, test } from "vitest";

const invalid = evaluate(
  { age: "secret" },
  { $id: "urn:internal", properties: { age: { type: "integer" } } },
);
const broken = evaluate(1, { $ref: "urn:internal" });

test.each([
  [undefined, "application/json"],
  ["*/*", "application/json"],
  ["text/*", "text/plain"],
  ["application/json;q=0.5, TEXT/PLAIN", "text/plain"],
  ["*/*, application/json;q=0", "text/plain"],
  ["text/plain; charset=UTF-8", "text/plain"],
  ["image/png", undefined],
  [";;,=", undefined],
])("negotiateContentType(%j)", (header, type) => {
  expect(negotiateContentType(header, ["application/json", "text/plain"])).toBe(type);
});

describe("toProblem", () => {
  test("lists issues, without schema locations or values", () => {
    expect(toProblem(invalid)).toEqual({
      type: "about:blank",
      title: "Bad Request",
      status: 400,
      detail: "The request has 1 error.",
      errors: [{ pointer: "/age", detail: "expected integer, found string", code: "type" }],
    });
  });

  test("follows the recommended response", () => {
    const result = Result.fail("expired", { recommendedResponse: [401, "Sign in again"] });
    expect(toProblem(result)).toMatchObject({
      status: 401,
      title: "Unauthorized",
      detail: "Sign in again",
    });
    expect(() => toProblem(evaluate(1, true))).toThrow("a valid Result");
  });
});

describe("toResponse", () => {
  test.each([
    [{}, "application/problem+json", '"pointer":"/age"'],
    [{ accept: "application/json" }, "application/json", '"pointer":"/age"'],
    [{ accept: "text/html" }, "application/problem+json", '"pointer":"/age"'],
    [
      { request: new Request("http://localhost", { headers: { accept: "text/plain" } }) },
      "text/plain; charset=utf-8",
      "Bad Request\n'/age': expected",
    ],
    [{ format: "terse" }, "application/json", '"keywordLocation":"/properties/age/type"'],
    [{ format: "data_only" }, "text/plain; charset=utf-8", "'/age': expected"],
  ])("negotiates case %#", async (options, type, text) => {
    const response = toResponse(invalid, options);
    expect([response.status, response.headers.get("content-type")]).toEqual([400, type]);
    expect(await response.text()).toContain(text);
  });

  test.each([undefined, "basic", "data_only"])(
    "says nothing of a 500, or of a reduced 400, as %s",
    async (format) => {
      expect(await toResponse(broken, { format }).json()).toEqual({
        type: "about:blank",
        title: "Internal Server Error",
        status: 500,
      });
      expect(
        await toResponse(invalid, { format, details: false, accept: "text/plain" }).text(),
      ).toBe("Bad Request");
    },
  );

  test.each([
    {},
    { accept: "text/plain" },
    { format: "basic" },
    { format: "data_only" },
    { format: "detailed" },
  ])("is bounded with %j", async (options) => {
    const data = Object.fromEntries(
      Array.from({ length: 2000 }, (_, index) => [`${index}${"<é\x7f".repeat(index)}`, 1]),
    );
    const body = await toResponse(
      evaluate(data, { additionalProperties: false }),
      options,
    ).arrayBuffer();
    expect(body.byteLength).toBeLessThanOrEqual(16_384);
    expect(body.byteLength).toBeGreaterThan(options.format === "detailed" ? 10 : 10_000);
  });
});

describe("validateRequest on parts", () => {
  const headers = {
    allOf: [{ $ref: "#/$defs/key" }],
    $defs: { key: { required: ["X-Key"], properties: { "X-Key": { type: "integer" } } } },
  };
  const validate = validateRequest({
    body: { type: "integer" },
    query: { properties: { at: { format: "date" } } },
    headers,
  });

  test("converts everything but the body, and ignores the case of header names", () => {
    expect(validate({ body: 1, headers: { "x-KEY": "7" } }).data).toEqual({
      body: 1,
      query: {},
      headers: { "X-Key": 7 },
    });
    const { issues } = validate({
      body: "1",
      query: new URLSearchParams("at=soon"),
      headers: new Headers(),
    });
    expect(issues.map(({ pointer }) => pointer)).toEqual(["/query/at", "/headers/X-Key", "/body"]);
  });

  test("refuses an unknown part", () => {
    expect(() => validateRequest({ querystring: {} })).toThrow(
      'unknown request part "querystring"',
    );
  });
});

test("status takes the place of the one that is recommended, but hides no fault of the server's", async () => {
  const taken = Result.fail("that name is taken", { code: "taken" });
  const response = toResponse(taken, { status: 422 });
  expect([response.status, await response.json()]).toMatchObject([
    422,
    { status: 422, title: "Unprocessable Content", errors: [{ code: "taken" }] },
  ]);
  expect(toProblem(taken, { status: 422, details: false }).errors).toBeUndefined();
  expect(
    toProblem(Result.fail("a", { recommendedResponse: [503, "Down"] }), { status: 422 }).status,
  ).toBe(503);
  expect(() => toResponse(taken, { status: 200 })).toThrow('"status"');
});
