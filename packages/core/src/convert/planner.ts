import { addToGroup, getOrAdd } from "@json-assay/common";
import { OBJECT, type TypeSet } from "../json/type-set.ts";
import type { Node } from "../link/node.ts";
import { certainParts, possibleParts } from "../plan/in-place.ts";
import type { Choice } from "./choices.ts";
import type { Chooser } from "./chooser.ts";
import type { Decision } from "./decision.ts";
import { ownDefault } from "./defaults.ts";
import { concernsMembers } from "./member-rules.ts";
import type { ConversionOptions } from "./options.ts";
import { ConversionPlan, type PlanParts } from "./plan.ts";

// Data decides which schemas meet, so there is no end to plans. Together they may weigh this much,
// counted in references of about 50 bytes with their overhead. Then all are dropped.
const MIN_WEIGHT = 20_000;
const WEIGHT_PER_SCHEMA = 100;

const distinct = (nodes: readonly Node[]): Node[] => [...new Set(nodes)];
const keyOf = (nodes: readonly Node[]): string => nodes.map(({ index }) => index).join();

/** A trie from a plan, through the schemas of a decision, to the extended plan. */
interface Extension {
  plan: ConversionPlan | undefined;
  next: Map<number, Extension> | undefined;
}

const createExtension = (): Extension => ({ plan: undefined, next: undefined });

/** Makes the plans of one schema under one set of options, and keeps as many as its size allows. */
export class Planner {
  readonly options: ConversionOptions;
  readonly chooser: Chooser | undefined;
  readonly #start: Node;
  readonly #nodes: readonly Node[];
  readonly #plans = new Map<string, ConversionPlan>();
  readonly #extensions = new Map<ConversionPlan, Extension>();
  readonly #nestedChoices: (readonly Choice[] | undefined)[];
  #weight = 0;
  /** Whether plans were dropped while a call still held some, which then kept growing. */
  #hasDropped = false;
  #root: ConversionPlan | undefined;
  #effective: ReadonlySet<Node> | undefined;

  /** `nodes` are all the schemas of a compilation. */
  constructor(
    start: Node,
    nodes: readonly Node[],
    options: ConversionOptions,
    chooser: Chooser | undefined,
  ) {
    this.chooser = chooser;
    this.options = options;
    this.#start = start;
    this.#nodes = nodes;
    this.#nestedChoices = Array(nodes.length * 4).fill(undefined);
  }

  get root(): ConversionPlan {
    if (this.#root) return this.#root;
    if (this.#hasDropped) this.#dropPlans();
    this.#hasDropped = false;
    this.#root = this.planOf([this.#start]);
    return this.#root;
  }

  /** The plan that changes nothing. */
  get copying(): ConversionPlan {
    return this.planOf([]);
  }

  get changesValidData(): boolean {
    const { withDefaults, removeAdditional } = this.options;
    return (
      removeAdditional === "all" ||
      (withDefaults && this.#nodes.some((node) => ownDefault(node) !== undefined))
    );
  }

  /** The plan for a value to which `given` apply, and of whose members `declaring` know. */
  planOf(given: readonly Node[], declaring: readonly Node[] = []): ConversionPlan {
    // References to one schema share its plan, so that branches can share what they convert.
    const roots = given.map((node) => (ownDefault(node) === undefined ? node.unaliased : node));
    return this.#intern({
      roots: distinct(roots),
      applying: distinct(roots.flatMap(certainParts)),
      declaring: distinct(declaring.flatMap(possibleParts)).filter(concernsMembers),
    });
  }

  /** A plan with the schemas that a decision adds. */
  extend(base: ConversionPlan, decision: Decision): ConversionPlan {
    const { applying, declaring } = decision;
    if (applying.length + declaring.length === 0) return base;
    let at = getOrAdd(this.#extensions, base, createExtension);
    for (const { index } of applying) at = this.#follow(at, index);
    for (const { index } of declaring) at = this.#follow(at, -1 - index);
    at.plan ??= this.#planExtension(base, decision);
    return at.plan;
  }

  /** The further choices that a branch or a consequence brings to a plan. */
  nestedChoices(node: Node, type: TypeSet, plan: ConversionPlan): readonly Choice[] {
    const slot = node.index * 4 + (type === OBJECT ? 2 : 0) + (plan.readsDeclarations ? 1 : 0);
    this.#nestedChoices[slot] ??= plan.choicesAmong(certainParts(node), type);
    return this.#nestedChoices[slot];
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

  /** Counts what a plan has come to keep. */
  weigh(references: number): void {
    this.#weight += references;
    if (this.#weight > MIN_WEIGHT + WEIGHT_PER_SCHEMA * this.#nodes.length) this.#dropPlans();
  }

  #dropPlans(): void {
    this.#plans.clear();
    this.#extensions.clear();
    this.#root = undefined;
    this.#weight = 0;
    this.#hasDropped = true;
  }

  #follow(from: Extension, step: number): Extension {
    let to = from.next?.get(step);
    if (!to) {
      to = createExtension();
      from.next = (from.next ?? new Map()).set(step, to);
      this.weigh(5);
    }
    return to;
  }

  #planExtension(base: ConversionPlan, decision: Decision): ConversionPlan {
    const added = decision.applying.flatMap(certainParts).filter(concernsMembers);
    const readsDeclarations =
      base.readsDeclarations || added.some((node) => node.readsEvaluated && this.mayConvert(node));
    const declared = readsDeclarations ? decision.declaring.flatMap(possibleParts) : [];
    const parts = {
      roots: base.roots,
      applying: distinct([...base.applying, ...added]),
      declaring: distinct([...base.declaring, ...declared.filter(concernsMembers)]),
    };
    return this.#intern(parts, base);
  }

  #intern(parts: PlanParts, base?: ConversionPlan): ConversionPlan {
    const { roots, applying, declaring } = parts;
    const key = `${keyOf(roots)} ${keyOf(applying)} ${keyOf(declaring)}`;
    let plan = this.#plans.get(key);
    if (!plan) {
      plan = new ConversionPlan(this, key, parts, base);
      this.#plans.set(key, plan);
      this.weigh(10 + applying.length + declaring.length);
    }
    return plan;
  }

  /** The schemas that lead to a default to fill in, or to a `false` to remove by. */
  #findEffective(): Set<Node> {
    const { withDefaults, removeAdditional } = this.options;
    const users = new Map<Node, Node[]>();
    for (const node of this.#nodes) {
      const children = node.position.children.map(node.child);
      for (const used of [...children, ...(node.targets?.values() ?? [])])
        addToGroup(users, used, node);
    }
    const isCause = (node: Node): boolean =>
      (withDefaults && ownDefault(node) !== undefined) ||
      (removeAdditional !== false && node.schema === false);
    const effective = new Set(this.#nodes.filter(isCause).flatMap((node) => users.get(node) ?? []));
    for (const node of effective) for (const user of users.get(node) ?? []) effective.add(user);
    return effective;
  }
}
