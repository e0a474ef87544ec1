// Reads an OpenAPI description, which holds schemas but is not one.

import { getMember } from "@json-assay/common";
import { buildTable, type KeywordTable } from "../dialects/dialect.ts";
import { draft3 } from "../dialects/legacy.ts";
import { openApi30, openApi31 } from "../dialects/openapi.ts";
import { pointerStep, unjsonp } from "../json/pointer.ts";
import { isContainer, isObject, isSchema, isString, type JsonObject } from "../json/types.ts";
import type { Position } from "./position.ts";
import type { Scanner } from "./scan.ts";

/**
 * The fields of an OpenAPI description that lead to schemas, each with how many levels of maps and
 * lists lie between it and the next object. No name means one thing here and another there.
 */
export const LEVELS_OF_FIELDS = new Map(
  [
    "components get put post delete options head patch trace query requestBody itemEncoding schema itemSchema",
    "paths webhooks pathItems additionalOperations parameters requestBodies responses headers content mediaTypes encoding prefixEncoding schemas",
    "callbacks",
  ].flatMap((names, levels) => names.split(" ").map((name) => [name, levels])),
);

/** Calls `found` for each Schema Object in a description that is not inside another. */
function findSchemas(
  description: unknown,
  found: (schema: boolean | JsonObject, pointer: string) => void,
): void {
  const visit = (value: unknown, pointer: string, field: string, levels: number): void => {
    if (levels === 0 && /^(?:schemas?|itemSchema)$/.test(field)) {
      if (isSchema(value)) found(value, pointer);
      return;
    }
    const takesExtensions = field === "paths" || field === "responses";
    for (const name of isContainer(value) ? Object.keys(value) : []) {
      const below = levels > 0 ? levels - 1 : LEVELS_OF_FIELDS.get(name);
      if (below === undefined || (takesExtensions && name.startsWith("x-"))) continue;
      visit(
        (value as JsonObject)[name],
        pointer + pointerStep(name),
        levels > 0 ? field : name,
        below,
      );
    }
  };
  visit(description, "", "", 0);
}

/** The dialect of its schemas, if a document is a description. */
function openApiDialectOf(document: unknown): string | undefined {
  if (!isObject(document)) return undefined;
  const version = getMember(document, "openapi");
  if (!isString(version) || !version.startsWith("3.")) return undefined;
  if (version.startsWith("3.0")) return openApi30.uri;
  const declared = getMember(document, "jsonSchemaDialect");
  return isString(declared) ? declared : openApi31.uri;
}

/** The URI that a description gives itself, from 3.2 on. */
function selfOf(document: JsonObject): unknown {
  const version = getMember(document, "openapi");
  return isString(version) && /^3\.(?![01]\b)/.test(version)
    ? getMember(document, "$self")
    : undefined;
}

/**
 * A Schema Object that names a later draft may still have the boolean `exclusiveMinimum` of
 * OpenAPI 3.0, which can mean only one thing.
 */
function withBoundsOf(schema: JsonObject, table: KeywordTable): KeywordTable {
  const older = ["Minimum", "Maximum"]
    .filter((bound) => typeof schema[`exclusive${bound}`] === "boolean")
    .flatMap((bound) => [`exclusive${bound}`, bound.toLowerCase()]);
  const keywords = draft3.keywords?.filter(({ name }) => older.includes(name)) ?? [];
  return keywords.length === 0
    ? table
    : { ...table, keywords: buildTable({ uri: table.uri, keywords }, table, []).keywords };
}

function scanSchemas(root: Position, scanner: Scanner): void {
  const { detached, deferredProblems, components, options } = root.resource.index;
  const others: [boolean | JsonObject, string][] = [];
  const scanApart = (schema: boolean | JsonObject, pointer: string, defers: boolean): Position => {
    const count = scanner.problems.length;
    const position = scanner.scanDetached(schema, root, pointer);
    detached.set(pointer, position);
    if (defers && scanner.problems.length > count)
      deferredProblems.set(position, scanner.problems.splice(count));
    return position;
  };
  findSchemas(root.schema, (schema, pointer) => {
    if (!pointer.startsWith("/components/schemas/")) return void others.push([schema, pointer]);
    components.set(
      unjsonp(pointer)[3] as string,
      scanApart(schema, pointer, options.isDescription),
    );
  });
  for (const [schema, pointer] of others) scanApart(schema, pointer, true);
}

export const descriptions = { openApiDialectOf, selfOf, withBoundsOf, scanSchemas };

export type Descriptions = typeof descriptions;
