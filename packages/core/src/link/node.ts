import { own } from "@json-assay/common";
import { withOwnFieldsOnly } from "../dialects/dialect.ts";
import type { VerdictRun } from "../engines/walk/verdict-run.ts";
import type { FixedError } from "../errors/log/fixed-errors.ts";
import { jsonp } from "../json/pointer.ts";
import { ANY, TYPE_SETS, type TypeSet } from "../json/type-set.ts";
import type { JsonObject, PathKey } from "../json/types.ts";
import { annotation, isAnnotation } from "../keywords/annotations.ts";
import { type BuiltIn, type Check, isCustom, type Site } from "../keywords/built-in.ts";
import { type KeywordOptions, toVerdict } from "../keywords/extensions.ts";
import { descends, type Meaning, type Rule } from "../keywords/rule.ts";
import type { Pattern } from "../pattern/pattern.ts";
import { unalias } from "../plan/plan.ts";
import { Analysable } from "../plan/rule-set.ts";
import type { Position } from "../resources/position.ts";
import type { LocatedNode } from "../result/outcome.ts";
import { LinkedKeywordPosition } from "./keyword-position.ts";

/** What the nodes of one compilation share. */
export interface Environment {
  readonly options: KeywordOptions;
  pattern(source: string): Pattern;
}

const pass: Check = () => true;

/** A keyword at one place in a schema. Its check and its rules are each made on first use. */
export class BoundKeyword implements Site {
  readonly definition: BuiltIn;
  readonly name: string;
  readonly on: TypeSet;
  readonly isReference: boolean;
  readonly isCustom: boolean;
  readonly #node: Node;
  #position: LinkedKeywordPosition | undefined;
  #canFail: TypeSet | undefined;
  #check: Check | undefined;
  #rules: readonly Rule[] | undefined;
  #descends: boolean | undefined;

  constructor(definition: BuiltIn, node: Node) {
    this.definition = definition;
    this.name = definition.name;
    this.isReference = definition.reference !== undefined;
    this.isCustom = isCustom(definition);
    this.on = definition.appliesTo ? TYPE_SETS[definition.appliesTo] : ANY;
    this.#node = node;
  }

