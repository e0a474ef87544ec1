import { describe, expect, test } from "vitest";
import { apiOf, get, integer, json, outcome, text } from "./describe.ts";

const list = (items) => ({ type: "array", items });
const rgb = { type: "object", properties: { R: integer, G: integer, B: integer } };
const PARTS = { path: "params", query: "query", header: "headers", cookie: "cookies" };

/** Sends one parameter named "color", already serialized. */
async function read(parameter, sent, options) {
  const location = parameter.in ?? "query";
  const parameters = [{ name: "color", in: location, ...parameter }];
  const api = apiOf(
    { [location === "path" ? "/x/{color}" : "/x"]: { get: { parameters } } },
    {},
    options,
  );
  const request = {
    path: () => get(`/x/${sent}`),
    query: () => get(`/x?${sent}`),
    header: () => get("/x", { color: sent }),
    cookie: () => get("/x", { cookie: sent }),
  }[location]();
  const result = await api.validateRequest(request);
  return result.valid ? result.data[PARTS[location]].color : outcome(result);
}

describe("the specification's examples of styles", () => {
  const VALUES = [
    [text, ""],
    [text, "blue"],
    [list(text), ["blue", "black", "brown"]],
    [rgb, { R: 100, G: 200, B: 150 }],
  ];
  const SIMPLE = [null, "blue", "blue,black,brown"];
  const JOINED = ["color=", "color=blue", "color=blue,black,brown", "color=R,100,G,200,B,150"];
  test.each([
    [
      "path",
      "matrix",
      false,
      ";color",
      ";color=blue",
      ";color=blue,black,brown",
      ";color=R,100,G,200,B,150",
    ],
    [
      "path",
      "matrix",
      true,
      ";color",
      ";color=blue",
      ";color=blue;color=black;color=brown",
      ";R=100;G=200;B=150",
    ],
    // A URL has no way to hold the segment ".".
    ["path", "label", false, null, ".blue", ".blue,black,brown", ".R,100,G,200,B,150"],
    ["path", "label", true, null, ".blue", ".blue.black.brown", ".R=100.G=200.B=150"],
    ["path", "simple", false, ...SIMPLE, "R,100,G,200,B,150"],
    ["path", "simple", true, ...SIMPLE, "R=100,G=200,B=150"],
    ["header", "simple", false, "", ...SIMPLE.slice(1), "R,100,G,200,B,150"],
    ["header", "simple", true, "", ...SIMPLE.slice(1), "R=100,G=200,B=150"],
    ["query", "form", false, ...JOINED],
    [
      "query",
      "form",
      true,
      "color=",
      "color=blue",
      "color=blue&color=black&color=brown",
      "R=100&G=200&B=150",
    ],
    [
      "query",
      "spaceDelimited",
      false,
      null,
      null,
      "color=blue%20black%20brown",
      "color=R%20100%20G%20200%20B%20150",
    ],
    [
      "query",
      "pipeDelimited",
      false,
      null,
      null,
      "color=blue%7Cblack%7Cbrown",
      "color=R%7C100%7CG%7C200%7CB%7C150",
    ],
    [
      "query",
      "deepObject",
      true,
      null,
      null,
      null,
      "color%5BR%5D=100&color%5BG%5D=200&color%5BB%5D=150",
    ],
    ["cookie", "form", false, ...JOINED],
    [
      "cookie",
      "form",
      true,
      "color=",
      "color=blue",
      "color=blue&color=black&color=brown",
      "R=100&G=200&B=150",
    ],
    ["cookie", "cookie", false, ...JOINED],
    [
      "cookie",
      "cookie",
      true,
      "color=",
      "color=blue",
      "color=blue; color=black; color=brown",
      "R=100; G=200; B=150",
    ],
  ])("in %s, %s, explode %s", async (location, style, explode, ...examples) => {
    for (const [index, [schema, value]] of VALUES.entries()) {
      if (examples[index] === null) continue;
      expect(await read({ in: location, style, explode, schema }, examples[index])).toEqual(value);
    }
  });
});

