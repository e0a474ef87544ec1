import { Evaluator } from "json-assay";
import * as runtime from "json-assay/runtime";
import { standalone, standaloneAll } from "json-assay/standalone";
import { expect, test } from "vitest";
import * as stored from "../../../test-suite/fixtures/stored-v1/module.mjs";
import { GOOD, SPOILERS } from "../../../test-suite/fixtures/stored-v1/source.mjs";
import { loadModule } from "../../../test-suite/load-module.mjs";

test("a module is deterministic, and carries the schemas and options that it needs", () => {
  const generate = () => {
    const evaluator = new Evaluator({ messages: { type: "wrong type" } });
    evaluator.addSchema({ $defs: { id: { type: "integer" } } }, "urn:lib");
    return standaloneAll(
      { id: "urn:lib#/$defs/id", ids: { items: { $ref: "urn:lib#/$defs/id" } } },
      { evaluator, outputFormat: "data_only" },
    );
  };
  expect(generate()).toEqual(generate());
  const { checkId, checkIds, evaluateId } = loadModule(generate().code, runtime);
  expect([checkId(1), checkIds([""]), evaluateId("").toJSON()]).toEqual([
    true,
    false,
    "'': wrong type",
  ]);
});

test.each([
  [() => standalone({}, { formats: { a: () => true } }), 'the option "formats"'],
  [() => standalone({}, { messages: { type: () => "" } }), 'the option "messages"'],
  [() => standalone({ default: new Date() }), "only JSON, found Date"],
  [() => standaloneAll({ "a;b": {} }), "distinct identifier"],
  [() => standaloneAll({ a: {}, A: {} }), "distinct identifier"],
])("what a module cannot hold is refused, case %#", (generate, message) => {
  expect(generate).toThrow(message);
});

// That module must never be generated again: it stands for the ones that users have stored.
test("a stored module of format version 1 still works", () => {
  expect([stored.check(GOOD), stored.evaluate(GOOD).valid]).toEqual([true, true]);
  for (const [name, value] of Object.entries(SPOILERS)) {
    const data = { ...GOOD, [name]: value };
    expect([stored.check(data), stored.evaluate(data).issues[0].path[0]]).toEqual([false, name]);
  }
});
