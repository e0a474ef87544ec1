import type { Position, Resource } from "../resources/position.ts";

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
  #ofMembers: Scope<Node> | undefined;
  readonly #inner = new Map<Resource, Scope<Node>>();

  constructor(anchors: ReadonlyMap<string, Position> = new Map(), ignoresCase = false) {
    this.anchors = anchors;
    this.ignoresCase = ignoresCase;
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
