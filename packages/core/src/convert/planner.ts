import { addToGroup } from "../../../common/src/groups.ts";
import type { Node } from "../evaluate/node.ts";
import { descends } from "../keywords/rule.ts";
import { certainParts, possibleParts } from "../plan/in-place.ts";
import { ownDefault } from "./defaults.ts";
import type { ConversionOptions } from "./options.ts";
import { ConversionPlan } from "./plan.ts";

/** Data decides which schemas meet, so there is no end to plans. At this many, all are dropped. */
const MAX_PLANS = 20_000;

/** Whether a schema says anything of members. Others need no place in an extended plan. */
const concernsMembers = ({ rules }: Node): boolean =>
  rules.some((rule) => descends(rule) || rule.kind === "dependencies" || rule.kind === "opaque");

const distinct = (nodes: readonly Node[]): Node[] => [...new Set(nodes)];
const keyOf = (nodes: readonly Node[]): string => nodes.map(({ index }) => index).join();

type Extensions = Map<ConversionPlan, Map<Node, ConversionPlan>>;

/** Makes the plans of one schema under one set of options, each only once. */
export class Planner {
  readonly options: ConversionOptions;
  readonly #nodes: readonly Node[];
  readonly #plans = new Map<string, ConversionPlan>();
  readonly #byApplying: Extensions = new Map();
  readonly #byDeclaring: Extensions = new Map();
  readonly #declarations = new Map<Node, ConversionPlan>();
  #root: ConversionPlan | undefined;
  #effective: ReadonlySet<Node> | undefined;

  /** `nodes` are all the schemas of a compilation, the root first. */
  constructor(nodes: readonly Node[], options: ConversionOptions) {
    this.options = options;
    this.#nodes = nodes;
  }

  get root(): ConversionPlan {
    this.#root ??= this.planOf(this.#nodes.slice(0, 1), []);
    return this.#root;
  }

  get changesValidData(): boolean {
    const { withDefaults, removeAdditional } = this.options;
    return (
      removeAdditional === "all" ||
      (withDefaults && this.#nodes.some((node) => ownDefault(node) !== undefined))
    );
  }

  /** The plan for a value to which `roots` apply, and of whose members `declaring` know. */
  planOf(given: readonly Node[], declaring: readonly Node[]): ConversionPlan {
    // References to one schema share its plan, so that branches can share what they convert.
    const roots = given.map((node) => (ownDefault(node) === undefined ? node.unaliased : node));
    const applying = distinct(roots.flatMap(certainParts));
    return this.#intern(
      distinct(roots),
      applying,
      distinct(declaring.flatMap(possibleParts)).filter(concernsMembers),
    );
  }

  /** A plan that converts nothing, and only tells which members a schema declares. */
  declarationsOf(node: Node): ConversionPlan {
    const plan = this.#declarations.get(node) ?? this.planOf([], [node]);
    this.#declarations.set(node, plan);
    return plan;
  }

  /** A plan with one more schema applying, such as a union's branch. */
  applying(plan: ConversionPlan, node: Node): ConversionPlan {
    return this.#byApplying.get(plan)?.get(node) ?? this.#extend(this.#byApplying, plan, node);
  }

  /** A plan with one more schema that converts nothing, but whose properties count as declared. */
  declaring(plan: ConversionPlan, node: Node): ConversionPlan {
    if (!plan.readsDeclarations) return plan;
    return this.#byDeclaring.get(plan)?.get(node) ?? this.#extend(this.#byDeclaring, plan, node);
  }

  /** Whether a schema could change anything inside an object or an array. */
  mayConvert(node: Node): boolean {
    const { coerceTypes, removeAdditional } = this.options;
    if (removeAdditional === "all") return true;
    if (!node.hasSubschemas) return false;
    if (coerceTypes) return true;
    this.#effective ??= this.#findEffective();
    return this.#effective.has(node);
  }

  #extend(table: Extensions, plan: ConversionPlan, node: Node): ConversionPlan {
    const { roots, applying, declaring } = plan;
    const extended =
      table === this.#byApplying
        ? this.#intern(
            roots,
            distinct([...applying, ...certainParts(node).filter(concernsMembers)]),
            declaring,
          )
        : this.#intern(
            roots,
            applying,
            distinct([...declaring, ...possibleParts(node).filter(concernsMembers)]),
          );
    table.set(plan, (table.get(plan) ?? new Map()).set(node, extended));
    return extended;
  }

  #intern(
    roots: readonly Node[],
    applying: readonly Node[],
    declaring: readonly Node[],
  ): ConversionPlan {
    const key = `${keyOf(roots)} ${keyOf(applying)} ${keyOf(declaring)}`;
    let plan = this.#plans.get(key);
    if (!plan) {
      if (this.#plans.size >= MAX_PLANS) {
        for (const table of [this.#plans, this.#byApplying, this.#byDeclaring, this.#declarations])
          table.clear();
        this.#root = undefined;
      }
      plan = new ConversionPlan(this, roots, applying, declaring);
      this.#plans.set(key, plan);
    }
    return plan;
  }

  /** The schemas that hold or lead to a default to fill in, or a `false` to remove by. */
  #findEffective(): Set<Node> {
    const { withDefaults, removeAdditional } = this.options;
    const users = new Map<Node, Node[]>();
    for (const node of this.#nodes) {
      const children = node.position.children.map(node.child);
      for (const used of [...children, ...(node.targets?.values() ?? [])])
        addToGroup(users, used, node);
    }
    const effective = new Set(
      this.#nodes.filter(
        (node) =>
          (withDefaults && ownDefault(node) !== undefined) ||
          (removeAdditional && node.schema === false),
      ),
    );
    for (const node of effective) for (const user of users.get(node) ?? []) effective.add(user);
    return effective;
  }
}
