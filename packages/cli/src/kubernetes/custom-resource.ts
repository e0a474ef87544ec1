// A definition's schema as the API server applies it to a new resource, under kubectl's strict
// checking of fields. A differential test holds this to a real server.

import { getMember } from "@json-assay/common";
import {
  getType,
  isElementsUnique,
  type Keyword,
  type Options,
  type Result,
} from "@json-assay/core";
import { compile } from "@json-assay/main";
import { FORMATS, SERVER_FORMATS } from "./formats.ts";
import { fromGo } from "./go-pattern.ts";
import { EMBEDDED_METADATA, METADATA } from "./metadata.ts";

type Members = Record<string, unknown>;

export interface Structural extends Readonly<Members> {
  readonly properties?: Readonly<Record<string, Structural>>;
  readonly additionalProperties?: Structural | boolean;
  readonly items?: Structural;
}

const isObject = (value: unknown): value is Members => getType(value) === "object";
const mapValues = <From, To>(
  members: Readonly<Record<string, From>>,
  map: (value: From, name: string) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(members).map(([name, value]) => [name, map(value, name)]));

/** A value with its defaults. A `null` that is not allowed stands for a missing property. */
function asStored(value: unknown, schema: Structural | undefined): unknown {
  if (!schema) return value;
  const given =
    value === undefined || (value === null && !schema.nullable) ? (schema.default ?? value) : value;
  if (Array.isArray(given)) return given.map((item) => asStored(item, schema.items));
  if (!isObject(given)) return given;
  const { properties = {}, additionalProperties: other } = schema;
  return Object.fromEntries(
    [...new Set([...Object.keys(given), ...Object.keys(properties)])].flatMap((name) => {
      const inner = getMember(properties, name) ?? (isObject(other) ? other : undefined);
      const member = asStored(getMember(given, name), inner);
      return member === undefined || (member === null && inner && !inner.nullable)
        ? []
        : [[name, member]];
    }),
  );
}

const listMapKeys: Keyword<string[], unknown[]> = {
  name: "x-kubernetes-list-map-keys",
  appliesTo: "array",
  link: (names) => (items, evaluation) => {
    const keys = items.map((item) =>
      Object.fromEntries(names.map((name) => [name, getMember(Object(item), name)])),
    );
    return (
      isElementsUnique(keys) ||
      evaluation.fail(
        `expected items that differ in ${names.map((name) => JSON.stringify(name)).join(" or ")}`,
      )
    );
  },
};

const AS_WRITTEN =
  "title description required enum minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength minItems maxItems minProperties maxProperties x-kubernetes-list-map-keys".split(
    " ",
  );

/** For a value that has no schema. The server knows no field of it, however deep in arrays. */
const NO_FIELDS = { $ref: "#/definitions/noFields" };
const DEFINITIONS = { noFields: { additionalProperties: false, items: NO_FIELDS } };

class Translator {
  /** What the server would check, and this cannot. */
  readonly unchecked = new Set<string>();

  /** What a schema demands of values. Under `allOf` and its like, that is all that it says. */
  demands(
    schema: Structural,
    ofInner = (inner: Structural): Members => this.demands(inner),
  ): Members {
    const {
      type,
      nullable,
      format,
      pattern,
      properties,
      items,
      additionalProperties: other,
      not,
    } = schema;
    const types = schema["x-kubernetes-int-or-string"] ? ["integer", "string"] : type && [type];
    const [allOf, anyOf, oneOf] = ["allOf", "anyOf", "oneOf"].map((name) => {
      const parts = schema[name] as Structural[] | undefined;
      return parts?.length ? parts.map((part) => this.demands(part)) : undefined;
    });
    const logic = { allOf, anyOf, oneOf, not: not && this.demands(not as Structural) };
    const hasLogic = Object.values(logic).some(Boolean);
    if (Array.isArray(schema["x-kubernetes-validations"])) this.unchecked.add("the rules in CEL");
    return {
      ...Object.fromEntries(AS_WRITTEN.map((name) => [name, schema[name] ?? undefined])),
      // The server asks only `type` and `enum` of a null.
      ...(nullable && hasLogic ? { anyOf: [{ type: "null" }, logic] } : logic),
      type: types ? [...(types as string[]), ...(nullable ? ["null"] : [])] : undefined,
      format: typeof format === "string" ? this.#format(format) : undefined,
      pattern: typeof pattern === "string" ? this.#pattern(pattern) : undefined,
      uniqueItems: schema["x-kubernetes-list-type"] === "set" || undefined,
      properties: properties && mapValues(properties, (inner) => ofInner(inner)),
      additionalProperties: isObject(other) ? ofInner(other) : other,
      items: items && ofInner(items),
    };
  }

