import { nameTable } from "@json-assay/common";
import { ARRAY, OBJECT, type TypeSet } from "../json/type-set.ts";
import type { PathKey } from "../json/types.ts";
import type { Rule } from "../keywords/rule.ts";
import type { Node } from "../link/node.ts";
import type { Pattern } from "../pattern/pattern.ts";
import type { ObjectConverter } from "./converter.ts";
import { defaultOf, namesWithDefaults } from "./defaults.ts";
import {
  concernsMembers,
  declaresSome,
  listsValues,
  type Member,
  namesOf,
  ofKinds,
  propertyCalled,
  rulesOf,
  subschemasIn,
  unevaluatedIn,
} from "./member-rules.ts";
import type { ConversionPlan } from "./plan.ts";

/** What to do with one property or item. */
export interface MemberPlan {
  readonly key: PathKey | undefined;
  /** The key of its container's plan. */
  readonly owner: string;
  readonly plan: ConversionPlan;
  readonly isRemoved: boolean;
  /** Whether it is a property that `additionalProperties` or `unevaluatedProperties` forbids. */
  readonly isForbidden: boolean;
  /** Whether some schema names it, or has a pattern for it. */
  readonly isDeclared: boolean;
  /** What is filled in when it is absent, as the schema has it. */
  readonly default: unknown;
  /** The same, converted, once that has been needed. It holds `undefined` for one that has no end. */
  prepared: { readonly value: unknown } | undefined;
}

/** The plans for the members of one type of container. */
abstract class MemberPlans {
  /** Rules whose checks must run to tell which members are evaluated, where that matters. */
  readonly evaluating: readonly Rule[];
  protected readonly applying: readonly Rule[];
  protected readonly all: readonly Rule[];
  protected readonly declaring: readonly Rule[];
  protected readonly parent: ConversionPlan;
  readonly #type: TypeSet;

  constructor(parent: ConversionPlan, type: TypeSet) {
    const onType = (nodes: readonly Node[]): Rule[] => rulesOf(nodes).filter(({ on }) => on & type);
    this.parent = parent;
    this.#type = type;
    this.applying = onType(parent.applying);
    this.declaring = onType(parent.declaring);
    this.all = [...this.applying, ...this.declaring];
    const hasUnevaluated = ofKinds(this.applying, "unevaluated").length > 0;
    this.evaluating = hasUnevaluated ? ofKinds(this.all, "opaque", "contains") : [];
  }

  protected planMember(
    key: PathKey | undefined,
    matches: Member["matches"],
    isNamed: boolean,
    isEvaluated = false,
  ): MemberPlan {
    const { planner } = this.parent;
    const { withDefaults, removeAdditional } = planner.options;
    if (!isEvaluated) planner.weigh(2);
    const member = { type: this.#type, key, matches, isEvaluated };
    const unevaluated = unevaluatedIn(this.parent, member);
    const among = (rules: readonly Rule[], ...kinds: Rule["kind"][]): Node[] =>
      subschemasIn(ofKinds(rules, ...kinds), member);

    const forOthers = [...among(this.all, "otherProperties"), ...unevaluated];
    // A schema for the other properties declares them all, unless it lets anything or nothing pass.
    const isDeclared =
      isNamed ||
      among(this.all, "patternProperties").length > 0 ||
      forOthers.some(({ schema, rules }) => schema !== false && rules.length > 0);
    const isForbidden =
      this.#type === OBJECT &&
      [...among(this.applying, "otherProperties"), ...unevaluated].some(
        ({ schema }) => schema === false,
      );
    const isUndeclared =
      !isDeclared && this.applying.some(declaresSome) && !this.applying.some(listsValues);
    const isRemoved =
      this.#type === OBJECT &&
      (isForbidden ? removeAdditional !== false : removeAdditional === "all" && isUndeclared);

    const sought =
      removeAdditional === "all"
        ? this.all.flatMap((rule) => (rule.kind === "contains" ? (rule.node as Node) : []))
        : [];
    const plan = planner.planOf(
      [...subschemasIn(this.applying, member), ...unevaluated],
      [...subschemasIn(this.declaring, member), ...sought],
    );
    const fallback =
      withDefaults && !isRemoved
        ? defaultOf(among(this.applying, "properties", "tuple"))
        : undefined;
    return {
      key,
      owner: this.parent.key,
      plan,
      isRemoved,
      isForbidden,
      isDeclared,
      default: fallback,
      prepared: undefined,
    };
  }
}

export class PropertyPlans extends MemberPlans {
  readonly names: readonly string[];
  /** Those that have a default, in the order that they are written. */
  readonly defaulted: readonly MemberPlan[];
  /** Generated code that follows these plans, once they are used enough. `null` if there can be none. */
  generated: ObjectConverter | null | undefined;
  /** How often they have been followed without it. */
  uses = 0;
  readonly #patterns: readonly Pattern[];
  /** `null` for a name whose plan has not been needed yet. */
  readonly #named: Record<string, MemberPlan | null | undefined>;
  /** For other names, by the patterns that they match. */
  readonly #others = new Map<string, MemberPlan>();
  #unmatched: MemberPlan | undefined;
  /** The plans that these extend, and the rules that they add. Most names are left as they were. */
  readonly #inherited:
    | { readonly from: PropertyPlans; readonly applying: Rule[]; readonly declaring: Rule[] }
    | undefined;

