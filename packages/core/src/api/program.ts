import type { ConversionOptions } from "../convert/options.ts";
import { Planner } from "../convert/planner.ts";
import { Guards } from "../evaluate/guards.ts";
import { linkOrThrow } from "../evaluate/link.ts";
import type { Node } from "../evaluate/node.ts";
import { isCustom } from "../keywords/built-in.ts";
import type { Position } from "../resources/position.ts";
import type { Resolver } from "../resources/resolver.ts";
import type { Cursor } from "../result/cursor.ts";
import { Route } from "../result/route.ts";
import type { Settings } from "./options.ts";
import { type Compiler, Tiers } from "./tiers.ts";

/** A linked schema, with everything that its evaluations share. */
export class Program {
  readonly root: Node;
  readonly resolver: Resolver;
  readonly guards: Guards;
  readonly tiers: Tiers;
  /** Whether it uses custom keywords, which may recommend a response when they fail. */
  readonly hasCustomKeywords: boolean;
  /** The start of the locations that its Results show. */
  readonly rootCursor: Cursor;
  readonly #nodes: readonly Node[];
  #planners: Map<string, Planner> | undefined;

  /** `outer` is a schema that `entry` is a part of. Without a `compiler` it only interprets. */
  constructor(
    entry: Position,
    resolver: Resolver,
    settings: Settings,
    compiler?: Compiler,
    outer?: Position,
  ) {
    const linked = linkOrThrow(entry, resolver, settings, outer);
    this.root = linked.root;
    this.#nodes = linked.nodes;
    this.rootCursor = Route.start(linked.root);
    this.resolver = resolver;
    this.hasCustomKeywords = linked.nodes.some(({ position }) => position.keywords.some(isCustom));
    this.guards = new Guards(linked.nodes);
    this.tiers = new Tiers(linked, this.guards, settings, compiler);
  }

  /** The plans for converting data under some options, which may differ from call to call. */
  plannerFor(options: ConversionOptions): Planner {
    const key = `${options.withDefaults} ${options.coerceTypes} ${options.removeAdditional}`;
    this.#planners ??= new Map();
    const planner = this.#planners.get(key) ?? new Planner(this.#nodes, options);
    this.#planners.set(key, planner);
    return planner;
  }
}
