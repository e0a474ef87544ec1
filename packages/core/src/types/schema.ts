import type { TypeName } from "../json/types.ts";

// A JSON import widens "string" to `string`, and pads objects in one array with `undefined`.
type Suggested<Name extends string> = Name | (string & {});
type Named<Subschema> = { readonly [name: string]: Subschema | undefined };
type Names = readonly string[];

/** A JSON Schema of any draft. It offers completion, and accepts an imported JSON file. */
export type Schema = boolean | SchemaObject;

interface SchemaObject extends Keywords<Schema> {
  readonly [keyword: string]: unknown;
  readonly type?: Suggested<TypeName> | readonly (Suggested<TypeName> | SchemaObject)[];
  readonly required?: Names | boolean;
}

/**
 * A JSON Schema with only the keywords of draft 4 and later, of OpenAPI, and `x-` names.
 *
 * @example
 * const name = { type: "string", minLength: 1 } as const satisfies StrictSchema;
 */
export type StrictSchema = boolean | StrictSchemaObject;

interface StrictSchemaObject extends Keywords<StrictSchema> {
  readonly [extension: `x-${string}`]: unknown;
  readonly type?: TypeName | readonly TypeName[];
  readonly required?: Names;

  readonly id?: string;
  readonly $vocabulary?: { readonly [uri: string]: boolean };
  readonly $recursiveRef?: string;
  readonly $recursiveAnchor?: boolean;
  readonly patternErrorMessage?: string;
  readonly deprecationMessage?: string;

  readonly nullable?: boolean;
  readonly discriminator?: {
    readonly propertyName: string;
    readonly mapping?: Named<string>;
    readonly defaultMapping?: string;
  };
  readonly example?: unknown;
  readonly externalDocs?: object;
  readonly xml?: object;
}

interface Keywords<Subschema> {
  readonly $schema?: string;
  readonly $id?: string;
  readonly $ref?: string;
  readonly $anchor?: string;
  readonly $dynamicRef?: string;
  readonly $dynamicAnchor?: string;
  readonly $comment?: string;
  readonly $defs?: Named<Subschema>;
  readonly definitions?: Named<Subschema>;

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
  readonly contentSchema?: Subschema;

  readonly prefixItems?: readonly Subschema[];
  readonly items?: Subschema | readonly Subschema[];
  readonly additionalItems?: Subschema;
  readonly unevaluatedItems?: Subschema;
  readonly contains?: Subschema;
  readonly minContains?: number;
  readonly maxContains?: number;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: boolean;

  readonly properties?: Named<Subschema>;
  readonly patternProperties?: Named<Subschema>;
  readonly additionalProperties?: Subschema;
  readonly unevaluatedProperties?: Subschema;
  readonly propertyNames?: Subschema;
  readonly minProperties?: number;
  readonly maxProperties?: number;
  readonly dependentRequired?: { readonly [name: string]: Names | undefined };
  readonly dependentSchemas?: Named<Subschema>;
  readonly dependencies?: { readonly [name: string]: Subschema | Names | string | undefined };

  readonly allOf?: readonly Subschema[];
  readonly anyOf?: readonly Subschema[];
  readonly oneOf?: readonly Subschema[];
  readonly not?: Subschema;
  readonly if?: Subschema;
  readonly then?: Subschema;
  readonly else?: Subschema;

  readonly title?: string;
  readonly description?: string;
  readonly default?: unknown;
  readonly examples?: readonly unknown[];
  readonly deprecated?: boolean;
  readonly readOnly?: boolean;
  readonly writeOnly?: boolean;
  readonly errorMessage?: string | { readonly [keyword: string]: unknown };
}
