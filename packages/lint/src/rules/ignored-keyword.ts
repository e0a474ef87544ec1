import { own } from "@json-assay/common";
import { isSchemaKeyword, NULL, quote, typesOf } from "@json-assay/core/internal";
import { isVacuous } from "../analysis/vacuous.ts";
import { forEachMember } from "../report.ts";

/** They assert nothing in any draft. If a reference depends on one, that reference is reported. */
const HARMLESS = /^(?:\$?id|\$(?:defs|comment|vocabulary|\w*[aA]nchor)|content\w+)$/;

const INSTEAD: Readonly<Record<string, string>> = {
  const: '"enum" with one value',
  prefixItems: 'an array in "items"',
  additionalItems: '"items", with the tuple in "prefixItems"',
  dependentRequired: '"dependencies"',
  dependentSchemas: '"dependencies"',
  divisibleBy: '"multipleOf"',
  disallow: '"not"',
  extends: '"allOf"',
  $recursiveRef: '"$dynamicRef"',
};

/** A keyword of another draft, or of OpenAPI 3.0. */
export const ignoredKeyword = forEachMember((name, value, node, { documents }) => {
  const { table } = node.position.resource;
  if (table.keywords.has(name)) return undefined;
  if (name === "nullable")
    return (
      value === true &&
      !(typesOf(node) & NULL) &&
      `"nullable" belongs to OpenAPI 3.0, and is ignored in ${table.name}; add "null" to the "type"`
    );
  // `then` and `else` go with their `if`. An `enum` beside `const` stands in for it.
  const leader = own({ then: "if", else: "if", const: "enum" } as Record<string, string>, name);
  const isLed = leader !== undefined && Object.hasOwn(node.keywordValues, leader);
  if (!isSchemaKeyword(name) || HARMLESS.test(name) || isLed || isVacuous(name, value))
    return undefined;
  const instead = own(INSTEAD, name);
  const remedy = instead ? `write ${instead}` : 'name that draft in "$schema", or do without it';
  const origin = documents.settings.catalog.originOf(name, table);
  return `${quote(name)} belongs to ${origin}, and is ignored in ${table.name}; ${remedy}`;
});
