import * as meta from "../keywords/annotations.ts";
import { condition, otherwise, then } from "../keywords/applicator/conditional.ts";
import * as containment from "../keywords/applicator/contains.ts";
import * as dependents from "../keywords/applicator/dependencies.ts";
import * as arrays from "../keywords/applicator/items.ts";
import { allOf, anyOf, not, oneOf } from "../keywords/applicator/logic.ts";
import * as objects from "../keywords/applicator/properties.ts";
import { unevaluatedItems, unevaluatedProperties } from "../keywords/applicator/unevaluated.ts";
import { contentEncoding, contentMediaType, contentSchema } from "../keywords/content.ts";
import * as ids from "../keywords/core/identifiers.ts";
import { $dynamicRef, $recursiveRef, $ref } from "../keywords/core/references.ts";
import { draft2019Format, formatAnnotation, formatAssertion } from "../keywords/format.ts";
import type { Keyword, Vocabulary } from "../keywords/keyword.ts";
import * as numbers from "../keywords/validation/numbers.ts";
import { pattern } from "../keywords/validation/pattern.ts";
import { required } from "../keywords/validation/required.ts";
import * as sizes from "../keywords/validation/sizes.ts";
import { type } from "../keywords/validation/type.ts";
import { uniqueItems } from "../keywords/validation/unique-items.ts";
import { constant, enumeration } from "../keywords/validation/values.ts";
import { keywordsOf, type StandardDialect } from "./dialect.ts";

// The metaschemas still reserve `definitions` and `dependencies`, and real schemas still use them.
const core = [
  ids.$schema,
  ids.$id,
  ids.$anchor,
  ids.$vocabulary,
  ids.$comment,
  ids.$defs,
  ids.definitions,
  $ref,
];

const applicator = [
  objects.properties,
  objects.patternProperties,
  objects.additionalProperties,
  objects.propertyNames,
  dependents.dependentSchemas,
  dependents.dependencies,
  allOf,
  anyOf,
  oneOf,
  not,
  condition,
  then,
  otherwise,
];

const validation = [
  type,
  constant,
  enumeration,
  numbers.minimum,
  numbers.maximum,
  numbers.exclusiveMinimum,
  numbers.exclusiveMaximum,
  numbers.multipleOf,
  sizes.minLength,
  sizes.maxLength,
  pattern,
  sizes.minItems,
  sizes.maxItems,
  uniqueItems,
  containment.minContains,
  containment.maxContains,
  sizes.minProperties,
  sizes.maxProperties,
  required,
  dependents.dependentRequired,
];

const metaData = [
  meta.title,
  meta.description,
  meta.defaultValue,
  meta.examples,
  meta.readOnly,
  meta.writeOnly,
  meta.deprecated,
];

const unevaluated = [unevaluatedItems, unevaluatedProperties];
const content = [contentEncoding, contentMediaType, contentSchema];

const vocabulariesOf = (draft: string, tables: Record<string, readonly Keyword[]>): Vocabulary[] =>
  Object.entries(tables).map(([name, keywords]) => ({
    uri: `https://json-schema.org/draft/${draft}/vocab/${name}`,
    keywords,
  }));

const vocabularies2019 = vocabulariesOf("2019-09", {
  validation,
  format: [draft2019Format],
  core: [...core, ids.$recursiveAnchor, $recursiveRef],
  applicator: [
    arrays.itemsOrTuple,
    arrays.additionalItems,
    containment.containsWithoutEvaluating,
    ...applicator,
    ...unevaluated,
  ],
  content,
  "meta-data": metaData,
});

const vocabularies2020 = vocabulariesOf("2020-12", {
  validation,
  "format-annotation": [formatAnnotation],
  core: [...core, ids.$dynamicAnchor, $dynamicRef],
  applicator: [arrays.prefixItems, arrays.items, containment.contains, ...applicator],
  unevaluated,
  content,
  "meta-data": metaData,
});

/** In order of precedence: where two define a keyword, the later one holds. */
export const standardVocabularies: readonly Vocabulary[] = [
  ...vocabularies2019,
  ...vocabularies2020,
  ...vocabulariesOf("2020-12", { "format-assertion": [formatAssertion] }),
];

export const draft2019: StandardDialect = {
  name: "draft2019-09",
  uri: "https://json-schema.org/draft/2019-09/schema",
  keywords: keywordsOf(vocabularies2019),
};

export const draft2020: StandardDialect = {
  name: "draft2020-12",
  uri: "https://json-schema.org/draft/2020-12/schema",
  keywords: keywordsOf(vocabularies2020),
};
