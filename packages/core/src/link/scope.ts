import { getOrAdd } from "@json-assay/common";
import type { BuiltIn } from "../keywords/built-in.ts";
import type { Position, Resource } from "../resources/position.ts";
import type { Node } from "./node.ts";

/**
 * The dynamic scope, reduced to all that matters of it: the outermost schema with each dynamic
 * anchor. A schema is linked once for each scope that it is reached in, so `$dynamicRef` is
 * resolved at link time and costs nothing afterwards. A host, such as OpenAPI, has a subclass.
 */
export class Scope {
  readonly anchors: ReadonlyMap<string, Position>;
  readonly nodes = new Map<Position, Node>();
  readonly #inner = new Map<Resource, Scope>();

  constructor(anchors: Scope["anchors"] = new Map()) {
    this.anchors = anchors;
  }

  /** The node of a subschema, once that is linked. */
  readonly child = (position: Position): Node => this.of(position).nodes.get(position) as Node;

  /** The scope of a subschema or, given the kind of `reference`, of a reference's target. */
  of({ resource }: Position, _reference?: BuiltIn["reference"]): Scope {
    if (resource.dynamicAnchors.size === 0) return this;
    return getOrAdd(this.#inner, resource, () => {
      const anchors = new Map([...resource.dynamicAnchors, ...this.anchors]);
      return anchors.size === this.anchors.size ? this : new Scope(anchors);
    });
  }

  /** Changes what a node means. Gives the schema that one of its keywords now applies, if any. */
  revise(_node: Node): readonly [keyword: string, target: Position, Scope] | undefined {
    return undefined;
  }
}
