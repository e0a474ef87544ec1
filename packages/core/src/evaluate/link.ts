import { own } from "../../../common/src/members.ts";
import { DEFAULT_MAX_DEPTH } from "../json/limits.ts";
import type { JsonObject } from "../json/types.ts";
import { isAnnotation } from "../keywords/annotations.ts";
import type { BuiltIn } from "../keywords/built-in.ts";
import type { KeywordOptions, Respell } from "../keywords/extensions.ts";
import { mergeOptions } from "../keywords/extensions.ts";
import { compilePattern, type Pattern } from "../pattern/pattern.ts";
import type { Position } from "../resources/position.ts";
import type { Resolver } from "../resources/resolver.ts";
import { decodeFragment, splitFragment } from "../resources/uri.ts";
import { SchemaError } from "../result/errors.ts";
import { DirectionRules, excusing } from "./direction.ts";
import { addHint } from "./discriminate.ts";
import { checkLoops } from "./loops.ts";
import { type Environment, Node } from "./node.ts";
import { Scope, type Surroundings, UNSURROUNDED } from "./scope.ts";
import { substituteFor } from "./substitute.ts";

/** Dynamic anchors can multiply the scopes that a schema is linked in. */
const MAX_NODES = 500_000;

export interface Linked {
  readonly root: Node;
  readonly nodes: readonly Node[];
}

function environmentFor(options: KeywordOptions, respell: Respell | undefined): Environment {
  const patterns = new Map<string, Pattern>();
  const compile = own(options, "compilePattern") ?? compilePattern;
  return {
    options,
    respell,
    pattern(source) {
      const pattern = patterns.get(source) ?? compile(source, respell !== undefined);
      patterns.set(source, pattern);
      return pattern;
    },
  };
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
  const plain = environmentFor(options, undefined);
  const caseless = options.respell && environmentFor(options, options.respell);
  const environmentAt = (
    { resource: { ownOptions } }: Position,
    scope: Scope<Node>,
  ): Environment => {
    const { excused } = scope.surroundings;
    const shared =
      (scope.ignoresCase && caseless) ||
      (excused.length > 0 ? { ...plain, respell: excusing(excused) } : plain);
    return ownOptions ? { ...shared, options: mergeOptions(options, ownOptions) } : shared;
  };
  const direction =
    options.direction === "none" ? undefined : new DirectionRules(options.direction, resolver);
  const withExcused = (surroundings: Surroundings, position: Position): Surroundings => {
    const names = direction && !surroundings.isTest ? direction.excusedBy(position) : [];
    return { ...surroundings, excused: [...new Set([...surroundings.excused, ...names])].sort() };
  };
  const scopeOfChild = (child: Position, { plain, surroundings }: Scope<Node>): Scope<Node> => {
    const scope = plain.of(child);
    if (!direction && surroundings === UNSURROUNDED) return scope;
    const { keyword, holder } = child;
    // What its `allOf` excuses, the parent has counted.
    if (keyword === "allOf") return scope.within(surroundings);
    const isTest = surroundings.isTest || keyword === "not" || keyword === "if";
    const kept = holder?.reach || isTest ? { ...UNSURROUNDED, isTest } : surroundings;
    return scope.within(withExcused(kept, child));
  };
  const nodes: Node[] = [];
  const scopes: Scope<Node>[] = [];
  let hasReferences = false;
  const finders = new Map<Scope<Node>, Node["child"]>();

  const nodeAt = (position: Position, scope: Scope<Node>): Node => {
    let node = scope.nodes.get(position);
    if (node) {
      node.isShared = true;
      return node;
    }
    let child = finders.get(scope);
    if (!child) {
      child = (inner) => scopeOfChild(inner, scope).nodes.get(inner) as Node;
      finders.set(scope, child);
    }
    node = new Node(nodes.length, position, environmentAt(position, scope), child);
    scope.nodes.set(position, node);
    nodes.push(node);
    scopes.push(scope);
    return node;
  };

  const follow = (from: Position, keyword: BuiltIn, scope: Scope<Node>): Position | undefined => {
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
    keyword: string,
    target: Position,
    scope: Scope<Node>,
    surroundings: Surroundings,
  ): void => {
    hasReferences = true;
    node.hasSubschemas = true;
    node.targets ??= new Map();
    node.targets.set(
      keyword,
      nodeAt(target, scope.plain.enter(target.resource).within(surroundings)),
    );
  };

  const start = new Scope<Node>(new Map(), caseless !== undefined);
  const root = nodeAt(
    entry,
    start.enter(outer.resource).enter(entry.resource).within(withExcused(UNSURROUNDED, entry)),
  );
  // `nodes` is also the work queue, so no length of reference chain can overflow the stack.
  for (let next = 0; next < nodes.length; next++) {
    const node = nodes[next] as Node;
    const scope = scopes[next] as Scope<Node>;
    const { position } = node;
    if (nodes.length > MAX_NODES) {
      const reason = `the schema links to more than ${MAX_NODES} subschemas, counting each dynamic scope`;
      resolver.problems.push({ reason, document: entry.resource.document, pointer: "" });
      break;
    }
    for (const child of position.children) {
      if (child.holder?.reach === "nothing" && !includesUnused) continue;
      nodeAt(child, scopeOfChild(child, scope));
      node.hasSubschemas = true;
    }
    const { surroundings } = scope;
    const substitute =
      options.isDescription && substituteFor(node, resolver, options, surroundings.marks);
    if (substitute) {
      const marks = [...surroundings.marks, substitute.mark].sort();
      addTarget(node, substitute.keyword, substitute.target, scope, { ...surroundings, marks });
    }
    if (!surroundings.isTest) direction?.refuseIfMarked(node);
    for (const keyword of position.keywords) {
      if (node.isReplaced(keyword.name)) continue;
      if (keyword.readsEvaluated) node.readsEvaluated = true;
      if (keyword.name === "discriminator" && isAnnotation(keyword)) addHint(node, resolver);
      const target = keyword.reference && follow(position, keyword, scope);
      if (!target) continue;
      const isCounted = keyword.reference === "static";
      addTarget(
        node,
        keyword.name,
        target,
        scope,
        isCounted ? surroundings : withExcused(surroundings, target),
      );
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
