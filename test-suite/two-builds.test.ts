import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { loadModule } from "./load-module.mjs";

const require = createRequire(import.meta.url);
const ENTRIES = ["index", "http", "node", "runtime", "standalone", "testing"];
const cjs = Object.assign({}, ...ENTRIES.map((entry) => require(`../dist/${entry}.cjs`)));
const esm = Object.assign(
  {},
  ...(await Promise.all(ENTRIES.map((entry) => import(`../dist/${entry}.mjs`)))),
);

const thrownBy = (run) => {
  try {
    return run();
  } catch (error) {
    return error;
  }
};

describe.each([
  ["ESM takes what CommonJS made", esm, cjs],
  ["CommonJS takes what ESM made", cjs, esm],
])("%s", (_, ours, theirs) => {
  test("the builds are two", () => {
    expect(ours.Validator).not.toBe(theirs.Validator);
  });

  test("instanceof", () => {
    const instances = {
      Evaluator: new theirs.Evaluator(),
      Validator: theirs.compile({}),
      Document: new theirs.Document({}),
      Result: theirs.evaluate(1, {}),
      SchemaError: thrownBy(() => theirs.compile({ type: 1 })),
      ValidationError: thrownBy(() => theirs.compile(false).assert(1)),
      ParseError: thrownBy(() => theirs.parseData("{")),
    };
    for (const [name, instance] of Object.entries(instances)) {
      expect(Object.keys(instances).filter((other) => instance instanceof ours[other])).toEqual([
        name,
      ]);
    }
    class Mine extends ours.Evaluator {}
    expect([instances.Evaluator instanceof Mine, new Mine() instanceof Mine]).toEqual([
      false,
      true,
    ]);
  });

  test("Results combine, with every output", () => {
    const schema = {
      properties: { a: { anyOf: [{ required: ["name"] }, { type: "null" }] }, b: { default: 1 } },
      rule: true,
    };
    const keywords = [{ name: "rule", link: () => (_, run) => run.fail("no", "c") }];
    const combined = (first, second) => {
      const part = second.evaluate({ a: { nmae: 1 } }, schema, { withDefaults: true, keywords });
      const plain = second.evaluate([1], { items: { type: "string" } });
      const many = second.Result.all([part.prefix("/x"), plain, second.Result.fail("late")]);
      const result = first.evaluate(1, false).combine(many).prefix("/body");
      const formats = ["basic", "terse", "detailed", "data_only"].map((name) =>
        result.format(name),
      );
      return [result.errors, result.issues, result.defaults, formats, first.toProblem(result)];
    };
    expect(combined(ours, theirs)).toEqual(combined(ours, ours));
    expect(() => ours.evaluate(1, true).combine({ valid: false })).toThrow("expected a Result");
  });

  test("Validators and Documents are schemas", () => {
    const mail = { type: "string", format: "email" };
    const validator = theirs.compile(mail, { validateFormats: true });
    for (const source of [validator, new theirs.Document(mail, { dialect: "draft7" })]) {
      const module = loadModule(ours.standalone(source).code, ours);
      for (const check of [
        ours.compile(source).check,
        ours.compile({ allOf: [source] }).check,
        (body) => ours.validateRequest({ body: source })({ body }).valid,
        ours.jsonSchema(source).asymmetricMatch,
        module.check,
        (data) => module.evaluate(data).valid,
      ]) {
        expect(["a@b", "a", 1].map((data) => check(data))).toEqual([true, false, false]);
      }
    }
  });

  test("an Evaluator supplies schemas and options", () => {
    const evaluator = new theirs.Evaluator({ dialect: "draft7" });
    evaluator.addSchema({ type: "string", format: "email" }, "urn:mail");
    const { code } = ours.standalone("urn:mail", { evaluator });
    expect(code).toBe(theirs.standalone("urn:mail", { evaluator }).code);
    expect(ours.schemaTypes("urn:mail", { evaluator })).toEqual(["string"]);
    expect(ours.validateRequest({ body: "urn:mail" }, { evaluator })({ body: "a" }).valid).toBe(
      false,
    );
  });
});
