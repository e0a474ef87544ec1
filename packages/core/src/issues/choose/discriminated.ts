import { own } from "@json-assay/common";
import { nearest } from "../../json/nearest.ts";
import type { BranchPick, Discriminator } from "../../keywords/discriminator.ts";
import { failureOf } from "../../keywords/failure.ts";
import { tagsOf } from "../../plan/facts.ts";
import type { ReadBudget } from "../../result/read-budget.ts";
import { valuesOf } from "../description.ts";
import { type Attempt, type Finding, replaced } from "./finding.ts";

/**
 * The one attempt that a discriminator leaves: the branch that it picked, or else one in which
 * only the tag is wrong. Branches that limit the tag themselves say that better, and all stay.
 */
export function discriminated(
  attempts: Attempt[],
  { property, listed }: Discriminator,
  union: Finding,
  budget: ReadBudget,
): Attempt[] {
  const pick = own(union.failure as { pick?: BranchPick }, "pick");
  const picked = attempts.filter(({ node }) => node === pick?.branch);
  if (picked.length > 0) return picked;
  const [first] = attempts;
  if (!pick || pick.branch || !first || attempts.some(({ node }) => tagsOf(node).has(property)))
    return attempts;
  const { found, text } = pick;
  const path = union.path.under(property);
  const wrongTag =
    found === undefined
      ? replaced(union, path, failureOf("required", { property }), {
          description: valuesOf(listed),
        })
      : replaced(union, path, failureOf("enum", { allowed: listed, found }), {
          suggestion: text && nearest(text, listed, budget),
        });
  return [{ ...first, findings: [wrongTag] }];
}
