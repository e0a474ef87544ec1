// Bundled, minified and gzipped sizes: pnpm bench:size
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { standalone } from "json-assay/standalone";
import { bundled } from "../test-suite/sizes.mjs";
import { requestBody } from "./made-workloads.mjs";

const here = import.meta.dirname;
const generated = join(here, "order.generated.mjs");
const IMPORTS = {
  "Evaluator, from json-assay": 'export { Evaluator } from "json-assay"',
  "Evaluator, from json-assay/core": 'export { Evaluator } from "json-assay/core"',
  "Standalone check, for the request body with four formats":
    'export { check } from "./order.generated.mjs"',
  "Standalone evaluate, for the same": 'export { evaluate } from "./order.generated.mjs"',
  "Ajv with ajv-formats": 'export { Ajv } from "ajv"; export { default } from "ajv-formats"',
};

writeFileSync(generated, standalone(requestBody().schema).code);
for (const [name, source] of Object.entries(IMPORTS))
  console.log(bundled(source, here).bytes, name);
rmSync(generated);
