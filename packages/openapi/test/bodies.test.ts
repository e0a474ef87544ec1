import { Evaluator } from "json-assay";
import { validateRequest } from "json-assay/http";
import { describe, expect, test } from "vitest";
import {
  apiOf,
  described,
  get,
  integer,
  json,
  outcome,
  post,
  readPost,
  ref,
  text,
} from "./describe.ts";

const FORM = "application/x-www-form-urlencoded";
const object = (properties, more = {}) => ({ type: "object", properties, ...more });

const sender = (requestBody, more, options) => {
  const api = apiOf({ "/": { post: { requestBody } } }, more, options);
  return async (body, type) => outcome(await api.validateRequest(post(body, type)), "body");
};

test("the most specific media type counts", async () => {
  const content = {
    "*/*": {},
    "text/*": { schema: { ...text, maxLength: 1 } },
    "text/plain": { schema: integer },
    "application/*+json": { schema: { type: "array" } },
    "application/json; version=2": { schema: integer },
    "application/json": { schema: text },
  };
  const send = sender({ content });
  expect(await send("12", "text/plain; charset=utf-8")).toBe(12);
  expect(await send(new Uint8Array([0xe9]), "text/html; charset=latin1")).toBe("é");
  expect(await send("[]", "application/a+json")).toEqual([]);
  expect(await send("1", "Application/JSON; version=2")).toBe(1);
  expect(await send('"a"')).toBe("a");
  expect(await send("ab", "image/png")).toEqual(new Uint8Array([97, 98]));
  expect((await send("ab", "text/html"))[0]).toBe(400);
});

test.each([
  [undefined, undefined, 400, /a body is required/],
  ["{", undefined, 400, /invalid JSON/],
  ["{}".padEnd(101), undefined, 413, /at most 100 bytes/],
  ["{}", "text/plain", 415, /application.json or application.xml/],
  ["{}", "nonsense", 415, /application.json/],
  ["{}", "application/json; charset=utf-16", 415, /UTF-8/],
  ["<a/>", "application/xml", 415, /application.xml is not supported/],
])("%j as %s is refused", async (body, type, status, issue) => {
  const media = { schema: object({}) };
  const send = sender(
    { required: true, content: { "application/json": media, "application/xml": media } },
    {},
    { maxBodyBytes: 100 },
  );
  expect(await send(body, type)).toEqual([status, expect.stringMatching(issue)]);
});

test("JSON is not converted, and an optional body may be absent", async () => {
  const send = sender(json(object({ n: integer, d: { default: 1 } })));
  expect([await send('{"n":1}'), await send(undefined), (await send('{"n":"1"}'))[0]]).toEqual([
    { n: 1 },
    undefined,
    400,
  ]);
});

test("contentMediaTypes parses other types, and a parsed body is used as it is", async () => {
  const contentMediaTypes = {
    "application/xml": (bytes) => ({ n: new TextDecoder().decode(bytes).slice(3, -4) }),
  };
  const api = apiOf(
    {
      "/": {
        post: {
          requestBody: { content: { "application/xml": { schema: object({ n: integer }) } } },
        },
      },
    },
    {},
    { contentMediaTypes },
  );
  expect((await api.validateRequest(post("<n>1</n>", "application/xml"))).data.body).toEqual({
    n: 1,
  });
  expect(
    (await api.validateRequest(await readPost("application/xml"), { body: { n: 2 } })).data.body,
  ).toEqual({ n: 2 });
});

test("sequences are arrays, whose items itemSchema judges", async () => {
  const send = sender(
    {
      content: {
        "application/jsonl": { itemSchema: integer },
        "application/json-seq": { schema: { type: "array" } },
        "text/event-stream": { itemSchema: { required: ["data"] } },
      },
    },
    { openapi: "3.2.0" },
  );
  expect(await send("1\r\n2\n", "application/jsonl")).toEqual([1, 2]);
  expect(await send('1\n"a"', "application/jsonl")).toEqual([
    400,
    expect.stringMatching(/^.body.1 expected integer/),
  ]);
  expect(await send("\x1e{\n}\n\x1e2\n", "application/json-seq")).toEqual([{}, 2]);
  expect(await send(": hi\ndata: a\ndata:b\nretry: 5\n\n", "text/event-stream")).toEqual([
    { data: "a\nb", retry: 5 },
  ]);
});

