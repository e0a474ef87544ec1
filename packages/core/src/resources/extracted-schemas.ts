import { encodeFragment, jsonp, jsonpGet, unjsonp } from "../json/pointer.ts";
import type { JsonObject } from "../json/types.ts";
import { hasReference, idKeywordOf, type Position, type Resource } from "./position.ts";
import { decodeFragment } from "./uri.ts";

const holderIn = ({ table }: Resource): string =>
  table.keywords.has("$defs") ? "$defs" : "definitions";

/** Outside a description, `$schema` counts only beside an identifier, which would change what references mean. */
function withOwnDialect(top: Position, description: Resource, schema: JsonObject): JsonObject {
  const { table, root } = top.resource;
  if (root === top || table === description.table) return schema;
  const idKeyword = idKeywordOf(table);
  if (!hasReference(top))
    return { ...schema, [idKeyword]: `urn:json-assay:${encodeURIComponent(top.uri)}` };
  throw new TypeError(
    `cannot bundle ${top.uri}: it has its own "$schema" and refers to other schemas, so it needs an "${idKeyword}"`,
  );
}

/**
 * The schemas that a bundle takes from descriptions. They move to a list of definitions, since in
 * any other place their identifiers would not count.
 */
export class ExtractedSchemas {
  readonly #names = new Map<Position, string>();

  constructor(linked: readonly Position[]) {
    const taken = new Set<string>();
    for (const top of new Set(linked.map(({ outermost }) => outermost))) {
      if (!top.parent) continue;
      const last = unjsonp(top.step).at(-1) as string;
      const name = taken.has(last) ? top.step : last;
      taken.add(name);
      this.#names.set(top, name);
    }
  }

  /** What becomes of the fragment of a reference that leads to `target`. */
  fragmentOf(target: Position, fragment: string): string {
    const top = target.outermost;
    const isFromRoot =
      /^(?:\/|%2f)/i.test(fragment) && decodeFragment(fragment) === target.pointerFrom();
    if (!top.parent || !isFromRoot) return fragment;
    const start = jsonp("", holderIn(top.parent.resource), this.#names.get(top) as string);
    return encodeFragment(start + target.pointerFrom(top));
  }

  /** A schema to stand for a description, of which `copy` is a copy. */
  holderFor(description: Resource, copy: unknown): JsonObject {
    const own = [...this.#names].filter(([top]) => top.parent === description.root);
    const definitions = own.map(([top, name]) => [
      name,
      withOwnDialect(top, description, jsonpGet(copy, top.step) as JsonObject),
    ]);
    return { [holderIn(description)]: Object.fromEntries(definitions) };
  }
}
