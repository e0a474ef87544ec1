import { Converter, type DefaultSource } from "./converter.ts";
import type { Evidence } from "./evidence.ts";
import type { MemberPlan } from "./members.ts";

/**
 * A member's default, converted by every schema that applies there. One that would have no end is
 * not filled in, so that converting again adds nothing.
 */
export const preparedDefault: DefaultSource = (member, evidence) => {
  member.prepared ??= {
    value: isEndless(member, evidence)
      ? undefined
      : convertDefault(member, evidence, preparedDefault),
  };
  return member.prepared.value;
};

const convertDefault = (member: MemberPlan, evidence: Evidence, inner: DefaultSource): unknown =>
  new Converter(evidence, "all", inner).convert(
    member.plan,
    member.default,
    member.plan.planner.options.maxDepth,
  );

/** Whether filling in a default leads to filling in the same one again, inside it. */
function isEndless(member: MemberPlan, evidence: Evidence): boolean {
  const idOf = ({ owner, key }: MemberPlan): string => `${owner} ${key}`;
  const reached = new Map<string, MemberPlan>();
  const noting: DefaultSource = (inner) => reached.set(idOf(inner), inner) && inner.default;
  convertDefault(member, evidence, noting);
  for (const [id, inner] of reached) {
    if (id === idOf(member)) return true;
    convertDefault(inner, evidence, noting);
  }
  return false;
}
