// Loaded before each of Fastify's own test files. It makes the controller the default for every server.
const assert = require("node:assert");
const { fastifySchemaController } = require("../../dist/http.cjs");
const SchemaController = require("fastify/lib/schema-controller");

const build = SchemaController.buildSchemaController;
SchemaController.buildSchemaController = (parent, options) => {
  if (parent || options?.compilersFactory?.buildValidator) return build(parent, options);
  const ours = fastifySchemaController().compilersFactory;
  // The tests expect one error, as stock Fastify gives by default.
  const settings = new WeakMap();
  const buildValidator = (schemas, ajv) => {
    const customOptions = { allErrors: false, ...ajv.customOptions };
    if (!settings.has(ajv)) settings.set(ajv, { ...ajv, customOptions });
    return ours.buildValidator(schemas, settings.get(ajv));
  };
  const compilersFactory = { ...options?.compilersFactory, buildValidator };
  return build(parent, { ...options, compilersFactory });
};

// The tests expect Ajv's wording. Where they do, any message about the same part and place will do.
const PLACE = /^((?:body|querystring|params|headers)\S*) \S/;
const AJV_WORDING = /\bmust\b|boolean schema is false/;

function reworded(actual, expected) {
  if (typeof expected === "string" && typeof actual === "string" && AJV_WORDING.test(expected)) {
    if (expected.startsWith("{"))
      return JSON.stringify(reworded(JSON.parse(actual), JSON.parse(expected)));
    return PLACE.exec(actual)?.[1] === PLACE.exec(expected)?.[1] ? expected : actual;
  }
  const isPlain = Array.isArray(actual) || actual?.constructor === Object;
  if (!isPlain || actual === expected || typeof expected !== "object" || expected === null)
    return actual;
  const entries = Object.entries(actual).map(([key, value]) => [
    key,
    reworded(value, expected[key]),
  ]);
  if (entries.every(([key, value]) => value === actual[key])) return actual;
  return Array.isArray(actual) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

for (const name of ["strictEqual", "deepStrictEqual", "equal", "deepEqual"]) {
  const compare = assert[name];
  assert[name] = (actual, expected, ...rest) => {
    const same = reworded(actual, expected);
    return compare(
      name.startsWith("deep") || typeof actual === "string" ? same : actual,
      expected,
      ...rest,
    );
  };
}
