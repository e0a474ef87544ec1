// Each engine loads its library, and gives a function from a schema to a function of a document.
// The options are equal: nothing changes the data, and formats are asserted only when asked.

const isModern = (schema) => schema.$schema.includes("2020-12");

const assay = (engine, use) => async () => {
  const { compile } = await import("json-assay");
  return (schema, formats) => use(compile(schema, { engine, validateFormats: formats }));
};

/** Evaluates, and has `read` take from the Result what a user would, and tell if it is valid. */
const reading = (read) =>
  assay(
    "auto",
    ({ evaluate }) =>
      (document) =>
        read(evaluate(document)),
  );

const converting = (options) => async () => {
  const { compile } = await import("json-assay");
  return (schema, formats) => {
    const { evaluate } = compile(schema, { ...options, validateFormats: formats });
    return (document) => evaluate(document).valid;
  };
};

const ajv =
  (allErrors, more, modules = ["ajv", "ajv/dist/2020.js"]) =>
  async () => {
    const [{ Ajv }, { Ajv2020 }, { default: addFormats }] = await Promise.all(
      [...modules, "ajv-formats"].map((name) => import(name)),
    );
    return (schema, formats) => {
      const options = {
        allErrors,
        strict: false,
        validateSchema: false,
        validateFormats: formats,
        ...more,
      };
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

/** The problem details that a server would make of Ajv's errors. */
const ajvProblem = (errors) => ({
  type: "about:blank",
  title: "Bad Request",
  status: 400,
  detail: "The request has errors.",
  errors: errors.map(({ instancePath, message, keyword }) => ({
    pointer: instancePath,
    detail: message,
    code: keyword,
  })),
});

const ata = (engine) => async () => {
  const { Validator } = await import("ata-validator");
  return (schema, assertFormat) => {
    const validator = new Validator(schema, { engine, assertFormat, useDefaults: false });
    return (document) => validator.isValidObject(document);
  };
};

const CONVERTING = { withDefaults: true, coerceTypes: true, removeAdditional: true };

export const ENGINES = {
  auto: assay("auto", ({ check }) => check),
  compiled: assay("compiled", ({ check }) => check),
  interpreted: assay("interpreted", ({ check }) => check),
  evaluate: reading((result) => result.valid),
  terse: reading((result) => result.format("terse").valid),
  errors: reading((result) => result.errors.length === 0),
  issues: reading((result) => result.issues.length === 0),
  async problem() {
    const { toProblem } = await import("json-assay/http");
    return reading((result) => result.valid || JSON.stringify(toProblem(result)) === "")();
  },
  ajv: ajv(false),
  class: ajv(false, {}, ["json-assay/ajv", "json-assay/ajv"]),
  "ajv-all-errors": ajv(true),
  async "ajv-problem"() {
    const prepare = await ajv(true)();
    return (schema, formats) => {
      const validate = prepare(schema, formats);
      return (document) => validate(document) || JSON.stringify(ajvProblem(validate.errors)) === "";
    };
  },
  defaults: converting({ withDefaults: true }),
  "defaults-changed": converting({ withDefaults: true, copy: "changed" }),
  "defaults-none": converting({ withDefaults: true, copy: "none" }),
  "ajv-defaults": ajv(false, { useDefaults: true }),
  converting: converting(CONVERTING),
  "converting-none": converting({ ...CONVERTING, copy: "none" }),
  "ajv-converting": ajv(false, { useDefaults: true, coerceTypes: "array", removeAdditional: true }),
  ata: ata("auto"),
  "ata-interpreted": ata("interpreter"),
  async tjs() {
    const { schema: compile } = await import("tjs");
    return (schema, formatAssertion) =>
      compile(schema, { formatAssertion, contentAssertion: false });
  },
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
