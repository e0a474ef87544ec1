import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { Client } from "@modelcontextprotocol/client";
import { Client as OlderClient } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport, McpServer } from "@modelcontextprotocol/server";
import { initTRPC } from "@trpc/server";
import { generateText, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { Ajv } from "ajv";
import { compile, Evaluator } from "json-assay";
import { describe, expect, test } from "vitest";
import { hasData } from "./data.ts";
import { evaluatorFor, groupsOf } from "./official.ts";

const closed = (properties, required = []) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});
const converting = { withDefaults: true, removeAdditional: true };
const SEARCH = closed({ text: { type: "string" }, limit: { type: "integer", default: 10 } }, [
  "text",
]);
const search = compile(SEARCH, converting);

test("tRPC gets and sends converted values", async () => {
  const t = initTRPC.create();
  const output = compile(closed({ input: {} }), converting);
  const find = t.procedure
    .input(search)
    .output(output)
    .query(({ input }) => ({ input, passwordHash: "secret" }));
  const caller = t.createCallerFactory(t.router({ find }))({});
  expect(await caller.find({ text: "a", isAdmin: true })).toEqual({
    input: { text: "a", limit: 10 },
  });
  await expect(caller.find({})).rejects.toMatchObject({ code: "BAD_REQUEST" });
});

test("react-hook-form's resolver gets an error for each field", async () => {
  const form = compile(
    closed({ mail: { format: "email" }, tags: { items: { minLength: 1 } } }, ["name"]),
    { validateFormats: true },
  );
  const { errors } = await standardSchemaResolver(form)({ mail: "a", tags: ["a", ""] }, undefined, {
    fields: {},
  });
  expect(Object.keys(errors).sort()).toEqual(["mail", "name", "tags"]);
  expect(errors.tags[1].message).toContain("at least 1 character");
});

test("the ai package shows a tool's schema to the model, and checks its calls", async () => {
  const call = (toolCallId, input) => ({
    type: "tool-call",
    toolCallId,
    toolName: "search",
    input,
  });
  const model = new MockLanguageModelV3({
    doGenerate: {
      content: [call("1", '{"text":"a"}'), call("2", '{"text":1}')],
      finishReason: { unified: "tool-calls" },
      usage: { inputTokens: {}, outputTokens: {} },
      warnings: [],
    },
  });
  const tools = { search: tool({ inputSchema: search, execute: (input) => input }) };
  const { toolResults, content } = await generateText({ model, tools, prompt: "a" });
  expect(model.doGenerateCalls[0].tools[0].inputSchema).toMatchObject(SEARCH);
  expect(toolResults.map(({ output }) => output)).toEqual([{ text: "a", limit: 10 }]);
  expect(String(content.find(({ type }) => type === "tool-error").error)).toContain(
    "expected string",
  );
});

test.each([Client, OlderClient])(
  "an MCP server takes a Validator, and a client validates with one",
  async (McpClient) => {
    const judged: unknown[] = [];
    const jsonSchemaValidator = {
      getValidator(schema) {
        const { evaluate } = compile(schema, { validateFormats: true });
        return (data) => {
          const result = evaluate(data);
          judged.push(data);
          return result.valid
            ? { valid: true, data }
            : { valid: false, errorMessage: String(result) };
        };
      },
    };
    const server = new McpServer({ name: "a", version: "1" });
    server.registerTool("search", { inputSchema: search, outputSchema: search }, (input) => ({
      content: [],
      structuredContent: input,
    }));
    const client = new McpClient({ name: "b", version: "1" }, { jsonSchemaValidator });
    const [near, far] = InMemoryTransport.createLinkedPair();
    await Promise.all([server.connect(far), client.connect(near)]);
    expect((await client.listTools()).tools[0].inputSchema).toMatchObject(SEARCH);
    await client.callTool({ name: "search", arguments: { text: "a", other: 1 } });
    expect(judged).toEqual([{ text: "a", limit: 10 }]);
    expect(await client.callTool({ name: "search", arguments: {} })).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining('missing required property "text"') }],
    });
    await client.close();
  },
);

