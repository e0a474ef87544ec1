// Where several branches of a union could be meant, one finding says what each of them needs.

import { allowedBy, isExpectation, isForbidden, isMissing } from "../../branch/miss.ts";
import { equal } from "../../json/equal.ts";
import { isString, type TypeName } from "../../json/types.ts";
import { NO_BRANCH } from "../../keywords/applicator/logic.ts";
import { type Failure, failureOf } from "../../keywords/failure.ts";
import type { SchemaNode } from "../../keywords/rule.ts";
import { unionOf } from "../../plan/facts.ts";
import { titleOf } from "../schemas/texts.ts";
import {
  advised,
  changed,
  type Finding,
  type InstancePath,
  type Option,
  replaced,
  typesIn,
  withoutAdvice,
} from "./finding.ts";
import { keyOf } from "./merge.ts";

/** One way to mend a value: a finding, and the branch that it comes from. */
export interface Candidate {
  readonly finding: Finding;
  readonly branch: SchemaNode;
}

const MAX_TITLES = 12;

const distinctTypes = (named: readonly TypeName[]): TypeName[] =>
  [...new Set(named)].filter((name) => name !== "integer" || !named.includes("number"));

function mergeExpectations(
  first: Finding,
  path: InstancePath,
  types: TypeName[],
  allowed: unknown[],
): Finding {
  const { found } = first.failure.params as { found: string };
  const isEnum = allowed.length > 1 || (allowed.length > 0 && types.length > 0);
  const merged = isEnum
    ? failureOf("enum", { allowed, found })
    : allowed.length > 0
      ? failureOf("const", { expected: allowed[0], found })
      : failureOf("type", { expected: types, found });
  // The same failure as last time still has its words.
  const { failure } = first;
  if (!equal(failure.lastMerged?.params, merged.params)) failure.lastMerged = merged;
  return replaced(first, path, failure.lastMerged as Failure, isEnum ? { types } : undefined);
}

/** One finding for options of which one must be mended. Those with a pattern are the hardest to follow, and go last. */
export function eitherOf(first: Finding, path: InstancePath, options: readonly Option[]): Finding {
  const byKey = new Map(options.map((option) => [option.findings.map(keyOf).join(), option]));
  const isPattern = ({ findings }: Option): number =>
    Number(findings[0]?.failure.code === "pattern");
  const sorted = [...byKey.values()].sort((a, b) => isPattern(a) - isPattern(b));
  const areTitled = new Set(sorted.map(({ title }) => title)).size > 1;
  return changed(replaced(first, path, NO_BRANCH), {
    options: areTitled ? sorted : sorted.map(({ findings }) => ({ findings, title: undefined })),
  });
}

/** Findings of which one must be fixed, as a single finding at `path`. None of them is left out. */
export function mergeAlternatives(given: readonly Candidate[], path: InstancePath): Finding {
  const fixable = given.filter(({ finding }) => !isForbidden(finding));
  const candidates = fixable.length > 0 ? fixable : given;
  const findings = candidates.map(({ finding }) => finding);
  const first = findings[0] as Finding;
  const isOneGap = findings.every((finding) => finding.path === path && isMissing(finding));
  if (candidates.length === 1 || isOneGap || fixable.length === 0) return first;

  const isListing = (finding: Finding): boolean => finding.path === path && isExpectation(finding);
  const types = distinctTypes(
    findings.flatMap((each) => (isListing(each) ? typesIn(each) : (each.advice.otherTypes ?? []))),
  );
  const values = [
    ...unionOf(
      findings.map((each) => (isListing(each) ? allowedBy(each) : each.advice.otherValues) ?? []),
    ),
  ];
  if (findings.every(isListing)) {
    const hasTitles = candidates.length <= MAX_TITLES && path.depth === 0;
    const titles = [...new Set(hasTitles ? candidates.map(({ branch }) => titleOf(branch)) : [])];
    const merged = mergeExpectations(first, path, types, values);
    merged.text = findings.every(({ text }) => text === first.text) ? first.text : undefined;
    return titles.length > 1 && titles.every(isString) ? advised(merged, { titles }) : merged;
  }

  const constrained = candidates.filter(({ finding }) => !isListing(finding));
  const options = constrained.flatMap(({ finding, branch }): readonly Option[] => {
    const isUnion = finding.failure.code === "anyOf" && finding.text === undefined;
    // What else the union takes is said once, after all the options.
    const bare =
      (finding.advice.otherTypes ?? finding.advice.otherValues) ? withoutAdvice(finding) : finding;
    const title = titleOf(branch);
    return (isUnion && finding.options) || [{ findings: [bare], title }];
  });
  const { finding } = constrained[0] as Candidate;
  const either = eitherOf(finding, path, options);
  return advised(either.options?.length === 1 ? finding : either, {
    otherTypes: types,
    otherValues: values,
  });
}
