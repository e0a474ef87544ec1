import { getMember } from "../../../common/src/members.ts";
import { isObject } from "../json/types.ts";
import type { SchemaNode } from "../keywords/rule.ts";
import { certainParts } from "../plan/in-place.ts";

export const ownDefault = ({ schema }: SchemaNode): unknown =>
  isObject(schema) ? getMember(schema, "default") : undefined;

/** The first default among some schemas and their certain parts. */
export const defaultOf = (nodes: readonly SchemaNode[]): unknown =>
  nodes
    .flatMap(certainParts)
    .map(ownDefault)
    .find((value) => value !== undefined);