describe("Standard JSON Schema", () => {
  const given = (schema, target, options?) =>
    compile(schema, options)["~standard"].jsonSchema.input({ target });

  test("has the references bundled", () => {
    const evaluator = new Evaluator();
    evaluator.addSchema({ type: "string" }, "https://example.com/name.json");
    evaluator.addSchema(
      { properties: { name: { $ref: "name.json" }, next: { $ref: "#" } } },
      "https://example.com/a",
    );
    const { jsonSchema } = evaluator.compile({ $ref: "https://example.com/a" })["~standard"];
    expect(jsonSchema.output({ target: "draft-2020-12" })).toEqual({
      properties: { name: { $ref: "#/$defs/name" }, next: { $ref: "#" } },
      $defs: { name: { type: "string" } },
    });
  });

  test("speaks the target's draft", () => {
    const schema = {
      type: ["array", "null"],
      prefixItems: [{ exclusiveMinimum: 0 }],
      items: false,
    };
    const validate = new Ajv({ strict: false }).compile(given(schema, "draft-07"));
    expect([[1], null, [0], [1, 2]].map((data) => validate(data))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(
      given({ type: ["number", "null"], exclusiveMinimum: 0, not: { const: 1 } }, "openapi-3.0"),
    ).toEqual({
      type: "number",
      nullable: true,
      minimum: 0,
      exclusiveMinimum: true,
      not: { enum: [1] },
    });
    expect(
      given({ type: "string", nullable: true }, "draft-2020-12", { dialect: "openapi3.0" }),
    ).toEqual({ type: ["string", "null"] });
  });

  test.each([
    [
      { items: { unevaluatedProperties: false } },
      "draft-07",
      'no way to say "unevaluatedProperties", at #/items',
    ],
    [{ if: true, then: false }, "openapi-3.0", 'no way to say "if"'],
    [{}, "draft-04", 'unknown target "draft-04"'],
  ])("refuses %j for %s", (schema, target, message) => {
    expect(() => given(schema, target)).toThrow(message);
  });

  test.skipIf(!hasData).each(["draft4", "draft6", "draft7", "draft2019-09", "draft2020-12"])(
    "keeps the official suite's verdicts for %s",
    (draft) => {
      const evaluator = evaluatorFor(draft);
      let translated = 0;
      for (const { schema, tests } of groupsOf(draft, "required")) {
        for (const [target, dialect] of [
          ["draft-2020-12", "draft2020-12"],
          ["draft-07", "draft7"],
          ["openapi-3.0", "openapi3.0"],
        ]) {
          let written: object;
          try {
            written = evaluator.compile(schema)["~standard"].jsonSchema.input({ target });
          } catch (error) {
            if (target !== "draft-2020-12" && /no way to say/.test(error.message)) continue;
            throw error;
          }
          const { check } = compile(written, { dialect, validateFormats: false });
          expect(
            tests.filter(({ data, valid }) => check(data) !== valid),
            JSON.stringify([schema, written]),
          ).toEqual([]);
          translated++;
        }
      }
      expect(translated).toBeGreaterThan(400);
    },
  );
});

test("a schema of input does not require what a default fills in, and a macro is written out", () => {
  const schema = {
    properties: { limit: { default: 10 } },
    allOf: [{ required: ["limit", "name"] }],
    not: { required: ["limit", "all"] },
    atLeast: 1,
  };
  const keywords = [{ keyword: "atLeast", macro: (minimum) => ({ minimum }) }];
  const { input, output } = compile(schema, { withDefaults: true, keywords })["~standard"]
    .jsonSchema;
  const target = { target: "draft-2020-12" };
  expect(input(target)).toEqual({ ...schema, allOf: [{ required: ["name"] }, { minimum: 1 }] });
  expect(output(target)).toEqual({ ...schema, allOf: [...schema.allOf, { minimum: 1 }] });
});