test("a form's fields follow their encodings", async () => {
  const point = object({ x: integer });
  const numbers = { type: "array", items: integer };
  const schema = object({ n: integer, each: numbers, joined: numbers, json: point, deep: point });
  const send = sender({
    content: {
      [FORM]: { schema, encoding: { joined: { explode: false }, deep: { style: "deepObject" } } },
    },
  });
  expect(await send('n=1&each=2&joined=3,4&json={"x":5}&deep[x]=6&other=a+b', FORM)).toEqual({
    n: 1,
    each: [2],
    joined: [3, 4],
    json: { x: 5 },
    deep: { x: 6 },
    other: "a b",
  });
  for (const bad of ["json={", "n=%zz", "__proto__=1", "n=a", "a&".repeat(1001)])
    expect((await send(bad, FORM))[0]).toBe(400);
});

describe("multipart", () => {
  const binary = { type: "string", format: "binary", maxLength: 3 };
  const schema = object(
    {
      n: integer,
      meta: object({ x: integer }),
      photo: binary,
      more: { type: "array", items: binary },
    },
    { required: ["photo"] },
  );
  const sendWith = (photo) =>
    sender(
      { content: { "multipart/form-data": { schema, encoding: { photo } } } },
      { openapi: "3.0.3" },
    );
  const send = sendWith({ contentType: "image/*, application/pdf" });
  const form = (fields) => {
    const data = new FormData();
    for (const [name, value] of Object.entries(fields)) data.append(name, value);
    return data;
  };
  const file = (content, type = "image/png") => new File([content], "a", { type });

  test("files arrive as they are, and the rest converted", async () => {
    const body = await send(
      form({
        n: "1",
        meta: file('{"x":1}', "application/json"),
        photo: file("abc"),
        more: file("d"),
      }),
      null,
    );
    expect(body).toMatchObject({ n: 1, meta: { x: 1 }, photo: { name: "a" }, more: [{ size: 1 }] });
    expect(await body.photo.text()).toBe("abc");
  });

  test("what is wrong is named", async () => {
    expect(await send(form({ photo: file("abcd") }), null)).toEqual([
      400,
      expect.stringMatching(/^.body.photo expected at most 3/),
    ]);
    expect(await send(form({ photo: file("a", "text/html") }), null)).toEqual([
      400,
      "/body/photo expected a file of the type image/* or application/pdf",
    ]);
    expect((await send("--x", "multipart/form-data; boundary=y"))[0]).toBe(400);
    expect(
      await sendWith({ headers: { "X-A": { schema: text } } })(form({ photo: file("a") }), null),
    ).toEqual([415, expect.stringContaining('"headers"')]);
  });
});

describe("direction", () => {
  const schemas = {
    Id: { ...integer, readOnly: true },
    Base: object({ id: ref("Id"), secret: { ...text, writeOnly: true } }),
    User: { allOf: [ref("Base"), { required: ["id", "secret"] }] },
    Named: { required: ["name"] },
    Both: object({
      auto: { allOf: [ref("Named"), object({ name: { readOnly: true } })] },
      plain: ref("Named"),
    }),
    Not: { ...object({ id: ref("Id") }), not: { required: ["id"] } },
  };
  const more = { openapi: "3.0.3", components: { schemas } };

  test("a request need not have what is read-only, wherever that is declared", async () => {
    expect(await sender(json(ref("User")), more)('{"secret":"s"}')).toEqual({ secret: "s" });
    expect(await sender(json(ref("Not")), more)("{}")).toEqual({});
    expect(await sender(json(ref("Both")), more)('{"auto":{},"plain":{}}')).toEqual([
      400,
      '/body/plain/name missing required property "name"',
    ]);
  });

  test("it may, unless an option says otherwise", async () => {
    const body = '{"id":1,"secret":"s"}';
    expect(await sender(json(ref("User")), more)(body)).toEqual(JSON.parse(body));
    expect(await sender(json(ref("User")), more, { readOnlyProperties: "refuse" })(body)).toEqual([
      400,
      "/body/id this is read-only, and may not be sent in a request",
    ]);
  });

  test("a response must have that, and may not have what is write-only", async () => {
    const api = apiOf({ "/": { get: { responses: { 200: json(ref("User")) } } } }, more);
    const judge = async (body) =>
      outcome(await api.validateResponse(get("/"), { status: 200, body }));
    expect(await judge({ id: 1 })).toBe("valid");
    expect(await judge({ secret: "s" })).toEqual([
      500,
      "/body/secret this is write-only, and may not be sent in a response",
      '/body/id missing required property "id", which is an integer',
    ]);
  });

  test("json-assay/http honours it for 3.0, where the specification demands it", () => {
    const passes = (openapi, compiles) => {
      const evaluator = new Evaluator();
      evaluator.addSchema(described({}, { ...more, openapi }), "api.json");
      const uri = "api.json#/components/schemas/User";
      return validateRequest(
        { body: compiles ? evaluator.compile(uri) : uri },
        { evaluator },
      )({ body: { secret: "s" } }).valid;
    };
    expect([passes("3.0.3", false), passes("3.0.3", true), passes("3.1.0", false)]).toEqual([
      true,
      true,
      false,
    ]);
  });
});