test.each([
  [{ explode: false, schema: list(text) }, "color=a%2Cb,c+d", ["a,b", "c d"]],
  [{ in: "path", schema: list(text) }, "a%2Cb,c+d%2F", ["a,b", "c+d/"]],
  [{ style: "pipeDelimited", schema: list(text) }, "color=a%7Cb|c", ["a|b", "c"]],
  [{ in: "header", schema: list(text) }, 'a%20b , "c,d"', ["a%20b", '"c,d"']],
  [{ in: "cookie", schema: text }, "other=%zz; color=a%20b; color=c", "a b"],
  [{ in: "cookie", style: "cookie", schema: text }, "color=a%20b", "a%20b"],
  [{ schema: text }, "color=a,b", "a,b"],
  [{ schema: text }, "color=12", "12"],
  [{ schema: list(integer) }, "color=1", [1]],
  [{ schema: list(integer) }, "color=", []],
  [{ schema: { oneOf: [text, list(text)] } }, "color=a", "a"],
  [{ schema: { ...integer, default: 5 } }, "", 5],
  [{ schema: integer, allowEmptyValue: true }, "color=", undefined],
  [{ schema: { ...integer, format: "int64" } }, "color=9007199254740993", 9007199254740993n],
  [
    { schema: list({ ...integer, format: "int64" }) },
    "color=-9007199254740993&color=1",
    [-9007199254740993n, 1],
  ],
  [{ schema: text }, "color=9007199254740993", "9007199254740993"],
  [
    { schema: { type: "object", additionalProperties: integer } },
    "a=1&constructor=2",
    { a: 1, constructor: 2 },
  ],
  [
    {
      style: "deepObject",
      schema: { properties: { a: { properties: { b: list(integer) } }, c: list(rgb) } },
    },
    "color[a][b][]=1&color[c][999999999][R]=2&color[c][0][G]=3",
    { a: { b: [1] }, c: [{ G: 3 }, { R: 2 }] },
  ],
  [json(rgb), "color=%7B%22R%22%3A1%7D", { R: 1 }],
  [{ in: "header", ...json(list(integer)) }, "[1,2]", [1, 2]],
  [json({ ...rgb, default: { R: 0 } }), "", { R: 0 }],
])("%j reads %s", async (parameter, sent, value) => {
  expect(await read(parameter, sent)).toEqual(value);
});

test.each([
  [{ required: true, schema: text }, "", /^.query.color missing required/],
  [{ required: true, ...json(rgb) }, "", /^.query.color missing required/],
  [{ required: true, schema: text }, "color=%E0%A4", /^.query.color expected UTF-8/],
  [{ schema: text }, "other=%zz", /^.query.other expected UTF-8/],
  [{ in: "path", schema: text }, "%zz", /^.params.color expected UTF-8/],
  [{ schema: integer }, "color=1&color=2", /^.query.color expected integer, found array/],
  [{ schema: integer }, "color=", /^.query.color expected integer/],
  [{ schema: { ...integer, format: "int64" } }, "color=9223372036854775808", /int64/],
  [{ explode: false, schema: rgb }, "color=R,1,G", /names and values in turn/],
  [{ in: "path", style: "label", schema: text }, "blue", /start with "."/],
  [{ in: "path", style: "matrix", schema: text }, ";colour=blue", /";color=value"/],
  [{ style: "deepObject", schema: rgb }, "color[__proto__][x]=1", /"__proto__" is not allowed/],
  [{ style: "deepObject", schema: rgb }, "color[R]=1&color[R][x]=2", /both a value and properties/],
  [{ style: "deepObject", schema: rgb }, `color${"[a]".repeat(5000)}=1`, /at most 16 levels/],
  [{ style: "deepObject", schema: rgb }, "color[R=1", /in the form/],
  [{ schema: { type: "object" } }, "__proto__=1", /"__proto__" is not allowed/],
  [{ schema: text }, "a=1&".repeat(5000), /^.query expected at most 1000 fields/],
  [json(rgb), "color={", /^.query.color invalid JSON/],
  [json(rgb), 'color={"R":"1"}', /^.query.color.R expected integer/],
  [
    { content: { "application/xml": { schema: rgb } } },
    "color=<a/>",
    /application.xml is not supported/,
  ],
])("%j refuses case %#", async (parameter, sent, issue) => {
  expect(await read(parameter, sent)).toEqual([400, expect.stringMatching(issue)]);
});

