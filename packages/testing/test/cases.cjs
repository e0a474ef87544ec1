const { join } = require("node:path");

/** The same tests, for whichever runner passes in its `test` and `expect`. */
module.exports = ({ test, expect }, { matchers, jsonSchema, jsonType, loadJsonSchema }) => {
  expect.extend(matchers);
  const user = join(__dirname, "fixtures", "user.yaml");

  test("toMatchJsonSchema takes schemas and files, and can be negated", () => {
    expect({ id: 1 }).toMatchJsonSchema(user);
    expect("x").not.toMatchJsonSchema({ format: "email" });
    expect(() => expect({ id: "1" }).toMatchJsonSchema(user)).toThrow(
      "'/id': expected integer, found string",
    );
    expect(() => expect(1).not.toMatchJsonSchema(true)).toThrow("not to match");
  });

  test("a schema that cannot be used fails even a negated matcher", () => {
    expect(() => expect(1).not.toMatchJsonSchema({ type: 1 })).toThrow("invalid schema");
    expect(() => expect(1).not.toMatchJsonSchema("none.json")).toThrow("no such file");
    expect(() => expect(1).not.toBeJsonType("int")).toThrow("unknown JSON type");
  });

  test("toBeJsonType", () => {
    expect(1).toBeJsonType("integer");
    expect(new Date()).not.toBeJsonType("object");
    expect(() => expect(1.5).toBeJsonType("integer")).toThrow("expected integer, found number");
  });

  test("asymmetric matchers nest, and show their issues", () => {
    expect({ users: [{ id: 1 }], total: 1 }).toEqual({
      users: [jsonSchema(user)],
      total: jsonType("number"),
    });
    expect({ total: "1" }).not.toEqual({ total: jsonType("number") });
    const matcher = jsonSchema(user);
    expect(() => expect([{}]).toEqual([matcher])).toThrow(/qual/);
    expect(String(matcher)).toMatch(/^jsonSchema<'\/id': missing required property "id".*>$/);
  });

  test("what is absent, or no JSON value, matches no schema", () => {
    const named = { required: ["id"] };
    expect({}).not.toEqual({ user: jsonSchema(named) });
    expect({}).not.toMatchObject({ user: jsonSchema(named) });
    expect(() => expect({}.user).toMatchJsonSchema(named)).toThrow("found undefined");
    expect(() => expect(Promise.resolve({})).toMatchJsonSchema(named)).toThrow("found Promise");
  });

  test("loadJsonSchema registers for later references", () => {
    loadJsonSchema({ $id: "urn:positive", minimum: 1 });
    loadJsonSchema(join(__dirname, "fixtures", "id.json"), "urn:id");
    expect(1).toMatchJsonSchema({ allOf: [{ $ref: "urn:positive" }, { $ref: "urn:id" }] });
    expect(0).not.toMatchJsonSchema("urn:positive");
  });
};