describe.each(["interpreted", "compiled"])("discriminator, %s", (engine) => {
  const Cat = object({ lives: { ...integer, default: 9 }, name: text }, { required: ["name"] });
  const Dog = object({ size: integer, bark: text, breed: text }, { required: ["bark", "breed"] });
  const discriminator = { propertyName: "kind", mapping: { hound: "#/components/schemas/Dog" } };
  const union = { oneOf: [ref("Cat"), ref("Dog")], discriminator };
  const sendTo = (schema, options, schemas = { Cat, Dog }) =>
    sender(json(schema), { openapi: "3.2.0", components: { schemas } }, { engine, ...options });
  const pointers = (lines) => lines.slice(1).map((line) => line.split(" ")[0]);

  test("it picks the branch that issues are about", async () => {
    const send = sendTo(union);
    expect(pointers(await send('{"kind":"hound"}'))).toEqual(["/body/bark", "/body/breed"]);
    expect(pointers(await send('{"kind":"Cat","bark":"a"}'))).toEqual(["/body/name"]);
    expect(await send('{"kind":"hund"}')).toEqual([
      400,
      '/body/kind expected "Cat" or "hound", found another string; did you mean "hound"?',
    ]);
    expect(await send("{}")).toEqual([
      400,
      '/body/kind missing required property "kind", which is "Cat" or "hound"',
    ]);
  });

  test("and the one that is converted for, but it changes no verdict", async () => {
    const send = sendTo(
      { anyOf: union.oneOf, discriminator },
      { coerceTypes: true, withDefaults: true },
    );
    const both = { name: "a", bark: "b", breed: "c" };
    expect(await send(JSON.stringify({ kind: "hound", size: "1", ...both }))).toEqual({
      kind: "hound",
      size: 1,
      ...both,
    });
    expect(await send('{"kind":"hound","name":"a"}')).toMatchObject({ name: "a" });
    expect((await sendTo(union)(JSON.stringify({ kind: "Cat", ...both })))[0]).toBe(400);
  });

  test("unless it decides", async () => {
    const send = sendTo(union, { discriminator: "decide" });
    expect(await send('{"kind":"Cat","name":"a","bark":"b","breed":"c"}')).toMatchObject({
      kind: "Cat",
    });
    expect(pointers(await send('{"kind":"hound","name":"a"}'))).toEqual([
      "/body/bark",
      "/body/breed",
    ]);
    expect(pointers(await send('{"kind":"fish","name":"a"}'))).toEqual(["/body/kind"]);
    const lenient = sendTo(
      { ...union, discriminator: { ...discriminator, defaultMapping: "Cat" } },
      { discriminator: "decide" },
    );
    expect(await lenient('{"name":"a"}')).toEqual({ name: "a" });
    expect(() => sendTo({ ...union, oneOf: [ref("Cat")] }, { discriminator: "decide" })).toThrow(
      'none of the schemas in "oneOf"',
    );
  });

  test.each([[{}], [{ oneOf: union.oneOf }]])(
    "then it also finds the schemas that build on its own, with %j",
    async (more) => {
      const schemas = {
        Pet: { ...object({ kind: text }), discriminator, ...more },
        Cat: { allOf: [ref("Pet"), Cat] },
        Dog: { allOf: [ref("Pet"), Dog] },
      };
      const send = sendTo(ref("Pet"), { discriminator: "decide" }, schemas);
      expect(await send('{"kind":"Cat","name":"a"}')).toMatchObject({ name: "a" });
      expect(pointers(await send('{"kind":"hound","bark":"a"}'))).toEqual(["/body/breed"]);
    },
  );
});

