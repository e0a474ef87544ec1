// Bundled, minified and gzipped sizes: pnpm bench:size
import { standalone } from "json-assay/standalone";
import { bundled, FORM, formSource } from "../test-suite/sizes.mjs";
import { requestBody } from "./made-workloads.mjs";

const fromModule = (name, schema, options) =>
  `${standalone(schema, options).code.replace(/^export /gm, "")}export { ${name} };`;
const fromMini = (names) => `export { ${names} } from "json-assay/mini"`;

const SOURCES = {
  "Evaluator, from json-assay": 'export { Evaluator } from "json-assay"',
  "Evaluator, from json-assay/core": 'export { Evaluator } from "json-assay/core"',
  "mini: checker": fromMini("checker"),
  "mini: checker, safePatterns": fromMini("checker, safePatterns"),
  "mini: compile, safePatterns": fromMini("compile, safePatterns"),
  ...Object.fromEntries(
    ["advice", "generator", "conversion", "metaschemas"].map((part) => [
      `The same with ${part}`,
      fromMini(`compile, safePatterns, ${part}`),
    ]),
  ),
  "Standalone check, for the request body with four formats": fromModule(
    "check",
    requestBody().schema,
  ),
  "Standalone evaluate, for the same": fromModule("evaluate", requestBody().schema),
  "A form of three fields, without advice, with enForm": formSource(standalone),
  "The same with coerceTypes": formSource(standalone, { coerceTypes: true }),
  "Standalone evaluate for that form, with advice": fromModule("evaluate", FORM, {
    validateFormats: true,
  }),
  "Ajv with ajv-formats": 'export { Ajv } from "ajv"; export { default } from "ajv-formats"',
};

for (const [name, source] of Object.entries(SOURCES))
  console.log(bundled(source, import.meta.dirname).bytes, name);
