// What each pass makes of a schema. That the verdicts stay the same is for the fuzz tests to show.
import { describe, expect, test } from "vitest";
import { Evaluator } from "../../src/api/evaluator.ts";
import { typeNames } from "../../src/json/type-set.ts";
import { dispatchUnions, mayMatch, switchConditions } from "../../src/plan/dispatch.ts";
import { inlineConjunctions } from "../../src/plan/inline.ts";
import { fuseKeyLoops } from "../../src/plan/key-loop.ts";
import { narrowTypes } from "../../src/plan/narrow.ts";
import { planOf } from "../../src/plan/plan.ts";
import { probeFewNames } from "../../src/plan/probe.ts";
import { resolveUnevaluated } from "../../src/plan/unevaluated.ts";
import { keyUniqueItems } from "../../src/plan/unique-by.ts";

const nodeOf = (schema) => new Evaluator().compile(schema).internals.program.root;
const rulesOf = (schema) => nodeOf(schema).rules;
const kinds = (steps) => steps.map(({ kind }) => kind);

const text = { type: "string" };
const texts = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`p${index}`, text]));
const tagged = (kind, ...required) => ({
  properties: { kind: { const: kind } },
  required: ["kind", ...required],
});

describe("resolveUnevaluated", () => {
  const closing = (schema) =>
    resolveUnevaluated(nodeOf({ ...schema, unevaluatedProperties: false }));

  test("makes additionalProperties where the schema alone decides", () => {
    const steps = closing({ properties: { a: text }, allOf: [{ properties: { b: text } }] });
    expect(steps.at(-1)).toMatchObject({ kind: "otherProperties", names: new Set(["a", "b"]) });
  });

  test("makes items after the longest prefix", () => {
    const node = nodeOf({
      allOf: [{ prefixItems: [text, text] }],
      prefixItems: [text],
      unevaluatedItems: false,
    });
    expect(resolveUnevaluated(node).at(-1)).toMatchObject({ kind: "otherItems", from: 2 });
  });

  test("tracks the branches where the instance decides", () => {
    const { kind, arm } = closing({
      anyOf: [{ properties: { a: text } }, { properties: { b: text } }],
    }).at(-1);
    expect([kind, kinds(arm.choices)]).toEqual(["tracked", ["union"]]);
  });

  test("drops it where everything is evaluated", () => {
    expect(kinds(closing({ allOf: [{ additionalProperties: text }] }))).toEqual(["all"]);
  });
});

describe("inlineConjunctions", () => {
  test("merges references and allOf, and each part only once", () => {
    const schema = {
      allOf: [{ $ref: "#/$defs/a" }, { $ref: "#/$defs/a" }, { pattern: "a" }],
      $defs: { a: { minLength: 1 } },
    };
    expect(kinds(inlineConjunctions(rulesOf(schema)))).toEqual(["bound", "pattern"]);
  });

  test.each([
    [2, "properties"],
    [100, "all"],
  ])("a shared schema of %i properties gives %s", (count, kind) => {
    const $ref = "#/$defs/a";
    const schema = { $ref, items: { $ref }, $defs: { a: { properties: texts(count) } } };
    expect(kinds(inlineConjunctions(rulesOf(schema)))).toEqual([kind, "otherItems"]);
  });
});

describe("narrowTypes", () => {
  test.each([
    [{ type: "string", minLength: 1, minimum: 1, required: ["a"] }, ["string"], ["bound"]],
    [{ type: ["string", "null"], enum: [null, 1] }, ["null"], ["values"]],
    [{ type: "array", minItems: 0, items: true }, ["array"], []],
    [{ type: "number", minimum: 0 }, ["number"], ["bound"]],
  ])("%j", (schema, names, left) => {
    const [types, steps] = narrowTypes(rulesOf(schema));
    expect([typeNames(types), kinds(steps)]).toEqual([names, left]);
  });
});

