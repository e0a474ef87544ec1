import type { KeywordTable } from "../dialects/dialect.ts";
import { encodeFragment, pointerStep } from "../json/pointer.ts";
import type { JsonObject, PathKey } from "../json/types.ts";
import type { BuiltIn } from "../keywords/built-in.ts";
import type { ResourceIndex } from "./resource-index.ts";

/** A schema with a URI of its own, and the names that are declared within it. */
export interface Resource {
  readonly uri: string;
  readonly root: Position;
  readonly table: KeywordTable;
  readonly anchors: Map<string, Position>;
  /** `$recursiveAnchor` is the one with the empty name. */
  readonly dynamicAnchors: Map<string, Position>;
  readonly index: ResourceIndex;
  /** The URI of the document that holds it. */
  readonly document: string;
  /** Inside a Validator that stands in a schema: the options that it was compiled with. */
  readonly ownOptions: object | undefined;
}

/** A place in a document where a schema stands. */
export class Position {
  readonly schema: boolean | JsonObject;
  readonly parent: Position | undefined;
  readonly holder: BuiltIn | undefined;
  readonly keyword: string;
  readonly key: PathKey | undefined;
  /** Set by the scan, since a resource and its root refer to each other. */
  resource!: Resource;
  /** The known keywords that are in force here. */
  readonly keywords: BuiltIn[] = [];
  /** How many members it has, unknown and ignored keywords included. */
  keywordCount = 0;
  /** Its number among its parent's `children`. */
  readonly index: number;
  /** Its subschemas, in the order that they are written. */
  readonly children: Position[] = [];
  /** It counts even beside a `$ref` that hides its siblings, since it asserts nothing. */
  errorMessage: unknown;
  #byStep: Map<string, Position> | undefined;
  #step: string | undefined;

  /** A schema that no known keyword holds has no `holder`, and gives its own `step`. */
  constructor(
    schema: boolean | JsonObject,
    parent?: Position,
    holder?: BuiltIn,
    key?: PathKey,
    step?: string,
  ) {
    this.schema = schema;
    this.parent = parent;
    this.holder = holder;
    this.keyword = holder?.name ?? "";
    this.key = key;
    this.index = parent?.children.length ?? 0;
    this.#step = parent ? step : "";
  }

  /** The pointer from its parent to it. */
  get step(): string {
    this.#step ??=
      pointerStep(this.keyword) + (this.key === undefined ? "" : pointerStep(this.key));
    return this.#step;
  }

  /** The subschema that a step leads to. */
  child(step: string): Position | undefined {
    this.#byStep ??= new Map(this.children.map((child) => [child.step, child]));
    return this.#byStep.get(step);
  }

  /** The pointer to it from an ancestor, or from the root of its document. */
  pointerFrom(ancestor?: Position): string {
    let pointer = "";
    for (let at: Position | undefined = this; at && at !== ancestor; at = at.parent) {
      pointer = at.step + pointer;
    }
    return pointer;
  }

  /** The root of its document or, in a description, the Schema Object that it is a part of. */
  get outermost(): Position {
    const { parent } = this;
    return parent && (parent.parent || !this.resource.index.isContainer) ? parent.outermost : this;
  }

  get uri(): string {
    return `${this.resource.uri}#${encodeFragment(this.pointerFrom(this.resource.root))}`;
  }

  /** The value of a keyword that is in force here. */
  get(name: string): unknown {
    const isInForce = this.keywords.some((keyword) => keyword.name === name);
    return isInForce ? (this.schema as JsonObject)[name] : undefined;
  }
}

/** The keyword that gives a resource its URI. */
export const idKeywordOf = ({ keywords }: KeywordTable): string =>
  keywords.has("id") && !keywords.has("$id") ? "id" : "$id";

/** Whether a schema, or one in it, leads to another. */
export const hasReference = ({ keywords, children }: Position): boolean =>
  keywords.some(({ name, reference }) => reference || name === "discriminator") ||
  children.some(hasReference);
