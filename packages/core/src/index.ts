export type { SchemaSource } from "./api/entry-point.ts";
export { type AsyncOptions, Evaluator } from "./api/evaluator.ts";
export type { Loader } from "./api/load.ts";
export type { Options } from "./api/options.ts";
export { describeTypes, type InspectOptions, schemaTypes } from "./api/schema-types.ts";
export { compile, compileAsync, evaluate } from "./api/shortcuts.ts";
export { Validator } from "./api/validator.ts";
export type { Dialect, DialectName } from "./dialects/dialect.ts";
export type { Issue } from "./issues/issue.ts";
export type { Locale } from "./issues/locale.ts";
export { checksum } from "./json/checksum.ts";
export { type ComparisonState, isElementsUnique, isEqual } from "./json/compare.ts";
export { isJsonPointer, jsonp, jsonpGet, jsonpSelect, jsonpSet, unjsonp } from "./json/pointer.ts";
export { getType, isBool, isSchema, isType, type JsonType, type TypeName } from "./json/types.ts";
export type { ErrorCode, ErrorParams, RecommendedResponse } from "./keywords/error-params.ts";
export type { Format } from "./keywords/extensions.ts";
export type {
  Evaluation,
  Keyword,
  KeywordSite,
  Subschema,
  Vocabulary,
} from "./keywords/keyword.ts";
export { Document, type DocumentOptions } from "./resources/document.ts";
export { isCanonicalUri } from "./resources/uri.ts";
export type { ResultAnnotation } from "./result/annotation-list.ts";
export type { ResultError } from "./result/error-list.ts";
export { SchemaError, ValidationError } from "./result/errors.ts";
export type { OutputFormat, Outputs } from "./result/format-names.ts";
export type { Messages } from "./result/messages.ts";
export { Result } from "./result/statics.ts";
export type { Infer } from "./types/infer.ts";
export type { Schema, StrictSchema } from "./types/schema.ts";
