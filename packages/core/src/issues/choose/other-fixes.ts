// A union can often be satisfied in several ways. The issue is about the likeliest, and names the others.

import { own } from "@json-assay/common";
import { allowedBy, isExpectation, isForbidden, isMissing } from "../../branch/miss.ts";
import { equal } from "../../json/equal.ts";
import { isString } from "../../json/types.ts";
import { mayDeclare, possibleCoverage } from "../../plan/coverage.ts";
import { unionOf } from "../../plan/facts.ts";
import { schemasFor } from "../../plan/in-place.ts";
import { type Advice, type Fix, mistakeOf } from "../advice.ts";
import { distinct, is, valuesOf } from "../description.ts";
import { summaryOf } from "../schemas/describe.ts";
import { needsOf } from "./conditions.ts";
import { type Attempt, type Finding, forbiddenName, type Ranked, typesIn } from "./finding.ts";

const MAX_FIXES = 4;

/** The one change that would make an object match a branch, if one would. */
function fixFor({ findings }: Attempt): Fix | undefined {
  const [first, second] = findings;
  if (first?.path.depth === 0 && !second && !isExpectation(first) && !first.options)
    return { mistake: mistakeOf(first.failure, first.advice, first.text) };
  if (!first || findings.length > MAX_FIXES || findings.some(({ path }) => path.depth !== 1))
    return undefined;
  const names = findings.map(({ path }) => path.key);
  if (!names.every(isString)) return undefined;
  if (findings.every(isMissing)) return { add: names };
  if (findings.every((finding) => forbiddenName(finding) !== undefined)) return { remove: names };
  const allowed = typesIn(first).length === 0 && allowedBy(first);
  const node = first.trail?.outcome.node;
  const to = allowed ? valuesOf(allowed) : node && summaryOf(node);
  return second || !to ? undefined : { set: names.at(0), to };
}

/** Whether to switch to another branch would only hide what is wrong, and discard what was written. */
function onlySilences(best: Attempt, { node }: Attempt): boolean {
  const coverage = possibleCoverage(node);
  const isIgnored = (name: unknown): boolean => !mayDeclare(coverage, String(name));
  // A branch that only asks for some names leaves the others to the schema around it.
  if (coverage.names.size + coverage.patterns.size > 0)
    return best.names.some(
      (name) => isIgnored(name) && mayDeclare(possibleCoverage(best.node), name),
    );
  // And `const` is how a union says "only for this value".
  return best.findings.some(
    (each) =>
      each.path.depth > 0 &&
      !isMissing(each) &&
      !isForbidden(each) &&
      each.failure.code !== "const",
  );
}

/** The other ways to satisfy a union than by mending all of `best`, which must be one step from valid. */
export function otherFixes(best: Attempt, peers: readonly Attempt[]): Fix[] {
  const touched = best.findings.map(({ path }) => path.key);
  // A branch that finds fault in just the same places has no other way to offer.
  const differs = ({ findings }: Attempt): boolean =>
    !touched.every((key) => key !== undefined && findings.some(({ path }) => path.key === key));
  const fixes = peers.filter(differs).flatMap((peer) => {
    const fix = fixFor(peer);
    // Removing a property is no way to mend its value.
    const isSound = own(fix ?? {}, "remove")
      ? best.findings.every(isForbidden)
      : !own(fix ?? {}, "add") || !onlySilences(best, peer);
    return fix && isSound ? fix : [];
  });
  if (fixes.length === 0) return fixes;
  const ours = fixFor(best);
  return distinct(fixes)
    .filter((fix) => !equal(fix, ours))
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
    const values = unionOf(
      homes.map(
        ({ wrongTags }) => (wrongTags.has(tag) && allowedBy(wrongTags.get(tag) as Finding)) || [],
      ),
    );
    if (values.size > 0) return { exemption: is([tag], valuesOf(values)) };
  }
  const excludedBy = best.names.filter(
    (other) => isForbiddenIn(home, other) && !isForbiddenIn(best, other),
  );
  return excludedBy.length > 0
    ? { excludedBy }
    : { exemption: needsOf(home.node, name, best.names) };
}
