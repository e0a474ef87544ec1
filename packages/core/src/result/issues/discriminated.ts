import { nearest } from "../../json/nearest.ts";
import type { BranchPick, Discriminator } from "../../keywords/discriminator.ts";
import type { Failure } from "../../keywords/failure.ts";
import { missingProperty } from "../../keywords/validation/required.ts";
import { unlistedValue } from "../../keywords/validation/values.ts";
import { tagsOf } from "../../plan/facts.ts";
import type { ReadBudget } from "../read-budget.ts";
import { advise } from "./advised.ts";
import type { Attempt } from "./finding.ts";
import { changed, type Finding, type Path } from "./finding.ts";
import { anyOfValues } from "./wording.ts";

/**
 * The one attempt that a discriminator leaves: the branch that it picked, or else one in which
 * only the tag is wrong. Branches that limit the tag themselves say that better, and all stay.
 */
export function discriminated(
  attempts: readonly Attempt[],
  { property, listed }: Discriminator,
  failure: Failure,
  blank: Finding,
  here: Path,
  budget: ReadBudget,
): readonly Attempt[] {
  const { pick } = failure as { pick?: BranchPick };
  const picked = attempts.filter(({ node }) => node === pick?.branch);
  if (picked.length > 0) return picked;
  const [first] = attempts;
  if (!pick || pick.branch || !first || attempts.some(({ node }) => tagsOf(node).has(property)))
    return attempts;

  const { found, text } = pick;
  const wrongTag =
    found === undefined
      ? advise(missingProperty({ property }), { described: anyOfValues(listed) })
      : advise(unlistedValue({ allowed: listed, found }), {
          suggestion: text && nearest(text, listed, budget),
        });
  return [{ ...first, findings: [changed(blank, here.under(property), wrongTag, undefined)] }];
}
