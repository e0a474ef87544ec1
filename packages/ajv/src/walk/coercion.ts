import type { TypeName } from "@json-assay/core";
import {
  declaredSchemas,
  looselyAs,
  type Node,
  type PathKey,
  possibleParts,
  type Rule,
  type SchemaNode,
  type TypeSet,
  typeOf,
  typesOfValues,
} from "@json-assay/core/internal";
import type { SchemaCompiler } from "./compiler.ts";
import { ajvTypeOf } from "./values.ts";

/** Gives a value in one of a schema's types, or `undefined` if it cannot. */
export type Coerce = (value: unknown, isLiteral?: boolean) => unknown;

/** The types that a schema's own `type` admits. */
export function ownTypesOf({ assertions }: Node): TypeSet | undefined {
  const rule = assertions.find(({ name }) => name === "type")?.rules.at(0);
  return rule?.kind === "type" ? rule.types : undefined;
}

/** The coercion to a schema's `type`, whose names are tried in the order in which they are written. */
export function coercionFor(node: Node, compiler: SchemaCompiler): Coerce | undefined {
  const { coerceTypes } = compiler.options;
  const types = ownTypesOf(node);
  if (!coerceTypes || types === undefined || compiler.isMeta(node)) return undefined;
  const takesLists = coerceTypes === "array";
  const nullable = node.position.get("nullable") === true ? ["null"] : [];
  const names = [node.position.get("type"), ...nullable].flat();
  const targets = names.filter(
    (name) => name !== "object" && (name !== "array" || takesLists),
  ) as TypeName[];
  if (targets.length === 0) return undefined;
  const fits = (value: unknown): boolean => (ajvTypeOf(value, compiler.strictNumbers) & types) > 0;
  return (given, isLiteral) => {
    const isWrapped = takesLists && Array.isArray(given) && given.length === 1;
    const value: unknown = isWrapped ? given[0] : given;
    // Where there are several types, Ajv unwraps only what it also coerces.
    if (isWrapped && fits(value) && !(isLiteral && names.length > 1)) return value;
    if (!isScalar(value)) return undefined;
    for (const target of targets) {
      const coerced = target === "array" ? [value] : looselyAs(target, value);
      if (coerced !== value && fits(coerced)) return coerced;
    }
    return undefined;
  };
}

const isScalar = (value: unknown): boolean =>
  typeof value === "string" ||
  typeof value === "number" ||
  typeof value === "boolean" ||
  value === null;

function schemasAt(parts: readonly SchemaNode[], key: PathKey): SchemaNode[] {
  const applying = (rule: Rule): SchemaNode[] => {
    if (typeof key === "string")
      return rule.kind === "otherProperties" && !rule.names.has(key) ? [rule.node] : [];
    if (rule.kind === "tuple") return rule.nodes.slice(key, key + 1);
    return rule.kind === "otherItems" && key >= rule.from ? [rule.node] : [];
  };
  const declared = typeof key === "string" ? declaredSchemas(parts, key) : [];
  return [...declared, ...parts.flatMap(({ rules }) => rules.flatMap(applying))];
}

const namesType = (rule: Rule, type: TypeSet): boolean =>
  (rule.kind === "type" && (rule.types & type) > 0) ||
  (rule.kind === "values" && (typesOfValues(rule.values) & type) > 0);

/** Whether any schema that may apply at a place names the type that a value has now. */
export function isClaimed(root: SchemaNode, path: readonly PathKey[], value: unknown): boolean {
  let parts = possibleParts(root);
  for (const key of path) parts = [...new Set(schemasAt(parts, key).flatMap(possibleParts))];
  const type = typeOf(value);
  return parts.some(({ rules }) => rules.some((rule) => namesType(rule, type)));
}
