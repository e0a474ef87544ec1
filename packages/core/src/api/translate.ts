import { getMember, setMember } from "@json-assay/common";
import { namesWithDefaults } from "../convert/defaults.ts";
import type { DialectName, KeywordTable } from "../dialects/dialect.ts";
import { STANDARD_CATALOG } from "../dialects/extensible-catalog.ts";
import { copy } from "../json/copy.ts";
import { listWithOr, quote } from "../json/text.ts";
import { NULL, NUMBER, typeNames } from "../json/type-set.ts";
import type { JsonObject } from "../json/types.ts";
import { isBool } from "../json/types.ts";
import { isAnnotation } from "../keywords/annotations.ts";
import type { BuiltIn } from "../keywords/built-in.ts";
import { isCustom } from "../keywords/built-in.ts";
import type { Rule, SchemaNode } from "../keywords/rule.ts";
import { linkOrThrow } from "../link/link.ts";
import type { Node } from "../link/node.ts";
import { certainParts } from "../plan/in-place.ts";
import type { EntryPoint } from "./entry-point.ts";
import type { Settings } from "./options.ts";

// Writes a linked schema out as one plain document of a given draft, for Standard JSON Schema.

const TARGETS: Readonly<Record<string, DialectName>> = {
  "draft-2020-12": "draft2020-12",
  "draft-07": "draft7",
  "openapi-3.0": "openapi3.0",
};

/** Linking has used these up, and the references that remain lead into one list of definitions. */
const RESOLVED = /^(?:id|definitions|\$(?!comment).*)$/;
/** These are written by the sibling that reads them. */
const READ_BY_SIBLINGS = /^(?:nullable|additionalItems|exclusiveM(?:in|ax)imum)$/;

const IN_PLACE = /^(?:allOf|anyOf|then|else)$/;
/** No default is filled in under these. */
const IS_TEST = /^(?:not|if|contains)$/;

class Translator {
  readonly #root: Node;
  readonly #target: string;
  readonly #table: KeywordTable;
  readonly #names = new Map<Node, string>();
  readonly #taken = new Set<string>();

  /** For a schema of input: the names that defaults will fill in, in the current object. */
  #filled: readonly string[] | undefined;

  constructor(root: Node, target: string, table: KeywordTable, fillsDefaults: boolean) {
    this.#filled = fillsDefaults ? [] : undefined;
    this.#root = root;
    this.#target = target;
    this.#table = table;
  }

  document(): JsonObject {
    const schema = this.#object(this.#root);
    const definitions: JsonObject = {};
    // The map grows as it is worked through.
    for (const [node, name] of this.#names) setMember(definitions, name, this.#schema(node));
    return this.#names.size > 0 ? { ...schema, [this.#holder]: definitions } : schema;
  }

  get #holder(): string {
    return this.#has("$defs") ? "$defs" : "definitions";
  }

