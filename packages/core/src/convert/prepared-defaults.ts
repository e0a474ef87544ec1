import { Converter, type DefaultSource } from "./converter.ts";
import type { Evidence } from "./evidence.ts";
import type { MemberPlan } from "./members.ts";

/**
 * A member's default, converted by every schema that applies there. One that would have no end is
 * not filled in, so that converting again adds nothing.
 */
export const preparedDefault: DefaultSource = (member, evidence) => {
  const { plan } = member;
  member.prepared ??= {
    value: isEndless(member, evidence)
      ? undefined
      : new Converter(evidence, "all", preparedDefault).convert(
          plan,
          member.default,
          plan.planner.options.maxDepth,
        ),
  };
  return member.prepared.value;
};

/** Whether filling in a default leads to filling in the same one again, inside it. */
function isEndless(member: MemberPlan, evidence: Evidence): boolean {
  const idOf = ({ owner, key }: MemberPlan): string => `${owner} ${key}`;
  const reached = new Map<string, MemberPlan>();
  const noting = new Converter(
    evidence,
    "changed",
    (inner) => reached.set(idOf(inner), inner) && inner.default,
  );
  const visit = ({ plan, default: value }: MemberPlan): unknown =>
    noting.convertOnce(plan, value, plan.planner.options.maxDepth);
  visit(member);
  for (const [id, inner] of reached) {
    if (id === idOf(member)) return true;
    visit(inner);
  }
  return false;
}
