// Finds the nodes of a YAML document by their paths in its value.

import type { Document, Pair } from "yaml";
import { parsers } from "./parsers.ts";
import type { Path, Tags } from "./source.ts";

const { yaml } = parsers;

export const STANDARD_TAG = "tag:yaml.org,2002:";

export const offsetOf = (node: unknown): number =>
  yaml().isNode(node) ? (node.range?.[0] ?? 0) : 0;

/** A key as it is written, so that `1.0:` and `null:` keep their spelling. */
export const nameOf = (key: unknown): string =>
  yaml().isScalar(key) ? (key.source ?? String(key.value)) : "";

export const isMergeKey = (key: unknown): boolean =>
  yaml().isScalar(key) &&
  key.type === "PLAIN" &&
  key.source === "<<" &&
  key.tag !== `${STANDARD_TAG}str`;

/** Resolving an alias searches the whole document, so each is resolved once. */
const targets = new WeakMap<object, unknown>();

function resolved(node: unknown, document: Document): unknown {
  if (!yaml().isAlias(node)) return node;
  if (!targets.has(node)) targets.set(node, node.resolve(document));
  return targets.get(node);
}

/** The pair that gives a mapping a property: its own, or else the first that is merged into it. */
function pairIn(given: unknown, name: string, document: Document): Pair | undefined {
  const seen = new Set<unknown>();
  const search = (node: unknown): Pair | undefined => {
    const pairs = yaml().isMap(node) ? node.items : [];
    const own = pairs.find(
      ({ key }) => !isMergeKey(key) && nameOf(resolved(key, document)) === name,
    );
    if (own) return own;
    for (const { value } of pairs.filter(({ key }) => isMergeKey(key))) {
      const merged = resolved(value, document);
      for (const each of yaml().isSeq(merged) ? merged.items : [merged]) {
        const source = resolved(each, document);
        const found = !seen.has(source) && seen.add(source) && search(source);
        if (found) return found;
      }
    }
    return undefined;
  };
  return search(resolved(given, document));
}

/** The nodes on the way down a path, as far as it leads, each with the key that it stands under. */
function stepsTo(document: Document.Parsed, path: Path): { key: unknown; node: unknown }[] {
  const steps = [{ key: undefined as unknown, node: document.contents as unknown }];
  for (const name of path) {
    const parent = resolved(steps.at(-1)?.node, document);
    const pair = pairIn(parent, String(name), document);
    const node = yaml().isSeq(parent) ? parent.items[Number(name)] : (pair?.value ?? pair?.key);
    if (!node) break;
    steps.push({ key: pair?.key, node });
  }
  return steps;
}

export function locateIn(document: Document.Parsed, path: Path, part: "value" | "name"): number {
  const steps = stepsTo(document, path);
  const { key, node } = steps.at(-1) ?? {};
  // A block mapping starts at its first key, which has nothing to do with a missing one.
  const isAtName =
    part === "name" || (yaml().isCollection(node) && (!node.flow || steps.length <= path.length));
  return offsetOf(isAtName ? (key ?? node) : node);
}

export function tagsIn(document: Document.Parsed): Tags {
  const customTagOf = (given: unknown): string | undefined => {
    const node = resolved(given, document);
    const tag = yaml().isNode(node) ? node.tag : undefined;
    return tag === "!" ||
      (tag?.startsWith(STANDARD_TAG) && /^[a-z]+$/.test(tag.slice(STANDARD_TAG.length)))
      ? undefined
      : tag;
  };
  return {
    at: (path) =>
      stepsTo(document, path)
        .map(({ node }) => customTagOf(node))
        .find(Boolean),
    isAnyWithin(path) {
      const nodes = new Set([stepsTo(document, path).at(-1)?.node]);
      for (const each of nodes) {
        if (customTagOf(each)) return true;
        const node = resolved(each, document);
        for (const item of yaml().isCollection(node) ? node.items : [])
          nodes.add(yaml().isPair(item) ? item.value : item);
      }
      return false;
    },
  };
}
