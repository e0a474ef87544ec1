import { getMember, memberNames } from "../../../common/src/members.ts";
import type { Node } from "../evaluate/node.ts";
import { OBJECT, typeOf } from "../json/type-set.ts";
import { isObject, type JsonObject } from "../json/types.ts";
import { mayMatch } from "../plan/dispatch.ts";
import type { Branch, Dispatch } from "../plan/steps.ts";
import type { ChoiceResolver } from "./choice-resolver.ts";
import type { Choice } from "./choices.ts";
import { equivalentOf, looselyAs } from "./coerce.ts";
import { type Decision, declaring, meaning, mergeDecisions, NOTHING } from "./decision.ts";
import type { ConversionPlan } from "./plan.ts";
import { bestTrials, jointDecision, type Trial } from "./trials.ts";

/** Chooses the one branch of a union that a container is converted for, and explained by. */
export function chooseBranch(
  choice: Choice & { kind: "union" },
  context: ConversionPlan,
  resolver: ChoiceResolver,
): Decision {
  const { dispatch } = choice;
  const enter = ({ node }: Branch): Decision =>
    meaning(resolver.enter(node as Node, context), [node as Node]);
  const hinted = followHint(choice, context, resolver);
  if (hinted) return hinted;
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
  let isValidAsItIs = false;
  if (first) {
    const decision = decisionFor(first);
    const plan = resolver.extend(context, [decision]);
    isValidAsItIs = !leavesUnevaluated(viewPlan, plan, resolver.value);
    // Under "all", another branch may keep what this one would drop, once that is converted.
    const mayLose = !dispatch.exclusive && context.planner.options.removeAdditional === "all";
    if (isValidAsItIs && !(mayLose && resolver.attempt(plan).removals > view.removals))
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
  const passed = trials.filter(({ passes }) => passes);
  if (isValidAsItIs && passed.length === 0) return decisionFor(first as Branch);
  const [best, ...tied] = bestTrials(isValidAsItIs ? passed : trials, resolver) as [
    Trial,
    ...Trial[],
  ];
  const joint = !dispatch.exclusive && jointDecision(best, passed, context, resolver);
  // A tied branch that would convert the value differently would complain of what it could mend.
  const equals = tied
    .filter(({ converted }) => converted.changes === 0)
    .map(({ branch }) => branch);
  return meaning(joint || best.decision, [best.branch, ...equals]);
}

/** The decision for the branch that a discriminator picks, unless that would spoil a valid value. */
function followHint(
  choice: Choice & { kind: "union" },
  context: ConversionPlan,
  resolver: ChoiceResolver,
): Decision | undefined {
  const picked = choice.discriminator?.pick(resolver.value)?.branch as Node | undefined;
  if (!picked) return undefined;
  const decision = meaning(resolver.enter(picked, context), [picked]);
  if (resolver.passes(picked, resolver.attempt(resolver.extend(context, [decision]))))
    return decision;
  const view = resolver.attempt(resolver.viewFor(choice, context));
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

/** Whether `unevaluatedProperties` would forbid something only because of the branch that was chosen. */
function leavesUnevaluated(before: ConversionPlan, after: ConversionPlan, value: unknown): boolean {
  if (!before.readsDeclarations || !isObject(value)) return false;
  return memberNames(value).some(
    (name) => after.properties.of(name).isForbidden && !before.properties.of(name).isForbidden,
  );
}
