// The types that Ajv's users import, under its names.

import type { Issue, TypeName } from "@json-assay/core";
import type { OriginalKeyword, OriginalValidateFunction, Untyped } from "./borrowed-types.ts";

/** What `type` can name. */
export type JSONType = TypeName;

/** A schema that is an object, and not asynchronous. */
export interface SchemaObject {
  $id?: string;
  $schema?: string;
  $async?: false;
  [keyword: string]: Untyped;
}

/** A schema whose function gives a promise. */
export interface AsyncSchema {
  $id?: string;
  $schema?: string;
  $async: true;
  [keyword: string]: Untyped;
}

/** A schema that is an object. */
export type AnySchemaObject = SchemaObject | AsyncSchema;
/** A schema that is not asynchronous. */
export type Schema = SchemaObject | boolean;
/** Any schema. */
export type AnySchema = Schema | AsyncSchema;

/** An error, as Ajv gives it. */
export interface ErrorObject<
  Keyword extends string = string,
  Params = Record<string, Untyped>,
  Value = unknown,
> {
  keyword: Keyword;
  instancePath: string;
  schemaPath: string;
  params: Params;
  /** Under `propertyNames`: the name that failed. */
  propertyName?: string;
  /** Absent under `messages: false`. */
  message?: string;
  /** These three come with `verbose`. */
  schema?: Value;
  parentSchema?: AnySchemaObject;
  data?: unknown;
}

/** An error whose `params` are empty. */
export type ErrorNoParams<Keyword extends string, Value = unknown> = ErrorObject<
  Keyword,
  Record<string, never>,
  Value
>;

/** Where a value stands, as keywords are told. */
export interface DataValidationCxt {
  instancePath: string;
  parentData: Record<string | number, Untyped>;
  parentDataProperty: string | number;
  rootData: Record<string, Untyped> | Untyped[];
}

/** A document that an instance of the class knows. */
export interface SchemaEnv {
  readonly schema: AnySchema;
  readonly baseId: string;
  /** Whether it is a metaschema, which converts nothing and asserts no format. */
  readonly meta: boolean;
  readonly $async: boolean;
  validate?: AnyValidateFunction;
}

interface Validating {
  /** The errors of the last call. */
  errors?: ErrorObject[] | null;
  /** Our issues for the last call. They are found when first read, from the data as it is then. */
  readonly issues: readonly Issue[];
  schema: AnySchema;
  schemaEnv: SchemaEnv;
}

/** A compiled schema. */
export type ValidateFunction<Data = unknown> = Validating &
  ((data: unknown, context?: DataValidationCxt) => data is Data) &
  OriginalValidateFunction<Data>;

/** A compiled schema that has `$async`. Its promise rejects with a ValidationError. */
export type AsyncValidateFunction<Data = unknown> = {
  (data: unknown, context?: DataValidationCxt): Promise<Data>;
  $async: true;
} & ValidateFunction<Data>;

/** Either of the two. */
export type AnyValidateFunction<Data = Untyped> =
  ValidateFunction<Data> | AsyncValidateFunction<Data>;

/** What a keyword's `compile` gives, or its `validate` under `schema: false`. */
export interface DataValidateFunction {
  (data: Untyped, context?: DataValidationCxt): boolean;
  errors?: Partial<ErrorObject>[];
}

/** A keyword's `validate`. */
export interface SchemaValidateFunction {
  (
    value: Untyped,
    data: Untyped,
    parentSchema?: AnySchemaObject,
    context?: DataValidationCxt,
  ): boolean;
  errors?: Partial<ErrorObject>[];
}

/** What `compile` and `macro` are told of the compilation. */
export interface SchemaObjCxt {
  readonly self: Untyped;
  readonly opts: Record<string, Untyped>;
  readonly schema: AnySchemaObject;
  readonly allErrors?: boolean;
  readonly baseId: string;
  readonly errSchemaPath: string;
  readonly compositeRule?: boolean;
}

/** The message of a keyword's error. */
export interface KeywordErrorDefinition {
  message: string | ((context: Untyped) => Untyped);
}

/** A keyword that is a function, or only a name. */
export interface FuncKeywordDefinition {
  keyword: string | string[];
  type?: JSONType | JSONType[];
  schemaType?: JSONType | JSONType[];
  metaSchema?: AnySchemaObject;
  dependencies?: string[];
  implements?: string[];
  before?: string;
  post?: boolean;
  error?: KeywordErrorDefinition;
  validate?(
    value: Untyped,
    data: Untyped,
    parentSchema: AnySchemaObject,
    context?: DataValidationCxt,
  ): boolean;
  compile?(
    value: Untyped,
    parentSchema: AnySchemaObject,
    context: SchemaObjCxt,
  ): DataValidateFunction;
  /** `false` if `validate` takes only the data and its context. */
  schema?: boolean;
  modifying?: boolean;
  /** The verdict, whatever the function gives. */
  valid?: boolean;
  errors?: boolean | "full";
}

/** A keyword that stands for a schema. */
export interface MacroKeywordDefinition extends FuncKeywordDefinition {
  macro(value: Untyped, parentSchema: AnySchemaObject, context: SchemaObjCxt): AnySchema;
}

/** What `addKeyword` takes. */
export type KeywordDefinition = OriginalKeyword<FuncKeywordDefinition | MacroKeywordDefinition>;

/** A definition as `getKeyword` gives it. */
export interface AddedKeywordDefinition
  extends FuncKeywordDefinition,
    Partial<Pick<MacroKeywordDefinition, "macro">> {
  type: JSONType[];
  schemaType: JSONType[];
  code?: (context: never) => void;
  async?: boolean;
  validateSchema?: AnyValidateFunction;
}

/** What `addVocabulary` takes. */
export type Vocabulary = (KeywordDefinition | string)[];

/** A format with a type, or with a comparison for `formatMinimum`. */
export interface FormatDefinition<Value extends string | number> {
  type?: Value extends string ? "string" : "number";
  validate: ((value: Value) => boolean) | (Value extends string ? string | RegExp : never);
  compare?: (a: Value, b: Value) => number | undefined;
  async?: false;
}

/** A schema that uses such a format is refused. */
export interface AsyncFormatDefinition<Value extends string | number>
  extends Omit<FormatDefinition<Value>, "validate" | "async"> {
  validate: (value: Value) => Promise<boolean>;
  async: true;
}

/** What `addFormat` takes. */
export type Format =
  | true
  | string
  | RegExp
  | ((value: string) => boolean)
  | FormatDefinition<string>
  | FormatDefinition<number>
  | AsyncFormatDefinition<string>
  | AsyncFormatDefinition<number>;
