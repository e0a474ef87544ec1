import type { ConversionOptions } from "../convert/options.ts";
import { Planner } from "../convert/planner.ts";
import { Guards } from "../engines/guards/guards.ts";
import { linkOrThrow } from "../link/link.ts";
import type { Node } from "../link/node.ts";
import { isCustom } from "../keywords/built-in.ts";
import type { Visit } from "../result/visit.ts";
import { SchemaPath } from "../result/schema-path.ts";
import type { EntryPoint } from "./entry-point.ts";
import type { Settings } from "./options.ts";
import { type Compiler, Tiers } from "../engines/tiers.ts";

/** A linked schema, with everything that its evaluations share. */
export class Program {
  readonly root: Node;
  readonly entry: EntryPoint;
  readonly guards: Guards;
  readonly tiers: Tiers;
  /** Whether it uses custom keywords, which may recommend a response when they fail. */
  readonly hasCustomKeywords: boolean;
  /** The start of the locations that its Results show. */
  readonly rootVisit: Visit;
  readonly nodes: readonly Node[];
  #planners: Map<string, Planner> | undefined;

  /** Without a `compiler` it only interprets. */
  constructor(entry: EntryPoint, settings: Settings, compiler?: Compiler) {
    const linked = linkOrThrow(entry.position, entry.resolver, settings, entry.outer);
    this.root = linked.root;
    this.nodes = linked.nodes;
    this.rootVisit = SchemaPath.start(linked.root);
    this.entry = entry;
    this.hasCustomKeywords = linked.nodes.some(({ position }) => position.keywords.some(isCustom));
    this.guards = new Guards(linked.nodes);
    this.tiers = new Tiers(linked, this.guards, settings, compiler);
  }

  /** The plans for converting data under some options, which may differ from call to call. */
  plannerFor(options: ConversionOptions): Planner {
    const key = `${options.withDefaults} ${options.coerceTypes} ${options.removeAdditional}`;
    this.#planners ??= new Map();
    const planner = this.#planners.get(key) ?? new Planner(this.nodes, options);
    this.#planners.set(key, planner);
    return planner;
  }
}
