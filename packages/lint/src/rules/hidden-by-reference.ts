import {
  equal,
  isAnnotation,
  isTypeName,
  NULL,
  quote,
  typeSetOf,
  typesOf,
} from "@json-assay/core/internal";
import { constraintsOf, keywordOf } from "../analysis/constraints.ts";
import { isVacuous } from "../analysis/vacuous.ts";
import { forEachMember } from "../report.ts";

/** Up to draft 7, `$ref` hides its siblings. One that only repeats what the target says does no harm. */
export const hiddenByReference = forEachMember((name, value, node) => {
  const { keywords, refHidesSiblings, name: dialect } = node.position.resource.table;
  const keyword = keywords.get(name);
  const target = refHidesSiblings ? node.targets?.get("$ref") : undefined;
  if (!keyword || !refHidesSiblings || node.position.get("$ref") === undefined) return undefined;
  if (name === "nullable")
    return (
      value === true &&
      target &&
      !(typesOf(target) & NULL) &&
      `"nullable" is ignored beside "$ref"; put it in a copy of that schema, beside its "type"`
    );
  const asserts =
    keyword.link && !keyword.reference && !isAnnotation(keyword) && !name.startsWith("content");
  if (!asserts || isVacuous(name, value)) return undefined;
  const types = name === "type" ? [value].flat().filter(isTypeName) : undefined;
  const isRepeated = types
    ? !target || !(typesOf(target) & ~typeSetOf(types))
    : target &&
      constraintsOf(target).some(
        (each) => keywordOf(each) === name && equal(each.home.keywordValues[name], value),
      );
  return (
    !isRepeated &&
    `${quote(name)} is ignored beside "$ref" in ${dialect}; put the "$ref" in an "allOf"`
  );
});