test("an operation's parameters override its path's, and all parts are in one Result", async () => {
  const api = apiOf({
    "/{id}": {
      parameters: [
        { name: "id", in: "path", schema: text },
        { name: "x-size", in: "header", schema: text },
        { name: "Accept", in: "header", required: true, schema: integer },
      ],
      post: {
        parameters: [
          { name: "id", in: "path", schema: integer },
          { name: "X-Size", in: "header", schema: integer },
          { name: "n", in: "query", schema: integer },
          { name: "c", in: "cookie", schema: integer },
        ],
        requestBody: { required: true, ...json(text) },
      },
    },
  });
  const { issues } = await api.validateRequest(
    get("/a?n=a", { "x-size": "a", cookie: "c=a" }, "POST"),
  );
  expect(issues.map(({ pointer }) => pointer)).toEqual([
    "/params/id",
    "/query/n",
    "/headers/X-Size",
    "/cookies/c",
    "/body",
  ]);
});

test("a query parameter that is not described is dropped, or refused with the nearest name", async () => {
  const paths = {
    "/": {
      get: {
        security: [{ key: [] }],
        parameters: [{ name: "limit", in: "query", schema: integer }],
      },
    },
  };
  const more = {
    components: { securitySchemes: { key: { type: "apiKey", in: "query", name: "key" } } },
  };
  const send = (options) => apiOf(paths, more, options).validateRequest(get("/?limt=1&key=k"));
  expect(outcome(await send({}), "query")).toEqual({});
  expect(outcome(await send({ unknownQuery: "refuse" }))).toEqual([
    400,
    '/query/limt property "limt" is not allowed; did you mean "limit"?',
  ]);
});

test("a querystring is the whole query", async () => {
  const content = { "application/x-www-form-urlencoded": { schema: rgb } };
  const api = apiOf(
    { "/": { query: { parameters: [{ name: "q", in: "querystring", required: true, content }] } } },
    { openapi: "3.2.0" },
  );
  const send = async (url) => outcome(await api.validateRequest(get(url, {}, "QUERY")), "query");
  expect(await send("/?R=1")).toEqual({ R: 1 });
  expect(await send("/")).toEqual([400, "/query a query is required"]);
});

describe("queries as clients send them", () => {
  const list = { type: "array", items: integer };
  const sized = (size) => ({ type: "object", properties: { size } });
  test.each([
    [{ ids: list }, "ids[]=4&ids%5B%5D=5", { ids: [4, 5] }],
    [{ ids: list }, "ids[0]=4", { ids: [4] }],
    [{ ids: list, "ids[]": list }, "ids[]=4", { "ids[]": [4] }],
    [{ id: integer }, "id[]=4", {}],
    [
      { step: { type: "number" } },
      "step=1.2345678901234567e-7",
      { step: Number("1.2345678901234567e-7") },
    ],
    [{ order: { type: "string", default: null }, page: { default: 1 } }, "", { page: 1 }],
    [{ order: { type: "string", default: null } }, "order=a", { order: "a" }],
    [{ a: sized(integer), b: sized(text) }, "size=9", { a: { size: 9 }, b: { size: "9" } }],
    [
      { a: sized({ ...integer, maximum: 5 }), size: integer },
      "size=9",
      [400, expect.stringContaining("/query/a/size")],
    ],
  ])("%j read %s", async (schemas, query, expected) => {
    const parameters = Object.entries(schemas).map(([name, schema]) => ({
      name,
      in: "query",
      schema,
    }));
    const api = apiOf({ "/": { get: { parameters } } });
    expect(outcome(await api.validateRequest(get(`/?${query}`)), "query")).toEqual(expected);
  });
});
