import { typeNames, typeSetOf } from "../../json/type-set.ts";
import type { TypeName } from "../../json/types.ts";
import { isString } from "../../json/types.ts";
import { NO_BRANCH } from "../../keywords/applicator/logic.ts";
import type { Failure } from "../../keywords/failure.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { wrongType } from "../../keywords/validation/type.ts";
import { unlistedValue, wrongConstant } from "../../keywords/validation/values.ts";
import { adviceIn, advise, plainOf } from "./advised.ts";
import { hasCondition } from "./conditions.ts";
import { titleOf } from "./describe.ts";
import {
  advised,
  allowedBy,
  changed,
  type Finding,
  groupByPath,
  isForbidden,
  isMissing,
  type Path,
} from "./finding.ts";
import { withValueAdvice } from "./suggest.ts";

export type Word = (finding: Finding) => string;

/** Of findings that say the same, one that holds under no condition is kept. */
function distinct(findings: readonly Finding[]): Finding[] {
  const byMessage = new Map<string, Finding>();
  for (const finding of findings) {
    const message =
      finding.text ??
      (finding.failure.code === "anyOf" ||
      finding.failure.code === "not" ||
      finding.failure.code === "propertyNames"
        ? finding.failure
        : plainOf(finding.failure)
      ).message;
    const earlier = byMessage.get(message);
    if (!earlier || hasCondition(earlier)) byMessage.set(message, finding);
  }
  return [...byMessage.values()];
}

const typesIn = ({ failure }: Finding): readonly TypeName[] =>
  failure.code === "type" ? failure.params.expected : (adviceIn(failure, "types") ?? []);

/** Whether a finding lists what the value should have been. */
export const isExpectation = (finding: Finding): boolean =>
  finding.failure.code === "type" || allowedBy(finding) !== undefined;

/** Findings that must all be fixed. At each place, one that explains the others replaces them. */
export function mergeConjunction(findings: readonly Finding[]): readonly Finding[] {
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
    const forbidden = shown
      .filter(isForbidden)
      .sort((a, b) => Number(hasCondition(a)) - Number(hasCondition(b)));
    const isFormatOrPattern = shown.every(
      ({ failure: { code } }) => code === "format" || code === "pattern",
    );
    const format = isFormatOrPattern
      ? shown.find(({ failure }) => failure.code === "format")
      : undefined;
    const explaining = narrowest ?? emptiness ?? format;
    // A bad name is a mistake of its own, whatever is wrong with the value.
    const names = shown.filter(({ failure }) => failure.code === "propertyNames");
    return forbidden[0] ?? (explaining ? [...names, explaining] : distinct(shown));
  });
}

/** One way to mend a value: a finding, and the title of the branch that it comes from. */
export interface Alternative {
  readonly finding: Finding;
  readonly branch: SchemaNode;
}

/** Findings of which one must be fixed, as a single finding at `path`. None of them is left out. */
export function mergeAlternatives(given: readonly Alternative[], path: Path, word: Word): Finding {
  const fixable = given.filter(({ finding }) => !isForbidden(finding));
  const options = fixable.length > 0 ? fixable : given;
  const findings = options.map(({ finding }) => finding);
  const first = findings[0] as Finding;
  const isOneGap = findings.every((finding) => finding.path === path && isMissing(finding));
  if (options.length === 1 || isOneGap || fixable.length === 0) return first;

  const isListing = (finding: Finding): boolean => finding.path === path && isExpectation(finding);
  const listing = findings.filter(isListing);
  const types = distinctTypes([
    ...listing.flatMap(typesIn),
    ...findings.flatMap(({ failure }) => adviceIn(failure, "otherTypes") ?? []),
  ]);
  const values = [
    ...new Set(
      findings.flatMap(
        (finding) =>
          (isListing(finding) ? allowedBy(finding) : adviceIn(finding.failure, "otherValues")) ??
          [],
      ),
    ),
  ];
  if (listing.length === findings.length) {
    const text = findings.every(({ text }) => text === first.text) ? first.text : undefined;
    const titles =
      options.length <= MAX_TITLES && path.depth === 0
        ? options.map(({ branch }) => titleOf(branch))
        : [];
    const advice = {
      titles: titles.every(isString) && new Set(titles).size > 1 ? [...new Set(titles)] : [],
    };
    return changed(first, path, advise(mergeExpectations(first, types, values), advice), text);
  }

  const others = { otherTypes: types, otherValues: values };
  const constrained = options.filter(({ finding }) => !isListing(finding));
  const reasons = new Map(
    constrained.flatMap((option) =>
      reasonsOf(option.finding, word).map((reason) => [reason, option]),
    ),
  );
  const { finding } = constrained[0] as Alternative;
  if (reasons.size === 1) return advised(finding, others);
  const areDistinct = new Set(constrained.map(({ branch }) => titleOf(branch))).size > 1;
  const titled = [...reasons].map(([reason, { branch }]) => {
    const title = areDistinct && titleOf(branch);
    return title && !reason.includes(title) ? `for ${title}, ${reason}` : reason;
  });
  return changed(finding, path, advise(NO_BRANCH, { reasons: titled, ...others }), undefined);
}

const MAX_TITLES = 12;

function reasonsOf(finding: Finding, word: Word): readonly string[] {
  const { failure, text, origin } = finding;
  if (text !== undefined) return [text];
  if (failure.code === "anyOf") return adviceIn(failure, "reasons") ?? [word(finding)];
  // What else the union takes is said once, after all the reasons.
  const hasOthers = adviceIn(failure, "otherTypes") ?? adviceIn(failure, "otherValues");
  return [
    word(
      withValueAdvice(
        hasOthers ? changed(finding, finding.path, plainOf(failure), text) : finding,
        origin,
      ),
    ),
  ];
}

function distinctTypes(named: readonly TypeName[]): TypeName[] {
  const kept = typeNames(typeSetOf(named));
  return [...new Set(named)].filter((name) => kept.includes(name));
}

function mergeExpectations({ failure }: Finding, types: TypeName[], allowed: unknown[]): Failure {
  const { found } = failure.params as { found: string };
  if (allowed.length === 0) return wrongType({ expected: types, found });
  if (types.length > 0 || allowed.length > 1)
    return advise(unlistedValue({ allowed, found }), { types });
  return wrongConstant({ expected: allowed[0], found });
}
