import fc from "fast-check";
import { compile, Evaluator, isEqual, jsonpGet, jsonpSet } from "json-assay";
import { expect, test } from "vitest";
import { conversionOptions, convertibleData, convertingSchema } from "./conversion-schemas.ts";
import { nudge } from "./fuzz-schemas.ts";
import { runs } from "./fuzz-settings.ts";

const isContainer = (value) => typeof value === "object" && value !== null;
const containersIn = (value) =>
  isContainer(value) ? [value, ...Object.values(value).flatMap(containersIn)] : [];

/** Holds a rule on generated schemas, options and data. */
function forEachCase(count, prepare, fixedOptions = {}) {
  const values = fc.array(convertibleData, { minLength: 6, maxLength: 6 });
  const property = fc.property(
    convertingSchema,
    conversionOptions,
    values,
    (schema, options, all) => {
      const holds = prepare(schema, { ...options, ...fixedOptions });
      for (const data of all) holds(data);
    },
  );
  fc.assert(property, runs(count));
}

/** The same schema with its keywords, its properties and each `allOf` the other way round. */
function reversed(schema, key?) {
  if (!isContainer(schema) || key === "default") return schema;
  if (Array.isArray(schema)) {
    const items = schema.map((item) => reversed(item));
    return key === "allOf" ? items.reverse() : items;
  }
  return Object.fromEntries(
    Object.entries(schema)
      .reverse()
      .map(([name, member]) => [name, reversed(member, name)]),
  );
}

test("the order of keywords and of allOf changes nothing, and nor does the engine", {}, () => {
  forEachCase(30, (schema, options) => {
    const [one, ...others] = [
      compile(schema, { ...options, engine: "interpreted" }),
      compile(schema, { ...options, engine: "compiled" }),
      compile(reversed(schema), options),
    ];
    return (data) => {
      const { valid, data: converted, defaults, issues } = one.evaluate(data);
      for (const { evaluate, check } of others) {
        const other = evaluate(data);
        expect([other.valid, check(data), other.data, other.defaults]).toEqual([
          valid,
          valid,
          converted,
          defaults,
        ]);
      }
      expect(others[0].evaluate(data).issues).toEqual(issues);
    };
  });
});

test("converting twice equals converting once", () => {
  forEachCase(60, (schema, options) => {
    const { evaluate } = compile(schema, options);
    return (data) => {
      const once = evaluate(data);
      expect(once.exception).toBe(false);
      expect(evaluate(once.data).data).toEqual(once.data);
    };
  });
});

test("valid data changes only by gaining defaults", () => {
  let validCount = 0;
  forEachCase(40, (schema, options) => {
    const { check, evaluate } = compile(schema);
    const removeAdditional = options.removeAdditional !== false;
    const [full, filling, mending] = [
      { ...options, removeAdditional },
      { withDefaults: true },
      { ...options, removeAdditional, withDefaults: false },
    ].map((each) => compile(schema, each).evaluate);
    return (given) => {
      // Converting, and then mending what is left, is the surest way to valid data.
      let { data } = full(given);
      for (let tries = 0; tries < 8 && !check(data); tries++)
        data = nudge(data, evaluate(data).issues[0]);
      const filled = filling(data);
      const rebuilt = Object.entries(filled.defaults).reduce(
        (value, [pointer, member]) => jsonpSet(value, pointer, structuredClone(member)),
        structuredClone(data),
      );
      expect(filled.data).toEqual(rebuilt);
      if (!check(data)) return;
      validCount++;
      expect(mending(data).data).toEqual(data);
    };
  });
  expect(validCount).toBeGreaterThan(10);
});

