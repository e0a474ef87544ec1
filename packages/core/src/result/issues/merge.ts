import { own } from "../../json/members.ts";
import { typeNames, typeSetOf } from "../../json/type-set.ts";
import type { TypeName } from "../../json/types.ts";
import { noMatch } from "../../keywords/applicator/logic.ts";
import type { Failure } from "../../keywords/failure.ts";
import { wrongType } from "../../keywords/validation/type.ts";
import { unlistedValue, wrongConstant } from "../../keywords/validation/values.ts";
import {
  allowedBy,
  changed,
  type Finding,
  groupByPath,
  isForbidden,
  isMissing,
  type Path,
} from "./finding.ts";

export type Word = (finding: Finding) => string;

const distinct = (findings: readonly Finding[], word: Word): Finding[] =>
  findings.length > 1
    ? [...new Map(findings.map((finding) => [word(finding), finding])).values()]
    : [...findings];

const typesIn = ({ failure }: Finding): readonly TypeName[] =>
  failure.code === "type"
    ? failure.params.expected
    : (failure.code === "enum" && own(failure.params, "types")) || [];

/** Whether a finding lists what the value should have been. */
export const isExpectation = (finding: Finding): boolean =>
  finding.failure.code === "type" || allowedBy(finding) !== undefined;

/** Findings that must all be fixed. At each place, one that explains the others replaces them. */
export function mergeConjunction(findings: readonly Finding[], word: Word): readonly Finding[] {
  if (findings.length < 2) return findings;
  const breadth = (finding: Finding): number =>
    typesIn(finding).length * 1e6 + (allowedBy(finding)?.length ?? 0);
  // Without a property that tells them apart, several alternatives are bound to match.
  const lacksProperty = findings.some((finding) => finding.path.depth === 1 && isMissing(finding));
  const telling = findings.filter(
    ({ path, failure }) => !lacksProperty || path.depth > 0 || failure.code !== "oneOf",
  );
  return [...groupByPath(telling).values()].flatMap((group) => {
    const shown = group.filter(({ isHidden }) => !isHidden);
    if (shown.length < 2) return (shown[0] ?? group[0]) as Finding;
    const [narrowest] = shown.filter(isExpectation).sort((a, b) => breadth(a) - breadth(b));
    const emptiness = shown.find(
      ({ failure }) => failure.code === "minLength" && !failure.params.found,
    );
    return shown.find(isForbidden) ?? narrowest ?? emptiness ?? distinct(shown, word);
  });
}

/** Findings of which one must be fixed, as a single finding at `path`. */
export function mergeAlternatives(findings: readonly Finding[], path: Path, word: Word): Finding {
  const fixable = findings.filter((finding) => !isForbidden(finding));
  const options = fixable.length > 0 ? fixable : findings;
  const first = options[0] as Finding;
  const isOneGap = options.every((finding) => finding.path === path && isMissing(finding));
  if (options.length === 1 || isOneGap) return first;

  if (options.every((finding) => finding.path === path && isExpectation(finding))) {
    const text = options.every(({ text }) => text === first.text) ? first.text : undefined;
    return changed(first, path, mergeExpectations(options), text);
  }
  const reasons = [...new Set(options.flatMap((finding) => reasonsOf(finding, word)))];
  if (reasons.length === 1) return first;
  return changed(first, path, noMatch({ reasons }), undefined);
}

const reasonsOf = (finding: Finding, word: Word): readonly string[] =>
  (!finding.text && finding.failure.code === "anyOf" && own(finding.failure.params, "reasons")) || [
    word(finding),
  ];

function mergeExpectations(findings: readonly Finding[]): Failure {
  const { found } = (findings[0] as Finding).failure.params as { found: string };
  const named = findings.flatMap(typesIn);
  const kept = typeNames(typeSetOf(named));
  const types = [...new Set(named)].filter((name) => kept.includes(name));
  const allowed = [...new Set(findings.flatMap((finding) => allowedBy(finding) ?? []))];
  if (allowed.length === 0) return wrongType({ expected: types, found });
  if (types.length > 0) return unlistedValue({ allowed, types, found });
  return allowed.length > 1
    ? unlistedValue({ allowed, found })
    : wrongConstant({ expected: allowed[0], found });
}
