import type { Untyped } from "./borrowed-types.ts";
import type { ErrorObject } from "./types.ts";

type NameOf<Data> = Data extends string
  ? "string"
  : Data extends number
    ? "number" | "integer"
    : Data extends boolean
      ? "boolean"
      : Data extends null | undefined
        ? "null"
        : Data extends readonly unknown[]
          ? "array"
          : "object";

type MembersOf<Data> = Data extends readonly (infer Item)[]
  ? { items?: number extends Data["length"] ? JSONSchemaType<Item> : readonly unknown[] }
  : Data extends object
    ? {
        properties?: { [Name in keyof Data]-?: JSONSchemaType<Data[Name]> };
        required?: readonly (keyof Data)[];
      }
    : unknown;

/** A schema whose `type`, `properties`, `required` and `items` agree with a type of data. */
export type JSONSchemaType<Data> = {
  /** Only a type, from which `compile` learns that of the data. */
  readonly "~data"?: Data;
  $async?: false;
  type?: unknown extends Data ? unknown : NameOf<Data> | readonly NameOf<Data>[];
  [keyword: string]: Untyped;
} & MembersOf<NonNullable<Data>>;

type Limit = { limit: number };
type Bound = Limit & { comparison: "<=" | ">=" | "<" | ">" };
type Dependency = { property: string; missingProperty: string; depsCount: number; deps: string };

type ParamsByKeyword = Record<`${"max" | "min"}${"Length" | "Items" | "Properties"}`, Limit> &
  Record<"items" | "additionalItems" | "unevaluatedItems", Limit> &
  Record<"maximum" | "minimum" | "exclusiveMaximum" | "exclusiveMinimum", Bound> &
  Record<"dependencies" | "dependentRequired", Dependency> &
  Record<"false schema" | "not" | "anyOf", Record<string, never>> & {
    type: { type: string };
    const: { allowedValue: Untyped };
    enum: { allowedValues: Untyped[] };
    multipleOf: { multipleOf: number };
    pattern: { pattern: string };
    format: { format: string };
    contains: { minContains: number; maxContains?: number };
    uniqueItems: { i: number; j: number };
    required: { missingProperty: string };
    additionalProperties: { additionalProperty: string };
    unevaluatedProperties: { unevaluatedProperty: string };
    propertyNames: { propertyName: string };
    oneOf: { passingSchemas: [number, number] | null };
    if: { failingKeyword: string };
    discriminator: { error: "tag" | "mapping"; tag: string; tagValue: unknown };
  };

/** An error of a standard keyword, whose `keyword` tells the type of its `params`. */
export type DefinedError = {
  [Keyword in keyof ParamsByKeyword]: ErrorObject<Keyword, ParamsByKeyword[Keyword]>;
}[keyof ParamsByKeyword];