describe("fuseKeyLoops", () => {
  test("makes one loop, in which a name has the patterns that it matches", () => {
    const schema = {
      properties: { ab: text },
      patternProperties: { "^a": text },
      required: ["z"],
      additionalProperties: false,
    };
    const [loop, ...others] = fuseKeyLoops(rulesOf(schema));
    const schemasAt = (name) => loop.named.get(name).nodes.map((node) => node.schema);
    expect([others, loop.requiredCount, schemasAt("ab"), schemasAt("z")]).toEqual([
      [],
      1,
      [text, text],
      [false],
    ]);
  });

  test("gives a second additionalProperties a loop of its own", () => {
    const rules = inlineConjunctions(
      rulesOf({ additionalProperties: text, allOf: [{ additionalProperties: false }] }),
    );
    expect(kinds(fuseKeyLoops(rules))).toEqual(["keys", "keys"]);
  });
});

describe("probeFewNames", () => {
  test.each([
    ["probe", { properties: texts(4) }],
    ["probe", { required: ["a"] }],
    ["keys", { properties: texts(5) }],
    ["keys", { required: ["a", "b"] }],
    ["keys", { properties: texts(1), additionalProperties: false }],
  ])("gives %s for %j", (kind, schema) => {
    expect(kinds(probeFewNames(fuseKeyLoops(rulesOf(schema))))).toEqual([kind]);
  });
});

describe("keyUniqueItems", () => {
  const item = {
    type: "object",
    required: ["kind", "id"],
    properties: { kind: { enum: ["a"] }, id: text },
  };

  test.each([
    ["id", { items: item }],
    [undefined, { items: { ...item, required: ["kind"] } }],
    [undefined, { items: { ...item, type: ["object", "null"] } }],
    [undefined, { prefixItems: [true], items: item }],
  ])("compares by %s in %j", (key, schema) => {
    expect(keyUniqueItems(rulesOf({ uniqueItems: true, ...schema })).at(-1).key).toBe(key);
  });
});

describe("dispatchUnions", () => {
  const candidates = (oneOf, data) => {
    const [dispatch] = dispatchUnions(rulesOf({ oneOf }));
    return dispatch.branches
      .filter((branch) => mayMatch(dispatch, branch, data))
      .map(({ index }) => index);
  };

  test.each([
    ["type", [text, { type: "array" }], [], [1]],
    ["tag", [tagged("a"), tagged("b"), {}], { kind: "b" }, [1, 2]],
    ["a required name", [{ required: ["a"] }, { required: ["b"] }], { a: 1 }, [0]],
    ["no number, which may be a bigint", [tagged(1), tagged(2)], { kind: 1n }, [0, 1]],
  ])("rules out branches by %s", (_, branches, data, left) => {
    expect(candidates(branches, data)).toEqual(left);
  });
});

describe("switchConditions", () => {
  const chain = (names, more = {}) =>
    switchConditions(
      inlineConjunctions(
        rulesOf({
          allOf: names.map((name) => ({ if: tagged(name), then: { minProperties: 2 }, ...more })),
        }),
      ),
    );

  test("makes a switch of three conditions on one tag", () => {
    const [{ kind, tag, byTag }] = chain(["a", "b", "a"]);
    expect([kind, tag, byTag.get("a").length, byTag.get("b").length]).toEqual([
      "switch",
      "kind",
      2,
      1,
    ]);
  });

  test("leaves alone a short chain, and conditions with an else", () => {
    expect(kinds(chain(["a", "b"]))).toEqual(["condition", "condition"]);
    expect(kinds(chain(["a", "b", "c"], { else: false }))).not.toContain("switch");
  });
});

describe("planOf", () => {
  test.each([
    [true, { properties: texts(2), required: ["p0"], additionalProperties: false }],
    [false, { properties: texts(4), required: ["p0"], additionalProperties: false }],
    [false, { properties: texts(1) }],
  ])("hasFewShapes is %s for %j", (expected, schema) => {
    expect(planOf(nodeOf(schema)).hasFewShapes).toBe(expected);
  });

  test("work may repeat only where two nested subschemas apply to one value", () => {
    const list = { items: text };
    expect(planOf(nodeOf({ properties: { a: list, b: list } })).mayRepeatWork).toBe(false);
    expect(planOf(nodeOf({ anyOf: [list, list] })).mayRepeatWork).toBe(true);
  });
});
