import { getMember } from "@json-assay/common";
import type { Validator } from "@json-assay/core";
import {
  ANY,
  ARRAY,
  certainParts,
  declaredSchemas,
  guessTypes,
  isObject,
  NULL,
  NUMBER,
  OBJECT,
  possibleParts,
  type Rule,
  type RuleOf,
  rulesOfKind,
  type SchemaNode,
  STRING,
} from "@json-assay/core/internal";

/** What some schemas expect of a value, as far as that can be told without the value. */
export class Outline {
  /** Whether they say nothing of its type. The five below are then false. */
  readonly isUntyped: boolean;
  readonly takesArray: boolean;
  readonly takesObject: boolean;
  /** Other than `null`. */
  readonly takesScalar: boolean;
  readonly takesString: boolean;
  readonly takesNumber: boolean;
  readonly #nodes: readonly SchemaNode[];
  readonly #members = new Map<string | number, Outline>();
  #names: ReadonlySet<string> | undefined;

  constructor(nodes: readonly SchemaNode[]) {
    const typed = nodes.map((node) => node.derive(guessTypes)).filter((types) => types !== ANY);
    const types = typed.reduce((all, each) => all | each, 0);
    this.#nodes = nodes;
    this.isUntyped = typed.length === 0;
    this.takesArray = (types & ARRAY) !== 0;
    this.takesObject = (types & OBJECT) !== 0;
    this.takesScalar = (types & ~(ARRAY | OBJECT | NULL)) !== 0;
    this.takesString = (types & STRING) !== 0;
    this.takesNumber = (types & NUMBER) !== 0;
  }

  /** The properties that they declare. */
  get names(): ReadonlySet<string> {
    this.#names ??= new Set(this.#rules("properties").flatMap(({ named }) => [...named.keys()]));
    return this.#names;
  }

  /** Whether they expect names that they do not declare, as a dictionary does. */
  get isDictionary(): boolean {
    const others = this.#rules("otherProperties");
    if (this.#rules("patternProperties").length > 0) return true;
    return others.length > 0
      ? others.some(({ node }) => node.schema !== false)
      : this.names.size === 0;
  }

  property(name: string): Outline {
    const known = this.#members.get(name);
    if (known) return known;
    const declared = declaredSchemas(this.#nodes.flatMap(possibleParts), name);
    const others = this.#rules("otherProperties").map(({ node }) => node);
    const outline = new Outline(declared.length > 0 ? declared : others);
    // Other names come from the instance, and have no end.
    if (this.names.has(name)) this.#members.set(name, outline);
    return outline;
  }

  item(index: number): Outline {
    const known = this.#members.get(index);
    if (known) return known;
    const placed = this.#rules("tuple").flatMap(({ nodes }) => nodes.at(index) ?? []);
    const outline = new Outline(
      placed.length > 0 ? placed : this.#rules("otherItems").map(({ node }) => node),
    );
    if (index < MAX_KEPT_ITEMS) this.#members.set(index, outline);
    return outline;
  }

  /** A keyword's value in the first schema that has it, among those that always apply. */
  keyword(name: string): unknown {
    return this.#nodes
      .flatMap(certainParts)
      .map(({ schema }) => (isObject(schema) ? getMember(schema, name) : undefined))
      .find((value) => value !== undefined);
  }

  /** Whether they, or one of their alternatives, describe raw bytes. */
  get isBinary(): boolean {
    return this.#nodes.flatMap(possibleParts).some(({ schema }) => {
      const has = (keyword: string): unknown => isObject(schema) && getMember(schema, keyword);
      return has("format") === "binary" || (has("contentMediaType") && !has("contentEncoding"));
    });
  }

  #rules<Kind extends Rule["kind"]>(kind: Kind): RuleOf<Kind>[] {
    return this.#nodes.flatMap(possibleParts).flatMap((part) => rulesOfKind(part, kind));
  }
}

const MAX_KEPT_ITEMS = 100;

export const outlineOf = ({ internals }: Validator): Outline =>
  new Outline([internals.program.root]);
