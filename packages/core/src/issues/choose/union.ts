import { allowedBy, isExpectation, isForbidden, isMissing } from "../../branch/miss.ts";
import { compare, rank } from "../../branch/rank.ts";
import { nearest } from "../../json/nearest.ts";
import { STRING } from "../../json/type-set.ts";
import { isContainer, isString } from "../../json/types.ts";
import { NO_BRANCH } from "../../keywords/applicator/logic.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { tagsOf, typesOf } from "../../plan/facts.ts";
import { schemasFor } from "../../plan/in-place.ts";
import type { Outcome } from "../../result/outcome.ts";
import type { ReadBudget } from "../../result/read-budget.ts";
import { verdictOn } from "../schemas/admits.ts";
import { summaryOf } from "../schemas/describe.ts";
import { straysIn } from "../schemas/names.ts";
import { titleOf } from "../schemas/texts.ts";
import { type Candidate, eitherOf, mergeAlternatives } from "./alternatives.ts";
import {
  type Attempt,
  advised,
  changed,
  type Finding,
  forbiddenName,
  groupByPath,
  hasCondition,
  type InstancePath,
  missingNames,
  namesIn,
  type Ranked,
  replaced,
} from "./finding.ts";
import { otherFixes, whyForbidden } from "./other-fixes.ts";

const shownIn = ({ findings }: Pick<Attempt, "findings">): Finding[] =>
  findings.filter(({ isHidden }) => !isHidden);

/** Shows only `shown`. The branch's other findings stay, for an outer union to rank by. */
function showOnly(shown: readonly Finding[], { findings }: Attempt): Finding[] {
  const paths = new Set(shown.map(({ path }) => path));
  const others = findings.filter(({ path }) => !paths.has(path));
  return [...shown, ...others.map((finding) => changed(finding, { isHidden: true }))];
}

function candidatesAt(path: InstancePath, attempts: readonly Attempt[]): Candidate[] {
  const candidates: Candidate[] = [];
  for (const { findings, node } of attempts) {
    const here = findings.filter((each) => each.path === path && !each.isHidden);
    const finding = here.find((each, at) => at > 0 && isExpectation(each)) ?? here.at(0);
    if (finding) candidates.push({ finding, branch: node });
  }
  return candidates;
}

/** Only the nearest few branches are searched for a misspelt name. */
const MAX_SEARCHED = 8;

/** Ranks the branches for an object, with what its names tell beyond their errors. */
function rankByNames(
  attempts: readonly Attempt[],
  origin: Outcome,
  meant: readonly SchemaNode[] | undefined,
  budget: ReadBudget,
): Ranked[] {
  const ranked = rank(attempts, meant);
  const lacks = ({ findings }: Attempt, isChosen: (name: string) => unknown): boolean =>
    findings.some((each) => each.path.depth === 1 && missingNames(each).some(isChosen));
  const rivals = ranked.filter(
    (peer) => !peer.isWrongType && peer.tagScore === ranked[0]?.tagScore,
  );
  if (rivals.length < 2 || !rivals.some((peer) => lacks(peer, Boolean))) return ranked;

  const strays = straysIn(origin.node as SchemaNode, namesIn(origin), budget);
  const misspelt = new Set(
    rivals
      .slice(0, MAX_SEARCHED)
      .filter((peer) => lacks(peer, (name) => nearest(name, strays, budget)))
      .map(({ node }) => node),
  );
  // A reference can stand for anything, so it says nothing of what this should be.
  const written = rivals.filter(
    (peer) => misspelt.has(peer.node) || !lacks(peer, (name) => name === "$ref"),
  );
  if (misspelt.size === 0 && [0, rivals.length].includes(written.length)) return ranked;
  const kept = ranked.filter((peer) => written.includes(peer) || !rivals.includes(peer));
  return rank(
    kept.map((each) => ({ ...each, handicap: misspelt.has(each.node) ? -1.5 : 0 })),
    meant,
  );
}

