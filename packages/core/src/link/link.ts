import { getOrAdd } from "@json-assay/common";
import { DEFAULT_MAX_DEPTH } from "../json/limits.ts";
import type { JsonObject } from "../json/types.ts";
import { isAnnotation } from "../keywords/annotations.ts";
import type { BuiltIn } from "../keywords/built-in.ts";
import type { KeywordOptions } from "../keywords/extensions.ts";
import { mergeOptions } from "../keywords/extensions.ts";
import type { Pattern } from "../pattern/pattern.ts";
import type { Position, Resource } from "../resources/position.ts";
import { problemAt } from "../resources/problem.ts";
import type { Resolver } from "../resources/resolver.ts";
import { decodeFragment, splitFragment } from "../resources/uri.ts";
import { SchemaError } from "../result/errors.ts";
import { checkLoops } from "./loops.ts";
import { type Environment, Node } from "./node.ts";
import { Scope } from "./scope.ts";

/** Dynamic anchors can multiply the scopes that a schema is linked in. */
const MAX_NODES = 500_000;

export interface Linked {
  readonly root: Node;
  readonly nodes: readonly Node[];
}

/** Patterns are compiled once each. */
export function patternsFor(
  { parts }: KeywordOptions,
  ignoresCase = false,
): Environment["pattern"] {
  const patterns = new Map<string, Pattern>();
  return (source) => getOrAdd(patterns, source, () => parts.compilePattern(source, ignoresCase));
}

/**
 * Links every schema that `entry` can reach, so a broken reference that nothing uses is no error.
 * What is wrong goes to the resolver's `problems`. `outer` is a schema that `entry` is a part of.
 */
export function link(
  entry: Position,
  resolver: Resolver,
  options: KeywordOptions,
  outer = entry,
  includesUnused = false,
): Linked {
  const plain = { options, pattern: patternsFor(options) };
  const environmentAt = ({ ownOptions }: Resource): Environment =>
    ownOptions ? { ...plain, options: mergeOptions(options, ownOptions) } : plain;
  const nodes: Node[] = [];
  const scopes: Scope[] = [];
  let hasReferences = false;
  const nodeAt = (position: Position, scope: Scope): Node => {
    let node = scope.nodes.get(position);
    if (node) {
      node.isShared = true;
      return node;
    }
    node = new Node(nodes.length, position, environmentAt(position.resource), scope.child);
    scope.nodes.set(position, node);
    nodes.push(node);
    scopes.push(scope);
    return node;
  };

  const follow = (from: Position, keyword: BuiltIn, scope: Scope): Position | undefined => {
    const reference = (from.schema as JsonObject)[keyword.name] as string;
    const target = resolver.follow(from, keyword.name);
    if (!target || keyword.reference === "static") return target;
    // A reference is dynamic only when its first target has the matching dynamic anchor.
    const name = keyword.reference === "dynamic" ? decodeFragment(splitFragment(reference)[1]) : "";
    const isDynamic = target.resource.dynamicAnchors.get(name) === target;
    return (isDynamic && scope.anchors.get(name)) || target;
  };

  const addTarget = (node: Node, keyword: string, target: Position, scope: Scope): void => {
    hasReferences = true;
    node.hasSubschemas = true;
    node.targets = (node.targets ?? new Map()).set(keyword, nodeAt(target, scope));
  };

  const { host } = options;
  const start = new Scope().of(outer).of(entry);
  const root = nodeAt(entry, host?.surround(start, entry, resolver, options) ?? start);
  // `nodes` is also the work queue, so no length of reference chain can overflow the stack.
  for (let next = 0; next < nodes.length; next++) {
    const node = nodes[next] as Node;
    const scope = scopes[next] as Scope;
    const { position } = node;
    if (nodes.length > MAX_NODES) {
      const reason = `the schema links to more than ${MAX_NODES} subschemas, counting each dynamic scope`;
      resolver.problems.push(problemAt(entry, reason));
      break;
    }
    for (const child of position.children) {
      if (child.holder?.reach === "nothing" && !includesUnused) continue;
      nodeAt(child, scope.of(child));
      node.hasSubschemas = true;
    }
    const substitute = scope.revise(node);
    if (substitute) addTarget(node, ...substitute);
    for (const keyword of node.definitions) {
      if (keyword.readsEvaluated) node.readsEvaluated = true;
      if (keyword.name === "discriminator" && isAnnotation(keyword))
        options.parts.addDiscriminator?.(node, resolver);
      const target = keyword.reference && follow(position, keyword, scope);
      if (target) addTarget(node, keyword.name, target, scope.of(target, keyword.reference));
    }
  }
  if (hasReferences && resolver.problems.length === 0) {
    resolver.problems.push(...checkLoops(nodes, DEFAULT_MAX_DEPTH));
  }
  return { root, nodes };
}

/** Links a schema that is about to be used, for which any problem is an error. */
export function linkOrThrow(
  entry: Position,
  resolver: Resolver,
  options: KeywordOptions,
  outer?: Position,
): Linked {
  const linked = link(entry, resolver, options, outer);
  if (resolver.problems.length > 0) throw new SchemaError(resolver.problems);
  return linked;
}
