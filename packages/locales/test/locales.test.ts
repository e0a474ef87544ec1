import express from "express";
import Fastify from "fastify";
import { compile, Result } from "json-assay";
import {
  expressMiddleware,
  fastifyErrorHandler,
  fastifySchemaController,
  toProblem,
  toResponse,
} from "json-assay/http";
import * as locales from "json-assay/locales";
import { openApi } from "json-assay/openapi";
import { standalone } from "json-assay/standalone";
import { describe, expect, onTestFinished, test } from "vitest";

const { de, en, enForm, es, fr, ja, zhForm } = locales;
const messageOf = (schema, data, locale) =>
  compile(schema, { validateFormats: true, locale }).evaluate(data).issues[0].message;

test("plurals and lists follow the language", () => {
  expect([1, 2].map((minItems) => messageOf({ minItems }, [], de))).toEqual([
    "erwartet: mindestens 1 Element, gefunden: 0",
    "erwartet: mindestens 2 Elemente, gefunden: 0",
  ]);
  expect(messageOf({ maxItems: 0 }, [1], fr)).toContain("au plus 0 élément,");
  expect(messageOf({ enum: [1, 2, 3] }, "a", es)).toBe(
    "se esperaba 1, 2 o 3, pero se encontró una cadena",
  );
});

test("one Validator serves every language, in any order", () => {
  const { evaluate } = compile({ properties: { a: { type: "null" } } });
  const said = (locale) => evaluate({ a: 1 }).with({ locale }).issues[0].message;
  expect([de, en, de, undefined].map(said)).toEqual([
    "erwartet: null, gefunden: Ganzzahl",
    "expected null, found integer",
    "erwartet: null, gefunden: Ganzzahl",
    "expected null, found integer",
  ]);
});

test("parts keep their locales, and errors their English", () => {
  const [first, second] = [de, ja].map((locale) => compile(false, { locale }).evaluate(1));
  const all = Result.all([first.prefix("/a"), second, Result.fail("closed")]);
  expect(all.explain()).toBe(
    "'/a': dieser Wert ist hier nicht erlaubt\n'': この値はここでは使用できません\n'': closed",
  );
  expect(all.with({ locale: en }).issues.map(({ pointer, message }) => pointer + message)).toEqual([
    "/ano value is allowed here",
    "no value is allowed here",
    "closed",
  ]);
  expect(all.with({ locale: fr }).dump()).toBe(all.with({ locale: en }).dump());
});

test("the user's own words win", () => {
  const schema = { required: ["a"], minProperties: 5, errorMessage: { required: "mine" } };
  const { issues } = compile(schema, {
    locale: de,
    messages: { minProperties: "also mine" },
  }).evaluate({});
  expect(issues.map(({ message }) => message)).toEqual(["mine", "also mine"]);
});

test("a locale that throws, or gives no text, falls back on English", () => {
  for (const word of [() => undefined, () => JSON.parse("")])
    expect(messageOf({ type: "null" }, 1, { language: "x", word })).toBe(
      "expected null, found integer",
    );
});

test("what is no locale is refused", () => {
  expect(() => compile({}, { locale: "de" })).toThrow(
    'such as de from "json-assay/locales", found "de"',
  );
  expect(() => Result.fail("a").with({ locale: locales })).toThrow("expected a locale");
  expect(() => expressMiddleware({}, { locales: { de } })).toThrow("a list of locales");
  expect(() => fastifyErrorHandler({ locales: ["de"] })).toThrow("expected a locale");
  expect(() => standalone({}, { locale: de })).toThrow('"locale"');
});

describe("a form", () => {
  const field = (schema, value, locale = enForm) =>
    messageOf({ properties: { x: schema }, required: ["x"] }, { x: value }, locale);

  test.each([
    [{ title: "Email address" }, undefined, "Enter your email address"],
    [{ title: "Your GitHub Name:", minLength: 1 }, "", "Enter your GitHub name"],
    [{ title: "Who are you?", type: "string" }, null, "Fill in this field"],
    [{ title: "Country", enum: ["a", "b"] }, undefined, "Select your country"],
    [{ title: "I agree", const: true }, undefined, "Tick “I agree” to continue"],
    [{ const: true }, false, "Tick this box to continue"],
    [{ minimum: 18 }, 3, "Enter 18 or more"],
    [{ type: "integer" }, 1.5, "Enter a whole number"],
    [{ type: "number" }, Number.NaN, "Enter a number"],
    [{ maxLength: 1 }, "ab", "Use 1 character or fewer"],
    [
      { format: "email" },
      "a",
      "Enter an email address in the correct format, like name@example.com",
    ],
    [{ format: "date" }, "2023-02-30", "Enter a real date, like 2024-01-31"],
    [{ pattern: "^\\d+$" }, "a", "Enter this in the correct format"],
    [{ pattern: "^\\d+$", examples: ["123"] }, "a", "Enter this in the correct format, like 123"],
    [{ errorMessage: "Tell us your name" }, undefined, "Tell us your name"],
    [{ items: { enum: ["a"] }, minItems: 1 }, [], "Select at least 1 option"],
    [
      { anyOf: [{ required: ["a"] }, { required: ["b"] }] },
      {},
      "Fill in at least one of these fields",
    ],
  ])("%j on %j", (schema, value, message) => {
    expect(field(schema, value)).toBe(message);
  });

  test("finds a title behind a reference, and writes numbers as its language does", () => {
    const schema = {
      properties: { x: { $ref: "#/$defs/x" } },
      required: ["x"],
      $defs: { x: { title: "姓名" } },
    };
    expect(messageOf(schema, {}, zhForm)).toBe("请输入姓名");
    expect(field({ minimum: 1900.5 }, 1, locales.deForm)).toBe("Geben Sie mindestens 1900,5 ein");
  });
});

