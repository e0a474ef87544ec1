import type { Position, Resource } from "../resources/position.ts";

/** What the schemas that apply to the same value have settled, for OpenAPI's keywords. */
export interface Surroundings {
  /** The properties that are not required, since they do not travel this way. */
  readonly excused: readonly string[];
  /** Of the substitutions that have been made already. */
  readonly marks: readonly string[];
  /** Under `not` and `if`, where excusing a property would turn the test round. */
  readonly isTest: boolean;
}

export const UNSURROUNDED: Surroundings = { excused: [], marks: [], isTest: false };

/**
 * The dynamic scope, reduced to all that matters of it: the outermost schema with each dynamic
 * anchor. A schema is linked once for each scope that it is reached in, so `$dynamicRef` is
 * resolved at link time and costs nothing afterwards.
 */
export class Scope<Node> {
  readonly anchors: ReadonlyMap<string, Position>;
  /** Whether its schemas apply to a root whose names ignore case, or to those names. */
  readonly ignoresCase: boolean;
  readonly nodes = new Map<Position, Node>();
  surroundings = UNSURROUNDED;
  /** The same scope without any surroundings. */
  plain: Scope<Node> = this;
  #surrounded: Map<string, Scope<Node>> | undefined;
  #ofMembers: Scope<Node> | undefined;
  readonly #inner = new Map<Resource, Scope<Node>>();

  constructor(anchors: ReadonlyMap<string, Position> = new Map(), ignoresCase = false) {
    this.anchors = anchors;
    this.ignoresCase = ignoresCase;
  }

  within(surroundings: Surroundings): Scope<Node> {
    const { excused, marks, isTest } = surroundings;
    if (excused.length + marks.length === 0 && !isTest) return this;
    const key = JSON.stringify([excused, marks, isTest]);
    this.#surrounded ??= new Map();
    const scope =
      this.#surrounded.get(key) ??
      Object.assign(new Scope<Node>(this.anchors, this.ignoresCase), { surroundings, plain: this });
    this.#surrounded.set(key, scope);
    return scope;
  }

  /** The scope of a subschema. */
  of({ holder, keyword, resource }: Position): Scope<Node> {
    if (!this.ignoresCase || !holder?.reach || keyword === "propertyNames")
      return this.enter(resource);
    this.#ofMembers ??= new Scope(this.anchors);
    return this.#ofMembers.enter(resource);
  }

  enter(resource: Resource): Scope<Node> {
    const { dynamicAnchors } = resource;
    if (dynamicAnchors.size === 0) return this;
    let inner = this.#inner.get(resource);
    if (!inner) {
      const anchors = new Map([...dynamicAnchors, ...this.anchors]);
      inner = anchors.size === this.anchors.size ? this : new Scope(anchors, this.ignoresCase);
      this.#inner.set(resource, inner);
    }
    return inner;
  }
}
