// Workloads that no public collection has: small requests, and modern keywords.
import { seeded } from "./random.mjs";

const COUNT = 500;
const WORDS = ["amber", "birch", "cedar", "delta", "ember", "fjord", "grove", "heath"];

export function requestBody() {
  const { next, pick } = seeded(1);
  const digits = (length, base = 10) =>
    Array.from({ length }, () => Math.floor(next() * base).toString(base)).join("");
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    type: "object",
    required: ["id", "email", "placedAt", "items"],
    additionalProperties: false,
    properties: {
      id: { type: "string", format: "uuid" },
      email: { type: "string", format: "email" },
      placedAt: { type: "string", format: "date-time" },
      callback: { type: "string", format: "uri" },
      note: { type: "string", maxLength: 200 },
      currency: { enum: ["EUR", "USD", "JPY"] },
      items: {
        type: "array",
        minItems: 1,
        items: {
          type: "object",
          required: ["sku", "quantity"],
          additionalProperties: false,
          properties: {
            sku: { type: "string", pattern: "^[A-Z]{3}-[0-9]{4}$" },
            quantity: { type: "integer", minimum: 1, maximum: 99 },
          },
        },
      },
    },
  };
  const documents = Array.from({ length: COUNT }, () => ({
    id: [8, 4, 4, 4, 12].map((length) => digits(length, 16)).join("-"),
    email: `${pick(WORDS)}.${pick(WORDS)}@example.com`,
    placedAt: `2025-0${pick([1, 5, 9])}-1${digits(1)}T1${digits(1)}:30:00Z`,
    ...(next() < 0.5 && {
      callback: `https://example.com/hooks/${pick(WORDS)}?order=${digits(6)}`,
    }),
    ...(next() < 0.3 && { note: `${pick(WORDS)} ${pick(WORDS)}` }),
    currency: pick(["EUR", "USD", "JPY"]),
    items: Array.from({ length: pick([1, 2, 3]) }, () => ({
      sku: `${pick(WORDS).slice(0, 3).toUpperCase()}-${digits(4)}`,
      quantity: pick([1, 2, 12]),
    })),
  }));
  return { schema, documents, formats: true };
}

export function extensibleTree() {
  const { next, pick } = seeded(2);
  const kind = (name, properties) => ({
    properties: { kind: { const: name }, ...properties },
    required: ["kind", ...Object.keys(properties)],
  });
  const schema = {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    $id: "https://example.com/strict-tree",
    $dynamicAnchor: "node",
    $ref: "tree",
    allOf: [{ properties: { label: { type: "string" }, hidden: { type: "boolean" } } }],
    oneOf: [
      kind("text", { text: { type: "string" } }),
      kind("image", { width: { type: "integer" }, height: { type: "integer" } }),
      kind("group", { layout: { enum: ["row", "column"] } }),
    ],
    if: { properties: { hidden: { const: true } }, required: ["hidden"] },
    then: { properties: { reason: { type: "string" } } },
    unevaluatedProperties: false,
    $defs: {
      tree: {
        $id: "tree",
        $dynamicAnchor: "node",
        type: "object",
        required: ["id"],
        properties: {
          id: { type: "integer" },
          style: {
            allOf: [
              { properties: { color: { type: "string" } } },
              { properties: { size: { type: "number" } } },
            ],
            unevaluatedProperties: false,
          },
          children: { type: "array", items: { $dynamicRef: "#node" } },
        },
      },
    },
  };
  const node = (depth) => ({
    id: Math.floor(next() * 1e6),
    ...(next() < 0.5 && { label: pick(WORDS) }),
    ...(next() < 0.2 && { hidden: true, reason: pick(WORDS) }),
    ...(next() < 0.4 && { style: { color: pick(WORDS), size: 1.5 } }),
    ...(depth > 0 && next() < 0.7
      ? {
          kind: "group",
          layout: "row",
          children: Array.from({ length: pick([1, 2, 3]) }, () => node(depth - 1)),
        }
      : pick([
          { kind: "text", text: pick(WORDS) },
          { kind: "image", width: 640, height: 480 },
        ])),
  });
  return { schema, documents: Array.from({ length: COUNT }, () => node(3)), formats: false };
}

/** The request body as a client sends it: with defaults left out, and a property too many. */
export function convertedBody() {
  const { schema, documents, formats } = requestBody();
  const { properties } = schema;
  properties.currency.default = "EUR";
  properties.gift = { type: "boolean", default: false };
  properties.items.items.properties.quantity.default = 1;
  const sent = documents.map(({ currency: _, items, ...rest }) => ({
    ...rest,
    items: items.map((item) => (item.quantity === 1 ? { sku: item.sku } : item)),
    source: "web",
  }));
  return { schema, documents: sent, formats };
}

export function convertedQuery() {
  const { next, pick } = seeded(3);
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    type: "object",
    additionalProperties: false,
    properties: {
      offset: { type: "integer", minimum: 0, default: 0 },
      count: { type: "integer", maximum: 200, default: 50 },
      order: { enum: ["asc", "desc"], default: "asc" },
      archived: { type: "boolean" },
      search: { type: "string", maxLength: 80 },
    },
  };
  const documents = Array.from({ length: COUNT }, () => ({
    offset: String(Math.floor(next() * 1000)),
    ...(next() < 0.3 && { count: pick(["10", "100"]) }),
    archived: pick(["true", "false"]),
    search: pick(WORDS),
  }));
  return { schema, documents, formats: false };
}
