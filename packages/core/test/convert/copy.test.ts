import { compile, evaluate } from "json-assay";
import * as runtime from "json-assay/runtime";
import { standalone } from "json-assay/standalone";
import { describe, expect, test } from "vitest";
import { loadModule } from "../../../../test-suite/load-module.mjs";

const converting = { withDefaults: true, coerceTypes: true, removeAdditional: true };
const schema = {
  properties: {
    page: { type: "integer" },
    tags: { default: [] },
    owner: { properties: { id: { type: "integer" } } },
    rows: { items: { properties: { size: { default: 1 } } } },
  },
  additionalProperties: false,
};
const input = () => ({ page: "2", debug: 1, owner: { id: 1 }, rows: [{ size: 2 }, {}] });
const output = { page: 2, tags: [], owner: { id: 1 }, rows: [{ size: 2 }, { size: 1 }] };

/** The first calls of a validator and its later ones take different ways. */
const eachCall = (options, use) => {
  for (const engine of ["interpreted", "compiled"]) {
    const validator = compile(schema, { ...converting, ...options, engine });
    for (let call = 0; call < 3; call++) use(validator);
  }
};

describe('"changed"', () => {
  test("copies only the containers on the way to a change", () => {
    eachCall({ copy: "changed" }, ({ assert }) => {
      const given = input();
      const data = assert(given);
      expect([data, given]).toEqual([output, input()]);
      expect([data.owner === given.owner, data.rows[0] === given.rows[0]]).toEqual([true, true]);
      expect(assert(data)).toBe(data);
    });
  });
});

describe('"none"', () => {
  test("converts the input itself, and so does check", () => {
    eachCall({ copy: "none" }, ({ assert, check }) => {
      const [given, checked] = [input(), input()];
      const { rows } = given;
      expect(assert(given)).toBe(given);
      expect([given, given.rows === rows, check(checked), checked]).toEqual([
        output,
        true,
        true,
        output,
      ]);
      expect(given.tags).not.toBe(checked.tags);
    });
  });

  test("leaves invalid input converted as far as it can be", () => {
    eachCall({ copy: "none" }, ({ evaluate }) => {
      const given = { ...input(), page: "two" };
      const { valid, data } = evaluate(given);
      expect([valid, data === given, given]).toEqual([false, true, { ...output, page: "two" }]);
    });
  });

  test("gives a root that changes type in data", () => {
    expect(evaluate("2", { type: "array" }, { coerceTypes: true, copy: "none" }).data).toEqual([
      "2",
    ]);
  });

  test("refuses frozen input that would change", () => {
    eachCall({ copy: "none" }, ({ evaluate }) => {
      const { valid, exception, cause } = evaluate(Object.freeze({ page: "2", tags: [] }));
      expect([valid, exception, cause]).toEqual([false, true, expect.any(TypeError)]);
      expect(evaluate(Object.freeze({ page: 2, tags: [] })).valid).toBe(true);
    });
  });

  test("calls no setter of a class, and takes objects without a prototype", () => {
    class Query {
      set tags(_) {
        throw new Error("called");
      }
    }
    eachCall({ copy: "none" }, ({ assert }) => {
      for (const given of [new Query(), Object.create(null)])
        expect(Object.entries(assert(given))).toEqual([["tags", []]]);
    });
  });

  test("holds in a standalone module", () => {
    const module = loadModule(standalone(schema, { ...converting, copy: "none" }).code, runtime);
    const given = input();
    expect([module.evaluate(given).data === given, given]).toEqual([true, output]);
  });
});

test("another value is refused", () => {
  expect(() => compile({}, { copy: false })).toThrow('"all", "changed" or "none"');
});
