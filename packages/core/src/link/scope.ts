import type { Respell } from "../keywords/extensions.ts";
import type { Position, Resource } from "../resources/position.ts";
import type { Node } from "./node.ts";

/**
 * How a host, such as OpenAPI, changes what a schema means, given the schemas around it. A schema
 * is linked once for each of these that it is reached in, so equal ones must be the same object.
 */
export interface Surroundings {
  readonly respell: Respell | undefined;
  /** Whether patterns do. */
  readonly ignoresCase: boolean;
  ofChild(child: Position): Surroundings;
  /** For a schema that could not be foreseen: the first, or the target of a dynamic reference. */
  ofTarget(target: Position): Surroundings;
  /** Replaces keywords of a node, and gives the schema that one of them now applies, if any. */
  revise(node: Node): readonly [keyword: string, target: Position, Surroundings] | undefined;
}

/**
 * The dynamic scope, reduced to all that matters of it: the outermost schema with each dynamic
 * anchor. A schema is linked once for each scope that it is reached in, so `$dynamicRef` is
 * resolved at link time and costs nothing afterwards.
 */
export class Scope {
  readonly anchors: ReadonlyMap<string, Position>;
  readonly surroundings: Surroundings | undefined;
  readonly nodes = new Map<Position, Node>();
  /** The scopes with the same anchors. */
  readonly #siblings: Map<Surroundings | undefined, Scope>;
  readonly #inner = new Map<Resource, Scope>();

  constructor(anchors: Scope["anchors"] = new Map(), surroundings?: Surroundings, sibling?: Scope) {
    this.anchors = anchors;
    this.surroundings = surroundings;
    this.#siblings = (sibling ? sibling.#siblings : new Map()).set(surroundings, this);
  }

  /** The node of a subschema, once that is linked. */
  readonly child = (position: Position): Node => this.of(position).nodes.get(position) as Node;

  /** The scope of a subschema. */
  of(child: Position): Scope {
    return this.enter(child.resource, this.surroundings?.ofChild(child));
  }

  enter(resource: Resource, surroundings: Surroundings | undefined): Scope {
    const inner = resource.dynamicAnchors.size > 0 ? this.#withAnchorsOf(resource) : this;
    if (inner.surroundings === surroundings) return inner;
    return inner.#siblings.get(surroundings) ?? new Scope(inner.anchors, surroundings, inner);
  }

  #withAnchorsOf(resource: Resource): Scope {
    const first = this.#siblings.get(undefined) as Scope;
    let inner = first.#inner.get(resource);
    if (!inner) {
      const anchors = new Map([...resource.dynamicAnchors, ...this.anchors]);
      inner = anchors.size === this.anchors.size ? first : new Scope(anchors);
      first.#inner.set(resource, inner);
    }
    return inner;
  }
}