  #has(keyword: string): boolean {
    return this.#table.keywords.has(keyword);
  }

  /** What the source ignores must not come to life in the target. */
  #isInert(name: string): boolean {
    const keyword = this.#table.keywords.get(name);
    return !keyword || isAnnotation(keyword);
  }

  #refuse({ position }: Node, what: string): never {
    throw new TypeError(`${this.#target} has no way to say ${what}, at ${position.uri}`);
  }

  #schema(node: SchemaNode): unknown {
    // Boolean schemas came with the same draft as `const`.
    return isBool(node.schema) && this.#has("const") ? node.schema : this.#object(node as Node);
  }

  #object(node: Node): JsonObject {
    if (isBool(node.schema)) return node.schema ? {} : { not: {} };
    const { keywords } = node.position.resource.table;
    if (keywords.has("extends")) this.#refuse(node, "what draft 3 does");
    const bound = new Map(node.keywords.map((keyword) => [keyword.name, keyword]));
    const schema: JsonObject = {};
    const references: JsonObject[] = [];
    const outer = this.#filled;
    const inherited = IN_PLACE.test(node.keyword) ? outer : outer && [];
    this.#filled = IS_TEST.test(node.keyword)
      ? undefined
      : inherited?.concat(certainParts(node).flatMap(namesWithDefaults));
    for (const name of Object.keys(node.schema)) {
      const target = node.targets?.get(name);
      const keyword = node.position.keywords.find((each) => each.name === name);
      if (target) references.push({ $ref: this.#referenceTo(target) });
      else if (RESOLVED.test(name)) continue;
      else if (keyword) this.#write(schema, node, keyword, bound.get(name)?.rules.at(0));
      else if (this.#isInert(name)) setMember(schema, name, copy(node.schema[name]));
    }
    this.#filled = outer;
    const [only, other] = references;
    const standsAlone = !this.#table.refHidesSiblings || Object.keys(schema).length === 0;
    if (!only || (!other && standsAlone)) return { ...only, ...schema };
    return { ...schema, allOf: [...references, ...((schema.allOf as unknown[]) ?? [])] };
  }

  #referenceTo(node: Node): string {
    if (node === this.#root) return "#";
    if (!this.#has("const")) this.#refuse(node, "a definition outside a description");
    if (!this.#names.has(node)) {
      const stem = /[\w-]+(?=(?:\.\w+)*#?$)/.exec(node.position.uri)?.[0] ?? "schema";
      const name = this.#taken.has(stem) ? `${stem}.${this.#names.size}` : stem;
      this.#names.set(node, name);
      this.#taken.add(name);
    }
    return `#/${this.#holder}/${this.#names.get(node)}`;
  }

  #write(schema: JsonObject, node: Node, keyword: BuiltIn, rule: Rule | undefined): void {
    const { name } = keyword;
    const members =
      keyword.expand && rule?.kind === "all"
        ? {
            [name]: copy((node.schema as JsonObject)[name]),
            allOf: [this.#schema(rule.nodes[0] as Node)],
          }
        : this.#byMeaning(name, rule, node);
    if (!members && !rule && READ_BY_SIBLINGS.test(name)) return;
    for (const [written, value] of Object.entries(
      members ?? { [name]: this.#asWritten(node, keyword) },
    )) {
      const isHint =
        isAnnotation(keyword) ||
        isCustom(keyword) ||
        keyword.expand ||
        /^(?:content|\$comment)/.test(name);
      if (!this.#has(written) && !isHint) this.#refuse(node, quote(name));
      const earlier = getMember(schema, written);
      // Two keywords of the source can become one of the target.
      if (earlier === undefined) setMember(schema, written, value);
      else if (written === "allOf") schema.allOf = [earlier, value].flat();
      else schema.allOf = [...((schema.allOf as unknown[]) ?? []), { [written]: value }];
    }
  }

  /** The keywords that differ between the targets, as this one has them. */
  #byMeaning(name: string, rule: Rule | undefined, node: Node): JsonObject | undefined {
    const isOpenApi = this.#has("nullable");
    switch (rule?.kind) {
      case "type": {
        const names = typeNames(rule.types);
        const [type, other] = names.filter((each) => each !== "null");
        if (!isOpenApi) return { type: names.length > 1 ? names : names.at(0) };
        const nullable = rule.types & NULL ? { nullable: true } : {};
        if (!type) return { enum: [null] };
        if (!other) return { type, ...nullable };
        return {
          anyOf: names
            .filter((each) => each !== "null")
            .map((each) => ({ type: each, ...nullable })),
        };
      }
      case "required": {
        const required = rule.names.filter((each) => !this.#filled?.includes(each));
        if (required.length === rule.names.length) return undefined;
        return required.length > 0 ? { required } : {};
      }
      case "values":
        return isOpenApi ? { enum: copy(rule.values) } : undefined;
      case "bound": {
        if (rule.on !== NUMBER) return undefined;
        const [inclusive, exclusive] = rule.comparison.startsWith(">")
          ? ["minimum", "exclusiveMinimum"]
          : ["maximum", "exclusiveMaximum"];
        if (rule.comparison.endsWith("=")) return { [inclusive]: rule.limit };
        const flagged = { [inclusive]: rule.limit, [exclusive]: true };
        if (!isOpenApi) return { [exclusive]: rule.limit };
        return name === exclusive && inclusive in (node.schema as JsonObject)
          ? { allOf: [flagged] }
          : flagged;
      }
      case "tuple":
        if (isOpenApi) this.#refuse(node, "a tuple");
        return {
          [this.#has("prefixItems") ? "prefixItems" : "items"]: rule.nodes.map((each) =>
            this.#schema(each),
          ),
        };
      case "otherItems":
        return {
          [rule.from > 0 && !this.#has("prefixItems") ? "additionalItems" : "items"]: this.#schema(
            rule.node,
          ),
        };
      case "dependencies": {
        if (isOpenApi) this.#refuse(node, quote(name));
        const members: Record<string, JsonObject> = {};
        for (const { name: key, requires, node: dependent } of rule.dependents) {
          const modern = dependent ? "dependentSchemas" : "dependentRequired";
          const keyword = this.#has(modern) ? modern : "dependencies";
          members[keyword] ??= {};
          setMember(members[keyword], key, dependent ? this.#schema(dependent) : [...requires]);
        }
        return members;
      }
      default:
        return undefined;
    }
  }

  #asWritten(node: Node, { name, subschemas }: BuiltIn): unknown {
    const value = copy((node.schema as JsonObject)[name]);
    if (!subschemas || (name === "additionalProperties" && isBool(value))) return value;
    for (const child of node.position.children.filter(({ keyword }) => keyword === name)) {
      const schema = this.#schema(node.child(child));
      if (child.key === undefined) return schema;
      setMember(value as object, child.key, schema);
    }
    return value;
  }
}

/** Throws a TypeError for a target that is unknown, or that cannot say what the schema does. */
export function translate(
  entry: EntryPoint,
  settings: Settings,
  target: string,
  isInput: boolean,
): JsonObject {
  const name = getMember(TARGETS, target);
  if (!name) {
    throw new TypeError(`unknown target ${quote(target)}: use ${listWithOr(Object.keys(TARGETS))}`);
  }
  const table = STANDARD_CATALOG.get(name) as KeywordTable;
  const asWritten = {
    ...settings,
    stringyNumbers: false,
    host: settings.host && { ...settings.host, isForAnyMessage: true },
  };
  let { root } = linkOrThrow(entry.position, entry.resolver.fork(), asWritten, entry.outer);
  // Tools look for the type at the top.
  const isBare = ({ position, targets }: Node): boolean =>
    targets?.size === 1 && position.keywords.every((keyword) => RESOLVED.test(keyword.name));
  while (isBare(root)) root = root.targets?.values().next().value as Node;
  const schema = new Translator(root, target, table, isInput && settings.withDefaults).document();
  // Without `$schema`, most tools assume 2020-12.
  return name === "draft7" ? { $schema: table.uri, ...schema } : schema;
}
