import { allowedBy, isExpectation, isForbidden, isMissing } from "../../branch/miss.ts";
import type { TypeName } from "../../json/types.ts";
import { isString } from "../../json/types.ts";
import { NO_BRANCH } from "../../keywords/applicator/logic.ts";
import type { Failure } from "../../keywords/failure.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { wrongType } from "../../keywords/validation/type.ts";
import { unlistedValue, wrongConstant } from "../../keywords/validation/values.ts";
import type { ReadBudget } from "../read-budget.ts";
import { adviceIn, advise, plainOf } from "./advised.ts";
import { hasCondition } from "./conditions.ts";
import { titleOf } from "./describe.ts";
import { advised, changed, type Finding, groupByPath, type Path, typesIn } from "./finding.ts";
import { withValueAdvice } from "./suggest.ts";

/** Words findings, and pays for the advice in those words. */
export interface Describer {
  readonly word: (finding: Finding) => string;
  readonly budget: ReadBudget;
}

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

const breadth = (finding: Finding): number =>
  typesIn(finding).length * 1e6 + (allowedBy(finding)?.length ?? 0);

/** Of several findings at one place, those to show: one that explains the others replaces them. */
function mergeAtOnePlace(shown: readonly Finding[]): Finding[] {
  let forbidden: Finding | undefined;
  let narrowest: Finding | undefined;
  for (const finding of shown) {
    if (isForbidden(finding) && (!forbidden || (hasCondition(forbidden) && !hasCondition(finding))))
      forbidden = finding;
    if (isExpectation(finding) && (!narrowest || breadth(finding) < breadth(narrowest)))
      narrowest = finding;
  }
  if (forbidden) return [forbidden];
  const explaining =
    narrowest ??
    shown.find(({ failure }) => failure.code === "minLength" && !failure.params.found) ??
    (shown.every(({ failure: { code } }) => code === "format" || code === "pattern")
      ? shown.find(({ failure }) => failure.code === "format")
      : undefined);
  if (!explaining) return distinct(shown);
  // A bad name is a mistake of its own, whatever is wrong with the value.
  const merged = shown.filter(({ failure }) => failure.code === "propertyNames");
  merged.push(explaining);
  return merged;
}

const isOverlap = ({ path, failure }: Finding): boolean =>
  failure.code === "oneOf" && path.depth === 0;

/** Findings that must all be fixed, without those that others explain. */
export function mergeConjunction(findings: readonly Finding[]): readonly Finding[] {
  if (findings.length < 2) return findings;
  // Without a property that tells them apart, several alternatives are bound to match.
  const telling =
    findings.some(isOverlap) &&
    findings.some((finding) => finding.path.depth === 1 && isMissing(finding))
      ? findings.filter((finding) => !isOverlap(finding))
      : findings;
  if (areApart(telling)) return telling;
  const merged: Finding[] = [];
  for (const group of groupByPath(telling).values()) {
    const shown = group.length > 1 ? group.filter(({ isHidden }) => !isHidden) : group;
    if (shown.length < 2) merged.push((shown.at(0) ?? group.at(0)) as Finding);
    else for (const finding of mergeAtOnePlace(shown)) merged.push(finding);
  }
  return merged;
}

/** Whether a short list has no two findings at one place, which is quicker to see than to group it. */
function areApart(findings: readonly Finding[]): boolean {
  if (findings.length > 12) return false;
  for (let later = 1; later < findings.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) {
      if (findings[earlier]?.path === findings[later]?.path) return false;
    }
  }
  return true;
}

/** One way to mend a value: a finding, and the title of the branch that it comes from. */
export interface Alternative {
  readonly finding: Finding;
  readonly branch: SchemaNode;
}

/** Findings of which one must be fixed, as a single finding at `path`. None of them is left out. */
export function mergeAlternatives(
  given: readonly Alternative[],
  path: Path,
  describer: Describer,
): Finding {
  const fixable = given.filter(({ finding }) => !isForbidden(finding));
  const options = fixable.length > 0 ? fixable : given;
  const findings = options.map(({ finding }) => finding);
  const first = findings[0] as Finding;
  const isOneGap = findings.every((finding) => finding.path === path && isMissing(finding));
  if (options.length === 1 || isOneGap || fixable.length === 0) return first;

  const isListing = (finding: Finding): boolean => finding.path === path && isExpectation(finding);
  const named: TypeName[] = [];
  const allowed = new Set<unknown>();
  for (const finding of findings) {
    const lists = isListing(finding);
    if (lists) named.push(...typesIn(finding));
    for (const value of (lists ? allowedBy(finding) : adviceIn(finding.failure, "otherValues")) ??
      [])
      allowed.add(value);
  }
  for (const { failure } of findings) named.push(...(adviceIn(failure, "otherTypes") ?? []));
  const [types, values] = [distinctTypes(named), [...allowed]];
  if (findings.every(isListing)) {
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
      reasonsOf(option.finding, describer).map((reason) => [reason, option]),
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

function reasonsOf(finding: Finding, { word, budget }: Describer): readonly string[] {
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
        budget,
      ),
    ),
  ];
}

function distinctTypes(named: readonly TypeName[]): TypeName[] {
  return named.filter(
    (name, at) => named.indexOf(name) === at && (name !== "integer" || !named.includes("number")),
  );
}

function mergeExpectations({ failure }: Finding, types: TypeName[], allowed: unknown[]): Failure {
  const { found } = failure.params as { found: string };
  if (allowed.length === 0) return wrongType({ expected: [...new Set(types)], found });
  if (types.length > 0 || allowed.length > 1)
    return advise(unlistedValue({ allowed, found }), { types });
  return wrongConstant({ expected: allowed[0], found });
}
