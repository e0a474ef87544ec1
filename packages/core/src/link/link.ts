import { getOrAdd } from "@json-assay/common";
import { DEFAULT_MAX_DEPTH } from "../json/limits.ts";
import type { JsonObject } from "../json/types.ts";
import { isAnnotation } from "../keywords/annotations.ts";
import type { BuiltIn } from "../keywords/built-in.ts";
import type { KeywordOptions } from "../keywords/extensions.ts";
import { mergeOptions } from "../keywords/extensions.ts";
import type { Pattern } from "../pattern/pattern.ts";
import type { Position, Resource } from "../resources/position.ts";
import type { Resolver } from "../resources/resolver.ts";
import { decodeFragment, splitFragment } from "../resources/uri.ts";
import { SchemaError } from "../result/errors.ts";
import { checkLoops } from "./loops.ts";
import { type Environment, Node } from "./node.ts";
import { Scope, type Surroundings } from "./scope.ts";

/** Dynamic anchors can multiply the scopes that a schema is linked in. */
const MAX_NODES = 500_000;

export interface Linked {
  readonly root: Node;
  readonly nodes: readonly Node[];
}

/** Patterns are compiled once each, for all the nodes that agree on whether case counts. */
function patternsFor({ parts }: KeywordOptions, ignoresCase: boolean): Environment["pattern"] {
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
  const plain = { options, respell: undefined, pattern: patternsFor(options, false) };
  const caseless = patternsFor(options, true);
  const environmentAt = ({ ownOptions }: Resource, { surroundings }: Scope): Environment =>
    ownOptions || surroundings
      ? {
          options: ownOptions ? mergeOptions(options, ownOptions) : options,
          respell: surroundings?.respell,
          pattern: surroundings?.ignoresCase ? caseless : plain.pattern,
        }
      : plain;
  const nodes: Node[] = [];
  const scopes: Scope[] = [];
  let hasReferences = false;
  const nodeAt = (position: Position, scope: Scope): Node => {
    let node = scope.nodes.get(position);
    if (node) {
      node.isShared = true;
      return node;
    }
    node = new Node(nodes.length, position, environmentAt(position.resource, scope), scope.child);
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

  const addTarget = (
    node: Node,
    scope: Scope,
    keyword: string,
    target: Position,
    surroundings: Surroundings | undefined,
  ): void => {
    hasReferences = true;
    node.hasSubschemas = true;
    node.targets ??= new Map();
    node.targets.set(keyword, nodeAt(target, scope.enter(target.resource, surroundings)));
  };

  const { host } = options;
  const start = host?.surround(resolver, host).ofTarget(entry);
  const root = nodeAt(entry, new Scope().enter(outer.resource, start).enter(entry.resource, start));
  // `nodes` is also the work queue, so no length of reference chain can overflow the stack.
  for (let next = 0; next < nodes.length; next++) {
    const node = nodes[next] as Node;
    const scope = scopes[next] as Scope;
    const { position } = node;
    if (nodes.length > MAX_NODES) {
      const reason = `the schema links to more than ${MAX_NODES} subschemas, counting each dynamic scope`;
      resolver.problems.push({ reason, document: entry.resource.document, pointer: "" });
      break;
    }
    for (const child of position.children) {
      if (child.holder?.reach === "nothing" && !includesUnused) continue;
      nodeAt(child, scope.of(child));
      node.hasSubschemas = true;
    }
    const { surroundings } = scope;
    const substitute = surroundings?.revise(node);
    if (substitute) addTarget(node, scope, ...substitute);
    for (const keyword of position.keywords) {
      if (node.isReplaced(keyword.name)) continue;
      if (keyword.readsEvaluated) node.readsEvaluated = true;
      if (keyword.name === "discriminator" && isAnnotation(keyword))
        options.parts.addDiscriminator?.(node, resolver);
      const target = keyword.reference && follow(position, keyword, scope);
      if (!target) continue;
      const inner = keyword.reference === "static" ? surroundings : surroundings?.ofTarget(target);
      addTarget(node, scope, keyword.name, target, inner);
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