  get #value(): unknown {
    return this.#node.keywordValues[this.name];
  }

  get position(): LinkedKeywordPosition {
    this.#position ??= this.#node.positionOf(this.name);
    return this.#position;
  }

  get check(): Check {
    if (!this.#check) {
      const check = this.definition.link?.(this.#value, this) ?? pass;
      this.#check = this.isCustom ? (value, run) => toVerdict(check(value, run), this.name) : check;
    }
    return this.#check;
  }

  get rules(): readonly Rule[] {
    if (!this.#rules) {
      const meant = this.definition.means?.(this.#value, this) ?? { kind: "opaque" };
      const meanings: Meaning[] = Array.isArray(meant) ? meant : [meant];
      // Each meaning is freshly made, and completing it in place is much faster than copying it.
      for (const meaning of meanings as { on?: TypeSet; source?: unknown }[]) {
        meaning.on = own(meaning, "on") ?? this.on;
        meaning.source = this;
      }
      this.#rules = meanings as Rule[];
    }
    return this.#rules;
  }

  /** The types of instance that it can fail for. */
  get canFail(): TypeSet {
    this.#canFail ??= this.rules.reduce(
      (types, rule) => types | (rule.kind === "type" ? ~rule.types : rule.on),
      0,
    );
    return this.#canFail;
  }

  get descends(): boolean {
    this.#descends ??= this.rules.some(descends);
    return this.#descends;
  }

  get schema(): JsonObject {
    return this.#node.schema as JsonObject;
  }

  get options(): KeywordOptions {
    return this.#node.environment.options;
  }

  sibling(name: string): unknown {
    const { position, keywordValues } = this.#node;
    return position.get(name) === undefined ? undefined : keywordValues[name];
  }

  subschema(key?: PathKey): Node {
    const { name } = this;
    const { position } = this.#node;
    const child =
      key === undefined
        ? position.children.find((child) => child.keyword === name && child.key === undefined)
        : position.child(jsonp("", name, key));
    if (child) return this.#node.child(child);
    throw new TypeError(`the keyword "${name}" has no subschema at ${key ?? "its value"}`);
  }

  subschemas(name = this.name): Node[] {
    const nodes: Node[] = [];
    for (const child of this.#node.position.children) {
      if (child.keyword === name) nodes.push(this.#node.child(child));
    }
    return nodes;
  }

  target(): Node {
    return this.#node.targets?.get(this.name) as Node;
  }

  pattern(source: string): Pattern {
    return this.#node.environment.pattern(source);
  }
}

/** A schema, linked in one dynamic scope. */
export class Node extends Analysable implements LocatedNode {
  /** Its number among the nodes of one compilation, by which engines keep tables. */
  readonly index: number;
  readonly position: Position;
  readonly errorMessage: unknown;
  readonly fixedKey: PathKey | undefined;
  readonly slot: number;
  // A host may revise these three while it is linked.
  environment: Environment;
  definitions: readonly BuiltIn[];
  keywordValues: JsonObject;
  readonly schema: boolean | JsonObject;
  /** The node of a subschema, in this node's scope. */
  readonly child: (position: Position) => Node;
  /** Where each of its reference keywords leads. */
  targets: Map<string, Node> | undefined;
  isShared = false;
  readsEvaluated = false;
  hasSubschemas = false;
  /** Set when it can reach itself without consuming data: the path by which. */
  loop: string | undefined;
  /** Kept for the ErrorLog, by type of value: see `fixedErrors`. */
  fixedErrors: (FixedError | null | undefined)[] | undefined;
  #assertions: readonly BoundKeyword[] | undefined;
  #keywords: readonly BoundKeyword[] | undefined;
  #rules: readonly Rule[] | undefined;
  #unaliased: Node | undefined;
  #keywordPositions: Map<string, LinkedKeywordPosition> | undefined;

  constructor(index: number, position: Position, environment: Environment, child: Node["child"]) {
    super();
    this.index = index;
    this.position = position;
    this.environment = environment;
    this.definitions = position.keywords;
    this.keywordValues = position.schema as JsonObject;
    this.schema = position.schema;
    this.child = child;
    const { keyword, key, parent } = position;
    this.fixedKey = keyword === "properties" || typeof key === "number" ? key : undefined;
    this.slot = parent ? parent.keywordCount + 1 + position.index : 0;
    this.errorMessage = position.errorMessage;
  }

  /** The keywords that can fail, in the order that they are written. `unevaluated*` go last. */
  get assertions(): readonly BoundKeyword[] {
    if (!this.#assertions) {
      const first: BoundKeyword[] = [];
      const last: BoundKeyword[] = [];
      for (const definition of this.definitions) {
        if (!definition.link || isAnnotation(definition)) continue;
        (definition.readsEvaluated ? last : first).push(new BoundKeyword(definition, this));
      }
      this.#assertions = last.length > 0 ? [...first, ...last] : first;
    }
    return this.#assertions;
  }

  /** Those, and the keywords that only annotate, unknown ones included. */
  get keywords(): readonly BoundKeyword[] {
    if (!this.#keywords) {
      const { position, schema } = this;
      const { keywords: known, refHidesSiblings } = position.resource.table;
      const isReplaced = refHidesSiblings && position.get("$ref") !== undefined;
      const unknown = isReplaced ? [] : Object.keys(schema).filter((name) => !known.has(name));
      const isAnnotating = [
        ...position.keywords.filter(isAnnotation),
        ...unknown.map((name) => withOwnFieldsOnly(annotation(name))),
      ];
      this.#keywords = [
        ...isAnnotating.map((definition) => new BoundKeyword(definition, this)),
        ...this.assertions,
      ];
    }
    return this.#keywords;
  }

  get rules(): readonly Rule[] {
    if (!this.#rules) {
      const rules: Rule[] = [];
      if (this.schema === false) rules.push({ kind: "type", types: 0, on: ANY, source: NO_SOURCE });
      // Analysis would follow a loop for ever, so a schema in one is a single opaque rule.
      else if (this.loop) rules.push({ kind: "opaque", on: ANY, source: this.#walker });
      else for (const keyword of this.assertions) rules.push(...keyword.rules);
      this.#rules = rules;
    }
    return this.#rules;
  }

  /** The schema that a chain of bare references from here ends in. */
  get unaliased(): Node {
    this.#unaliased ??= unalias(this) as Node;
    return this.#unaliased;
  }

  get #walker(): { check: Check } {
    return { check: (instance, run: VerdictRun) => run.walk(this, instance) };
  }

  positionOf(keyword: string): LinkedKeywordPosition {
    this.#keywordPositions ??= new Map(
      ["", ...Object.keys(this.schema)].map((name, slot) => [
        name,
        new LinkedKeywordPosition(this.position, name, slot),
      ]),
    );
    return this.#keywordPositions.get(keyword) as LinkedKeywordPosition;
  }

  get isDocumentRoot(): boolean {
    return !this.position.parent;
  }

  get keyword(): string {
    return this.position.keyword;
  }

  get keywordSlotCount(): number {
    return this.position.keywordCount + 1;
  }

  get slotCount(): number {
    return this.keywordSlotCount + this.position.children.length;
  }

  get step(): string {
    return this.position.step;
  }
}

const NO_SOURCE = { check: pass };
