// Each engine loads its library, and gives a function from a schema to a function of a document.
// The options are equal: nothing changes the data, and formats are asserted only when asked.

const isModern = (schema) => schema.$schema.includes("2020-12");

const assay = (engine, use) => async () => {
  const { compile } = await import("json-assay");
  return (schema, formats) => use(compile(schema, { engine, validateFormats: formats }));
};

const ajv = (allErrors) => async () => {
  const [{ Ajv }, { Ajv2020 }, { default: addFormats }] = await Promise.all(
    ["ajv", "ajv/dist/2020.js", "ajv-formats"].map((name) => import(name)),
  );
  return (schema, formats) => {
    const options = { allErrors, strict: false, validateSchema: false, validateFormats: formats };
    const compileWith = (unicodeRegExp) => {
      const instance = new (isModern(schema) ? Ajv2020 : Ajv)({ ...options, unicodeRegExp });
      return (formats ? addFormats(instance) : instance).compile(schema);
    };
    try {
      return compileWith(true);
    } catch {
      return compileWith(false);
    }
  };
};

const ata = (engine) => async () => {
  const { Validator } = await import("ata-validator");
  return (schema, assertFormat) => {
    const validator = new Validator(schema, { engine, assertFormat, useDefaults: false });
    return (document) => validator.isValidObject(document);
  };
};

export const ENGINES = {
  auto: assay("auto", ({ check }) => check),
  compiled: assay("compiled", ({ check }) => check),
  interpreted: assay("interpreted", ({ check }) => check),
  evaluate: assay(
    "auto",
    ({ evaluate }) =>
      (document) =>
        evaluate(document).valid,
  ),
  terse: assay(
    "auto",
    ({ evaluate }) =>
      (document) =>
        evaluate(document).format("terse").valid,
  ),
  ajv: ajv(false),
  "ajv-all-errors": ajv(true),
  ata: ata("auto"),
  "ata-interpreted": ata("interpreter"),
  async typebox() {
    const { Compile } = await import("typebox/schema");
    return (schema) => {
      const validator = Compile(schema);
      return (document) => validator.Check(document);
    };
  },
  async schemasafe() {
    const { validator } = await import("@exodus/schemasafe");
    return (schema, formats) =>
      validator(schema, { mode: "spec", isJSON: true, formatAssertion: formats });
  },
  async cfworker() {
    const { Validator } = await import("@cfworker/json-schema");
    return (schema) => {
      const validator = new Validator(schema, isModern(schema) ? "2020-12" : "7");
      return (document) => validator.validate(document).valid;
    };
  },
};
