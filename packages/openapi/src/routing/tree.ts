import { addToGroup } from "@json-assay/common";
import { decoded, type Route, type Segment, valuesIn } from "./route.ts";

/** Text as the least exacting host compares it. */
const folded = (text: string): string => decoded(text).toLowerCase();

/** Routes by their methods. */
export type Leaf = ReadonlyMap<string, readonly Route[]>;

/** A tree of path segments that ignores case, escapes and a trailing slash, as some host may. */
export class PathTree {
  readonly #concrete = new Map<string, PathTree>();
  /** The one with the most text comes first. */
  readonly #templates: { texts: readonly string[]; tree: PathTree }[] = [];
  #spanning: PathTree | undefined;
  readonly #routes = new Map<string, Route[]>();

  /** Gives the routes that have the same method and lie in the same place. */
  add(route: Route): readonly Route[] {
    const { segments, operation, shape } = route;
    let tree: PathTree = this;
    let hasSpanned = false;
    for (const segment of shape.endsWith("/") ? segments.slice(0, -1) : segments) {
      if (segment.spans && !hasSpanned) tree = tree.#spanning ??= new PathTree();
      else tree = tree.#below(segment);
      hasSpanned ||= segment.spans;
    }
    addToGroup(tree.#routes, operation.method, route);
    return tree.#routes.get(operation.method) as Route[];
  }

  /** Visits the places that a path may lead to, the most concrete first, until `reach` gives `true`. */
  walk(segments: readonly string[], reach: (leaf: Leaf) => boolean, at = 0): boolean {
    const isLast = at === segments.length - 1;
    const isAtEnd = at === segments.length || (isLast && at > 0 && segments[at] === "");
    if (isAtEnd && this.#routes.size > 0 && reach(this.#routes)) return true;
    if (at === segments.length) return false;
    const segment = folded(segments[at] as string);
    if (this.#concrete.get(segment)?.walk(segments, reach, at + 1)) return true;
    for (const { texts, tree } of this.#templates)
      if (valuesIn(segment, texts, 0) && tree.walk(segments, reach, at + 1)) return true;
    for (let end = at + 1; this.#spanning && end <= segments.length; end++)
      if (this.#spanning.walk(segments, reach, end)) return true;
    return false;
  }

  #below(segment: Segment): PathTree {
    const texts = segment.texts.map(folded);
    const key = texts.join("{}");
    const known =
      texts.length === 1
        ? this.#concrete.get(key)
        : this.#templates.find((each) => each.texts.join("{}") === key)?.tree;
    if (known) return known;
    const tree = new PathTree();
    if (texts.length === 1) this.#concrete.set(key, tree);
    else {
      this.#templates.push({ texts, tree });
      this.#templates.sort((a, b) => b.texts.join("").length - a.texts.join("").length);
    }
    return tree;
  }
}
