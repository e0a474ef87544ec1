import { getMember } from "@json-assay/common";
import {
  isAnnotation,
  isObject,
  isString,
  isTypeName,
  type Node,
  nearest,
  OBJECT,
  pointerStep,
  quote,
  typesOf,
} from "@json-assay/core/internal";
import { forEachSchema, reportAt } from "../report.ts";

function looksLikeSchema(value: unknown): boolean {
  if (!isObject(value)) return false;
  const [type, reference, values] = ["type", "$ref", "enum"].map((name) => getMember(value, name));
  return [type].flat().some(isTypeName) || isString(reference) || Array.isArray(values);
}

/** Whether a member is no keyword, or is an annotation such as `description` that cannot hold a schema. */
function isStray(name: string, value: unknown, { position }: Node): boolean {
  const { keywords } = position.resource.table;
  const keyword = keywords.get(name);
  if (keyword) return isAnnotation(keyword) && Boolean(keyword.shape?.(value, true));
  return !/^(?:x-|\$|_)/.test(name) && !nearest(name, keywords.keys());
}

/** Properties that stand beside `properties`, or in its place. */
export const misplacedProperty = forEachSchema((node, { documents }) => {
  const { position, schema } = node;
  const { table, index } = position.resource;
  const names = Object.entries(schema)
    .filter(([name, value]) => looksLikeSchema(value) && isStray(name, value, node))
    .map(([name]) => name)
    .filter(
      (name) => table.keywords.has(name) || !documents.settings.catalog.originOf(name, table),
    );
  if (names.length === 0 || !(typesOf(node) & OBJECT)) return [];
  // References may treat any object as a table of definitions.
  const pointer = position.pointerFrom();
  if (names.some((name) => index.detached.has(pointer + pointerStep(name)))) return [];
  if (position.holder?.reach === "nothing" && position.keywords.every(isAnnotation)) return [];
  const isDoubled = position.keyword === "properties" && position.key === "properties";
  return names.map((name) =>
    reportAt(
      position,
      [name],
      `${quote(name)} is no keyword, so its schema checks nothing; ${isDoubled ? 'remove the inner "properties" around it' : 'put it in "properties"'}`,
    ),
  );
});
