import { getMember, memberNames } from "@json-assay/common";
import { OBJECT, typeOf } from "../json/type-set.ts";
import { isObject, type JsonObject } from "../json/types.ts";
import type { Node } from "../link/node.ts";
import { mayMatch } from "../plan/dispatch.ts";
import type { Branch, Dispatch } from "../plan/steps.ts";
import type { ChoiceResolver } from "./choice-resolver.ts";
import type { UnionChoice } from "./choices.ts";
import { equivalentOf, looselyAs } from "./coerce.ts";
import {
  type Decision,
  declaring,
  mergeDecisions,
  NOTHING,
  withChosenBranches,
} from "./decision.ts";
import type { ConversionPlan } from "./plan.ts";
import { bestTrials, jointDecision, type Trial } from "./trials.ts";

/**
 * Chooses a branch such that no other would convert the result further. That can happen where the
 * chosen one fails on its own result, as it does if its default is invalid. A value that was valid
 * is then left alone, and any other goes to the branch that would take over.
 */
export function chooseLastingBranch(
  choice: UnionChoice,
  context: ConversionPlan,
  resolver: ChoiceResolver,
): Decision {
  const successorOf = (decision: Decision, branch: Node): Node | undefined => {
    const converted = resolver.attempt(context, decision);
    if (converted.changes === 0 || resolver.passes(branch, converted)) return undefined;
    const later = resolver.after(converted);
    const next = chooseBranch(choice, context, later);
    const other = next.branches.at(0);
    return other !== branch && later.attempt(context, next).changes > 0 ? other : undefined;
  };
  const decision = chooseBranch(choice, context, resolver);
  const branch = decision.branches.at(0);
  const successor = branch && successorOf(decision, branch);
  if (!successor) return decision;
  if (!resolver.passes(branch, resolver.viewFor(choice, context))) {
    const instead = withChosenBranches(resolver.enter(successor, context), [successor]);
    if (!successorOf(instead, successor)) return instead;
  }
  return withChosenBranches(declaring(choice.parts), [branch]);
}

/** Chooses the one branch of a union that a container is converted for, and explained by. */
export function chooseBranch(
  choice: UnionChoice,
  context: ConversionPlan,
  resolver: ChoiceResolver,
): Decision {
  const { dispatch } = choice;
  const { planner, readsDeclarations } = context;
  const hinted = followHint(choice, context, resolver);
  if (hinted) return hinted;

  const view = resolver.viewFor(choice, context);
  const contenders = contendersFor(dispatch, view.value, context);
  if (contenders.length === 0) return NOTHING;
  const passes = (branch: Branch): boolean =>
    mayMatch(dispatch, branch, view.value) && resolver.passes(branch.node as Node, view);
  const first = contenders.find(passes)?.node as Node | undefined;
  const passing =
    first && readsDeclarations
      ? declaring(contenders.filter(passes).map(({ node }) => node as Node))
      : NOTHING;
  const enter = (branch: Node): Decision =>
    mergeDecisions([resolver.enter(branch, context), passing]);

  let asItIs: Decision | undefined;
  if (first) {
    const decision = withChosenBranches(enter(first), [first]);
    if (!readsDeclarations) return decision;
    const [before, after] = [declaring(choice.parts), decision].map((each) =>
      planner.extend(context, each),
    ) as [ConversionPlan, ConversionPlan];
    if (!leavesUnevaluated(before, after, resolver.value)) asItIs = decision;
    // Under "all", another branch may keep what this one would drop, once that is converted.
    const mayLose = !dispatch.exclusive && planner.options.removeAdditional === "all";
    if (asItIs && !(mayLose && resolver.attempt(context, decision).removals > view.removals))
      return asItIs;
  }

  const trials: Trial[] = [];
  for (const contender of contenders) {
    const branch = contender.node as Node;
    const decision = enter(branch);
    const converted = resolver.attempt(context, decision);
    const passes = resolver.passes(branch, converted);
    const isUnbeatable = passes && converted.removals === 0 && !readsDeclarations;
    if (isUnbeatable && !trials.some((earlier) => earlier.passes))
      return withChosenBranches(decision, [branch]);
    trials.push({ branch, decision, plan: planner.extend(context, decision), converted, passes });
  }
  const passed = trials.filter(({ passes }) => passes);
  if (asItIs && passed.length === 0) return asItIs;
  const [best, ...tied] = bestTrials(asItIs ? passed : trials, resolver) as [Trial, ...Trial[]];
  const joint = !dispatch.exclusive && jointDecision(best, passed, context, resolver);
  // A tied branch that would convert the value differently would complain of what it could mend.
  const equals = tied
    .filter(({ converted }) => converted.changes === 0)
    .map(({ branch }) => branch);
  return withChosenBranches(joint || best.decision, [best.branch, ...equals]);
}

/** The decision for the branch that a discriminator picks, unless that would spoil a valid value. */
function followHint(
  choice: UnionChoice,
  context: ConversionPlan,
  resolver: ChoiceResolver,
): Decision | undefined {
  const picked = choice.discriminator?.pick(resolver.value)?.branch as Node | undefined;
  if (!picked) return undefined;
  const decision = withChosenBranches(resolver.enter(picked, context), [picked]);
  if (resolver.passes(picked, resolver.attempt(context, decision))) return decision;
  const view = resolver.viewFor(choice, context);
  return choice.parts.some((branch) => resolver.passes(branch, view)) ? undefined : decision;
}

/** The branches that the value's type and tag leave. A tag that none accepts leaves them all. */
function contendersFor(
  { branches, tag, byTag }: Dispatch,
  value: unknown,
  { planner }: ConversionPlan,
): readonly Branch[] {
  const type = typeOf(value);
  const given =
    type === OBJECT && tag !== undefined ? getMember(value as JsonObject, tag) : undefined;
  let tagged = given === undefined ? undefined : byTag.get(given);
  if (given !== undefined && !tagged && planner.options.coerceTypes) {
    const readings =
      planner.options.coerceTypes === "loose"
        ? (["string", "boolean", "null"] as const).map((type) => looselyAs(type, given))
        : [equivalentOf(given)];
    tagged = readings.map((reading) => byTag.get(reading)).find(Boolean);
  }
  if (tagged && branches.every(({ tags, types }) => tags || !(types & OBJECT))) return tagged;
  return branches.filter(
    (branch) => branch.types & type && (!tagged || !branch.tags || tagged.includes(branch)),
  );
}

/** Whether `unevaluatedProperties` would forbid something only because of the branch that was chosen. */
function leavesUnevaluated(before: ConversionPlan, after: ConversionPlan, value: unknown): boolean {
  if (!isObject(value)) return false;
  return memberNames(value).some(
    (name) => after.properties.of(name).isForbidden && !before.properties.of(name).isForbidden,
  );
}
