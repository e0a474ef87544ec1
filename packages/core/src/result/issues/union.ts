import { isString } from "../../json/types.ts";
import { noMatch } from "../../keywords/applicator/logic.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { allowedBy, changed, type Finding, groupByPath, isMissing, type Path } from "./finding.ts";
import { isExpectation, mergeAlternatives, type Word } from "./merge.ts";
import { type Attempt, compare, type Ranked, rank } from "./rank.ts";
import { isMisspelt } from "./suggest.ts";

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

/** What to fix when no branch of a union matches. `here` is the path to the value itself. */
export function explainUnion(
  attempts: readonly Attempt[],
  meant: ReadonlySet<SchemaNode> | undefined,
  here: Path,
  word: Word,
): Finding[] {
  const ranked = rank(attempts, meant);
  const best = ranked[0] as Ranked;
  const aboutValue = (attempt: Attempt): Finding[] =>
    shownIn(attempt).filter((finding) => finding.path === here && isExpectation(finding));

  // The value is of the wrong type, or not among those listed: say everything that it could be.
  if (best.isWrongType || aboutValue(best).length > 0) {
    const options = attempts.flatMap(aboutValue);
    return options.length > 0 ? [mergeAlternatives(options, here, word)] : [...best.findings];
  }

  // Until a wrong tag is put right, there is no telling which branch's other findings matter.
  const peers = ranked.filter((peer) => !peer.isWrongType && peer.tagScore === best.tagScore);
  for (const [name, wrong] of best.wrongTags) {
    const options = peers.flatMap(({ wrongTags }) => wrongTags.get(name) ?? []);
    const merged = mergeAlternatives(options, wrong.path, word);
    if (allowedBy(merged)?.length !== allowedBy(wrong)?.length) return showOnly([merged], best);
  }

  const tied = ranked.filter((peer) => compare(peer, best) === 0).map(shownIn);
  if (tied.length === 1) return [...best.findings];

  const groups = tied.map(groupByPath);
  const common = [...groupByPath(shownIn(best)).keys()]
    .filter((path) => groups.every((group) => group.has(path)))
    .map((path) => {
      const options = groups.map((group) => group.get(path)?.[0] as Finding);
      return mergeAlternatives(options, path, word);
    });
  if (common.length > 0) return showOnly(common, best);

  const isAboutShape = (finding: Finding): boolean =>
    finding.path.depth <= (isMissing(finding) ? 1 : 0);
  if (!tied.flat().every(isAboutShape)) return [...best.findings];
  const misspelt = tied.find((findings) => findings.every(isMisspelt));
  if (misspelt) return misspelt;
  const properties = tied.map(([only, other]) =>
    only && !other && isMissing(only) && !only.text ? only.path.key : undefined,
  );
  if (properties.every(isString)) {
    const failure = noMatch({ properties: [...new Set(properties)] });
    return [changed(tied[0]?.[0] as Finding, here, failure, undefined)];
  }
  const options = tied.map((findings) => {
    const first = findings[0] as Finding;
    return changed(first, first.path, first.failure, findings.map(word).join(" and "));
  });
  return [mergeAlternatives(options, here, word)];
}
