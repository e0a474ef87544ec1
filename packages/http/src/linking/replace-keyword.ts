import { type BuiltIn, type Node, withOwnFieldsOnly } from "@json-assay/core/internal";

/** Gives a keyword another meaning in one node than it has in its dialect. */
export function replaceKeyword(node: Node, definition: BuiltIn): void {
  node.definitions = node.definitions.map((each) =>
    each.name === definition.name ? withOwnFieldsOnly(definition) : each,
  );
}
