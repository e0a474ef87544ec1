import { compile } from "json-assay";
import { describe, expect, test } from "vitest";

const text = { type: "string" };
const hidden = (name, value) => Object.defineProperty({}, name, { value });

describe.each(["compiled", "interpreted"])("%s", (engine) => {
  const passes = (schema, data) => compile(schema, { engine }).check(data);

  test("an object that declares few names still counts only its members", () => {
    const optional = { properties: { name: text, constructor: text } };
    const required = { required: ["name"] };
    const absent = [{}, { name: undefined }, hidden("name", 1), Object.create({ name: 1 })];
    expect(absent.map((data) => passes(optional, data))).toEqual([true, true, true, true]);
    expect(absent.map((data) => passes(required, data))).toEqual([false, false, false, false]);
    expect([{ name: 1 }, { constructor: 1 }].map((data) => passes(optional, data))).toEqual([
      false,
      false,
    ]);
    expect(passes(required, { other: 1, name: null })).toBe(true);
  });

  test("a hidden reference back to an object is not followed", () => {
    const data = {};
    Object.defineProperty(data, "parent", { value: data });
    expect(passes({ properties: { parent: { $ref: "#" } } }, data)).toBe(true);
  });

  describe("uniqueItems on objects that have a key", () => {
    const schema = {
      uniqueItems: true,
      items: { type: "object", required: ["id"], properties: { id: text } },
    };
    const many = Array.from({ length: 30 }, (_, index) => ({ id: `${index}` }));

    test.each([
      [[{ id: "a" }, { id: "b" }], true],
      [
        [
          { id: "a", n: 1 },
          { id: "a", n: 2 },
        ],
        true,
      ],
      [[{ id: "a", n: 1 }, { id: "b" }, { n: 1, id: "a" }], false],
      [[{ id: "a" }, null], false],
      [many, true],
      [[...many, { id: "7" }], false],
    ])("case %#", (data, valid) => {
      expect(compile(schema, { engine }).evaluate(data)).toMatchObject({ valid, exception: false });
    });

    test("items before the keyed ones need no key", () => {
      const tuple = { ...schema, prefixItems: [true, true] };
      expect(
        [
          [null, 1],
          [null, null],
        ].map((data) => passes(tuple, data)),
      ).toEqual([true, false]);
    });
  });
});
