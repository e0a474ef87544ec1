import { getMember, memberNames } from "@json-assay/common";
import { compare, type Ranked, rank } from "../branch/rank.ts";
import { isContainer, isObject, type JsonObject } from "../json/types.ts";
import type { Node } from "../link/node.ts";
import type { ChoiceResolver } from "./choice-resolver.ts";
import type { Converted } from "./converter.ts";
import { type Decision, mergeDecisions } from "./decision.ts";
import type { ConversionPlan } from "./plan.ts";

/** The value as one branch would convert it. */
export interface Trial {
  readonly branch: Node;
  readonly decision: Decision;
  readonly plan: ConversionPlan;
  readonly converted: Converted;
  readonly passes: boolean;
}

/** How far it sets a branch back, in mistakes, to pass by removing what another one declares. */
const HIDING_HANDICAP = 0.75;

/** The trials that share the first place. Among those that pass, there is just one. */
export function bestTrials(trials: readonly Trial[], resolver: ChoiceResolver): Trial[] {
  const dropsWhatIsDeclaredBy = ({ converted }: Trial, rivals: readonly Trial[]): boolean =>
    converted.removals > 0 &&
    rivals.some((rival) =>
      removesDeclared(
        resolver.value,
        converted.value,
        rival.converted.value,
        rival.plan.planner.planOf([], [rival.branch]),
      ),
    );
  const failing = trials.filter(({ passes }) => !passes);
  const honest = trials.filter((trial) => trial.passes && !dropsWhatIsDeclaredBy(trial, failing));
  if (honest.length > 0) {
    return [
      honest.find((trial) => !dropsWhatIsDeclaredBy(trial, honest)) ??
        honest.reduce((a, b) => (b.converted.removals < a.converted.removals ? b : a)),
    ];
  }
  if (trials.length === 1) return [...trials];

  const { converter, value, levels } = resolver;
  const names = isObject(value) ? memberNames(value) : [];
  const ranked = rank(
    trials.map(({ branch, plan, converted, passes }) => {
      const whole =
        converted.removals > 0 ? converter.keeper.attempt(plan, value, levels) : converted;
      const findings =
        passes && whole === converted
          ? []
          : converter.missFinder.missesOf(branch, whole.value, levels);
      return { node: branch, names, findings, handicap: passes ? HIDING_HANDICAP : 0 };
    }),
  );
  return ranked
    .filter((attempt) => compare(attempt, ranked[0] as Ranked) === 0)
    .map(({ node }) => trials.find(({ branch }) => branch === node) as Trial);
}

/** Whether one conversion of a value removed, at any depth, what a rival kept and declares. */
function removesDeclared(
  before: unknown,
  after: unknown,
  rivals: unknown,
  rivalPlan: ConversionPlan,
): boolean {
  const areContainers = isContainer(before) && isContainer(after) && isContainer(rivals);
  if (after === rivals || !areContainers || rivalPlan.declaring.length === 0) return false;
  if (Array.isArray(before)) {
    return before.some((item, index) =>
      removesDeclared(
        item,
        (after as unknown[]).at(index),
        (rivals as unknown[]).at(index),
        rivalPlan.items.of(index).plan,
      ),
    );
  }
  return memberNames(before).some((name) => {
    const [mine, theirs] = [after, rivals].map((object) => getMember(object as JsonObject, name));
    const { plan, isDeclared } = rivalPlan.properties.of(name);
    return mine === undefined
      ? theirs !== undefined && isDeclared
      : removesDeclared(before[name], mine, theirs, plan);
  });
}

/**
 * Several branches of an `anyOf` can pass, each for properties of its own. Where those of the
 * others would be dropped, or forbidden as unevaluated, they are converted too.
 */
export function jointDecision(
  best: Trial,
  passed: readonly Trial[],
  context: ConversionPlan,
  resolver: ChoiceResolver,
): Decision | undefined {
  const { value } = resolver;
  if (!context.readsDeclarations || !isObject(value)) return undefined;
  const isLost = ({ properties }: ConversionPlan, name: string): boolean =>
    properties.of(name).isRemoved || properties.of(name).isForbidden;
  const lost = memberNames(value).filter((name) => isLost(best.plan, name));
  const keepsMore = (plan: ConversionPlan): boolean => lost.some((name) => !isLost(plan, name));
  const joined = [best, ...passed.filter(({ plan }) => keepsMore(plan))];
  if (joined.length === 1) return undefined;

  const decision = mergeDecisions(joined.map((trial) => trial.decision));
  const plan = context.planner.extend(context, decision);
  const converted = resolver.attempt(context, decision);
  const stillPass = joined.every(
    ({ branch, passes }) => !passes || resolver.passes(branch, converted),
  );
  return stillPass && keepsMore(plan) && converted.removals <= best.converted.removals
    ? decision
    : undefined;
}
