// The keywords that a linked module can use, in groups that a bundler keeps or drops whole.
// Stored modules name the groups and their members, so none of those names may change.

import { condition } from "../keywords/applicator/conditional.ts";
import { contains, containsWithoutEvaluating } from "../keywords/applicator/contains.ts";
import {
  dependencies,
  dependentRequired,
  dependentSchemas,
} from "../keywords/applicator/dependencies.ts";
import { additionalItems, items, itemsOrTuple, prefixItems } from "../keywords/applicator/items.ts";
import { allOf, anyOf, not, oneOf } from "../keywords/applicator/logic.ts";
import {
  additionalProperties,
  patternProperties,
  properties,
  propertyNames,
} from "../keywords/applicator/properties.ts";
import { unevaluatedItems, unevaluatedProperties } from "../keywords/applicator/unevaluated.ts";
import type { BuiltIn } from "../keywords/built-in.ts";
import { $ref } from "../keywords/core/references.ts";
import {
  draft4Format,
  draft7Format,
  draft2019Format,
  formatAnnotation,
} from "../keywords/format.ts";
import { nullableType } from "../keywords/openapi.ts";
import {
  exclusiveMaximum,
  exclusiveMinimum,
  maximum,
  minimum,
  multipleOf,
} from "../keywords/validation/numbers.ts";
import { pattern } from "../keywords/validation/pattern.ts";
import { required } from "../keywords/validation/required.ts";
import {
  maxItems,
  maxLength,
  maxProperties,
  minItems,
  minLength,
  minProperties,
} from "../keywords/validation/sizes.ts";
import { type } from "../keywords/validation/type.ts";
import { uniqueItems } from "../keywords/validation/unique-items.ts";
import { constant, enumeration } from "../keywords/validation/values.ts";

export interface KeywordGroup {
  /** @internal */
  readonly keywords: Readonly<Record<string, BuiltIn>>;
}

/** The keywords of flat objects and of scalars. */
export const basicKeywords: KeywordGroup = {
  keywords: {
    type,
    required,
    properties,
    patternProperties,
    additionalProperties,
    propertyNames,
    constant,
    enumeration,
    pattern,
    minimum,
    maximum,
    exclusiveMinimum,
    exclusiveMaximum,
    multipleOf,
    minLength,
    maxLength,
    minItems,
    maxItems,
    minProperties,
    maxProperties,
    draft4Format,
    draft7Format,
    draft2019Format,
    formatAnnotation,
  },
};

/** The keywords of references and arrays. */
export const nestingKeywords: KeywordGroup = {
  keywords: {
    $ref,
    allOf,
    nullableType,
    items,
    prefixItems,
    itemsOrTuple,
    additionalItems,
    uniqueItems,
  },
};

/** The keywords of unions and conditions. */
export const logicKeywords: KeywordGroup = {
  keywords: {
    anyOf,
    oneOf,
    not,
    condition,
    contains,
    containsWithoutEvaluating,
    dependencies,
    dependentRequired,
    dependentSchemas,
    unevaluatedItems,
    unevaluatedProperties,
  },
};
