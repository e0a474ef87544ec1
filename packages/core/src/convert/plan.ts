import type { Node } from "../evaluate/node.ts";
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
import { typesOf } from "../plan/facts.ts";
import { certainParts } from "../plan/in-place.ts";
import { type Choice, choicesIn } from "./choices.ts";
import { ItemPlans, PropertyPlans } from "./members.ts";
import type { Planner } from "./planner.ts";

const NOT_CONTAINERS = ANY & ~(ARRAY | OBJECT);

function keptTypesOf(types: TypeSet, coerceTypes: boolean | "loose"): TypeSet {
  if (!coerceTypes || types === ANY) return NOT_CONTAINERS;
  // Changing type must not be a way round a constraint. Only text may be meant as something else.
  const isTextAmbiguous = (types & (NULL | BOOLEAN | NUMBER)) !== 0;
  const admitted = types & NOT_CONTAINERS & ~(isTextAmbiguous ? STRING : 0);
  return admitted | FOREIGN | (coerceTypes === "loose" ? 0 : NULL);
}

/**
 * How to convert one value, given all the schemas that apply to it. Since it goes by the whole
 * set, the order in which they were written makes no difference.
 */
export class ConversionPlan {
  readonly planner: Planner;
  /** The schemas that the value must pass. */
  readonly roots: readonly Node[];
  /** Those, what they apply in place, and the branches that have been chosen so far. */
  readonly applying: readonly Node[];
  /** Schemas that convert nothing, but keep the properties that they declare from being removed. */
  readonly declaring: readonly Node[];
  /** The types that the schemas admit. */
  readonly types: TypeSet;
  /** The types of value that come out as they went in. */
  readonly keptTypes: TypeSet;
  /** Whether it matters which members the schemas that merely pass would declare. */
  readonly readsDeclarations: boolean;
  #properties: PropertyPlans | undefined;
  #items: ItemPlans | undefined;
  #objectChoices: readonly Choice[] | undefined;
  #arrayChoices: readonly Choice[] | undefined;
  #nestedChoices: Map<number, readonly Choice[]> | undefined;

  constructor(
    planner: Planner,
    roots: readonly Node[],
    applying: readonly Node[],
    declaring: readonly Node[],
  ) {
    const { coerceTypes, removeAdditional, sharesData } = planner.options;
    this.planner = planner;
    this.roots = roots;
    this.applying = applying;
    this.declaring = declaring;
    this.types = coerceTypes ? roots.reduce((types, node) => types & typesOf(node), ANY) : ANY;
    this.keptTypes = sharesData && roots.length === 0 ? ANY : keptTypesOf(this.types, coerceTypes);
    this.readsDeclarations =
      removeAdditional === "all" ||
      applying.some((node) => node.readsEvaluated && planner.mayConvert(node));
  }

  get properties(): PropertyPlans {
    this.#properties ??= new PropertyPlans(this);
    return this.#properties;
  }

  get items(): ItemPlans {
    this.#items ??= new ItemPlans(this);
    return this.#items;
  }

  /** What the value must decide before an object or an array can be converted. */
  choicesFor(type: TypeSet): readonly Choice[] {
    if (type === OBJECT) {
      this.#objectChoices ??= choicesIn(this.applying, OBJECT, this);
      return this.#objectChoices;
    }
    this.#arrayChoices ??= choicesIn(this.applying, ARRAY, this);
    return this.#arrayChoices;
  }

  /** The further choices that a branch or a consequence brings, once it is part of this plan. */
  nestedChoices(node: Node, type: TypeSet): readonly Choice[] {
    const key = type === OBJECT ? node.index : -1 - node.index;
    this.#nestedChoices ??= new Map();
    const choices = this.#nestedChoices.get(key) ?? choicesIn(certainParts(node), type, this);
    this.#nestedChoices.set(key, choices);
    return choices;
  }
}