  constructor(parent: ConversionPlan) {
    super(parent, OBJECT);
    const { planner, base } = parent;
    this.names = [...new Set(this.all.flatMap(namesOf))];
    planner.weigh(10 + this.all.length + this.names.length);
    this.#named = nameTable(this.names.map((name) => [name, null]));
    const patterned = ofKinds(this.all, "patternProperties").flatMap((rule) => rule.patterned);
    this.#patterns = [...new Set(patterned.map(({ pattern }) => pattern))];
    const from = parent.readsEvaluated ? undefined : base?.properties;
    this.#inherited = from && {
      from,
      applying: this.applying.slice(from.applying.length),
      declaring: this.declaring.slice(from.declaring.length),
    };
    const defaultedNames = planner.options.withDefaults
      ? parent.applying.flatMap((node) => node.derive(namesWithDefaults))
      : [];
    this.defaulted = [...new Set(defaultedNames)]
      .map((name) => this.of(name))
      .filter((member) => member.default !== undefined);
    this.generated = this.evaluating.length > 0 ? null : undefined;
  }

  /** The one plan for all names that no schema mentions, unless patterns tell them apart. */
  get ofAllOthers(): MemberPlan | undefined {
    return this.#patterns.length === 0 ? this.ofOther("") : undefined;
  }

  get mayRemove(): boolean {
    return this.parent.planner.options.removeAdditional !== false;
  }

  of(name: string): MemberPlan {
    const known = this.#named[name];
    if (known === undefined) return this.ofOther(name);
    if (known) return known;
    const member =
      this.#inheritedPlanOf(name) ?? this.planMember(name, propertyCalled(name).matches, true);
    this.#named[name] = member;
    return member;
  }

  /** The plan for a name that no schema mentions. */
  ofOther(name: string): MemberPlan {
    let matched = "";
    for (let index = 0; index < this.#patterns.length; index++) {
      if ((this.#patterns[index] as Pattern).test(name)) matched += `${index} `;
    }
    let member = matched === "" ? this.#unmatched : this.#others.get(matched);
    if (!member) {
      member = this.planMember(undefined, ({ test }) => test(name), false);
      if (matched === "") this.#unmatched = member;
      else this.#others.set(matched, member);
    }
    return member;
  }

  /** The plan for a name that a keyword has evaluated in a way that no plan can foresee. */
  ofEvaluated(name: string): MemberPlan {
    return this.planMember(name, ({ test }) => test(name), true, true);
  }

  #inheritedPlanOf(name: string): MemberPlan | undefined {
    if (!this.#inherited) return undefined;
    const { from, applying, declaring } = this.#inherited;
    const property = propertyCalled(name);
    const isUnchanged =
      from.#named[name] !== undefined &&
      subschemasIn(applying, property).length === 0 &&
      !subschemasIn(declaring, property).some(
        (node) => node.hasSubschemas || concernsMembers(node),
      );
    return isUnchanged ? from.of(name) : undefined;
  }
}

export class ItemPlans extends MemberPlans {
  readonly tuple: readonly MemberPlan[];
  readonly rest: MemberPlan;

  constructor(parent: ConversionPlan) {
    super(parent, ARRAY);
    const length = this.all.reduce(
      (most, rule) => Math.max(most, rule.kind === "tuple" ? rule.nodes.length : 0),
      0,
    );
    this.tuple = [...Array(length).keys()].map((index) =>
      this.planMember(index, () => false, true),
    );
    this.rest = this.planMember(length, () => false, false);
  }

  of(index: number): MemberPlan {
    return index < this.tuple.length ? (this.tuple[index] as MemberPlan) : this.rest;
  }

  ofEvaluated(index: number): MemberPlan {
    return this.planMember(index, () => false, true, true);
  }
}