test("every schema that applies in the end has its defaults filled in", () => {
  let defaultCount = 0;
  const evaluator = new Evaluator();
  const visit = (schema, value, root) => {
    if (!isContainer(schema) || !isContainer(value)) return;
    if (Array.isArray(value)) for (const item of value) visit(schema.items, item, root);
    for (const [name, member] of Object.entries(
      Array.isArray(value) ? {} : (schema.properties ?? {}),
    )) {
      if ("default" in member && ++defaultCount) expect(value).toHaveProperty(name);
      visit(member, value[name], root);
    }
    const consequence = schema.if && (evaluator.evaluate(value, schema.if).valid ? "then" : "else");
    const dependent = "a" in value && schema.dependentSchemas?.a;
    const parts = [
      ...(schema.allOf ?? []),
      schema.$ref && root.$defs.shared,
      schema[consequence],
      dependent,
    ];
    for (const part of parts) visit(part, value, root);
  };
  forEachCase(
    60,
    (schema, options) => {
      const { evaluate } = compile(schema, options);
      return (data) => visit(schema, evaluate(data).data, schema);
    },
    { withDefaults: true, removeAdditional: false, coerceTypes: true },
  );
  expect(defaultCount).toBeGreaterThan(75);
});

test("no issue names a value that conversion would have mended", () => {
  let textCount = 0;
  forEachCase(
    100,
    (schema, options) => {
      const { evaluate } = compile(schema, options);
      const plain = compile(schema).evaluate;
      return (given) => {
        const { data, issues } = evaluate(given);
        for (const { pointer, code, params } of issues) {
          const value = jsonpGet(data, pointer);
          if (code !== "type" || !["1", "2", "true"].includes(value)) continue;
          textCount++;
          if (!params.expected.includes(value === "true" ? "boolean" : "integer")) continue;
          // It may stay text only where another schema that applies there would refuse the other.
          const mended = plain(jsonpSet(structuredClone(data), pointer, JSON.parse(value)));
          expect(mended.errors.map(({ instanceLocation }) => instanceLocation)).toContain(pointer);
        }
      };
    },
    { coerceTypes: true },
  );
  expect(textCount).toBeGreaterThan(7);
});

test("removal never drops a bad value that the meant branch declares", () => {
  const closings = fc.constantFrom("additionalProperties", "unevaluatedProperties", "outside");
  const property = fc.property(
    fc.record({
      shared: fc.subarray(["a", "b", "c"], { minLength: 1 }),
      own: fc.subarray(["x", "y", "z"], { minLength: 1 }),
      junk: fc.subarray(["j", "k", "l"]),
      path: fc.array(fc.constantFrom("in", 0), { maxLength: 3 }),
      closing: closings,
      keyword: fc.constantFrom("anyOf", "oneOf"),
      isRequired: fc.boolean(),
      isReversed: fc.boolean(),
      coerceTypes: fc.boolean(),
    }),
    ({ shared, own, junk, closing, keyword, isRequired, isReversed, coerceTypes, ...rest }) => {
      const path = closing === "outside" ? [] : rest.path;
      const each = (names, value) => Object.fromEntries(names.map((name) => [name, value]));
      const branch = (names) =>
        path.reduceRight((inner, key) => (key ? { properties: { in: inner } } : { items: inner }), {
          properties: each(names, { type: "string" }),
          required: isRequired ? names : [],
          ...(closing !== "outside" && { [closing]: false }),
        });
      const branches = [branch(shared), branch([...shared, ...own])];
      const schema = {
        [keyword]: isReversed ? branches.reverse() : branches,
        ...(closing === "outside" && { unevaluatedProperties: false }),
      };
      const object = { ...each([...shared, ...own], "s"), ...each(junk, 1), [own[0]]: {} };
      const data = path.reduceRight((inner, key) => (key ? { in: inner } : [inner]), object);
      const result = compile(schema, { removeAdditional: true, coerceTypes }).evaluate(data);
      expect(result.issues.map((issue) => issue.path)).toContainEqual([...path, own[0]]);
    },
  );
  fc.assert(property, runs(200));
});