describe("multipart, as bytes", () => {
  const file = { type: "string", format: "binary" };
  const schema = {
    properties: {
      photo: file,
      town: text,
      pages: { type: "array", uniqueItems: true, items: file },
    },
  };
  const api = apiOf({
    "/": { post: { requestBody: { content: { "multipart/form-data": { schema } } } } },
  });
  const judge = async (...parts) => {
    const text = parts
      .map((part) => `--cut\r\nContent-Disposition: form-data; ${part}\r\n`)
      .join("");
    const body = Buffer.from(`${text}--cut--\r\n`, "latin1");
    return outcome(
      await api.validateRequest(post(body, "multipart/form-data; boundary=cut")),
      "body",
    );
  };

  test.each([
    'name="photo"\r\nContent-Type: image/jpeg\r\n\r\n\xff\xd8',
    'name="photo"\r\n\r\n\xff\xd8',
    "name=photo; filename=a.jpg\r\n\r\n\xff\xd8",
    "name=photo; filename=a.jpg\r\nContent-Transfer-Encoding: base64\r\n\r\n/9g=",
  ])("keeps the bytes of %j", async (part) => {
    expect([...new Uint8Array(await (await judge(part)).photo.arrayBuffer())]).toEqual([255, 216]);
  });

  test("honours a charset, and refuses text that is in none", async () => {
    expect(
      await judge("name=town\r\nContent-Type: text/plain; charset=latin1\r\n\r\nK\xf6ln"),
    ).toEqual({ town: "Köln" });
    expect((await judge("name=_charset_\r\n\r\nlatin1", "name=town\r\n\r\nK\xf6ln")).town).toBe(
      "Köln",
    );
    expect(await judge("name=town\r\n\r\nK\xf6ln")).toEqual([
      400,
      expect.stringContaining("/body/town expected text in UTF-8"),
    ]);
  });

  test("files are equal only if their bytes are", async () => {
    const page = (content) => `name="pages[]"; filename=a\r\n\r\n${content}`;
    expect((await judge(page("one"), page("two"))).pages).toHaveLength(2);
    expect((await judge(page("one"), page("one")))[0]).toBe(400);
  });
});

test("text/json is JSON, and a sequence may be empty", async () => {
  const array = { schema: { type: "array" } };
  const responses = { 200: { content: { "application/x-ndjson": array } } };
  const api = apiOf({
    "/": { post: { requestBody: { content: { "text/json": array } }, responses } },
  });
  expect(outcome(await api.validateRequest(post("[1]", "text/json")), "body")).toEqual([1]);
  const empty = new Response("", { headers: { "content-type": "application/x-ndjson" } });
  expect(outcome(await api.validateResponse(post(""), empty), "body")).toEqual([]);
});

describe("forms from other software", () => {
  const schema = { properties: { name: text, file: { ...text, format: "binary", maxLength: 2 } } };
  const api = apiOf({ "/": { post: { requestBody: { content: { "*/*": { schema } } } } } });
  const attach = (bytes) => {
    const fields = { name: { value: "a" }, file: { mimetype: "image/png", _buf: bytes } };
    for (const part of Object.values(fields)) Object.assign(part, { fields });
    return fields;
  };

  test.each([
    ["bytes", (file) => ({ name: "a", file })],
    ["a File", (bytes) => ({ name: "a", file: new File([bytes], "a") })],
    ["a part of @fastify/multipart", attach],
  ])("a file may be handed over as %s", async (_, bodyWith) => {
    const isValid = async (size) => {
      const known = { body: bodyWith(new Uint8Array(size)) };
      return (await api.validateRequest(await readPost("multipart/form-data"), known)).valid;
    };
    expect([await isValid(2), await isValid(3)]).toEqual([true, false]);
  });

  test("another charset will do for a form that escapes only ASCII", async () => {
    const type = "application/x-www-form-urlencoded; charset=ISO-8859-1";
    const read = async (form) => outcome(await api.validateRequest(post(form, type)), "body");
    expect([await read("name=a%20b"), (await read("name=%E9"))[0]]).toEqual([{ name: "a b" }, 415]);
  });

  test("windows-1252 is not read as Latin-1", async () => {
    const plain = apiOf({ "/": { post: { requestBody: { content: { "text/plain": {} } } } } });
    const request = post(new Uint8Array([0x80]), "text/plain; charset=windows-1252");
    expect(outcome(await plain.validateRequest(request), "body")).toBe("€");
  });
});
