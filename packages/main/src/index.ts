export * from "@json-assay/core";
export { compile, compileAsync, Evaluator, evaluate } from "./evaluator.ts";
