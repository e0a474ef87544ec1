import { allowedBy, isExpectation, isForbidden, isMissing } from "../../branch/miss.ts";
import { stringify } from "../../json/stringify.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { rulesOfKind } from "../../plan/in-place.ts";
import { mistakeOf } from "../advice.ts";
import { type Finding, groupByPath, hasCondition, typesIn } from "./finding.ts";

/** What a finding says, apart from any condition. Two that say the same have equal keys. */
export function keyOf({ failure, advice, options, origin, text }: Finding): string {
  const { code, params } = failure;
  if (text !== undefined) return text;
  const [sought] = code.endsWith("Contains")
    ? rulesOfKind(origin.node as SchemaNode, "contains")
    : [];
  const detail =
    code === "custom"
      ? mistakeOf(failure, advice)
      : [advice.description, advice.properties, sought?.node.schema];
  return stringify([code, params, detail, options?.map(({ findings }) => findings.map(keyOf))]);
}

/** Of findings that say the same, one that holds under no condition is kept. */
function withoutRepeats(findings: readonly Finding[]): Finding[] {
  const byKey = new Map<string, Finding>();
  for (const finding of findings) {
    const key = keyOf(finding);
    const earlier = byKey.get(key);
    if (!earlier || hasCondition(earlier)) byKey.set(key, finding);
  }
  return [...byKey.values()];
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
  if (!explaining) return withoutRepeats(shown);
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
