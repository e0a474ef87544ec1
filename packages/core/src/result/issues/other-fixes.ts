import { allowedBy, isExpectation, isForbidden, isMissing } from "../../branch/miss.ts";
import { listWithOr, quote } from "../../json/text.ts";
import { isString } from "../../json/types.ts";
import { listed } from "../../keywords/wording.ts";
import { schemasFor } from "../../plan/in-place.ts";
import type { Advice, Fix } from "./advice.ts";
import { needsOf } from "./conditions.ts";
import { describeValue } from "./describe.ts";
import type { Attempt, Finding, Ranked } from "./finding.ts";
import { forbiddenName, typesIn } from "./finding.ts";
import { anyOfValues } from "./wording.ts";

// A union can often be satisfied in several ways. The issue is about the likeliest, and names the others.

const MAX_FIXES = 4;

/** The one change that would make an object match a branch, if one would. */
function fixFor({ findings }: Attempt): Fix | undefined {
  const [first, second] = findings;
  if (first?.path.depth === 0 && !second && !isExpectation(first))
    return { mend: first.text ?? first.failure.message };
  if (!first || findings.length > MAX_FIXES || findings.some(({ path }) => path.depth !== 1))
    return undefined;
  const names = findings.map(({ path }) => path.key);
  if (!names.every(isString)) return undefined;
  if (findings.every(isMissing)) return { add: names };
  if (findings.every((finding) => forbiddenName(finding) !== undefined)) return { remove: names };
  const { origin } = first;
  const value = isExpectation(first)
    ? listWithOr([...typesIn(first), ...listed(allowedBy(first) ?? [])])
    : origin.node && describeValue(origin.node);
  return second || !value ? undefined : { set: names.at(0), value };
}

/** The other ways to satisfy a union than by mending all of `best`, which must be one step from valid. */
export function otherFixes(best: Attempt, peers: readonly Attempt[]): Fix[] {
  const touched = best.findings.map(({ path }) => path.key);
  // A branch that finds fault in just the same places has no other way to offer.
  const differs = ({ findings }: Attempt): boolean =>
    !touched.every((key) => key !== undefined && findings.some(({ path }) => path.key === key));
  const fixes = peers
    .filter(differs)
    .map(fixFor)
    .filter((fix) => fix !== undefined);
  if (fixes.length === 0) return fixes;
  const byKind = new Map(fixes.map((fix) => [JSON.stringify(fix), fix]));
  byKind.delete(JSON.stringify(fixFor(best)));
  // Removing a property is no way to mend its value.
  return [...byKind.values()]
    .filter(({ remove }) => !remove || best.findings.every(isForbidden))
    .slice(0, MAX_FIXES);
}

/** For a property that the best branch forbids: why, where another branch has a place for it. */
export function whyForbidden(
  name: string,
  best: Ranked,
  ranked: readonly Ranked[],
): Advice | undefined {
  const isForbiddenIn = ({ findings }: Attempt, other: string): boolean =>
    findings.some((finding) => finding.path.depth === 1 && forbiddenName(finding) === other);
  const homes = ranked.filter(
    (peer) =>
      !peer.isWrongType && schemasFor(peer.node, name).length > 0 && !isForbiddenIn(peer, name),
  );
  const [home] = homes;
  if (!home) return undefined;
  const [tag] = home.wrongTags.keys();
  if (tag !== undefined && tag !== name) {
    const values = homes.flatMap(
      ({ wrongTags }) => (wrongTags.has(tag) && allowedBy(wrongTags.get(tag) as Finding)) || [],
    );
    if (values.length > 0)
      return { unless: `${quote(tag)} is ${anyOfValues([...new Set(values)])}` };
  }
  const excludedBy = best.names.filter(
    (other) => isForbiddenIn(home, other) && !isForbiddenIn(best, other),
  );
  return excludedBy.length > 0 ? { excludedBy } : { unless: needsOf(home.node, name, best.names) };
}
