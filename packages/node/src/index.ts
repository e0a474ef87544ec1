export type { FetchOptions } from "./fetch.ts";
export { type LoadOpenApiOptions, loadOpenApi } from "./load-open-api.ts";
export { type LoadOptions, loadSchema } from "./load-schema.ts";
export { type ParseOptions, parseData } from "./read/documents.ts";
export type { DataFormat } from "./read/formats.ts";
export { ParseError } from "./read/source.ts";
