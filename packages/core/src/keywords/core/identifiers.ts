import { isBool, isObject, isString } from "../../json/types.ts";
import type { BuiltIn } from "../built-in.ts";
import { boolean, expecting, string, whenStrict } from "../shapes.ts";

// These keywords speak to the resource index, and do nothing to an instance.

const anchorName = expecting(
  "a name that starts with a letter or underscore, without spaces or slashes",
  (value) => isString(value) && /^[A-Za-z_][-\w.:]*$/.test(value),
);

export const $schema: BuiltIn = { name: "$schema", shape: string };
export const $comment: BuiltIn = { name: "$comment", shape: whenStrict(string) };

export const id: BuiltIn = { name: "id", shape: string };
export const $idWithFragment: BuiltIn = { name: "$id", shape: string };
export const $id: BuiltIn = {
  name: "$id",
  shape: expecting(
    'a URI without a fragment (use "$anchor" to name a subschema)',
    (value) => isString(value) && !/#./s.test(value.trimEnd()),
  ),
};

export const $anchor: BuiltIn = { name: "$anchor", shape: anchorName };
export const $dynamicAnchor: BuiltIn = { name: "$dynamicAnchor", shape: anchorName };
export const $recursiveAnchor: BuiltIn = { name: "$recursiveAnchor", shape: boolean };

export const $vocabulary: BuiltIn = {
  name: "$vocabulary",
  shape: expecting(
    "an object of booleans",
    (value) => isObject(value) && Object.values(value).every(isBool),
  ),
};

export const $defs: BuiltIn = { name: "$defs", subschemas: "map", reach: "nothing" };
export const definitions: BuiltIn = { ...$defs, name: "definitions" };
