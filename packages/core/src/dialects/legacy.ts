import * as meta from "../keywords/annotations.ts";
import { condition, otherwise, then } from "../keywords/applicator/conditional.ts";
import { containsWithoutEvaluating } from "../keywords/applicator/contains.ts";
import { dependencies, dependenciesWithBareNames } from "../keywords/applicator/dependencies.ts";
import { additionalItems, itemsOrTuple } from "../keywords/applicator/items.ts";
import { allOf, anyOf, not, oneOf } from "../keywords/applicator/logic.ts";
import * as objects from "../keywords/applicator/properties.ts";
import { contentEncoding, contentMediaType } from "../keywords/content.ts";
import * as core from "../keywords/core/identifiers.ts";
import { $ref } from "../keywords/core/references.ts";
import * as early from "../keywords/draft3.ts";
import { draft3Format, draft4Format, draft7Format } from "../keywords/format.ts";
import * as numbers from "../keywords/validation/numbers.ts";
import { pattern } from "../keywords/validation/pattern.ts";
import { required } from "../keywords/validation/required.ts";
import * as sizes from "../keywords/validation/sizes.ts";
import { type } from "../keywords/validation/type.ts";
import { uniqueItems } from "../keywords/validation/unique-items.ts";
import { constant, enumeration } from "../keywords/validation/values.ts";
import type { StandardDialect } from "./dialect.ts";

// The drafts before vocabularies, each as its changes to the one before.

export const draft3: StandardDialect = {
  name: "draft3",
  uri: "http://json-schema.org/draft-03/schema#",
  refHidesSiblings: true,
  keywords: [
    core.$schema,
    core.id,
    core.definitions,
    $ref,
    early.typeOrSchemas,
    early.disallow,
    early.extendsSchemas,
    enumeration,
    numbers.minimum,
    numbers.maximum,
    numbers.exclusiveMinimumFlag,
    numbers.exclusiveMaximumFlag,
    early.divisibleBy,
    sizes.minLength,
    sizes.maxLength,
    pattern,
    draft3Format,
    sizes.minItems,
    sizes.maxItems,
    uniqueItems,
    itemsOrTuple,
    additionalItems,
    early.requiredFlag,
    early.propertiesWithRequiredFlags,
    objects.patternProperties,
    objects.additionalProperties,
    dependenciesWithBareNames,
    meta.title,
    meta.description,
    meta.defaultValue,
  ],
};

export const draft4: StandardDialect = {
  name: "draft4",
  uri: "http://json-schema.org/draft-04/schema#",
  // Draft 5 only reworded it, and has no metaschema of its own.
  aliases: /^\/\/json-schema\.org\/draft-05\/schema$/,
  extends: "draft3",
  without: ["disallow", "extends", "divisibleBy"],
  keywords: [
    type,
    numbers.multipleOf,
    draft4Format,
    sizes.minProperties,
    sizes.maxProperties,
    required,
    objects.properties,
    dependencies,
    allOf,
    anyOf,
    oneOf,
    not,
  ],
};

export const draft6: StandardDialect = {
  name: "draft6",
  uri: "http://json-schema.org/draft-06/schema#",
  extends: "draft4",
  without: ["id"],
  keywords: [
    core.$idWithFragment,
    constant,
    numbers.exclusiveMinimum,
    numbers.exclusiveMaximum,
    containsWithoutEvaluating,
    objects.propertyNames,
    meta.examples,
  ],
};

export const draft7: StandardDialect = {
  name: "draft7",
  uri: "http://json-schema.org/draft-07/schema#",
  extends: "draft6",
  keywords: [
    core.$comment,
    draft7Format,
    condition,
    then,
    otherwise,
    contentEncoding,
    contentMediaType,
    meta.readOnly,
    meta.writeOnly,
  ],
};
