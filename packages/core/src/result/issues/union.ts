import { allowedBy, isExpectation, isForbidden, isMissing } from "../../branch/miss.ts";
import { compare, rank } from "../../branch/rank.ts";
import { isContainer, isString } from "../../json/types.ts";
import { NO_BRANCH } from "../../keywords/applicator/logic.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { tagsOf } from "../../plan/facts.ts";
import { schemasFor } from "../../plan/in-place.ts";
import type { Outcome } from "../outcome.ts";
import { adviceIn, advise } from "./advised.ts";
import { hasCondition } from "./conditions.ts";
import {
  type Attempt,
  advised,
  changed,
  type Finding,
  forbiddenName,
  groupByPath,
  type Path,
  type Ranked,
} from "./finding.ts";
import type { Alternative } from "./merge.ts";
import { type Describer, mergeAlternatives } from "./merge.ts";
import { otherFixes, whyForbidden } from "./other-fixes.ts";
import { isMisspelt } from "./suggest.ts";
import { allOfNames } from "./wording.ts";

const shownIn = ({ findings }: Attempt): Finding[] => findings.filter(({ isHidden }) => !isHidden);

/** Shows only `shown`. The branch's other findings stay, for an outer union to rank by. */
function showOnly(shown: readonly Finding[], { findings }: Attempt): Finding[] {
  const paths = new Set(shown.map(({ path }) => path));
  const others = findings.filter(({ path }) => !paths.has(path));
  return [
    ...shown,
    ...others.map((finding) => changed(finding, finding.path, finding.failure, finding.text, true)),
  ];
}

function optionsAt(path: Path, attempts: readonly Attempt[]): Alternative[] {
  const options: Alternative[] = [];
  for (const { findings, node } of attempts) {
    const here = findings.filter((each) => each.path === path && !each.isHidden);
    const finding = here.find((each, at) => at > 0 && isExpectation(each)) ?? here.at(0);
    if (finding) options.push({ finding, branch: node });
  }
  return options;
}

/** What to fix when no branch of a union matches. `here` is the path to the value itself. */
export function explainUnion(
  attempts: readonly Attempt[],
  origin: Outcome,
  meant: readonly SchemaNode[] | undefined,
  here: Path,
  describer: Describer,
): Finding[] {
  const ranked = rank(attempts, meant);
  const best = ranked[0] as Ranked;

  // The value is wrong in itself, so say everything that it could be.
  const isListed = shownIn(best).some((finding) => finding.path === here && isExpectation(finding));
  if (best.isWrongType || isListed || !isContainer(origin.value)) {
    const options = optionsAt(here, attempts);
    return options.length > 0 ? [mergeAlternatives(options, here, describer)] : [...best.findings];
  }

  // Until a wrong tag is put right, there is no telling which branch's other findings matter.
  const peers = ranked.filter((peer) => !peer.isWrongType && peer.tagScore === best.tagScore);
  for (const [name, wrong] of best.wrongTags) {
    const options = peers.flatMap(({ wrongTags, node }) => {
      const finding = wrongTags.get(name);
      return finding ? { finding, branch: node } : [];
    });
    const merged = mergeAlternatives(options, wrong.path, describer);
    if (allowedBy(merged)?.length !== allowedBy(wrong)?.length) {
      return withOtherFixes(showOnly([merged], best), best, peers);
    }
  }

  const missingTag = sharedMissingTag(best, peers);
  if (missingTag) return showOnly([missingTag], best);

  const tied = ranked.filter((peer) => compare(peer, best) === 0);
  const findings =
    tied.length > 1
      ? explainTie(tied, origin, here, describer)
      : explainBest(best, peers, describer);
  const explained = findings.map((finding) => {
    const name =
      finding.path.depth === 1 && !finding.isHidden && !hasCondition(finding)
        ? forbiddenName(finding)
        : undefined;
    const advice = name === undefined ? undefined : whyForbidden(name, best, ranked);
    if (advice) return advised(finding, advice);
    // Where nothing else picks the branch, a stray name may have been meant for any.
    return name !== undefined && isOpenChoice(best, ranked) ? { ...finding, origin } : finding;
  });
  return withOtherFixes(explained, best, peers);
}

const forbiddenIn = ({ findings }: Attempt): number =>
  findings.filter((finding) => finding.path.depth === 1 && isForbidden(finding)).length;

