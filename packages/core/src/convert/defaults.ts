import { getMember } from "@json-assay/common";
import { copy } from "../json/copy.ts";
import { isObject } from "../json/types.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import { certainParts, rulesOfKind } from "../plan/in-place.ts";

export const ownDefault = ({ schema }: SchemaNode): unknown =>
  isObject(schema) ? getMember(schema, "default") : undefined;

/** The first default among some schemas and their certain parts. */
export const defaultOf = (nodes: readonly SchemaNode[]): unknown =>
  nodes
    .flatMap(certainParts)
    .map(ownDefault)
    .find((value) => value !== undefined);

/** The names under a schema's own `properties` that have a default. */
export const namesWithDefaults = (node: SchemaNode): string[] =>
  rulesOfKind(node, "properties").flatMap(({ named }) =>
    [...named].filter(([, member]) => defaultOf([member]) !== undefined).map(([name]) => name),
  );

/** Defaults that hold others can multiply, so one may grow to this many objects and arrays. */
const MAX_DEFAULT_SIZE = 100_000;

const copyBuiltIn = (value: unknown): unknown =>
  [Date, Map, Set].includes((value as object).constructor as never)
    ? structuredClone(value)
    : value;

export const freshCopy = (value: unknown): unknown =>
  Array.isArray(value) && value.length === 0
    ? []
    : copy(value, Infinity, MAX_DEFAULT_SIZE, copyBuiltIn);
