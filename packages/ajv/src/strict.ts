// Ajv's strict mode, which looks only at the schemas that a compilation reaches.

import { getMember } from "@json-assay/common";
import type { TypeName } from "@json-assay/core";
import { isObject, type JsonObject, type Node, toRegExp } from "@json-assay/core/internal";
import type { KeywordList } from "./keyword-list.ts";
import { type InstanceOptions, loggerOf } from "./options.ts";
import { isBranch, isInlinable, schemaPathOf } from "./walk/nodes.ts";

/** What a schema takes from those that apply it to the same value. */
interface Surroundings {
  readonly types: readonly TypeName[];
  readonly defined: ReadonlySet<string>;
  readonly isComposite: boolean;
}

const ALONE: Surroundings = { types: [], defined: /* @__PURE__ */ new Set(), isComposite: false };

const admits = (types: readonly TypeName[], type: TypeName): boolean =>
  types.includes(type) || (type === "integer" && types.includes("number"));

/** Each keyword that does nothing without another, with that other. */
const NEEDS = { then: "if", else: "if", minContains: "contains", maxContains: "contains" };

export class StrictMode {
  readonly #options: InstanceOptions;
  readonly #keywords: KeywordList;
  readonly #seen = new Set<string>();

  constructor(options: InstanceOptions, keywords: KeywordList) {
    this.#options = options;
    this.#keywords = keywords;
  }

  /** `isExempt` says which schemas are parts of a metaschema. */
  check(root: Node, isExempt: (node: Node) => boolean): void {
    const pending: [Node, Surroundings][] = [[root, ALONE]];
    const hasDefault = root.position.get("default") !== undefined;
    if (hasDefault && this.#options.useDefaults && root.assertions.length > 0)
      this.#complain("default is ignored in the schema root");
    for (const [node, outer] of pending) {
      const key = `${node.index} ${outer.isComposite}`;
      if (!isObject(node.schema) || this.#seen.has(key) || isExempt(node)) continue;
      this.#seen.add(key);
      const inner = this.#checkSchema(node, node.schema, outer);
      for (const child of node.position.children) {
        const { keyword, holder } = child;
        if (holder?.reach === "nothing") continue;
        const isComposite = inner.isComposite || isBranch(child);
        const around =
          keyword === "propertyNames"
            ? { ...ALONE, types: ["string" as const] }
            : holder?.reach
              ? ALONE
              : inner;
        pending.push([node.child(child), { ...around, isComposite }]);
      }
      for (const target of node.targets?.values() ?? []) {
        const isComposite = inner.isComposite && isInlinable(target);
        pending.push([target, { ...ALONE, defined: inner.defined, isComposite }]);
      }
    }
  }

  #complain(message: string, mode = this.#options.strictSchema): void {
    if (mode === true) throw new Error(`strict mode: ${message}`);
    if (mode) loggerOf(this.#options.logger).warn(`strict mode: ${message}`);
  }

  #checkSchema(node: Node, schema: JsonObject, outer: Surroundings): Surroundings {
    const { position } = node;
    const path = `#${schemaPathOf(position)}`;
    const at = `at "${position.resource.document}${path}"`;
    for (const name of Object.keys(schema))
      if (!this.#keywords.known.has(name)) this.#complain(`unknown keyword: "${name}"`);
    const isMacro = position.holder?.expand || position.parent?.holder?.expand;
    const types = isMacro
      ? outer.types
      : this.#checkTypes(node, outer.types, `${at} (strictTypes)`);
    const properties = Object.keys(position.get("properties") ?? {});
    const defined = new Set([...outer.defined, ...properties]);
    for (const name of (position.get("required") ?? []) as string[]) {
      const message = `required property "${name}" is not defined ${at} (strictRequired)`;
      if (!defined.has(name)) this.#complain(message, this.#options.strictRequired);
    }
    this.#checkTuple(node, path);
    if (this.#options.strictSchema) this.#checkIgnored(node, properties, outer.isComposite);
    return { types, defined, isComposite: outer.isComposite };
  }

  #checkTypes({ position }: Node, outer: readonly TypeName[], at: string): readonly TypeName[] {
    const { strictTypes, allowUnionTypes } = this.#options;
    const complain = (message: string): void => this.#complain(`${message} ${at}`, strictTypes);
    const own = [position.get("type") ?? []].flat() as TypeName[];
    if (position.get("nullable") === true && !own.includes("null")) own.push("null");
    for (const type of outer.length > 0 ? own : [])
      if (!admits(outer, type)) complain(`type "${type}" not allowed by context "${outer}"`);
    if (!allowUnionTypes && own.filter((type) => type !== "null").length > 1)
      complain("use allowUnionTypes to allow union type keyword");
    const narrow = (type: TypeName): TypeName[] =>
      admits(own, type) ? [type] : type === "number" && own.includes("integer") ? ["integer"] : [];
    const types = own.length === 0 ? outer : outer.length === 0 ? own : outer.flatMap(narrow);
    for (const { name } of position.keywords) {
      const wanted = this.#keywords.typesOf(name) ?? [];
      const fits = (type: TypeName): boolean =>
        types.includes(type) || (type === "number" && types.includes("integer"));
      if (wanted.length > 0 && !wanted.some(fits))
        complain(`missing type "${wanted}" for keyword "${name}"`);
    }
    return types;
  }

  #checkTuple({ position }: Node, path: string): void {
    const [name, rest] = position.get("prefixItems")
      ? ["prefixItems", "items"]
      : ["items", "additionalItems"];
    const tuple = position.get(name);
    if (!Array.isArray(tuple)) return;
    const { length } = tuple;
    const isClosed = position.get("maxItems") === length || position.get(rest) === false;
    if (position.get("minItems") === length && isClosed) return;
    this.#complain(
      `"${name}" is ${length}-tuple, but minItems or maxItems/${rest} are not specified or different at path "${path}"`,
      this.#options.strictTuples,
    );
  }