/** What to fix when no branch of a union matches. `here` is the path to the value itself. */
export function explainUnion(
  attempts: readonly Attempt[],
  origin: Outcome,
  meant: readonly SchemaNode[] | undefined,
  here: InstancePath,
  budget: ReadBudget,
): Finding[] {
  const ranked = rankByNames(attempts, origin, meant, budget);
  const best = ranked[0] as Ranked;
  // The value is wrong in itself, so say everything that it could be.
  const isListed = shownIn(best).some((finding) => finding.path === here && isExpectation(finding));
  if (best.isWrongType || isListed || !isContainer(origin.value)) {
    const candidates = candidatesAt(here, attempts);
    return candidates.length > 0 ? [mergeAlternatives(candidates, here)] : [...best.findings];
  }

  // Until a wrong tag is put right, there is no telling which branch's other findings matter.
  const peers = ranked.filter((peer) => !peer.isWrongType && peer.tagScore === best.tagScore);
  for (const [name, wrong] of best.wrongTags) {
    const candidates = peers.flatMap(({ wrongTags, node }) => {
      const finding = wrongTags.get(name);
      return finding ? { finding, branch: node } : [];
    });
    const merged = mergeAlternatives(candidates, wrong.path);
    if (allowedBy(merged)?.length !== allowedBy(wrong)?.length)
      return withOtherFixes(showOnly([merged], best), best, peers);
  }
  const missingTag = sharedMissingTag(best, peers);
  if (missingTag) return showOnly([missingTag], best);

  const tied = ranked.filter((peer) => compare(peer, best) === 0);
  const findings = tied.length > 1 ? explainTie(tied, origin, here) : explainBest(best, peers);
  const reshaped = withOtherContainer(findings, ranked);
  if (reshaped) return showOnly([reshaped], best);
  const explained = findings.map((finding) => {
    const isDirect = finding.path.depth === 1 && !finding.isHidden && !hasCondition(finding);
    const name = isDirect ? forbiddenName(finding) : undefined;
    const advice = name === undefined ? undefined : whyForbidden(name, best, ranked);
    if (advice) return advised(finding, advice);
    // An object of which nothing fits may be text that YAML took for one, as with `8080: 80`.
    if (name !== undefined && best.names.length === 1 && ranked.some(takesText))
      return advised(finding, { otherTypes: ["string"] });
    // Where nothing else picks the branch, a stray name may have been meant for any.
    return name !== undefined && isOpenChoice(best, ranked)
      ? changed(finding, { origin })
      : finding;
  });
  return withOtherFixes(explained, best, peers);
}

/** A list whose items would each do for the whole value may be a list by mistake, as with a dash too many in YAML. */
function withOtherContainer(
  findings: readonly Finding[],
  ranked: readonly Ranked[],
): Finding | undefined {
  const shown = shownIn({ findings });
  const home = ranked.find(
    ({ isWrongType, node }) =>
      isWrongType &&
      shown.every(
        ({ path, trail, failure }, at) =>
          path.depth === 1 &&
          path.key === at &&
          failure.code === "type" &&
          verdictOn(node, trail?.outcome.value) !== false,
      ),
  );
  return home && shown[0] && advised(shown[0], { otherContainer: summaryOf(home.node) });
}

const takesText = ({ isWrongType, node }: Ranked): boolean =>
  isWrongType && (typesOf(node) & STRING) !== 0;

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
function explainBest(best: Ranked, peers: readonly Ranked[]): Finding[] {
  const [only, other] = best.findings;
  if (!only || other || isMissing(only) || isForbidden(only)) return [...best.findings];
  const alike = peers.filter(({ findings }) => findings.length === 1);
  return [mergeAlternatives(candidatesAt(only.path, alike), only.path)];
}

function withOtherFixes(findings: Finding[], best: Attempt, peers: readonly Attempt[]): Finding[] {
  const shown = shownIn({ findings });
  const last = shown.at(-1);
  if (!last || peers.length < 2 || last.advice.excludedBy) return findings;
  const isNear = last.path.depth === 1 || (last.path.depth === 2 && isForbidden(last));
  const anyOfThese = last.failure.code === "anyOf" ? last.advice.properties : undefined;
  if (!anyOfThese && !(isNear && (shown.length === 1 || shown.every(isMissing)))) return findings;
  const others = peers.filter(
    ({ findings }) => !findings.some(({ path }) => anyOfThese?.includes(path.key as string)),
  );
  const fixes = otherFixes(anyOfThese ? best : { ...best, findings: shown }, others);
  return findings.map((each) => (each === last ? advised(each, { otherFixes: fixes }) : each));
}

function explainTie(tied: readonly Ranked[], origin: Outcome, here: InstancePath): Finding[] {
  const best = tied[0] as Ranked;
  const lists = tied.map(shownIn);
  const groups = lists.map(groupByPath);
  const common = [...groupByPath(shownIn(best)).keys()]
    .filter((path) => groups.every((group) => group.has(path)))
    .map((path) => mergeAlternatives(candidatesAt(path, tied), path))
    // A name that all of them forbid may have been meant for any.
    .map((each) => (each.path.depth === 1 && isForbidden(each) ? changed(each, { origin }) : each));
  if (common.length > 0) return showOnly(common, best);

  const isAboutShape = (finding: Finding): boolean =>
    finding.path.depth <= (isMissing(finding) ? 1 : 0);
  if (!lists.flat().every(isAboutShape)) return [...best.findings];
  const first = lists.at(0)?.[0] as Finding;
  const properties = lists.map(([only, other]) =>
    only && !other && isMissing(only) && !only.text ? only.path.key : undefined,
  );
  if (properties.every(isString))
    return [replaced(first, here, NO_BRANCH, { properties: [...new Set(properties)] })];
  const options = tied.map(({ node }, at) => ({
    findings: lists[at] as Finding[],
    title: titleOf(node),
  }));
  return [eitherOf(first, here, options)];
}
