import type { Node } from "../evaluate/node.ts";
import { getMember, memberNames } from "../json/members.ts";
import { OBJECT, typeOf } from "../json/type-set.ts";
import { isContainer, isObject, type JsonObject } from "../json/types.ts";
import { mayMatch } from "../plan/dispatch.ts";
import type { Branch, Dispatch } from "../plan/steps.ts";
import { compare, type Ranked, rank } from "../result/issues/rank.ts";
import type { ChoiceResolver } from "./choice-resolver.ts";
import type { Choice } from "./choices.ts";
import { equivalentOf, looselyAs } from "./coerce.ts";
import type { Converted } from "./converter.ts";
import { type Decision, declaring, meaning, mergeDecisions, NOTHING } from "./decision.ts";
import type { ConversionPlan } from "./plan.ts";

/** The value as one branch would convert it. */
interface Trial {
  readonly branch: Node;
  readonly decision: Decision;
  readonly plan: ConversionPlan;
  readonly converted: Converted;
  readonly passes: boolean;
}

/** How far it sets a branch back, in mistakes, to pass by removing what another one declares. */
const HIDING_HANDICAP = 0.75;

/** Chooses the one branch of a union that a container is converted for, and explained by. */
export function chooseBranch(
  choice: Choice & { kind: "union" },
  context: ConversionPlan,
  resolver: ChoiceResolver,
): Decision {
  const { dispatch } = choice;
  const enter = ({ node }: Branch): Decision =>
    meaning(resolver.enter(node as Node, context), [node as Node]);
  const unconverted = contendersFor(dispatch, resolver.value, context);
  if (unconverted.length === 0) return NOTHING;
  if (unconverted.length === 1 && keepsTag(dispatch, context, resolver))
    return enter(unconverted[0] as Branch);

  const viewPlan = resolver.viewFor(choice, context);
  const view = resolver.attempt(viewPlan);
  const contenders = contendersFor(dispatch, view.value, context);
  const passes = (branch: Branch): boolean =>
    mayMatch(dispatch, branch, view.value) && resolver.passes(branch.node as Node, view);
  const first = contenders.find(passes);
  const passing =
    first && context.readsDeclarations
      ? declaring(contenders.filter(passes).map(({ node }) => node as Node))
      : NOTHING;
  const decisionFor = (branch: Branch): Decision =>
    passing === NOTHING ? enter(branch) : mergeDecisions([enter(branch), passing]);
  if (first) {
    const decision = decisionFor(first);
    if (!removesUnevaluated(viewPlan, resolver.extend(context, [decision]), resolver.value))
      return decision;
  }

  const trials = contenders.map((contender): Trial => {
    const branch = contender.node as Node;
    const decision = mergeDecisions([resolver.enter(branch, context), passing]);
    const plan = resolver.extend(context, [decision]);
    const converted = resolver.attempt(plan);
    resolver.converter.evidence.meant.add(converted.value, decision.meant);
    return { branch, decision, plan, converted, passes: resolver.passes(branch, converted) };
  });
  const [best, ...tied] = bestTrials(trials, resolver) as [Trial, ...Trial[]];
  // A tied branch that would convert the value differently would complain of what it could mend.
  const equals = tied
    .filter(({ converted }) => converted.changes === 0)
    .map(({ branch }) => branch);
  return meaning(best.decision, [best.branch, ...equals]);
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

/** Whether the schemas around a union leave its tag as it is. */
function keepsTag(
  { tag }: Dispatch,
  context: ConversionPlan,
  { value, converter, levels }: ChoiceResolver,
): boolean {
  const given = tag !== undefined && isObject(value) ? getMember(value, tag) : undefined;
  if (given === undefined) return true;
  const { plan, isRemoved } = context.properties.of(tag as string);
  if (isRemoved) return false;
  return (
    (typeOf(given) & plan.keptTypes) !== 0 ||
    converter.apart(() => converter.convert(plan, given, levels - 1)).changes === 0
  );
}

/** Whether `unevaluatedProperties` would remove something only because of the branch that was chosen. */
function removesUnevaluated(
  before: ConversionPlan,
  after: ConversionPlan,
  value: unknown,
): boolean {
  if (!before.readsDeclarations || !isObject(value)) return false;
  return memberNames(value).some(
    (name) => after.properties.of(name).isForbidden && !before.properties.of(name).isForbidden,
  );
}

/** The trials that share the first place. */
function bestTrials(trials: readonly Trial[], resolver: ChoiceResolver): Trial[] {
  const failing = trials.filter(({ passes }) => !passes);
  const hidesMistake = ({ converted }: Trial): boolean =>
    converted.removals > 0 &&
    failing.some((rival) =>
      removesDeclared(
        resolver.value,
        converted.value,
        rival.converted.value,
        rival.plan.planner.declarationsOf(rival.branch),
      ),
    );
  const honest = trials.filter((trial) => trial.passes && !hidesMistake(trial));
  const fewest = honest.reduce(
    (least, { converted }) => Math.min(least, converted.removals),
    Infinity,
  );
  const finalists =
    honest.length > 0 ? honest.filter(({ converted }) => converted.removals === fewest) : trials;
  if (finalists.length === 1) return [...finalists];

  const { converter, value, levels } = resolver;
  const names = isObject(value) ? memberNames(value) : [];
  const ranked = rank(
    finalists.map(({ branch, plan, converted, passes }) => {
      const whole =
        converted.removals > 0 ? converter.keeper.attempt(plan, value, levels) : converted;
      const findings =
        passes && whole === converted
          ? []
          : converter.evidence.findingsOf(branch, whole.value, levels);
      return { node: branch, names, findings, handicap: passes ? HIDING_HANDICAP : 0 };
    }),
  );
  return ranked
    .filter((attempt) => compare(attempt, ranked[0] as Ranked) === 0)
    .map(({ node }) => finalists.find(({ branch }) => branch === node) as Trial);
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
        (after as unknown[])[index],
        (rivals as unknown[])[index],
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
