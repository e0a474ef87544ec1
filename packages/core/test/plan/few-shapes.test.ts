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

  describe("records, and the values of a dictionary", () => {
    const properties = { id: text, any: true, note: text };
    const record = {
      type: "object",
      properties,
      required: ["id", "any"],
      additionalProperties: false,
    };
    const good = { id: "a", any: null };

    test.each([
      [good, true],
      [{ note: "b", ...good }, true],
      [{ ...good, note: undefined, other: undefined }, true],
      [Object.assign(Object.create({ other: 1, note: 1 }), good), true],
      [{ ...good, any: undefined }, false],
      [{ ...good, note: 1 }, false],
      [{ ...good, other: 1 }, false],
      [Object.assign(Object.create({ id: "a" }), { any: 1, note: "b" }), false],
      [Object.assign(hidden("id", "a"), { any: 1 }), false],
    ])("only members count, case %#", (data, valid) => {
      expect(passes(record, data)).toBe(valid);
    });

    test("every plan takes the same values for objects", () => {
      const small = { type: "object", properties: { id: text } };
      const objects = [
        {},
        Object.create(null),
        new (class {})(),
        Object.setPrototypeOf(new Date(), Object.prototype),
      ];
      const args = Function("return arguments")();
      const others = [
        [],
        new Date(),
        new Map(),
        new Error(""),
        args,
        { [Symbol.toStringTag]: "Tagged" },
      ];
      for (const value of [...objects, ...others]) {
        const data = Object.assign(value, good);
        const verdicts = [
          passes(record, data),
          passes(small, data),
          passes({ additionalProperties: small }, { a: data }),
        ];
        expect(verdicts).toEqual(Array(3).fill(objects.includes(value)));
      }
      expect(passes(record, null)).toBe(false);
    });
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
