// All of `json-assay/mini` but its heavy parts.

export { nativePatterns, safePatterns } from "../parts/patterns.ts";
export { BareSchemaError as SchemaError } from "../resources/problem.ts";
export { ValidationError } from "../result/errors.ts";
export { checker } from "./checker.ts";
export { compile } from "./compile.ts";
