import {
  ANY,
  ARRAY,
  BOOLEAN,
  FOREIGN,
  NULL,
  NUMBER,
  OBJECT,
  STRING,
  type TypeSet,
} from "../json/type-set.ts";
import type { Node } from "../link/node.ts";
import { typesOf } from "../plan/facts.ts";
import type { Choice } from "./choices.ts";
import type { Chooser } from "./chooser.ts";
import type { ObjectConverter } from "./converter.ts";
import type { Glance } from "./glance.ts";
import { ItemPlans, PropertyPlans } from "./members.ts";
import type { Planner } from "./planner.ts";

export const SCALARS = ANY & ~(ARRAY | OBJECT);

/** Whether some types leave open if a string is meant as text. */
export const isTextAmbiguous = (types: TypeSet): boolean =>
  types !== ANY && (types & STRING) !== 0 && (types & (NULL | BOOLEAN | NUMBER)) !== 0;

function keptScalars(types: TypeSet, coerceTypes: boolean | "loose"): TypeSet {
  if (types === ANY) return SCALARS;
  // Changing type must not be a way round a constraint. Only text may be meant as something else.
  const admitted = types & SCALARS & ~(isTextAmbiguous(types) ? STRING : 0);
  return admitted | FOREIGN | (coerceTypes === "loose" ? 0 : NULL);
}

/** The schemas that a plan is made of. */
export interface PlanParts {
  /** The schemas that the value must pass. */
  readonly roots: readonly Node[];
  /** Those, what they apply in place, and the branches that have been chosen so far. */
  readonly applying: readonly Node[];
  /** Schemas that convert nothing, but keep the properties that they declare from being removed. */
  readonly declaring: readonly Node[];
}

/**
 * How to convert one value, given all the schemas that apply to it. Since it goes by the whole
 * set, the order in which they were written makes no difference.
 */
export class ConversionPlan implements PlanParts {
  readonly planner: Planner;
  /** Names the plan, even after the planner has dropped it and made it anew. */
  readonly key: string;
  readonly roots: readonly Node[];
  readonly applying: readonly Node[];
  readonly declaring: readonly Node[];
  /** The plan that this one adds some chosen schemas to. */
  readonly base: ConversionPlan | undefined;
  /** The types that the schemas admit. */
  readonly types: TypeSet;
  /** The types of value in which nothing changes. */
  readonly keptTypes: TypeSet;
  /** Whether `unevaluated*` may convert something. */
  readonly readsEvaluated: boolean;
  /** Whether it matters which members the schemas that merely pass would declare. */
  readonly readsDeclarations: boolean;
  /** The generated code for its properties, where that is all there is to converting an object. */
  shortcut: ObjectConverter | undefined;
  #properties: PropertyPlans | undefined;
  #items: ItemPlans | undefined;
  #objectChoices: readonly Choice[] | undefined;
  #arrayChoices: readonly Choice[] | undefined;
  #glance: Glance | undefined;

  constructor(planner: Planner, key: string, parts: PlanParts, base: ConversionPlan | undefined) {
    const { coerceTypes, removeAdditional } = planner.options;
    const { roots, applying } = parts;
    this.planner = planner;
    this.key = key;
    this.roots = roots;
    this.applying = applying;
    this.declaring = parts.declaring;
    this.base = base;
    this.types = coerceTypes ? roots.reduce((types, node) => types & typesOf(node), ANY) : ANY;
    const keptContainers = roots.some((node) => planner.mayConvert(node))
      ? 0
      : OBJECT | (coerceTypes === "loose" ? this.types & ARRAY : ARRAY);
    this.keptTypes = keptScalars(this.types, coerceTypes) | keptContainers;
    this.readsEvaluated = applying.some((node) => node.readsEvaluated && planner.mayConvert(node));
    this.readsDeclarations = this.readsEvaluated || removeAdditional === "all";
  }

  get properties(): PropertyPlans {
    this.#properties ??= new PropertyPlans(this);
    return this.#properties;
  }

  get items(): ItemPlans {
    this.#items ??= new ItemPlans(this);
    return this.#items;
  }

  get glance(): Glance {
    this.#glance ??= this.base?.glance ?? new (this.planner.chooser as Chooser).Glance(this);
    return this.#glance;
  }

  choicesAmong(nodes: readonly Node[], type: TypeSet): readonly Choice[] {
    return this.planner.chooser?.choicesIn(nodes, type, this) ?? [];
  }

  /** What the value must decide before an object or an array can be converted. */
  choicesFor(type: TypeSet): readonly Choice[] {
    if (type === OBJECT) {
      this.#objectChoices ??= this.choicesAmong(this.applying, OBJECT);
      return this.#objectChoices;
    }
    this.#arrayChoices ??= this.choicesAmong(this.applying, ARRAY);
    return this.#arrayChoices;
  }
}