/** Whether every branch of the right type has a place for as many of the properties as the best. */
const isOpenChoice = (best: Ranked, ranked: readonly Ranked[]): boolean =>
  ranked.every((peer) => peer.isWrongType || peer.wrongTags.size === 0) &&
  ranked.some(
    (peer) => peer !== best && !peer.isWrongType && forbiddenIn(peer) <= forbiddenIn(best),
  );

/** A tag that every branch misses, if the object has nothing else to tell them apart by. */
function sharedMissingTag(best: Ranked, peers: readonly Ranked[]): Finding | undefined {
  const lacksOnly = ({ findings }: Attempt): boolean =>
    findings.every((finding) => finding.path.depth === 1 && isMissing(finding));
  if (peers.length < 2 || best.findings.length < 2 || !peers.every(lacksOnly)) return undefined;
  if (!best.names.every((name) => peers.every(({ node }) => schemasFor(node, name).length > 0)))
    return undefined;
  return best.findings.find(({ path }) =>
    peers.every(
      ({ node, findings }) =>
        tagsOf(node).has(path.key as string) && findings.some((each) => each.path === path),
    ),
  );
}

/** The best branch's findings. Where one member is all that is wrong, other branches' options for it count too. */
function explainBest(best: Ranked, peers: readonly Ranked[], describer: Describer): Finding[] {
  const [only, other] = best.findings;
  if (!only || other || isMissing(only) || isForbidden(only)) return [...best.findings];
  const alike = peers.filter(({ findings }) => findings.length === 1);
  return [mergeAlternatives(optionsAt(only.path, alike), only.path, describer)];
}

function withOtherFixes(findings: Finding[], best: Attempt, peers: readonly Attempt[]): Finding[] {
  const shown = findings.filter(({ isHidden }) => !isHidden);
  const last = shown.at(-1);
  if (!last || peers.length < 2 || adviceIn(last.failure, "excludedBy")) return findings;
  const isNear = last.path.depth === 1 || (last.path.depth === 2 && isForbidden(last));
  const anyOfThese =
    last.failure.code === "anyOf" ? adviceIn(last.failure, "properties") : undefined;
  if (!anyOfThese && !(isNear && (shown.length === 1 || shown.every(isMissing)))) return findings;
  const others = peers.filter(
    ({ findings }) => !findings.some(({ path }) => anyOfThese?.includes(path.key as string)),
  );
  const fixes = otherFixes(anyOfThese ? best : { ...best, findings: shown }, others);
  return fixes.length > 0
    ? findings.map((each) => (each === last ? advised(each, { otherFixes: fixes }) : each))
    : findings;
}

function explainTie(
  tied: readonly Ranked[],
  origin: Outcome,
  here: Path,
  describer: Describer,
): Finding[] {
  const best = tied[0] as Ranked;
  const lists = tied.map(shownIn);
  const groups = lists.map(groupByPath);
  const common = [...groupByPath(shownIn(best)).keys()]
    .filter((path) => groups.every((group) => group.has(path)))
    .map((path) => mergeAlternatives(optionsAt(path, tied), path, describer))
    // A name that all of them forbid may have been meant for any.
    .map((finding) =>
      finding.path.depth === 1 && isForbidden(finding) ? { ...finding, origin } : finding,
    );
  if (common.length > 0) return showOnly(common, best);

  const isAboutShape = (finding: Finding): boolean =>
    finding.path.depth <= (isMissing(finding) ? 1 : 0);
  if (!lists.flat().every(isAboutShape)) return [...best.findings];
  const misspelt = lists.find((findings) =>
    findings.every((finding) => isMisspelt(finding, origin, describer.budget)),
  );
  if (misspelt) return misspelt;

  const first = lists.at(0)?.[0] as Finding;
  const properties = lists.map(([only, other]) =>
    only && !other && isMissing(only) && !only.text ? only.path.key : undefined,
  );
  if (properties.every(isString)) {
    return [
      changed(first, here, advise(NO_BRANCH, { properties: [...new Set(properties)] }), undefined),
    ];
  }
  const options = tied.map((attempt, at) => {
    const findings = lists[at] as Finding[];
    const names = findings.map(({ path }) => path.key as string);
    const text = findings.every((finding) => isMissing(finding) && !finding.text)
      ? `add ${allOfNames(names)}`
      : findings.map(describer.word).join(" and ");
    const finding = findings[0] as Finding;
    return { finding: changed(finding, finding.path, finding.failure, text), branch: attempt.node };
  });
  return [mergeAlternatives(options, here, describer)];
}