  /** A schema that also refuses the fields that the server would drop. With `onlyFields`, it does nothing else. */
  closed(schema: Structural, isOpen: boolean, onlyFields = false): Members {
    const { properties = {}, items, additionalProperties: other } = schema;
    const keepsUnknown = isOpen || schema["x-kubernetes-preserve-unknown-fields"] === true;
    const inner = (each: Structural): Members =>
      this.closed(each, keepsUnknown && each === items, onlyFields);
    const shape = onlyFields
      ? {
          properties: mapValues(properties, inner),
          items: items && inner(items),
          additionalProperties: isObject(other) ? inner(other) : undefined,
        }
      : this.demands(schema, inner);
    if (other === true) shape.additionalProperties = NO_FIELDS;
    if (!keepsUnknown) {
      shape.additionalProperties ??= false;
      if (onlyFields) shape.items ??= NO_FIELDS;
    }
    return schema["x-kubernetes-embedded-resource"]
      ? asResource(shape, EMBEDDED_METADATA, onlyFields)
      : shape;
  }

  #format(name: string): string | undefined {
    // The server ignores hyphens in a format's name, and a format that it does not know.
    const known = Object.keys(FORMATS).find(
      (each) => each.replaceAll("-", "") === name.replaceAll("-", ""),
    );
    if (!known && SERVER_FORMATS.includes(name.replaceAll("-", "")))
      this.unchecked.add(`the format ${name}`);
    return known;
  }

  #pattern(source: string): string | undefined {
    const translated = fromGo(source);
    if (translated === undefined) this.unchecked.add(`the pattern ${source.slice(0, 100)}`);
    return translated;
  }
}

/** Every resource has these three, whatever its schema says. */
function asResource(shape: Members, metadata: Members, onlyFields = false): Members {
  const properties = (shape.properties ?? {}) as Record<string, Members>;
  const name = { type: "string", minLength: 1 };
  const ownMetadata = { properties: properties.metadata?.properties };
  return {
    ...shape,
    required: onlyFields
      ? undefined
      : [...new Set([...((shape.required ?? []) as string[]), "apiVersion", "kind"])],
    properties: {
      apiVersion: name,
      kind: name,
      ...properties,
      metadata: { ...metadata, allOf: [ownMetadata] },
    },
  };
}

/** `hasStatusApart` is for a definition with that subresource, where the server drops a new resource's `status`. */
export function judgeFor(
  schema: Structural,
  hasStatusApart: boolean,
  options: Options,
): { judge: (value: unknown) => Result; unchecked: string[] } {
  const translator = new Translator();
  const { status, ...others } = schema.properties ?? {};
  const isApart = hasStatusApart && status !== undefined;
  const created = isApart ? { ...schema, properties: others } : schema;
  const root = asResource(translator.closed(created, false), METADATA);
  (root.required as string[]).push("metadata");
  if (isApart) (root.properties as Members).status = translator.closed(status, false, true);
  const { evaluate } = compile(
    { ...root, definitions: DEFINITIONS },
    {
      ...options,
      dialect: "draft4",
      strict: false,
      keywords: [listMapKeys],
      formats: { ...FORMATS, ...options.formats },
    },
  );
  return {
    judge: (value) => evaluate(asStored(value, created)),
    unchecked: [...translator.unchecked],
  };
}
