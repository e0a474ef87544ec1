import { hasMember } from "../../../common/src/members.ts";
import type { Node } from "../evaluate/node.ts";
import { LimitError } from "../json/limits.ts";
import { typeOf } from "../json/type-set.ts";
import type { JsonObject } from "../json/types.ts";
import type { Choice } from "./choices.ts";
import { chooseBranch } from "./choose-branch.ts";
import type { Converted, Converter } from "./converter.ts";
import { type Decision, declaring, isSameDecision, mergeDecisions, NOTHING } from "./decision.ts";
import type { ConversionPlan } from "./plan.ts";

/** Nested unions can make the ways to convert one value multiply. */
const MAX_DECISIONS = 100_000;
const MAX_ROUNDS = 100;

/** Works out which branches and consequences apply to one object or array. */
export class ChoiceResolver {
  readonly converter: Converter;
  readonly value: unknown;
  readonly levels: number;
  /** Whether anything had to be converted to decide. Types and tags alone need not be. */
  hasTried = false;
  #known: Map<Choice, Map<ConversionPlan, Decision>> | undefined;
  #decisions = 0;

  constructor(converter: Converter, value: unknown, levels: number) {
    this.converter = converter;
    this.value = value;
    this.levels = levels;
  }

  /**
   * Decides each choice by the value as all the others would leave it, round after round, until
   * none changes. All are decided at once, so their order does not matter.
   */
  resolve(base: ConversionPlan, choices: readonly Choice[]): Decision {
    if (choices.length <= 1) return choices[0] ? this.#decide(choices[0], base) : NOTHING;
    const rounds = [choices.map(({ parts }) => declaring(parts))];
    for (;;) {
      const last = rounds.at(-1) as Decision[];
      const withAll = this.extend(base, last);
      const next = choices.map((choice, index) => {
        const isIdle = last[index]?.applying.length === 0;
        return this.#decide(
          choice,
          isIdle
            ? withAll
            : this.extend(
                base,
                last.filter((_, other) => other !== index),
              ),
        );
      });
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

  extend(base: ConversionPlan, decisions: readonly Decision[]): ConversionPlan {
    const { planner } = base;
    let plan = base;
    for (const { applying } of decisions)
      for (const node of applying) plan = planner.applying(plan, node);
    for (const { declaring } of decisions)
      for (const node of declaring) plan = planner.declaring(plan, node);
    return plan;
  }

  /** The decision to apply a subschema, with all that follows for its own choices. */
  enter(node: Node, context: ConversionPlan): Decision {
    const plan = context.planner.applying(context, node);
    const nested = this.resolve(plan, plan.nestedChoices(node, typeOf(this.value)));
    return {
      applying: [node, ...nested.applying],
      declaring: nested.declaring,
      meant: nested.meant,
    };
  }

  attempt(plan: ConversionPlan): Converted {
    this.hasTried = true;
    return this.converter.attempt(plan, this.value, this.levels);
  }

  /** The plan for the value as a choice sees it: converted, but with all that it may declare. */
  viewFor({ parts }: Choice, context: ConversionPlan): ConversionPlan {
    return context.readsDeclarations ? this.extend(context, [declaring(parts)]) : context;
  }

  passes(node: Node, { value }: Converted): boolean {
    return this.converter.evidence.passes(node, value, this.levels);
  }

  #decide(choice: Choice, context: ConversionPlan): Decision {
    const known = this.#known?.get(choice)?.get(context);
    if (known) return known;
    if (++this.#decisions > MAX_DECISIONS) {
      throw new LimitError(`converting one value is limited to ${MAX_DECISIONS} choices of branch`);
    }
    const decision = this.#decideAnew(choice, context);
    // Only a value that was tried, or that has many choices, meets one a second time.
    if (this.hasTried || this.#decisions > 8) {
      this.#known ??= new Map();
      this.#known.set(choice, (this.#known.get(choice) ?? new Map()).set(context, decision));
    }
    return decision;
  }

  #decideAnew(choice: Choice, context: ConversionPlan): Decision {
    if (choice.kind === "union") return chooseBranch(choice, context, this);
    const view = this.attempt(this.viewFor(choice, context));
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
