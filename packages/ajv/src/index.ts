export type { ErrorsTextOptions } from "./ajv-base.ts";
export { Ajv as default, Ajv, Ajv2019, Ajv2020, type Options, type Plugin } from "./classes.ts";
export { MissingRefError, ValidationError } from "./exceptions.ts";
export type { CodeOptions, InstanceOptions, Logger } from "./options.ts";
export { type AjvError, toAjvErrors } from "./preset/errors.ts";
export { ajvOptions } from "./preset/options.ts";
export type { DefinedError, JSONSchemaType } from "./typed-schemas.ts";
export type {
  AnySchema,
  AnySchemaObject,
  AnyValidateFunction,
  AsyncFormatDefinition,
  AsyncSchema,
  AsyncValidateFunction,
  ErrorNoParams,
  ErrorObject,
  Format,
  FormatDefinition,
  FuncKeywordDefinition,
  JSONType,
  KeywordDefinition,
  KeywordErrorDefinition,
  MacroKeywordDefinition,
  Schema,
  SchemaObjCxt,
  SchemaObject,
  SchemaValidateFunction,
  ValidateFunction,
  Vocabulary,
} from "./types.ts";
