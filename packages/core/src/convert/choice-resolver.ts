import { hasMember } from "@json-assay/common";
import { LimitError } from "../json/limits.ts";
import { type TypeSet, typeOf } from "../json/type-set.ts";
import type { JsonObject } from "../json/types.ts";
import type { Node } from "../link/node.ts";
import { type Choice, hasChoices } from "./choices.ts";
import { chooseBranch, chooseLastingBranch } from "./choose-branch.ts";
import type { Converted, Converter } from "./converter.ts";
import {
  type Decision,
  decisionOf,
  declaring,
  isSameDecision,
  mergeDecisions,
  NOTHING,
  withChosenBranches,
} from "./decision.ts";
import type { ConversionPlan } from "./plan.ts";

/** Nested unions can make the ways to convert one value multiply. */
const MAX_DECISIONS = 100_000;
const MAX_ROUNDS = 100;

/** Works out by trial which branches and consequences apply to one object or array. */
export class ChoiceResolver {
  readonly converter: Converter;
  readonly value: unknown;
  readonly levels: number;
  readonly #type: TypeSet;
  /** Whether a union's choice must still stand once the value has been converted for it. */
  readonly #looksAhead: boolean;
  /** By choice, and then by the key of the plan that it was made under. */
  #known: Map<Choice, Map<string, Decision>> | undefined;
  #decisions = 0;

  constructor(converter: Converter, value: unknown, levels: number, looksAhead = true) {
    this.converter = converter;
    this.value = value;
    this.levels = levels;
    this.#type = typeOf(value);
    this.#looksAhead = looksAhead;
  }

  /**
   * Decides each choice by the value as all the others would leave it, round after round, until
   * none changes. All are decided at once, so their order does not matter.
   */
  resolve(base: ConversionPlan, choices: readonly Choice[]): Decision {
    if (choices.length === 0) return NOTHING;
    if (choices.length === 1) return this.#decide(choices[0] as Choice, base);
    const rounds = [choices.map(({ parts }) => declaring(parts))];
    for (;;) {
      const next = this.#decideAgain(base, choices, rounds.at(-1) as Decision[]);
      const repeated = rounds.findIndex((round) =>
        round.every((decision, index) => isSameDecision(decision, next[index] as Decision)),
      );
      if (repeated === rounds.length - 1 || rounds.length > MAX_ROUNDS) return mergeDecisions(next);
      // Choices that keep undoing one another all get their way.
      if (repeated >= 0)
        return mergeDecisions(
          choices.flatMap((_, index) =>
            rounds.slice(repeated).map((round) => round[index] as Decision),
          ),
        );
      rounds.push(next);
    }
  }

  /** The decision to apply a subschema, with all that follows for its own choices. */
  enter(node: Node, context: ConversionPlan): Decision {
    const { planner } = context;
    const alone = decisionOf([node]);
    if (!hasChoices(node)) return alone;
    const plan = planner.extend(context, alone);
    return mergeDecisions([
      alone,
      this.resolve(plan, planner.nestedChoices(node, this.#type, plan)),
    ]);
  }

  /** The value as it would be converted after a decision. */
  attempt(context: ConversionPlan, decision: Decision): Converted {
    const plan = context.planner.extend(context, decision);
    return this.converter.attempt(plan, this.value, this.levels);
  }

  /** The value as a choice sees it: converted, but with all that the choice may declare. */
  viewFor({ parts }: Choice, context: ConversionPlan): Converted {
    const plain = this.attempt(context, NOTHING);
    // A declaration only spares a member from being removed, or from being unevaluated.
    const maySpare = context.readsEvaluated
      ? plain.changes > 0
      : context.readsDeclarations && plain.removals > 0;
    return maySpare ? this.attempt(context, declaring(parts)) : plain;
  }

  passes(node: Node, { value }: Converted): boolean {
    return this.converter.evidence.passes(node, value, this.levels);
  }

  /** A resolver for the value as a conversion has left it. */
  after({ value }: Converted): ChoiceResolver {
    return new ChoiceResolver(this.converter, value, this.levels, false);
  }

  #decideAgain(
    base: ConversionPlan,
    choices: readonly Choice[],
    last: readonly Decision[],
  ): Decision[] {
    const { planner } = base;
    const withAll = planner.extend(base, mergeDecisions(last));
    return choices.map((choice, index) => {
      const own = last[index] as Decision;
      if (own.applying.length === 0) return this.#decide(choice, withAll);
      // One view serves every choice that it bears out, which spares a plan and a trial for each.
      const isSimple =
        !own.applying.some(hasChoices) &&
        (choice.kind !== "union" || this.#glanceAt(choice, base) !== undefined);
      if (isSimple && isSameDecision(own, this.#decide(choice, withAll))) return own;
      const others = last.filter((_, other) => other !== index);
      return this.#decide(choice, planner.extend(base, mergeDecisions(others)));
    });
  }

  #glanceAt(choice: Choice, { glance }: ConversionPlan): Node | null | undefined {
    return glance.pickFor(choice, this.#type)(this.value, this.converter.evidence, this.levels);
  }

  #decide(choice: Choice, context: ConversionPlan): Decision {
    const known = this.#known?.get(choice)?.get(context.key);
    if (known) return known;
    if (++this.#decisions > MAX_DECISIONS) {
      throw new LimitError(`converting one value is limited to ${MAX_DECISIONS} choices of branch`);
    }
    const decision = this.#decideAnew(choice, context);
    if (this.#decisions > 1) {
      this.#known ??= new Map();
      this.#known.set(choice, (this.#known.get(choice) ?? new Map()).set(context.key, decision));
    }
    return decision;
  }

  #decideAnew(choice: Choice, context: ConversionPlan): Decision {
    if (choice.kind === "union") {
      const branch = this.#glanceAt(choice, context);
      if (branch === null) return NOTHING;
      if (branch) return withChosenBranches(this.enter(branch, context), [branch]);
      return (this.#looksAhead ? chooseLastingBranch : chooseBranch)(choice, context, this);
    }
    const view = this.viewFor(choice, context);
    if (choice.kind === "dependent") {
      return hasMember(view.value as JsonObject, choice.name)
        ? this.enter(choice.node, context)
        : NOTHING;
    }
    const holds = this.passes(choice.test, view);
    const consequence = holds ? choice.then : choice.else;
    const decision = consequence ? this.enter(consequence, context) : NOTHING;
    // Under "all", dropping what a failed test looked at could turn it round.
    const isKept = holds
      ? context.readsDeclarations
      : context.planner.options.removeAdditional === "all";
    return isKept ? mergeDecisions([decision, declaring([choice.test])]) : decision;
  }
}