describe("a response", () => {
  const options = { locales: [en, de, ja] };
  const body = { type: "object", required: ["a"] };
  const post = (language, text = "{}") => ({
    method: "POST",
    headers: { "content-type": "application/json", "accept-language": language },
    body: text,
  });
  const inGerman = {
    detail: "Die Anfrage enthält 1 Fehler.",
    errors: [{ detail: 'die erforderliche Eigenschaft "a" fehlt' }],
  };

  test.each([
    ["de-AT", "de"],
    ["fr, JA;q=0.5, de;q=0.4", "ja"],
    ["de;q=0, *", "en"],
    ["tlh", "en"],
    [";;,q=", "en"],
    [null, "en"],
  ])("to %j is in %s", (acceptLanguage, language) => {
    const { headers } = toResponse(compile(body).evaluate({}), { ...options, acceptLanguage });
    expect([headers.get("content-language"), headers.get("vary")]).toEqual([
      language,
      "Accept, Accept-Language",
    ]);
  });

  test.each([
    ["pt-BR", "pt-BR"],
    ["pt-PT, en;q=0.5", "pt"],
    ["zh-Hant-TW, en;q=0.5", "zh-Hans"],
    ["pt-BR;q=0, pt-BR-x-a", "pt"],
  ])("to %j is in the closest variant, %s", (acceptLanguage, language) => {
    const variants = ["en", "pt", "pt-BR", "zh-Hans"].map((tag) => ({ ...en, language: tag }));
    const { headers } = toResponse(compile(body).evaluate({}), {
      locales: variants,
      acceptLanguage,
    });
    expect(headers.get("content-language")).toBe(language);
  });

  test("as a plain problem", () => {
    expect(
      toProblem(compile(body).evaluate({}), { ...options, acceptLanguage: "de" }),
    ).toMatchObject(inGerman);
  });

  test("in an output format claims no language", () => {
    const response = toResponse(compile(body).evaluate({}), {
      ...options,
      acceptLanguage: "de",
      format: "basic",
    });
    expect(response.headers.has("content-language")).toBe(false);
  });

  test("from Express", async () => {
    const server = express().post("/", expressMiddleware({ body }, options)).listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await new Promise((resolve) => server.on("listening", resolve));
    const send = async (text) =>
      (await fetch(`http://127.0.0.1:${server.address().port}`, post("de", text))).json();
    expect(await send()).toMatchObject(inGerman);
    expect((await send("")).errors[0].detail).toBe("dieser Teil der Anfrage ist erforderlich");
    expect((await send("{")).errors[0].detail).toBe("ungültiges JSON in Zeile 1, Spalte 2");
  });

  test("from Fastify", async () => {
    const response = await Fastify({ schemaController: fastifySchemaController() })
      .setErrorHandler(fastifyErrorHandler(options))
      .post("/", { schema: { body } }, () => "")
      .inject({ url: "/", ...post("de") });
    expect([response.headers["content-language"], response.json()]).toMatchObject(["de", inGerman]);
  });

  test("from OpenAPI", async () => {
    const requestBody = { content: { "application/json": { schema: body } } };
    const paths = { "/": { post: { requestBody, responses: { 200: { description: "" } } } } };
    const handle = openApi({ openapi: "3.1.0", info: { title: "", version: "" }, paths }).fetch(
      () => new Response(),
      options,
    );
    const send = async (path) =>
      (await handle(new Request(`http://localhost${path}`, post("de")))).json();
    expect(await send("/")).toMatchObject(inGerman);
    expect((await send("/other")).errors[0].detail).toBe("diesen Pfad gibt es nicht");
  });
});
