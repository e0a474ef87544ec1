// Bundled, minified and gzipped sizes: pnpm bench:size
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { standalone } from "json-assay/standalone";
import { bundled } from "../test-suite/sizes.mjs";
import { requestBody } from "./made-workloads.mjs";

const here = import.meta.dirname;
const FORM = {
  type: "object",
  properties: {
    name: { type: "string", minLength: 1 },
    email: { type: "string", format: "email" },
    age: { type: "integer", minimum: 18 },
  },
  required: ["name", "email"],
  additionalProperties: false,
};
const MODULES = {
  "form.generated.mjs": standalone(FORM, { validateFormats: true }),
  "order.generated.mjs": standalone(requestBody().schema),
  "converting.generated.mjs": standalone(FORM, { validateFormats: true, coerceTypes: true }),
};
const IMPORTS = {
  "Evaluator, from json-assay": 'export { Evaluator } from "json-assay"',
  "Evaluator, from json-assay/core": 'export { Evaluator } from "json-assay/core"',
  "Standalone check, for the request body with four formats":
    'export { check } from "./order.generated.mjs"',
  "Standalone evaluate, for the same": 'export { evaluate } from "./order.generated.mjs"',
  "Standalone evaluate, for a form of three fields":
    'export { evaluate } from "./form.generated.mjs"',
  "The same with coerceTypes": 'export { evaluate } from "./converting.generated.mjs"',
  "Ajv with ajv-formats": 'export { Ajv } from "ajv"; export { default } from "ajv-formats"',
};

for (const [file, { code }] of Object.entries(MODULES)) writeFileSync(join(here, file), code);
for (const [name, source] of Object.entries(IMPORTS))
  console.log(bundled(source, here).bytes, name);
for (const file of Object.keys(MODULES)) rmSync(join(here, file));
