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
  return (
    [type].flat().some(isTypeName) ||
    isString(reference) ||
    Array.isArray(values) ||
    Object.hasOwn(value, "const")
  );
}

/** Whether a member is no keyword, or is an annotation such as `description` that cannot hold a schema. */
function isStray(name: string, value: unknown, { position }: Node): boolean {
  const { keywords } = position.resource.table;
  const keyword = keywords.get(name);
  if (keyword) return isAnnotation(keyword) && Boolean(keyword.shape?.(value, true));
  return (
    !/^(?:x-|[$_@])|Schema$|^of$/.test(name) &&
    (name === "schema" || !nearest(name, keywords.keys()))
  );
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
  const { keyword, key } = position;
  const isUnderKeyword =
    keyword === "properties" && /^(?:p|patternP)roperties$/.test(key as string);
  const remedyFor = (name: string): string =>
    isUnderKeyword
      ? `the ${quote(key)} around it names a property, so move that out of the outer "properties"`
      : name === "schema" && position.keywords.every(isAnnotation)
        ? "move its keywords up one level"
        : 'put it in "properties"';
  return names.map((name) =>
    reportAt(
      position,
      [name],
      `${quote(name)} is no keyword, so its schema checks nothing; ${remedyFor(name)}`,
    ),
  );
});
