import type { TypeName } from "@json-assay/core";
import type { AddedKeyword } from "./added-keyword.ts";

/** Keywords that Ajv applies together, to values of one type or of any. */
export interface KeywordGroup {
  readonly type: TypeName | undefined;
  readonly names: string[];
}

/** The order in which Ajv applies the standard keywords, which decides its first error. */
const ORDER: readonly (readonly [TypeName | undefined, string])[] = [
  [
    undefined,
    "$dynamicAnchor $dynamicRef $recursiveAnchor $recursiveRef $comment $ref type nullable const enum not anyOf oneOf allOf if then else",
  ],
  ["number", "maximum minimum exclusiveMaximum exclusiveMinimum multipleOf format"],
  ["string", "maxLength minLength pattern format"],
  [
    "array",
    "maxItems minItems additionalItems prefixItems items contains uniqueItems maxContains minContains unevaluatedItems",
  ],
  [
    "object",
    "maxProperties minProperties required propertyNames additionalProperties dependencies properties patternProperties dependentRequired dependentSchemas unevaluatedProperties discriminator",
  ],
];

/** The keywords of one instance of the class, in their order. */
export class KeywordList {
  readonly groups: KeywordGroup[];
  /** Those that come after all groups. */
  readonly post: string[] = [];
  readonly added = new Map<string, AddedKeyword>();
  /** Every name that strict mode allows. */
  readonly known: Set<string>;

  constructor(standard: Iterable<string>) {
    this.known = new Set(standard);
    this.groups = ORDER.map(([type, names]) => ({
      type,
      names: names.split(" ").filter((name) => this.known.has(name)),
    }));
  }

  /** Gives `false` if the keyword was to go before one that is not in its group. */
  add(name: string, keyword: AddedKeyword): boolean {
    const { type, before, post } = keyword.definition;
    if (post && type.length > 0) throw new Error('keyword with "post" flag cannot have "type"');
    const lists = post ? [this.post] : (type.length > 0 ? type : [undefined]).map(this.#namesFor);
    for (const names of lists) {
      const index = before ? names.indexOf(before) : -1;
      names.splice(index < 0 ? names.length : index, 0, name);
    }
    this.known.add(name);
    this.added.set(name, keyword);
    return !before || lists.every((names) => names.includes(before));
  }

  remove(name: string): void {
    this.known.delete(name);
    this.added.delete(name);
    for (const names of [this.post, ...this.groups.map((group) => group.names)]) {
      if (names.includes(name)) names.splice(names.indexOf(name), 1);
    }
  }

  /** The types that a keyword is for. One that asserts nothing has no answer. */
  typesOf(name: string): TypeName[] | undefined {
    const groups = this.groups.filter(({ names }) => names.includes(name));
    return groups.length > 0 ? groups.flatMap(({ type }) => type ?? []) : undefined;
  }

  readonly #namesFor = (type: TypeName | undefined): string[] => {
    if (!this.groups.some((group) => group.type === type)) this.groups.push({ type, names: [] });
    return (this.groups.find((group) => group.type === type) as KeywordGroup).names;
  };
}
