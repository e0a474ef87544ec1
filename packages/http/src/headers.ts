import { compile, jsonp, schemaTypes, type TypeName, type Validator } from "json-assay";
import { collect } from "./entries.ts";

type Members = Readonly<Record<string, unknown>>;

const isMembers = (value: unknown): value is Members => typeof value === "object" && value !== null;
const keysOf = (value: unknown): string[] => (isMembers(value) ? Object.keys(value) : []);

/** The subschema at some keys of a schema. */
const partOf = (parent: Validator, ...keys: string[]): Validator =>
  parent.resolve(
    `#${parent.uri.split("#").at(1) ?? ""}${encodeURI(jsonp("", ...keys)).replaceAll("#", "%23")}`,
  );

/** A schema, and all those that it may apply to the same value. */
function inPlaceParts(root: Validator): [Validator, Members][] {
  const parts = new Map([[root.uri, root]]);
  const found: [Validator, Members][] = [];
  for (const part of parts.values()) {
    const { schema } = part;
    if (typeof schema === "boolean") continue;
    found.push([part, schema]);
    const inner = [
      ...["allOf", "anyOf", "oneOf", "dependentSchemas", "dependencies"].flatMap((keyword) =>
        Object.entries(schema[keyword] ?? {})
          .filter(([, each]) => isMembers(each) && !Array.isArray(each))
          .map(([key]) => partOf(part, keyword, key)),
      ),
      ...["not", "if", "then", "else"]
        .filter((keyword) => isMembers(schema[keyword]))
        .map((keyword) => partOf(part, keyword)),
      ...(typeof schema.$ref === "string" ? [part.resolve(schema.$ref)] : []),
    ];
    for (const next of inner) if (!parts.has(next.uri)) parts.set(next.uri, next);
  }
  return found;
}

/** The items of a list-valued header (RFC 9110, section 5.6.1). A comma in quotes does not split. */
export const splitList = (value: string): string[] =>
  (value.match(/(?:"(?:[^"\\]|\\.)*"?|[^,"])+/g) ?? []).map((item) => item.trim()).filter(Boolean);

const BY_NAME = ["properties", "dependentSchemas", "dependentRequired", "dependencies"];

/** A test for the names that match a pattern in any case, by the matcher that cannot be made to hang. */
const matching = (pattern: string): ((name: string) => boolean) =>
  compile({ pattern }, { respell: (_, value) => value }).check;

/** What a schema says of headers, whose names ignore case and whose values may be lists. */
export class HeaderRules {
  /** The first spelling of each name that the schema mentions, by its lower-case form. */
  readonly #spellings = new Map<string, string>();
  /** The schemas of values that may be arrays, each with the headers that it is for. */
  readonly #lists: { isFor: (name: string) => boolean; types: TypeName[] }[] = [];

  constructor(root: Validator) {
    for (const [part, schema] of inPlaceParts(root)) {
      const tables = BY_NAME.map((keyword) => keysOf(schema[keyword]));
      const lists = [
        schema.required,
        ...BY_NAME.slice(2).flatMap((keyword) => Object.values(schema[keyword] ?? {})),
      ];
      for (const names of tables) refuseTwins(names);
      for (const name of [...tables, ...lists.filter(Array.isArray)].flat()) {
        if (!this.#spellings.has(name.toLowerCase())) this.#spellings.set(name.toLowerCase(), name);
      }
      this.#noteLists(part, schema);
    }
  }

  readonly spell = (name: string): string => {
    const lower = name.toLowerCase();
    return this.#spellings.get(lower) ?? lower;
  };

  /** A keyword's value, with each name in it spelt as `spell` does. */
  readonly respell = (keyword: string, value: unknown): unknown => {
    const names = (given: unknown): unknown =>
      typeof given === "string"
        ? this.spell(given)
        : Array.isArray(given)
          ? given.map(names)
          : given;
    if (["required", "enum", "const"].includes(keyword)) return names(value);
    if (!BY_NAME.includes(keyword)) return value;
    return Object.fromEntries(
      Object.entries(value as Members).map(([name, entry]) => [this.spell(name), names(entry)]),
    );
  };

  /** Headers as the schema is to see them. HTTP/2's pseudo-headers are not among them. */
  read(entries: readonly (readonly [string, unknown])[]): Record<string, unknown> {
    const fields = entries.filter(([name, value]) => !name.startsWith(":") && value !== undefined);
    const authority = entries.find(([name]) => name === ":authority");
    if (authority && !fields.some(([name]) => name.toLowerCase() === "host"))
      fields.push(["host", authority[1]]);
    const headers = collect(fields.map(([name, value]) => [this.spell(name), value]));
    for (const name of this.#lists.length > 0 ? Object.keys(headers) : []) {
      headers[name] = this.#asList(name.toLowerCase(), headers[name]);
    }
    return headers;
  }

  #asList(name: string, value: unknown): unknown {
    const types = this.#lists.filter(({ isFor }) => isFor(name)).flatMap((list) => list.types);
    // Cookies' dates hold commas, so that header alone is never joined into one line.
    if (types.length === 0 || name === "set-cookie") return value;
    const items = [value]
      .flat()
      .flatMap((each) => (typeof each === "string" ? splitList(each) : each));
    return items.length === 1 && types.some((type) => type !== "array" && type !== "null")
      ? items[0]
      : items;
  }

  #noteLists(part: Validator, schema: Members): void {
    const note = (isFor: (name: string) => boolean, ...keys: string[]): void => {
      const types = schemaTypes(partOf(part, ...keys), { guess: true });
      if (types.includes("array") && !types.includes("object")) this.#lists.push({ isFor, types });
    };
    const names = keysOf(schema.properties);
    const declared = new Set(names.map((name) => name.toLowerCase()));
    const patterns = keysOf(schema.patternProperties).map(
      (source) => [source, matching(source)] as const,
    );
    for (const key of names) note((name) => name === key.toLowerCase(), "properties", key);
    for (const [source, matches] of patterns) note(matches, "patternProperties", source);
    if (!isMembers(schema.additionalProperties)) return;
    const isOther = (name: string): boolean =>
      !declared.has(name) && !patterns.some(([, matches]) => matches(name));
    note(isOther, "additionalProperties");
  }
}

function refuseTwins(names: readonly string[]): void {
  const seen = new Map<string, string>();
  for (const name of names) {
    const twin = seen.get(name.toLowerCase());
    if (twin)
      throw new TypeError(
        `${JSON.stringify(twin)} and ${JSON.stringify(name)} are one header: declare it once`,
      );
    seen.set(name.toLowerCase(), name);
  }
}
