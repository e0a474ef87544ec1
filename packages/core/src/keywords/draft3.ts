import { getMember } from "@json-assay/common";
import { ANY, typeOf, typeSetOf } from "../json/type-set.ts";
import { isObject, isString, type JsonObject, type TypeName } from "../json/types.ts";
import { allOf } from "./applicator/logic.ts";
import { properties } from "./applicator/properties.ts";
import type { BuiltIn, Check, Site } from "./built-in.ts";
import { every, matchingBranches } from "./every.ts";
import { failureOf } from "./failure.ts";
import { boolean } from "./shapes.ts";
import { multipleOf } from "./validation/numbers.ts";
import { required } from "./validation/required.ts";
import { isTypeName, type } from "./validation/type.ts";

export const divisibleBy: BuiltIn = { ...multipleOf, name: "divisibleBy" };
export const extendsSchemas: BuiltIn = { ...allOf, name: "extends", subschemas: "oneOrList" };
export const requiredFlag: BuiltIn = { name: "required", shape: boolean };

const flaggedNames = (value: JsonObject): string[] =>
  Object.keys(value).filter((name) => {
    const schema = value[name];
    return isObject(schema) && getMember(schema, "required") === true;
  });

/** A property is required by `required: true` in its own schema. */
export const propertiesWithRequiredFlags: BuiltIn<JsonObject, JsonObject> = {
  ...properties,
  link(value, site) {
    const checks = [required.link(flaggedNames(value)), properties.link(value, site)];
    return (object, run) => every(run, checks, (check) => check(object, run));
  },
  means: (value, site) => [required.means(flaggedNames(value)), properties.means(value, site)],
};

/** A union of type names and schemas. `any`, and every name that is not defined, matches all. */
function typeUnion(value: unknown, site: Site): Check {
  const names = [value].flat().filter(isString);
  const types = names.every(isTypeName) ? typeSetOf(names) : ANY;
  const branches = site.subschemas();
  return (instance, run) =>
    (types & typeOf(instance)) !== 0 || matchingBranches(run, branches, instance, 1).length > 0;
}

const isPlainType = (value: unknown): value is TypeName | TypeName[] =>
  [value].flat().every(isTypeName);

export const typeOrSchemas: BuiltIn = {
  name: "type",
  isUnion: true,
  subschemas: "oneOrList",
  isData: isString,
  link(value, site) {
    if (isPlainType(value)) return type.link(value, site);
    const matches = typeUnion(value, site);
    return (instance, run) =>
      matches(instance, run) || run.failBranches(site.subschemas(), instance);
  },
  means: (value, site) =>
    value === "any" ? [] : isPlainType(value) ? type.means(value, site) : undefined,
};

export const disallow: BuiltIn = {
  name: "disallow",
  subschemas: "oneOrList",
  isData: isString,
  link(value, site) {
    const matches = typeUnion(value, site);
    return (instance, run) => !matches(instance, run) || run.fail(failureOf("not", {}));
  },
};