  #checkIgnored({ position }: Node, properties: readonly string[], isComposite: boolean): void {
    const has = (name: string): boolean => position.get(name) !== undefined;
    for (const [name, needed] of Object.entries(NEEDS))
      if (has(name) && !has(needed)) this.#complain(`"${name}" without "${needed}" is ignored`);
    if (has("if") && !has("then") && !has("else"))
      this.#complain('"if" without "then" and "else" is ignored');
    if (has("additionalItems") && !Array.isArray(position.get("items")))
      this.#complain('"additionalItems" is ignored when "items" is not an array of schemas');
    if (position.get("$recursiveAnchor") === false)
      this.#complain("$recursiveAnchor: false is ignored");
    const [min = 1, max] = ["minContains", "maxContains"].map(
      (name) => position.get(name) as number | undefined,
    );
    if (min === 0 && max === undefined)
      this.#complain('"minContains" == 0 without "maxContains": "contains" keyword ignored');
    if (max !== undefined && min > max)
      this.#complain('"minContains" > "maxContains" is always invalid');

    const patterns = this.#options.allowMatchingProperties ? {} : position.get("patternProperties");
    for (const pattern of Object.keys(patterns ?? {})) {
      for (const name of properties.filter((each) => toRegExp(pattern).test(each)))
        this.#complain(`property ${name} matches pattern ${pattern} (use allowMatchingProperties)`);
    }
    for (const { keyword, key, schema } of isComposite && this.#options.useDefaults
      ? position.children
      : []) {
      const isFilled = key !== undefined && (keyword === "properties" || keyword === "items");
      if (isFilled && isObject(schema) && getMember(schema, "default") !== undefined)
        this.#complain(
          `default is ignored for: data${typeof key === "number" ? `[${key}]` : `.${key}`}`,
        );
    }
  }
}
