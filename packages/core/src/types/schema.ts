import type { TypeName } from "../json/types.ts";

// A JSON import widens "string" to `string`, and pads objects in one array with `undefined`.
type Suggested<Name extends string> = Name | (string & {});
type Schemas = { readonly [name: string]: Schema | undefined };
type Names = readonly string[];

/** A JSON Schema of any draft. It offers completion, and accepts an imported JSON file. */
export type Schema = boolean | SchemaObject;

interface SchemaObject {
  readonly [keyword: string]: unknown;

  readonly $schema?: string;
  readonly $id?: string;
  readonly $ref?: string;
  readonly $anchor?: string;
  readonly $dynamicRef?: string;
  readonly $dynamicAnchor?: string;
  readonly $comment?: string;
  readonly $defs?: Schemas;
  readonly definitions?: Schemas;

  readonly type?: Suggested<TypeName> | readonly (Suggested<TypeName> | SchemaObject)[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly format?: Suggested<"date-time" | "date" | "email" | "hostname" | "uri" | "uuid">;

  readonly minimum?: number | bigint;
  readonly maximum?: number | bigint;
  readonly exclusiveMinimum?: number | bigint | boolean;
  readonly exclusiveMaximum?: number | bigint | boolean;
  readonly multipleOf?: number | bigint;

  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string;
  readonly contentEncoding?: string;
  readonly contentMediaType?: string;
  readonly contentSchema?: Schema;

  readonly prefixItems?: readonly Schema[];
  readonly items?: Schema | readonly Schema[];
  readonly additionalItems?: Schema;
  readonly unevaluatedItems?: Schema;
  readonly contains?: Schema;
  readonly minContains?: number;
  readonly maxContains?: number;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: boolean;

  readonly properties?: Schemas;
  readonly patternProperties?: Schemas;
  readonly additionalProperties?: Schema;
  readonly unevaluatedProperties?: Schema;
  readonly propertyNames?: Schema;
  readonly required?: Names | boolean;
  readonly minProperties?: number;
  readonly maxProperties?: number;
  readonly dependentRequired?: { readonly [name: string]: Names | undefined };
  readonly dependentSchemas?: Schemas;
  readonly dependencies?: { readonly [name: string]: Schema | Names | string | undefined };

  readonly allOf?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly not?: Schema;
  readonly if?: Schema;
  readonly then?: Schema;
  readonly else?: Schema;

  readonly title?: string;
  readonly description?: string;
  readonly default?: unknown;
  readonly examples?: readonly unknown[];
  readonly deprecated?: boolean;
  readonly readOnly?: boolean;
  readonly writeOnly?: boolean;
  readonly errorMessage?: string | { readonly [keyword: string]: unknown };
}
