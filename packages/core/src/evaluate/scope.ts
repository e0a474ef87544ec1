import type { Position, Resource } from "../resources/position.ts";

/**
 * The dynamic scope, reduced to all that matters of it: the outermost schema with each dynamic
 * anchor. A schema is linked once for each scope that it is reached in, so `$dynamicRef` is
 * resolved at link time and costs nothing afterwards.
 */
export class Scope<Node> {
  readonly anchors: ReadonlyMap<string, Position>;
  readonly nodes = new Map<Position, Node>();
  readonly #inner = new Map<Resource, Scope<Node>>();

  constructor(anchors: ReadonlyMap<string, Position> = new Map()) {
    this.anchors = anchors;
  }

  enter(resource: Resource): Scope<Node> {
    const { dynamicAnchors } = resource;
    if (dynamicAnchors.size === 0) return this;
    let inner = this.#inner.get(resource);
    if (!inner) {
      const anchors = new Map([...dynamicAnchors, ...this.anchors]);
      inner = anchors.size === this.anchors.size ? this : new Scope(anchors);
      this.#inner.set(resource, inner);
    }
    return inner;
  }
}