test("the input is never changed, and shares nothing with the copy", () => {
  forEachCase(30, (schema, options) => {
    const { evaluate } = compile(schema, { ...options, withDefaults: true });
    return (data) => {
      const given = containersIn(data).map(Object.freeze);
      const [one, other] = [evaluate(data), evaluate(data)];
      const all = [...given, ...containersIn(one.data), ...containersIn(other.data)];
      expect([one.exception, new Set(all).size]).toEqual([false, all.length]);
    };
  });
});

test("every kind of copy gives equal data, and shares only what it may", () => {
  let sharedCount = 0;
  forEachCase(40, (schema, options) => {
    const under = (copy, engine) => compile(schema, { ...options, copy, engine });
    const all = under("all", "interpreted");
    const others = ["interpreted", "compiled"].map((engine) => ({
      changed: under("changed", engine),
      none: under("none", engine),
    }));
    // A property that is removed and then filled in keeps its place only in the input.
    const report = ({ valid, data, defaults, issues }) => ({
      valid,
      data,
      defaults,
      issues: new Set(issues),
    });
    return (data) => {
      const expected = report(all.evaluate(data));
      const given = containersIn(data).map(Object.freeze);
      for (const { changed, none } of others) {
        const [one, other] = [changed.evaluate(data), changed.evaluate(data)];
        expect(report(one)).toEqual(expected);
        const shared = containersIn(one.data).filter((each) =>
          containersIn(other.data).includes(each),
        );
        expect(given).toEqual(expect.arrayContaining(shared));
        expect(one.data === data).toBe(isEqual(data, one.data));
        sharedCount += shared.length;

        const [input, checked] = [structuredClone(data), structuredClone(data)];
        const inPlace = none.evaluate(input);
        expect([report(inPlace), none.check(checked)]).toEqual([expected, expected.valid]);
        expect([inPlace.data === input, checked]).toEqual([true, expected.data]);
        expect(containersIn(input).filter((each) => containersIn(checked).includes(each))).toEqual(
          [],
        );
      }
    };
  });
  expect(sharedCount).toBeGreaterThan(20);
});

test("every default that is listed stands in the data", () => {
  forEachCase(
    60,
    (schema, options) => {
      const { evaluate } = compile(schema, options);
      return (given) => {
        const { data, defaults } = evaluate(given);
        for (const [pointer, value] of Object.entries(defaults))
          expect(jsonpGet(data, pointer)).toEqual(value);
      };
    },
    { withDefaults: true },
  );
});

test("work is linear in the depth of recursive unions", () => {
  const property = fc.property(
    fc.record({
      isTagged: fc.boolean(),
      isClosed: fc.boolean(),
      keyword: fc.constantFrom("anyOf", "oneOf"),
      leaf: fc.constantFrom(1, "1", "bad"),
      engine: fc.constantFrom("compiled", "interpreted"),
    }),
    conversionOptions,
    ({ isTagged, isClosed, keyword, leaf, engine }, options) => {
      let looks = 0;
      const branch = (op) => ({
        properties: {
          note: { format: "counted" },
          n: { type: "integer", default: 0 },
          args: { items: { $ref: "#" } },
          [isTagged ? "op" : op]: { const: op },
        },
        required: [isTagged ? "op" : op],
        ...(isClosed && { additionalProperties: false }),
      });
      const { check } = compile(
        { [keyword]: ["not", "or", "and"].map(branch) },
        { ...options, engine, validateFormats: true, formats: { counted: () => ++looks > 0 } },
      );
      const [short, long] = [30, 120].map((depth) => {
        const node = (args, n) => ({ note: "", args, n, [isTagged ? "op" : "and"]: "and" });
        const data = Array.from({ length: depth }).reduce(
          (inner) => node([inner], 1),
          node([], leaf),
        );
        looks = 0;
        const valid = check(data);
        expect(valid).toBe(leaf === 1 || (leaf === "1" && options.coerceTypes !== false));
        return looks;
      });
      expect(long).toBeLessThan(6 * short);
    },
  );
  fc.assert(property, runs(12));
});
