import { own } from "@json-assay/common";
import {
  ARRAY,
  compilePattern,
  guessTypes,
  isKeyedByProperty,
  type Node,
  NULL,
  OBJECT,
  type TypeSet,
} from "@json-assay/core/internal";
import { collect } from "./entries.ts";
import type { Respell } from "./linking/direction.ts";

type Members = Readonly<Record<string, unknown>>;

const isMembers = (value: unknown): value is Members => typeof value === "object" && value !== null;
const keysOf = (value: unknown): string[] => (isMembers(value) ? Object.keys(value) : []);

/** A schema, and all those that it may apply to the same value. */
function inPlaceParts(root: Node): Set<Node> {
  const parts = new Set([root]);
  for (const { position, child, targets } of parts) {
    for (const inner of position.children) if (!inner.holder?.reach) parts.add(child(inner));
    for (const target of targets?.values() ?? []) parts.add(target);
  }
  return parts;
}

/** The items of a list-valued header (RFC 9110, section 5.6.1). A comma in quotes does not split. */
export const splitList = (value: string): string[] =>
  (value.match(/(?:"(?:[^"\\]|\\.)*"?|[^,"])+/g) ?? []).map((item) => item.trim()).filter(Boolean);

type Spell = (name: string) => string;

export const lowerCase: Spell = (name) => name.toLowerCase();

/** Gives a keyword's value with each name of a header in it spelt anew. */
export const respellingBy =
  (spell: Spell): Respell =>
  (keyword, value) => {
    const names = (given: unknown): unknown =>
      typeof given === "string" ? spell(given) : Array.isArray(given) ? given.map(names) : given;
    if (["required", "enum", "const"].includes(keyword)) return names(value);
    if (!isKeyedByProperty(keyword)) return value;
    return Object.fromEntries(
      Object.entries(value as Members).map(([name, entry]) => [spell(name), names(entry)]),
    );
  };

/** What a schema says of headers, whose names ignore case and whose values may be lists. */
export class HeaderRules {
  /** The first spelling of each name that the schema mentions, by its lower-case form. */
  readonly #spellings = new Map<string, string>();
  /** The schemas of values that may be arrays, each with the headers that it is for. */
  readonly #lists: { isFor: (name: string) => boolean; types: TypeSet }[] = [];

  constructor(root: Node) {
    for (const part of inPlaceParts(root)) {
      const { schema } = part;
      if (typeof schema === "boolean") continue;
      const keyed = Object.keys(schema)
        .filter(isKeyedByProperty)
        .map((keyword) => schema[keyword]);
      const tables = keyed.map(keysOf);
      const lists = [schema.required, ...keyed.flatMap((table) => Object.values(table ?? {}))];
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

  readonly respell = respellingBy(this.spell);

  /** Headers as the schema is to see them. HTTP/2's pseudo-headers are not among them. */
  read(
    entries: readonly (readonly [string, unknown])[],
    spell = this.spell,
  ): Record<string, unknown> {
    const fields = entries.filter(([name, value]) => !name.startsWith(":") && value !== undefined);
    const authority = entries.find(([name]) => name === ":authority");
    if (authority && !fields.some(([name]) => name.toLowerCase() === "host"))
      fields.push(["host", authority[1]]);
    const headers = collect(fields.map(([name, value]) => [spell(name), value]));
    for (const name of this.#lists.length > 0 ? Object.keys(headers) : []) {
      headers[name] = this.#asList(name.toLowerCase(), headers[name]);
    }
    return headers;
  }

  #asList(name: string, value: unknown): unknown {
    const lists = this.#lists.filter(({ isFor }) => isFor(name));
    // Cookies' dates hold commas, so that header alone is never joined into one line.
    if (lists.length === 0 || name === "set-cookie") return value;
    const items = [value]
      .flat()
      .flatMap((each) => (typeof each === "string" ? splitList(each) : each));
    const takesScalar = lists.some(({ types }) => types & ~(ARRAY | NULL));
    return items.length === 1 && takesScalar ? items[0] : items;
  }

  #noteLists({ position, child }: Node, schema: Members): void {
    const declared = new Set(keysOf(schema.properties).map(lowerCase));
    const patterns = new Map(
      keysOf(schema.patternProperties).map((source) => [source, compilePattern(source, true).test]),
    );
    const isOther = (name: string): boolean =>
      !declared.has(name) && ![...patterns.values()].some((matches) => matches(name));
    for (const member of position.children) {
      const key = String(member.key);
      const isFor = own(
        {
          properties: (name: string) => name === key.toLowerCase(),
          patternProperties: patterns.get(key),
          additionalProperties: isOther,
        },
        member.keyword as "properties",
      );
      const types = isFor ? child(member).derive(guessTypes) : 0;
      if (isFor && types & ARRAY && !(types & OBJECT)) this.#lists.push({ isFor, types });
    }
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
