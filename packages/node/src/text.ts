// The part of `json-assay/node` that needs no Node API. Bundlers take it for a page, by the `browser` condition.

export { evaluateSource } from "./evaluate-source.ts";
export { type ParseOptions, parseData } from "./read/documents.ts";
export type { DataFormat } from "./read/formats.ts";
export { ParseError } from "./read/source.ts";
