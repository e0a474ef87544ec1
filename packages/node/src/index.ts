export { evaluateFile } from "./evaluate-file.ts";
export type { FetchOptions } from "./fetch.ts";
export { type LoadOpenApiOptions, loadOpenApi } from "./load-open-api.ts";
export { type LoadOptions, loadSchema } from "./load-schema.ts";
export * from "./text.ts";
