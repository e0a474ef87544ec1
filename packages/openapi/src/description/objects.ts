// The objects of a description, as far as validation reads them. A field that is not listed is
// refused, since a misspelt one would leave something unchecked.

import type { Issue } from "@json-assay/core";

const text = { type: "string" };
const flag = { type: "boolean" };
const list = { type: "array" };
const map = { type: "object" };
const schema = { type: ["object", "boolean"] };

const object = (properties: object, unread: string, required: string[] = []) => ({
  type: "object",
  required,
  properties: {
    ...Object.fromEntries(unread.split(" ").map((name) => [name, true])),
    ...properties,
  },
  patternProperties: { "^x-": true },
  additionalProperties: false,
});

export const METHODS = [
  "get",
  "put",
  "post",
  "delete",
  "options",
  "head",
  "patch",
  "trace",
  "query",
];

const security = { type: "array", items: { type: "object", additionalProperties: list } };
const styled = { style: text, explode: flag, allowReserved: flag };
const header = {
  ...styled,
  required: flag,
  allowEmptyValue: flag,
  schema,
  content: { ...map, minProperties: 1, maxProperties: 1 },
};
const encodings = { encoding: map, prefixEncoding: list, itemEncoding: map };
const ABOUT_PARAMETERS = "description deprecated example examples";

export const OBJECTS = {
  root: object(
    { $self: text, jsonSchemaDialect: text, servers: list, paths: map, components: map, security },
    "openapi info webhooks tags externalDocs $schema $id",
  ),
  map,
  server: object({ url: text, variables: map }, "description name", ["url"]),
  variable: object({ default: text, enum: { ...list, minItems: 1, items: text } }, "description", [
    "default",
  ]),
  pathItem: object(
    {
      ...Object.fromEntries(METHODS.map((name) => [name, map])),
      $ref: text,
      additionalOperations: map,
      servers: list,
      parameters: list,
    },
    "summary description",
  ),
  operation: object(
    {
      operationId: text,
      parameters: list,
      requestBody: map,
      responses: map,
      security,
      servers: list,
    },
    "tags summary description externalDocs callbacks deprecated",
  ),
  parameter: object(
    { ...header, name: text, in: { enum: ["path", "query", "querystring", "header", "cookie"] } },
    ABOUT_PARAMETERS,
    ["name", "in"],
  ),
  header: object(header, ABOUT_PARAMETERS),
  requestBody: object({ content: map, required: flag }, "description", ["content"]),
  mediaType: object({ schema, itemSchema: schema, ...encodings }, "description example examples"),
  encoding: object({ ...styled, ...encodings, contentType: text, headers: map }, "description"),
  response: object({ headers: map, content: map }, "summary description links"),
  securityScheme: {
    ...object(
      {
        type: { enum: ["apiKey", "http", "mutualTLS", "oauth2", "openIdConnect"] },
        name: text,
        in: { enum: ["query", "header", "cookie"] },
        scheme: { type: "string", pattern: "^[\\w!#$%&'*+.^`|~-]+$", examples: ["bearer"] },
      },
      "description bearerFormat flows openIdConnectUrl oauth2MetadataUrl deprecated",
      ["type"],
    ),
    allOf: [
      {
        if: { required: ["type"], properties: { type: { const: "apiKey" } } },
        then: { required: ["name", "in"] },
      },
      {
        if: { required: ["type"], properties: { type: { const: "http" } } },
        then: { required: ["scheme"] },
      },
    ],
  },
};

export type ObjectKind = keyof typeof OBJECTS;

/** Such a field belongs in a schema, and was meant to check something. */
const OF_A_SCHEMA =
  /^(?:type|format|enum|pattern|items|properties|(?:min|max)(?:imum|Length|Items)|(?:all|any|one)Of)$/;

/** How the fields that check requests begin, in any of their spellings. */
const OF_A_CHECK = /^(?:schemas?$|securit|param|request.?bod|required$|content$)/i;

/** Whether a field that has no place where it stands was meant to check requests. */
export const isMisplacedCheck = (field: string): boolean => OF_A_CHECK.test(field);

/** Whether an object can be read in spite of an issue, with nothing of a request left unchecked. */
export function isHarmless({ code, path, params }: Issue, kind: ObjectKind): boolean {
  const field = String(path[0]);
  if (field === "operationId") return true;
  if (code !== "additionalProperties" || path.length > 1 || OF_A_SCHEMA.test(field)) return false;
  // The root often keeps tables of Swagger 2.0, which nothing refers to.
  const isTable = kind === "root" && /^(?:schemas|security(?:Definitions|Schemes))$/.test(field);
  if (isMisplacedCheck(field) && !isTable) return false;
  const { properties } = OBJECTS[kind] as { properties: Record<string, unknown> };
  const meant = params.suggestion;
  return meant === undefined || meant === "responses" || properties[meant] === true;
}
